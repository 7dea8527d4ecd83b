package greenbar.report;

/** Numbers as a report's sentences give them, whatever the locale. */
public final class Figures {
  private Figures() {}

  /** With commas between thousands. */
  public static String grouped(long number) {
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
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
