package greenbar.runtime;

import greenbar.card.Card;
import greenbar.machine.Limits;
import greenbar.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Stops a run that goes on too long, and names the cards that it was circling. */
final class Watchdog {
  private static final int SLICE = 2048;
  private static final long LAST_LAP = TimeUnit.MILLISECONDS.toNanos(500);
  private static final int MOST_RANGES = 8;

  private final Host host;
  private final Limits limits;
  private final List<Statement> statements;
  private final long[] counts;
  private final long started = System.nanoTime();
  private long allowed;
  private long processorTimeOffset = Long.MIN_VALUE;

  /** The counts when a limit came near. What runs from then on is the circle. */
  private long[] countsBefore;

  private boolean lastSlice;
  private boolean outOfTime;
  private long ranOutAt;

  Watchdog(Limits limits, List<Statement> statements, long[] counts, Host host) {
    this.host = host;
    this.limits = limits;
    this.statements = statements;
    this.counts = counts;
  }

  /** How many steps may run before the next check. */
  int nextSlice(int current) {
    if (lastSlice) {
      throw stop(current);
    }
    long left = limits.statements() - allowed;
    checkClock(current);
    lastSlice = outOfTime || left < 2 * SLICE;
    if (lastSlice && !outOfTime) {
      countsBefore = counts.clone();
    }
    int slice = lastSlice && !outOfTime ? (int) left : (int) Math.min(SLICE, left);
    allowed += slice;
    return slice;
  }

  /** Once time is up, the run has a last lap in which to show its circle. */
  void checkClock(int current) {
    if (outOfTime && System.nanoTime() - ranOutAt > LAST_LAP) {
      throw stop(current);
    }
    if (!outOfTime && isOutOfTime()) {
      outOfTime = true;
      ranOutAt = System.nanoTime();
      countsBefore = counts.clone();
    }
  }

  /** Waiting for a pipe or a typist does not count. Asking for processor time is slow to start. */
  private boolean isOutOfTime() {
    long limit = TimeUnit.SECONDS.toNanos(limits.seconds());
    long elapsed = System.nanoTime() - started;
    if (elapsed < limit / 16) {
      return false;
    }
    if (processorTimeOffset == Long.MIN_VALUE) {
      processorTimeOffset = Math.max(0, host.processorTime() - elapsed);
    }
    return elapsed > limit && host.processorTime() - processorTimeOffset > limit;
  }

  private Halt stop(int current) {
    String limit = outOfTime ? limits.seconds() + " s" : limits.statements() + " statements";
    return Halt.fault(
        statements.get(current).place(),
        Ending.AT_THE_LIMIT + limit + "; the run is circling " + circle(current),
        "Look for the test that should end the loop. If the job is only long, raise "
            + (outOfTime ? "--max-seconds." : "--max-statements."));
  }

  private String circle(int current) {
    List<String> ranges = new ArrayList<>();
    String file = statements.get(current).place().card().file();
    for (int first = 0; first < counts.length; first++) {
      if (ran(first, current)) {
        int last = first;
        while (last + 1 < counts.length && ran(last + 1, current)) {
          last++;
        }
        Card from = statements.get(first).place().card();
        ranges.add(
            from.number()
                + (last > first ? "-" + statements.get(last).place().card().number() : "")
                + (from.file().equals(file) ? "" : " of " + from.file()));
        first = last;
      }
    }
    boolean one = ranges.size() == 1 && ranges.get(0).indexOf('-') < 0;
    return (one ? "card " : "cards ")
        + String.join(", ", ranges.subList(0, Math.min(MOST_RANGES, ranges.size())))
        + (ranges.size() > MOST_RANGES ? " and more" : "");
  }

  private boolean ran(int index, int current) {
    return index == current || counts[index] > countsBefore[index];
  }
}
