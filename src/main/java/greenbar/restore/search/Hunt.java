package greenbar.restore.search;

import greenbar.restore.search.Stage.Advance;
import greenbar.restore.search.Window.Trial;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Looks for the readings that mend one wrong place in a run: the likeliest first, in ever wider
 * circles, one at a time and then together. Among thousands of readings some make a number right by
 * chance, so one that mends only part of what is wrong must wait until dearer ones have been tried.
 */
final class Hunt {
  /** The price of a reading and the doubt of its card, together, up to which each circle goes. */
  private static final double[] WIDTHS = {4, 6.5, 9, 11.5, 14, 17};

  /** What a reading that mends only a part must gain, after each circle. */
  private static final double[] ENOUGH = {70, 50, 35, 25, 15, 10};

  private static final double DEAREST_PART = 9.5;

  /** A run that was cut off gets more time, at so much more on its price. */
  private static final double FOR_MORE_TIME = 4;

  /** How much dearer the readings are that one which mends only a part must wait for. */
  private static final double WAIT = 9;

  /** Of all the work allowed. Other slips need some too. */
  private static final double MOST_WAITING = 0.15;

  private static final double WIDE_ENOUGH = 14;
  private static final double WIDER_FOR_SETS = 3;

  /** How many sets may be tried after each circle. */
  private static final int[] SETS = {100, 300, 1200, 3000, 2000, 1500};

  private static final int FEWEST_SUSPECTS = 100;
  private static final int MOST_SUSPECTS = 300;
  private static final double WIDEST = 28;

  /** What is tried: the likely readings, nearly all, or all and sets of them too. */
  enum Reach {
    LIKELY(3),
    SINGLES(5),
    SETS(6);

    private final int circles;

    Reach(int circles) {
      this.circles = circles;
    }
  }

  private record Candidate(Move move, double order, int patience) {}

