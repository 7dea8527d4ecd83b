package greenbar.cli;

import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;

/**
 * One line on a terminal that is rewritten while long work goes on, and wiped when it ends. It
 * counts the seconds, so that it moves even while one step takes many.
 */
final class ProgressLine implements AutoCloseable {
  /** Work that ends sooner than this shows nothing. */
  static final Duration PATIENCE = Duration.ofSeconds(1);

  private static final long MILLIS_BETWEEN = 250;

  private final Terminal terminal;
  private final long start = System.nanoTime();
  private final Timer timer;
  private String text = "";
  private int width;
  private boolean closed;

  ProgressLine(Terminal terminal, Duration patience) {
    this.terminal = terminal;
    this.timer = terminal.interactive() ? new Timer("progress", true) : null;
    if (timer != null) {
      TimerTask redraw =
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          };
      timer.schedule(redraw, patience.toMillis(), MILLIS_BETWEEN);
    }
  }

  synchronized void show(String text) {
    this.text = text;
  }

  private synchronized void draw() {
    if (!closed) {
      String line = Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s  " + text;
      width = Math.max(width, line.length());
      terminal.tell("\r" + line + " ".repeat(width - line.length()));
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (timer != null) {
      timer.cancel();
    }
    if (width > 0) {
      terminal.tell("\r" + " ".repeat(width) + "\r");
    }
  }
}
