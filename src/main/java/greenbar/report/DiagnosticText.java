package greenbar.report;

import greenbar.card.Diagnostic;
import greenbar.card.Place;

/** A diagnostic as a compiler prints it: place and cause, the card with a caret, and advice. */
public final class DiagnosticText {
  private static final int WIDEST_CARD = 100;

  private DiagnosticText() {}

  public static String of(Diagnostic diagnostic) {
    Place place = diagnostic.place();
    String severity = diagnostic.isError() ? "error" : "warning";
    return printable(place + ": " + severity + ": " + diagnostic.message())
        + "\n"
        + card(place)
        + "  "
        + printable(diagnostic.advice())
        + "\n";
  }

  private static String card(Place place) {
    String text = place.card().text().stripTrailing();
    if (text.isEmpty()) {
      return "";
    }
    int first = place.column() <= WIDEST_CARD ? 1 : place.column() - WIDEST_CARD / 2;
    String shown = place.card().columns(first, first + WIDEST_CARD - 1).stripTrailing();
    return "  | " + printable(shown) + "\n  | " + " ".repeat(place.column() - first) + "^\n";
  }

  /** A control character from a deck must neither move the caret nor drive the terminal. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text);
    for (int i = 0; i < safe.length(); i++) {
      if (Character.isISOControl(safe.charAt(i))) {
        safe.setCharAt(i, safe.charAt(i) == '\t' ? ' ' : '?');
      }
    }
    return safe.toString();
  }
}
