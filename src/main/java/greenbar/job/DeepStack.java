package greenbar.job;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** A thread with stack enough for the longest statement and the longest chain of calls. */
public final class DeepStack {
  /** Address space only: a page is used when the stack reaches it. */
  private static final long BYTES = 512L << 20;

  private DeepStack() {}

  public static <T> CompletableFuture<T> start(Supplier<T> task) {
    return CompletableFuture.supplyAsync(
        task,
        work -> {
          Thread thread = new Thread(null, work, "greenbar", BYTES);
          thread.setDaemon(true);
          thread.start();
        });
  }

  /** Waits for the task, and throws what it throws. */
  public static <T> T call(Supplier<T> task) {
    return await(start(task));
  }

  public static <T> T await(CompletableFuture<T> started) {
    try {
      return started.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
