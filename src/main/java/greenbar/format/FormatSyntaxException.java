package greenbar.format;

/** Text that is not a format. The message is a lower-case clause. */
public final class FormatSyntaxException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int offset;
  private final String advice;

  FormatSyntaxException(int offset, String message, String advice) {
    super(message);
    this.offset = offset;
    this.advice = advice;
  }

  /** The index of the character at fault, or the text's length where it ends too soon. */
  public int offset() {
    return offset;
  }

  /** A sentence that says what to do. */
  public String advice() {
    return advice;
  }
}
