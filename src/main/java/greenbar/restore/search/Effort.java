package greenbar.restore.search;

import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Bounds the search by the work done, so that a result never depends on the clock. A unit is about
 * a microsecond.
 */
public final class Effort {
  private static final long FOR_ANY_DECK = 30_000_000;
  private static final long FOR_EACH_CARD = 100_000;
  private static final int MOST_CARDS = 2000;

  private final long allowed;
  private final Consumer<String> progress;
  private long limit;
  private long spent;
  private long runs;
  private String task = "";

  /** {@code progress} is told what is going on, many times a second. */
  public Effort(int cards, Consumer<String> progress) {
    this.allowed = FOR_ANY_DECK + FOR_EACH_CARD * Math.min(cards, MOST_CARDS);
    this.limit = allowed;
    this.progress = progress;
  }

  public void begin(String next) {
    task = next;
    progress.accept(task);
  }

  void compiled(int characters) {
    spent += characters / 5;
  }

  /** {@code emulated} is false where the arithmetic is the computer's own, and so quicker. */
  void ran(int characters, long statements, boolean emulated, int lines) {
    spent += 60 + characters / 40 + statements / (emulated ? 6 : 16) + 5L * lines;
    if (++runs % 64 == 0) {
      progress.accept(task + ": " + runs + " runs, " + 100 * spent / allowed + "% of the limit");
    }
  }

  void traced(long statements) {
    spent += statements;
  }

  void aligned(int lines) {
    spent += 30L * lines;
  }

  void weighed(int texts) {
    spent += 45L * texts;
  }

  void sifted(int readings) {
    spent += 4L * readings;
  }

  void paired(long pairs) {
    spent += pairs / 100;
  }

  /** How much of the work allowed has been done, from 0. */
  double share() {
    return (double) spent / allowed;
  }

  /** Does something as if only a share of the work were allowed. */
  <T> T within(double share, Supplier<T> work) {
    long outer = limit;
    limit = Math.min(outer, (long) (share * allowed));
    T result = work.get();
    limit = outer;
    return result;
  }

  public boolean isSpent() {
    return spent >= limit;
  }

  public long runs() {
    return runs;
  }
}
