package greenbar.runtime;

import greenbar.machine.Timings;
import greenbar.machine.Work;
import greenbar.machine.core.Core;
import greenbar.syntax.tree.Statement;
import greenbar.syntax.tree.Unit;
import java.util.List;
import java.util.Map;

/**
 * What a finished run leaves.
 *
 * @param tallies every statement of the program, in card order
 * @param warningsLeftOut warnings that were not passed on: repeats, and any after the first 200
 */
public record Run(
    Ending ending, List<Tally> tallies, Traffic traffic, long warningsLeftOut, Core core) {
  /**
   * How often a statement ran.
   *
   * @param extra the microseconds that it took beyond the usual for its kind
   */
  public record Tally(Unit unit, Statement statement, long count, Timings timings, double extra) {
    /** A lower bound on the time that it took in 1967. */
    public double microseconds() {
      return (count == 0 ? 0 : count * timings.of(Work.of(statement.action()))) + extra;
    }
  }

  /** What passed through the devices, and how often each skipped subprogram was called. */
  public record Traffic(
      long cardsRead,
      long cardsPunched,
      long linesPrinted,
      long pages,
      long linesTyped,
      Map<String, Long> skippedCalls) {}

  public long statements() {
    long sum = 0;
    for (Tally tally : tallies) {
      sum += tally.count();
    }
    return sum;
  }

  public double seconds() {
    double sum = 0;
    for (Tally tally : tallies) {
      sum += tally.microseconds();
    }
    return sum / 1e6;
  }
}
