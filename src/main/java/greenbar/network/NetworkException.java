package greenbar.network;

/**
 * A network that cannot be read or solved as asked. The message is complete: it starts {@code
 * FILE:ROW:COLUMN: error:}, or {@code FILE: error:} where no row is at fault, and says what to do.
 */
public final class NetworkException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean overLimit;

  private NetworkException(String place, String cause, boolean overLimit) {
    super(place + ": error: " + cause);
    this.overLimit = overLimit;
  }

  static NetworkException at(String place, String cause) {
    return new NetworkException(place, cause, false);
  }

  static NetworkException overLimit(String place, String cause) {
    return new NetworkException(place, cause, true);
  }

  /** Whether the network is too large, as opposed to wrong. */
  public boolean isOverLimit() {
    return overLimit;
  }
}
