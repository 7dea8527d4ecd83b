package greenbar.restore.search;

import greenbar.job.JobOptions;
import greenbar.proofread.search.Variants;
import greenbar.restore.transcript.Change;
import greenbar.restore.transcript.Transcript;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * How far a search has come: the cards as they are read, their run, and what was changed for it.
 */
final class Stage {
  /** More than the lines of a printout cost that are only missing, or misread once. */
  static final double TELLING = 9;

  /**
   * The numbers that one reading makes right are not independent, so twice as many tell little
   * more.
   */
  private static final double PER_SAVING = 4;

  /** Enough for a reading that spoils nothing, though the first wrong number stays wrong. */
  private static final double PLAIN_GAIN = 15;

  /** Once a run has proved endless, those of its readings get no more statements than this. */
  private static final long WHILE_ENDLESS = 2_500_000;

  /**
   * What all the stages of a search have in common.
   *
   * @param weighed how odd the readings of a card are, by its number and text
   */
  record Ground(
      Printout printout,
      JobOptions options,
      Effort effort,
      Map<String, Map<String, Double>> weighed) {
    Ground(Printout printout, JobOptions options, Effort effort) {
      this(printout, options, effort, new HashMap<>());
    }
  }

  /**
   * A reading that has been run in full, and brings the run closer to the printout.
   *
   * @param gain grows with what it saves, and falls with its price
   */
  record Advance(Move move, Stage stage, double gain) {
    /** Whether nothing is left that a misreading of the printout would not explain. */
    boolean isComplete() {
      return stage.fit().isClean();
    }
  }

  private final Ground ground;
  private final Transcript cards;
  private final Bench bench;
  private final Fit fit;
  private final NavigableMap<Integer, Fitting> fitted;
  private Moves moves;
  private Suspects suspects;

  Stage(Ground ground, Transcript cards, Map<Integer, Fitting> fitted, long statements) {
    this.ground = ground;
    this.cards = cards;
    this.bench = new Bench(cards, ground.options, ground.effort);
    this.fit = Fit.of(bench.run(statements), ground.printout, ground.effort);
    this.fitted = new TreeMap<>(fitted);
    this.fitted
        .entrySet()
        .removeIf(
            each ->
                each.getValue().before().equals(cards.text(each.getKey()))
                    || !cards.isChanged(each.getKey()));
  }

  /** With other cards, and the same changes counted as the printout's. */
  Stage with(Transcript others) {
    return with(others, fitted);
  }

  private Stage with(Transcript others, Map<Integer, Fitting> changes) {
    Outcome now = fit().outcome();
    long most =
        fit().isClean()
            ? 3 * now.statements() + WHILE_ENDLESS / 10
            : now.fault().isPresent() && now.statements() >= WHILE_ENDLESS
                ? WHILE_ENDLESS
                : Long.MAX_VALUE;
    Ground next =
        now.compiles() ? ground : new Ground(ground.printout, ground.options, ground.effort);
    return new Stage(next, others, changes, most);
  }

  /** With a reading that was made for the printout's sake, unless it mends an error. */
  Stage after(Move move, String why) {
    Map<Integer, Fitting> changes = new TreeMap<>(fitted);
    if (fit().outcome().compiles()) {
      move.texts()
          .forEach(
              (card, text) ->
                  changes.merge(
                      card,
                      new Fitting(cards().text(card), moves().price(card, text)),
                      Fitting::then));
    }
    return with(cards().with(move.texts(), why), changes);
  }

  /**
   * What a reading does in full; empty unless the printout pays for it.
   *
   * @param from the lines of the printout before this are left as wrong as they are
   */
  Optional<Advance> judge(Move move, String why, int from) {
    if (OtherCase.isMadeBy(cards().with(move.texts(), why)) && !OtherCase.isMadeBy(cards())) {
      return Optional.empty();
    }
    Stage next = after(move, why);
    double saved = savedBy(next);
    double cost = moves().cost(move);
    boolean pays = saved >= (next.fit().isClean() ? moves().costOfCure(move) : Math.max(1, cost));
    boolean plainGain = saved >= cost + PLAIN_GAIN && fit.misfit().isKeptBy(next.fit.misfit());
    boolean further = next.getsFurther(this, from);
    if (!pays || (fit.outcome().compiles() && !plainGain && !further)) {
      return Optional.empty();
    }
    double gain = PER_SAVING * StrictMath.log(saved) - cost - (further ? 0 : PER_SAVING);
    return Optional.of(new Advance(move, next, gain));
  }

  /**
   * Anything that gets a run going explains some of the printout, but the first slip is the test.
   */
  boolean getsFurther(Stage other, int from) {
    long reach = other.fit().reach(from);
    return reach == Long.MAX_VALUE
        ? fit().isClean()
            || fit().outcome().fault().isPresent() != other.fit().outcome().fault().isPresent()
        : fit().reach(from) > reach;
  }

  /** Without the changes that later ones have made needless, or that do not pay their price. */
  Stage pruned() {
    Stage stage = this;
    for (int card : fitted.keySet()) {
      String text = cards().text(card);
      for (Change change : Change.between(text, cards().scan(card))) {
        Optional<String> undone =
            Variants.spliced(text, change.fromOffset(), change.from().length(), change.to());
        if (undone.isPresent() && text.equals(stage.cards().text(card))) {
          Stage next = stage.with(stage.cards().with(Map.of(card, undone.get()), ""));
          double price = stage.fit().isClean() ? 1 : Math.max(1, fitted.get(card).price());
          boolean needless =
              stage.savedBy(next) > -price
                  && next.fit().misfit().total() < stage.fit().misfit().total() + TELLING;
          stage = needless ? next : stage;
        }
      }
    }
    return stage;
  }

  double savedBy(Stage next) {
    return fit.misfit().savedBy(next.fit.misfit()).saved();
  }

  Transcript cards() {
    return cards;
  }

  Bench bench() {
    return bench;
  }

  Fit fit() {
    return fit;
  }

  NavigableMap<Integer, Fitting> fitted() {
    return fitted;
  }

  Moves moves() {
    moves = moves == null ? new Moves(this, ground) : moves;
    return moves;
  }

  Suspects suspects() {
    suspects = suspects == null ? new Suspects(bench(), fit(), ground.effort) : suspects;
    return suspects;
  }

  /** On all of the printout, until it is kept to a stretch. */
  Window window() {
    return new Window(bench(), fit(), ground.printout, ground.effort);
  }
}
