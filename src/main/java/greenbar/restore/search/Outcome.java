package greenbar.restore.search;

import greenbar.card.Diagnostic;
import greenbar.job.Compilation;
import greenbar.machine.device.Line;
import greenbar.runtime.Ending;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * What came of running a deck.
 *
 * @param errors what kept it from running
 * @param ran the first card of each statement that ran
 * @param reached the share of its statements that ran
 * @param cutShort whether it was stopped because enough had been seen
 */
public record Outcome(
    List<Compilation> jobs,
    List<Diagnostic> errors,
    List<Line> lines,
    Optional<Diagnostic> fault,
    int warnings,
    long statements,
    BitSet ran,
    double reached,
    boolean cutShort) {
  static Outcome ofErrors(List<Compilation> jobs, List<Diagnostic> errors) {
    return new Outcome(jobs, errors, List.of(), Optional.empty(), 0, 0, new BitSet(), 0, false);
  }

  static Outcome ofLines(List<Line> lines) {
    return new Outcome(List.of(), List.of(), lines, Optional.empty(), 0, 0, new BitSet(), 0, false);
  }

  /** Whether it was still running when it had had all its statements. */
  boolean isUnfinished() {
    return fault.filter(error -> error.message().startsWith(Ending.AT_THE_LIMIT)).isPresent();
  }

  public boolean compiles() {
    return errors.isEmpty();
  }
}
