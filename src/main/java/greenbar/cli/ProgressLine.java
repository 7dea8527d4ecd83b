package greenbar.cli;

import java.time.Duration;

/** One line on a terminal that is rewritten while long work goes on, and wiped when it ends. */
final class ProgressLine implements AutoCloseable {
  /** Work that ends sooner than this shows nothing. */
  static final Duration PATIENCE = Duration.ofSeconds(1);

  private final Terminal terminal;
  private final long showFrom;
  private int width;

  ProgressLine(Terminal terminal, Duration patience) {
    this.terminal = terminal;
    this.showFrom = System.nanoTime() + patience.toNanos();
  }

  void show(String text) {
    if (terminal.interactive() && System.nanoTime() - showFrom >= 0) {
      width = Math.max(width, text.length());
      terminal.tell("\r" + text + " ".repeat(width - text.length()));
    }
  }

  @Override
  public void close() {
    if (width > 0) {
      terminal.tell("\r" + " ".repeat(width) + "\r");
    }
  }
}
