package greenbar.cli;

/** Ends a command with one line on standard error and an exit code. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Exit exit;

  Refusal(Exit exit, String message) {
    super(message);
    this.exit = exit;
  }

  Exit exit() {
    return exit;
  }
}
