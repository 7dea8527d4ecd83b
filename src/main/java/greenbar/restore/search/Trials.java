package greenbar.restore.search;

import greenbar.restore.search.Misfit.Saving;
import greenbar.restore.search.Window.Trial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The readings that have been run against one stretch of the printout, and which are promising. */
final class Trials {
  static final int BEAM = 5;
  static final double LIKELY_GAIN = 10;
  private static final double MORE_FOR_A_SET = 20;
  private static final int LUCKY = 6;
  private static final int PATIENCE_FOR_A_SET = 2;
  private static final double LIKELY_SET = 4;

  /** A run that was cut off gets so many times as long. */
  static final int MORE_TIME = 4;

  static final int MOST_PATIENCE = 256;

  /** Readings that are run again for longer get one part of the time in so many. */
  private static final int PARTS_OF_THE_TIME = 3;

  /** Beyond that, they get so many statements to begin with: sets, and readings alone. */
  private static final long SPARE_FOR_SETS = 2_000_000;

  private static final long SPARE = 20_000_000;

  private final Window window;
  private final Moves moves;
  private final Effort effort;

  /** Empty for a reading that does not compile. */
  private final Map<Map<Integer, String>, Optional<Trial>> tried = new HashMap<>();

  /** The single readings that change what is in view, the likeliest first; then all that do. */
  private final List<Trial> singles = new ArrayList<>();

  private final List<Trial> changing = new ArrayList<>();

  /** The single readings that show nothing in view, but may once another is made. */
  private final List<Trial> hidden = new ArrayList<>();

  private final Nudges nudges;
  private final Trial unchanged;
  private long overdrawn;
  private boolean cured;

  Trials(Window window, Moves moves, Effort effort) {
    this.window = window;
    this.moves = moves;
    this.effort = effort;
    this.nudges = moves.nudges();
    this.unchanged = window.attempt(Move.NONE, 1).orElseThrow();
  }

  /** Empty if it changes nothing, or has been run already with the least patience. */
  Optional<Trial> alone(Move move, int patience) {
    Optional<Trial> trial =
        patience == 1
            ? attempt(move, patience)
            : again(move, patience, window.isAtAFault() ? Long.MAX_VALUE : SPARE);
    trial.ifPresent(singles::add);
    return trial;
  }

  /** What a set of readings does. It is run only once. */
  Optional<Trial> together(Move set) {
    attempt(set, PATIENCE_FOR_A_SET);
    int most = window.isAtAFault() && set.price() <= LIKELY_SET ? MOST_PATIENCE : 0;
    for (int patience = MORE_TIME * PATIENCE_FOR_A_SET;
        patience <= most && known(set).filter(Trial::unfinished).isPresent();
        patience *= MORE_TIME) {
      again(set, patience, SPARE_FOR_SETS);
    }
    return known(set);
  }

  private Optional<Trial> again(Move move, int patience, long spare) {
    if (overdrawn / PARTS_OF_THE_TIME >= spare) {
      return Optional.empty();
    }
    tried.remove(move.texts());
    Optional<Trial> trial = attempt(move, patience);
    overdrawn += trial.map(Trial::statements).orElse(0L) * PARTS_OF_THE_TIME;
    return trial;
  }

  private Optional<Trial> attempt(Move move, int patience) {
    if (effort.isSpent() || tried.containsKey(move.texts())) {
      return Optional.empty();
    }
    effort.sifted(1);
    Optional<Trial> trial =
        nudges.attempt(move, () -> window.attempt(move, patience), this::isIdle);
    tried.put(move.texts(), trial);
    overdrawn -= trial.map(Trial::statements).orElse(0L);
    trial.filter(each -> !shows(each) && mayBeHidden(each)).ifPresent(hidden::add);
    trial = trial.filter(this::shows);
    trial.ifPresent(changing::add);
    cured |= trial.filter(this::isCure).isPresent();
    return trial;
  }

  private boolean shows(Trial trial) {
    return trial.unfinished() || !trial.saving().equals(Saving.NONE) || window.isFurtherIn(trial);
  }

