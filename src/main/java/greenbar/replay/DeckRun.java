package greenbar.replay;

import greenbar.card.Card;
import greenbar.card.DeckFile;
import greenbar.card.Diagnostic;
import greenbar.card.UnreadableDeckException;
import greenbar.job.Compilation;
import greenbar.job.Job;
import greenbar.job.JobOptions;
import greenbar.job.JobResult;
import greenbar.job.JobRunner;
import greenbar.job.Task;
import greenbar.job.control.JobStack;
import greenbar.jvm.JvmHost;
import greenbar.machine.Device;
import greenbar.machine.Limits;
import greenbar.machine.device.Line;
import greenbar.runtime.Ending;
import greenbar.runtime.Output;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * An example's deck, run on the machine that its control cards choose.
 *
 * @param lines everything printed, typed and punched
 * @param iterations the lines on paper, up to the first that cannot be read
 * @param trouble what kept the run from a readable answer
 */
public record DeckRun(
    JobResult result, List<Line> lines, List<IterationLine> iterations, Optional<String> trouble) {
  private static final long MOST_STATEMENTS = 5_000_000;

  /**
   * Runs decks on two threads, and gives each run by its deck's text. Java is slow over code that
   * it meets for the first time, and slower if two threads meet it together, so one deck is
   * compiled before the second thread starts.
   *
   * @throws UnreadableDeckException if a deck does not compile
   */
  static Map<String, DeckRun> ofAll(List<Example> examples) {
    Queue<Example> waiting = new LinkedBlockingQueue<>(examples);
    Example first = waiting.remove();
    Compilation compiled = compile(first);
    Task<Map<String, DeckRun>> second = new Task<>(JvmHost.USUAL, () -> drain(waiting));
    Map<String, DeckRun> runs = new HashMap<>();
    runs.put(first.deck(), of(first, compiled));
    runs.putAll(drain(waiting));
    runs.putAll(second.await());
    return runs;
  }

  private static Map<String, DeckRun> drain(Queue<Example> waiting) {
    Map<String, DeckRun> runs = new HashMap<>();
    for (Example next = waiting.poll(); next != null; next = waiting.poll()) {
      runs.put(next.deck(), of(next, compile(next)));
    }
    return runs;
  }

  private static DeckRun of(Example example, Compilation compilation) {
    List<Line> lines = new ArrayList<>();
    JobResult result = JobRunner.run(compilation, new Collector(lines), Optional.empty());
    List<IterationLine> iterations = new ArrayList<>();
    Optional<String> trouble = Optional.empty();
    for (Line line : lines) {
      if (line.device() == Device.PUNCH) {
        continue;
      }
      Optional<IterationLine> written = IterationLine.read(line, example.listing().junctions());
      if (written.isEmpty()) {
        trouble = Optional.of(line.origin() + " wrote no result but '" + line.text().strip() + "'");
        break;
      }
      iterations.add(written.get());
    }
    if (result.run().ending() instanceof Ending.Faulted fault) {
      trouble = Optional.of(fault.diagnostic().place() + ": " + fault.diagnostic().message());
    } else if (trouble.isEmpty() && iterations.isEmpty()) {
      trouble = Optional.of(example.deckName() + " wrote nothing");
    }
    return new DeckRun(result, lines, iterations, trouble);
  }

  private static Compilation compile(Example example) {
    JobOptions options = options();
    try (JobStack jobs =
        new JobStack(List.of(DeckFile.ofText(example.deckName(), example.deck())), options)) {
      Optional<Job> job = jobs.next();
      if (job.isPresent()) {
        Compilation compilation = Compilation.of(job.get(), options);
        if (compilation.status() == Compilation.Status.READY) {
          return compilation;
        }
        for (Diagnostic found : compilation.diagnostics()) {
          if (found.isError()) {
            throw new UnreadableDeckException(found.place(), found.message(), found.advice());
          }
        }
      }
      throw new UnreadableDeckException(
          new Card(example.deckName(), 1, "").at(1),
          "the deck holds no program to run",
          "Restore the deck.");
    }
  }

  /** An altered deck that never settles is stopped at once. */
  private static JobOptions options() {
    Limits usual = Limits.DEFAULT;
    Limits limits =
        new Limits(
            usual.sourceCards(),
            usual.continuations(),
            usual.nesting(),
            usual.storageUnits(),
            MOST_STATEMENTS,
            usual.seconds(),
            usual.pages(),
            usual.tapeMegabytes());
    return JobOptions.DEFAULT.within(limits).hostedBy(JvmHost.USUAL);
  }

  /** The answer. There is one unless there is {@link #trouble}. */
  IterationLine last() {
    return iterations.get(iterations.size() - 1);
  }

  private record Collector(List<Line> lines) implements Output {
    @Override
    public void write(Line line) {
      lines.add(line);
    }

    @Override
    public void warn(Diagnostic warning) {
      // What a warning means for the result shows in the figures, which are all compared.
    }
  }
}
