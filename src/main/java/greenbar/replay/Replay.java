package greenbar.replay;

import greenbar.job.Task;
import greenbar.jvm.JvmHost;
import greenbar.network.Iteration;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An example run from its deck, and held against the port and the report.
 *
 * @param steps the iterations that both the deck and the port have
 * @param differences against the port, earliest first, and then against the report
 */
public record Replay(
    Example example,
    DeckRun run,
    Solved solved,
    List<Step> steps,
    List<ShareRow> shares,
    List<Finding> findings,
    List<Discrepancy> differences) {
  private static final int USUAL_DECIMALS = 3;

  /** A slip, numbered within its example, and whether the replay bears out its explanation. */
  public record Finding(int number, Slip slip, boolean holds) {}

  /**
   * Runs the decks, and meanwhile solves their networks.
   *
   * @throws greenbar.card.UnreadableDeckException if a deck does not compile
   * @throws greenbar.network.NetworkException if a network is not sound
   */
  public static List<Replay> of(List<Example> examples) {
    Task<List<Solved>> solving = new Task<>(JvmHost.USUAL, () -> solve(examples));
    List<Example> decks = new ArrayList<>(examples);
    for (Example example : examples) {
      decks.addAll(Claim.WrongCard.trials(example));
    }
    Map<String, DeckRun> runs = DeckRun.ofAll(decks);
    List<Solved> solved = solving.await();
    List<Replay> replays = new ArrayList<>();
    for (int i = 0; i < examples.size(); i++) {
      replays.add(judge(examples.get(i), solved.get(i), runs));
    }
    return replays;
  }

  private static List<Solved> solve(List<Example> examples) {
    List<Solved> solved = new ArrayList<>();
    for (Example example : examples) {
      solved.add(Solved.of(example));
    }
    return solved;
  }

  private static Replay judge(Example example, Solved solved, Map<String, DeckRun> runs) {
    DeckRun run = runs.get(example.deck());
    List<Iteration> ported = solved.port().iterations();
    List<Step> steps = new ArrayList<>();
    List<Discrepancy> differences = new ArrayList<>();
    for (int i = 0; i < Math.min(ported.size(), run.iterations().size()); i++) {
      steps.add(Step.of(run.iterations().get(i), ported.get(i), example.listing()));
      differences.addAll(steps.get(i).differences());
    }
    if (run.trouble().isPresent()) {
      differences.add(new Discrepancy(Discrepancy.Against.PORT, "the run", run.trouble().get()));
    }
    if (ported.size() != run.iterations().size()) {
      differences.add(Step.between("iterations", run.iterations().size(), ported.size()));
    }
    ReportCheck report =
        new ReportCheck(
            example,
            run.iterations().isEmpty()
                ? Optional.empty()
                : Optional.of(
                    new Claim.Evidence(example, run.last(), solved.port().assignment(), runs)));
    differences.addAll(report.differences());
    List<ShareRow> shares = new ArrayList<>();
    for (Junction junction : example.listing().junctions()) {
      shares.add(row(junction, run, solved, report));
    }
    return new Replay(example, run, solved, steps, shares, report.findings(), differences);
  }

  private static ShareRow row(Junction junction, DeckRun run, Solved solved, ReportCheck report) {
    Optional<BigDecimal> replay =
        run.iterations().isEmpty() ? Optional.empty() : Optional.of(run.last().percentAt(junction));
    int decimals = replay.isPresent() ? replay.get().scale() : USUAL_DECIMALS;
    Optional<BigDecimal> port = junction.percent(solved.port().assignment(), decimals);
    return new ShareRow(
        junction,
        report.printedAt(junction),
        replay,
        port,
        junction.percent(solved.optimum().assignment(), decimals),
        replay.isPresent() && replay.equals(port)
            ? report.verdictAt(junction)
            : FigureVerdict.DIFFERS,
        report.slipAt(junction));
  }

  public boolean agrees() {
    return differences.isEmpty();
  }

  /** Whether the deck wrote the very lines that IBM's FORTRAN II-D wrote from the same program. */
  public boolean equalsIbmRun() {
    return Witness.agrees(example, run.lines());
  }

  public boolean agreesWith(Discrepancy.Against other) {
    for (Discrepancy difference : differences) {
      if (difference.against() == other) {
        return false;
      }
    }
    return true;
  }

  /** How many shares have the verdict. */
  public int count(FigureVerdict verdict) {
    int count = 0;
    for (ShareRow row : shares) {
      count += row.verdict() == verdict ? 1 : 0;
    }
    return count;
  }

  /** The cost on the deck's last line, if it wrote one. */
  public Optional<BigDecimal> costWritten() {
    return run.iterations().isEmpty() ? Optional.empty() : Optional.of(run.last().cost());
  }

  /** The deck's last line beside the port's, if they took the same number of iterations. */
  public Optional<Step> lastStep() {
    boolean same = run.iterations().size() == solved.port().iterations().size();
    return same ? Optional.of(steps.get(steps.size() - 1)) : Optional.empty();
  }
}