  private boolean isIdle(Trial trial) {
    return !trial.changed() && !trial.unfinished() && trial.doesTheSameAs(unchanged);
  }

  /** It suits the program better than the scan does, or takes the run another way. */
  private boolean mayBeHidden(Trial trial) {
    return trial.move().slips() == 1 && (trial.move().price() < 0 || !isIdle(trial));
  }

  List<Trial> hidden() {
    return hidden;
  }

  boolean hasTried(Move move) {
    return tried.containsKey(move.texts());
  }

  Optional<Trial> known(Move move) {
    return tried.getOrDefault(move.texts(), Optional.empty());
  }

  int size() {
    return tried.size();
  }

  List<Trial> singles() {
    return singles;
  }

  List<Trial> changing() {
    return changing;
  }

  /** Whether a reading has mended all in view since {@link #forgetCure}. */
  boolean hasCure() {
    return cured;
  }

  void forgetCure() {
    cured = false;
  }

  /** What the luckier wrong readings save, where a run's numbers are few and take few values. */
  double luck() {
    return window.isAtAFault()
        ? 0
        : changing.stream()
            .map(Trial::saving)
            .distinct()
            .map(Saving::saved)
            .sorted(Comparator.reverseOrder())
            .skip(LUCKY)
            .findFirst()
            .map(saved -> Math.max(0, 2 * saved))
            .orElse(0.0);
  }

  /** The readings that brought the run nearest, though not near enough to be kept. */
  List<Move> nearest() {
    return best(singles, BEAM).stream()
        .filter(trial -> promise(trial) > 0)
        .map(Trial::move)
        .toList();
  }

  private double promise(Trial trial) {
    return trial.saving().nearer() - moves.cost(trial.move());
  }

  private double gain(Trial trial) {
    return trial.saving().saved() - moves.cost(trial.move());
  }

  private boolean isCure(Trial trial) {
    return trial.saving().saved()
        >= Math.max(0.9 * window.misfit(), moves.costOfCure(trial.move()));
  }

  /** One that suits its unit as well as what the scan shows need not wait. */
  private boolean isLikelyAnyway(Trial trial) {
    return trial.move().slips() == 1
        && trial.move().price() <= moves.echo(trial.move())
        && gain(trial) > LIKELY_GAIN;
  }

  /**
   * The likeliest single readings that make a number right and none wrong, though it be a short
   * one.
   */
  List<Trial> modest(Map<Integer, Double> doubts) {
    return singles.stream()
        .filter(
            trial ->
                trial.saving().saved() >= moves.costOfCure(trial.move())
                    && trial.saving().nearer() > 0)
        .filter(trial -> doubts.getOrDefault(trial.move().texts().firstKey(), 0.0) <= Suspects.FED)
        .sorted(Comparator.comparingDouble(trial -> -gain(trial)))
        .limit(2)
        .toList();
  }

  /** The most promising, leaving out those that do just what a likelier one does. */
  List<Trial> best(List<Trial> among, int count) {
    Set<Saving> effects = new HashSet<>();
    return among.stream()
        .sorted(Comparator.comparingDouble(trial -> -promise(trial)))
        .filter(trial -> effects.add(trial.saving()))
        .limit(count)
        .toList();
  }

  /**
   * The few that most deserve to be run in full.
   *
   * @param leastGain of one that mends only a part
   * @param dearestPart the most that such a one may cost, for each slip
   */
  List<Trial> good(double leastGain, double dearestPart, Set<Map<Integer, String>> judged) {
    return changing.stream()
        .filter(trial -> !judged.contains(trial.move().texts()))
        .filter(
            trial ->
                isCure(trial)
                    || isLikelyAnyway(trial)
                    || (trial.move().price() <= dearestPart * trial.move().slips()
                        && gain(trial) >= leastGain + MORE_FOR_A_SET * (trial.move().slips() - 1)))
        .sorted(
            Comparator.comparing((Trial trial) -> !isCure(trial))
                .thenComparing(trial -> gain(trial) < leastGain)
                .thenComparingDouble(trial -> -gain(trial) - promise(trial) / 2))
        .limit(BEAM)
        .toList();
  }
}
