package greenbar.format;

import java.util.HexFormat;

/** Single characters of formats and data cards. */
final class Characters {
  private Characters() {}

  /** Folds ASCII only, so that no other alphabet's letter passes for a descriptor. */
  static char upper(char c) {
    return c >= 'a' && c <= 'z' ? (char) (c - 'a' + 'A') : c;
  }

  /** A character as a message shows it. */
  static String name(char c) {
    if (c == '\t') {
      return "a tab";
    }
    return c >= ' ' && c <= '~'
        ? "'" + c + "'"
        : "the character U+" + HexFormat.of().withUpperCase().toHexDigits(c);
  }
}
