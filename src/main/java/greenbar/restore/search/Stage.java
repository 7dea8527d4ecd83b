package greenbar.restore.search;

import greenbar.card.Card;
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

  /** Of all that is wrong. Where a listing has few slips, each is behind much of it. */
  private static final double TRIFLE = 0.15;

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
   * @param solid whether it spoils no number that was right, and mends more than a trifle
   */
  record Advance(Move move, Stage stage, double gain, boolean solid) {
    /** Whether nothing is left that a misreading of the printout would not explain. */
    boolean isComplete() {
      return stage.fit().isClean() && !stage.fit().isBlemished();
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

  /** The same cards on another machine, or against another view of the printout. */
  Stage on(Ground other) {
    return new Stage(other, cards, fitted, usualStatements());
  }

  /** With other cards, and the same changes counted as the printout's. */
  Stage with(Transcript others) {
    return with(others, fitted);
  }

  private Stage with(Transcript others, Map<Integer, Fitting> changes) {
    Outcome now = fit().outcome();
    long most = 3 * now.statements() + (fit().isClean() ? WHILE_ENDLESS / 10 : WHILE_ENDLESS);
    Ground next =
        now.compiles() ? ground : new Ground(ground.printout, ground.options, ground.effort);
    Stage tried = new Stage(next, others, changes, now.isUnfinished() ? WHILE_ENDLESS : most);
    // A run that has kept to the printout so far may only be long.
    boolean promising =
        tried.fit.outcome().isUnfinished()
            && (!now.compiles()
                || (tried.fit.agreeing() > fit.agreeing()
                    && tried.fit.wrongRows().stream().allMatch(row -> row.left().isEmpty())));
    return promising && !now.isUnfinished()
        ? new Stage(next, others, changes, Long.MAX_VALUE)
        : tried;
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

  /** With a card as it was before it was changed for the printout's sake. */
  Stage without(int card) {
    return with(cards.with(Map.of(card, fitted.get(card).before()), ""));
  }

  /** The same, with every reading weighed afresh among the cards as they are then. */
  Stage freshWithout(int card) {
    Ground fresh = new Ground(ground.printout, ground.options, ground.effort);
    Transcript undone = cards.with(Map.of(card, fitted.get(card).before()), "");
    return new Stage(fresh, undone, fitted, usualStatements());
  }

  private long usualStatements() {
    return 3 * fit.outcome().statements() + WHILE_ENDLESS / 10;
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
    boolean harmless = fit.misfit().isKeptBy(next.fit.misfit());
    double asCure = moves().costOfCure(move);
    boolean alone = harmless && move.slips() == 1 && fit.outcome().compiles();
    double least = Math.max(1, alone ? Math.min(cost, asCure) : cost);
    boolean pays = saved >= (next.fit().isClean() ? asCure : least);
    boolean plainGain = saved >= cost + PLAIN_GAIN && harmless;
    boolean further = next.getsFurther(this, from) || (move.price() <= 0 && next.getsPast(this));
    if (!pays || (fit.outcome().compiles() && !plainGain && !further)) {
      return Optional.empty();
    }
    double gain =
        PER_SAVING * StrictMath.log(saved)
            - cost
            - (further ? 0 : PER_SAVING)
            - PER_SAVING / 2 * StrictMath.log1p(next.fit.misfit().total());
    boolean trifling = !moves().isDamaged() && saved < TRIFLE * fit.misfit().total();
    return Optional.of(new Advance(move, next, gain, harmless && !trifling));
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

  /**
   * Whether the run goes on where another's stopped, though another slip may spoil what it writes.
   */
  private boolean getsPast(Stage other) {
    Optional<Card> stop = other.fit.outcome().fault().map(fault -> fault.place().card());
    return stop.isPresent()
        && fit.outcome()
            .fault()
            .filter(fault -> fault.place().card().number() == stop.get().number())
            .isEmpty()
        && fit.outcome().lines().size() > other.fit.outcome().lines().size()
        && fit.reach(0) >= other.fit.reach(0);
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
          // One that does not move the first wrong number on may only have come along by luck.
          boolean idle =
              !stage.fit().isClean()
                  && !stage.getsFurther(next, 0)
                  && !stage.getsPast(next)
                  && stage.fit().agreeing() <= next.fit().agreeing();
          price += idle ? PLAIN_GAIN : 0;
          boolean needless =
              stage.savedBy(next) > -price
                  && next.fit().misfit().total()
                      < stage.fit().misfit().total() + Math.max(TELLING, idle ? price : 0);
          stage = needless ? next : stage;
        }
      }
    }
    return stage;
  }

  double savedBy(Stage next) {
    return fit.misfit().savedBy(next.fit.misfit()).saved();
  }

  Ground ground() {
    return ground;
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
