package greenbar.machine;

import java.util.Locale;

/** What a unit number or an input or output keyword can stand for. */
public enum Device {
  READER,
  PUNCH,
  PRINTER,
  TYPEWRITER,
  TAPE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
