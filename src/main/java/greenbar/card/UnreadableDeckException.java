package greenbar.card;

/** A file could not be read as cards. */
public final class UnreadableDeckException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  public UnreadableDeckException(Place place, String message, String advice) {
    super(place + ": " + message);
    this.diagnostic = Diagnostic.error(place, message, advice);
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
