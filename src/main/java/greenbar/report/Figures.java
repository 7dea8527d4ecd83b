package greenbar.report;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as a report's sentences give them, whatever the locale. */
public final class Figures {
  private Figures() {}

  /** To three decimals, or three digits if that is finer, without trailing zeros. */
  public static String brief(double number) {
    BigDecimal exact = BigDecimal.valueOf(number);
    int decimals = Math.max(3, 3 + exact.scale() - exact.precision());
    return grouped(exact.setScale(decimals, RoundingMode.HALF_UP).stripTrailingZeros());
  }

  /** With commas between thousands. */
  public static String grouped(BigDecimal number) {
    StringBuilder text = new StringBuilder(number.toPlainString());
    int point = text.indexOf(".");
    for (int at = (point < 0 ? text.length() : point) - 3;
        at > (number.signum() < 0 ? 1 : 0);
        at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  public static String grouped(long number) {
    return grouped(BigDecimal.valueOf(number));
  }

  /** Such as "1 card" or "1,200 cards". */
  public static String counted(long number, String noun) {
    return grouped(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** A time that is cut, never rounded up, so that a lower bound stays one. */
  public static String duration(double seconds) {
    long whole = (long) seconds;
    if (whole >= 3600) {
      return grouped(whole / 3600) + " h " + whole % 3600 / 60 + " min";
    }
    if (whole >= 60) {
      return whole / 60 + " min " + whole % 60 + " s";
    }
    return whole >= 1
        ? whole + "." + (long) (seconds * 10) % 10 + " s"
        : (long) (seconds * 1000) + " ms";
  }
}
