package greenbar.syntax;

import greenbar.card.Diagnostic;
import greenbar.card.Place;

/** Abandons one statement; the parser goes on with the next. */
final class SyntaxException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  SyntaxException(Place place, String message, String advice) {
    super(message, null, false, false);
    this.diagnostic = Diagnostic.error(place, message, advice);
  }

  static SyntaxException fortran77(Place place, String feature, String advice) {
    return new SyntaxException(
        place, feature + " is FORTRAN 77, and Greenbar runs FORTRAN II and IV", advice);
  }

  Diagnostic diagnostic() {
    return diagnostic;
  }
}
