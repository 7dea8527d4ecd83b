package greenbar.runtime;

import greenbar.card.Place;
import greenbar.machine.Limits;
import greenbar.syntax.Statement;
import java.util.List;
import java.util.function.IntSupplier;

/** Runs compiled statements one after another, and keeps their counts and times. */
final class Processor {
  /** What a statement gives instead of the next one's index when its unit returns. */
  static final int RETURN = -1;

  private final List<Statement> statements;
  private final IntSupplier[] code;
  private final long[] counts;
  private final double[] extraMicroseconds;
  private final Watchdog watchdog;
  private int current;
  private int untilCheck;

  Processor(List<Statement> statements, Limits limits) {
    this.statements = statements;
    this.code = new IntSupplier[statements.size()];
    this.counts = new long[statements.size()];
    this.extraMicroseconds = new double[statements.size()];
    this.watchdog = new Watchdog(limits, statements, counts);
  }

  /** Gives a statement its code, which returns the index of the statement to run next. */
  void load(int index, IntSupplier compiled) {
    code[index] = compiled;
  }

  void run(int entry) {
    int caller = current;
    for (int next = entry; next != RETURN; next = code[next].getAsInt()) {
      current = next;
      tick();
      counts[next]++;
    }
    current = caller;
  }

  /** Counts one step toward the limits. Anything that can repeat must call it. */
  void tick() {
    if (--untilCheck < 0) {
      untilCheck = watchdog.nextSlice(current) - 1;
    }
  }

  /** Adds time that the present statement does not take on every execution. */
  void charge(double microseconds) {
    extraMicroseconds[current] += microseconds;
  }

  Statement statement() {
    return statements.get(current);
  }

  Place place() {
    return statement().place();
  }

  int current() {
    return current;
  }

  long count(int index) {
    return counts[index];
  }

  double extraMicroseconds(int index) {
    return extraMicroseconds[index];
  }
}
