package greenbar.cli;

/** While it is open, Ctrl-C runs a last action before the process ends. */
final class OnInterrupt implements AutoCloseable {
  private static final long PATIENCE_MILLISECONDS = 2000;

  private final Thread hook;

  OnInterrupt(Runnable action) {
    hook = new Thread(() -> runBriefly(action));
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** The action may be stuck behind a full pipe, and Ctrl-C must still end the process. */
  private static void runBriefly(Runnable action) {
    Thread worker = new Thread(action);
    worker.setUncaughtExceptionHandler((thread, failure) -> {});
    worker.start();
    try {
      worker.join(PATIENCE_MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyEnding) {
      Thread.currentThread().interrupt();
    }
  }
}
