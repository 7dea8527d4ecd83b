package greenbar.cli;

/** The exit codes, which are part of the command line's contract. */
enum Exit {
  DONE(0),
  DIFFERS(1),
  WRONG_CALL(2),
  BAD_INPUT(3),
  FAULT(4);

  private final int code;

  Exit(int code) {
    this.code = code;
  }

  int code() {
    return code;
  }

  Exit worst(Exit other) {
    return code >= other.code ? this : other;
  }
}