  private final Window window;
  private final Moves moves;
  private final Map<Integer, Double> suspects;
  private final Effort effort;
  private final double begun;
  private final Trials trials;
  private final Function<Move, Optional<Advance>> inFull;
  private final PriorityQueue<Candidate> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(Candidate::order));
  private final Set<Map<Integer, String>> offered = new HashSet<>();
  private final Set<Map<Integer, String>> judged = new HashSet<>();

  private double dearestPart = DEAREST_PART;
  private Combinations widest;
  private Predicate<Advance> wanted = found -> true;
  private Optional<Advance> best = Optional.empty();

  /** {@code inFull} holds a reading against the whole printout. */
  Hunt(
      Window window,
      Moves moves,
      Map<Integer, Double> suspects,
      Effort effort,
      Function<Move, Optional<Advance>> inFull) {
    this.window = window;
    this.moves = moves;
    this.suspects = suspects;
    this.effort = effort;
    this.begun = effort.share();
    this.inFull = inFull;
    this.trials = new Trials(window, moves, effort);
  }

  void suggest(List<Move> likely) {
    likely.forEach(move -> waiting.add(new Candidate(move, move.price(), 1)));
  }

  /** The best reading, if any will do. */
  Optional<Advance> run(Reach reach) {
    boolean thorough = reach == Reach.SETS;
    for (int circle = 0; circle < reach.circles && !effort.isSpent(); circle++) {
      widen(WIDTHS[circle]);
      for (boolean more = true; more && best.filter(Advance::isComplete).isEmpty(); ) {
        sweep(WIDTHS[circle]);
        more = trials.hasCure();
        judge(ENOUGH[circle] + trials.luck());
      }
      if (thorough && !isSettled(WIDTHS[circle])) {
        if (circle == 3 || circle == 5 || (circle == 0 && moves.isDamaged())) {
          new Superposition(window, trials, moves, effort).foretell();
        }
        int most = trials.size() + Math.min(SETS[circle], trials.size());
        new Combinations(moves, trials, suspects, WIDTHS[circle], effort)
            .search(
                WIDTHS[circle] + WIDER_FOR_SETS,
                () -> trials.hasCure() || effort.isSpent() || trials.size() > most);
        judge(ENOUGH[circle] + trials.luck());
      }
      if (isSettled(WIDTHS[circle])) {
        return best;
      }
    }
    judge(thorough ? Trials.LIKELY_GAIN : 0);
    return best;
  }

  /** Goes on with more sets, so many for each card, for a reading that is better than its last. */
  Optional<Advance> resume(int sets, BooleanSupplier late, Predicate<Advance> better) {
    best = Optional.empty();
    wanted = better;
    if (widest == null && !late.getAsBoolean()) {
      widen(WIDE_ENOUGH);
      sweep(WIDE_ENOUGH);
      judge(trials.luck());
      widest = new Combinations(moves, trials, suspects, WIDE_ENOUGH, effort);
    }
    int most =
        trials.size() + sets * Math.max(FEWEST_SUSPECTS, Math.min(MOST_SUSPECTS, suspects.size()));
    BooleanSupplier enough = () -> late.getAsBoolean() || trials.size() > most;
    for (boolean more = widest != null; more && best.isEmpty(); ) {
      widest.search(WIDEST, () -> trials.hasCure() || enough.getAsBoolean());
      more = trials.hasCure();
      judge(trials.luck());
    }
    return best;
  }

  /** A reading that mends too little to be sure of, but spoils nothing. */
  Optional<Advance> modest() {
    return trials.modest(suspects).stream()
        .flatMap(trial -> inFull.apply(trial.move()).stream())
        .findFirst();
  }

  /** The dearest readings are tried too, and any gain will do. */
  Optional<Advance> lastResort() {
    dearestPart = WIDE_ENOUGH;
    judge(0);
    if (best.isEmpty()) {
      widen(WIDEST);
      sweep(WIDEST);
      judge(0);
    }
    return best;
  }

  private boolean isSettled(double width) {
    return best.filter(
            found ->
                found.isComplete()
                    || effort.share() > begun + MOST_WAITING
                    || width
                        >= Math.min(
                            found.solid() ? WIDE_ENOUGH : WIDTHS[WIDTHS.length - 1],
                            found.move().price()
                                - moves.echo(found.move())
                                + (found.solid() ? WAIT : WIDE_ENOUGH)))
        .isPresent();
  }

  List<Move> nearest() {
    return trials.nearest();
  }

  private void widen(double width) {
    suspects.forEach(
        (card, doubt) -> {
          for (Move move : effort.isSpent() ? List.<Move>of() : moves.of(card, width - doubt)) {
            if (!trials.hasTried(move) && offered.add(move.texts())) {
              waiting.add(new Candidate(move, move.price() + doubt - moves.echo(move), 1));
            }
          }
        });
  }

  /** Tries the readings up to a price, or to a little beyond that of one that mends all in view. */
  private void sweep(double width) {
    double enough = width;
    while (!waiting.isEmpty() && waiting.peek().order <= enough && !effort.isSpent()) {
      Candidate next = waiting.remove();
      Optional<Trial> trial = trials.alone(next.move, next.patience);
      // The sound program's length is unknown, so the likelier a reading, the longer it runs.
      if (trial.filter(Trial::unfinished).isPresent()
          && next.patience < Trials.MOST_PATIENCE
          && next.order + FOR_MORE_TIME <= WIDE_ENOUGH) {
        waiting.add(
            new Candidate(
                next.move,
                Math.max(0, next.order) + FOR_MORE_TIME,
                Trials.MORE_TIME * next.patience));
      }
      enough = trials.hasCure() ? Math.min(enough, next.order + 2) : enough;
    }
  }

  /** Runs the most promising readings in full, and keeps the best. */
  private void judge(double leastGain) {
    effort.sifted(trials.changing().size());
    // What mends a part is often a near miss of another reading of the same card.
    for (Trial near :
        trials.hasCure() ? List.<Trial>of() : trials.good(leastGain, dearestPart, judged)) {
      moves
          .of(near.move().texts().firstKey(), WIDTHS[WIDTHS.length - 1])
          .forEach(move -> trials.alone(move, 1));
    }
    for (Trial trial : trials.good(leastGain, dearestPart, judged)) {
      if (best.filter(found -> found.isComplete() && found.move().price() <= trial.move().price())
          .isEmpty()) {
        judged.add(trial.move().texts());
        best =
            Stream.concat(best.stream(), inFull.apply(trial.move()).filter(wanted).stream())
                .max(Comparator.comparing(Advance::isComplete).thenComparingDouble(Advance::gain));
      }
    }
    trials.forgetCure();
  }
}
