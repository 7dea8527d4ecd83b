package greenbar.card;

/**
 * Something to tell the user about a place in a deck.
 *
 * @param message the cause, as a lower-case clause
 * @param advice what to do about it, as a sentence
 */
public record Diagnostic(Severity severity, Place place, String message, String advice) {
  /** An error stops the job; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public static Diagnostic error(Place place, String message, String advice) {
    return new Diagnostic(Severity.ERROR, place, message, advice);
  }

  public static Diagnostic warning(Place place, String message, String advice) {
    return new Diagnostic(Severity.WARNING, place, message, advice);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
