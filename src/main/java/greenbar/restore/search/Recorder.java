package greenbar.restore.search;

import greenbar.card.Diagnostic;
import greenbar.card.Place;
import greenbar.job.Compilation;
import greenbar.job.JobRunner;
import greenbar.machine.device.Line;
import greenbar.runtime.Ending;
import greenbar.runtime.Halt;
import greenbar.runtime.Output;
import greenbar.runtime.Run;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Runs compiled jobs for as long as a watcher wants, and keeps what they do. */
final class Recorder implements Output {
  /** The limit on pages does not hold for tapes and cards. */
  private static final int MOST_LINES = 100_000;

  private final Bench.Watcher watcher;
  private final List<Line> lines = new ArrayList<>();
  private int warnings;
  private boolean cutShort;

  private Recorder(Bench.Watcher watcher) {
    this.watcher = watcher;
  }

  static Outcome run(List<Compilation> jobs, Bench.Watcher watcher) {
    Recorder recorder = new Recorder(watcher);
    Optional<Diagnostic> fault = Optional.empty();
    BitSet ran = new BitSet();
    long statements = 0;
    int all = 1;
    for (Compilation job : jobs) {
      if (job.status() == Compilation.Status.READY && !recorder.cutShort) {
        recorder.warnings += job.diagnostics().size();
        watcher.compiled(job.program().units());
        Run run;
        try {
          run = JobRunner.run(job, recorder, watcher.observer()).run();
        } catch (Halt e) {
          // A tape was being listed, after the run.
          break;
        }
        fault = fault.or(run.ending()::error);
        all += run.tallies().size();
        for (Run.Tally tally : run.tallies()) {
          statements += tally.count();
          if (tally.count() > 0) {
            ran.set(Provenance.card(tally.statement()));
          }
        }
      }
    }
    double reached = (double) ran.cardinality() / all;
    return new Outcome(
        jobs,
        List.of(),
        recorder.lines,
        fault,
        recorder.warnings,
        statements,
        ran,
        reached,
        recorder.cutShort);
  }

  /** Ends a run that has shown enough. */
  static Halt enough(Place place) {
    return new Halt(new Ending.Stopped(place, "the end of a trial"));
  }

  @Override
  public void write(Line line) {
    if (!cutShort) {
      lines.add(line);
      cutShort = !watcher.wrote(lines) || lines.size() == MOST_LINES;
      if (cutShort) {
        throw enough(line.origin());
      }
    }
  }

  @Override
  public void warn(Diagnostic warning) {
    warnings++;
  }

  @Override
  public boolean actsOnColumnOne() {
    return false;
  }
}
