package greenbar.restore.search;

import greenbar.card.Diagnostic;
import greenbar.job.JobOptions;
import greenbar.restore.search.Hunt.Reach;
import greenbar.restore.search.Stage.Advance;
import greenbar.restore.search.Stage.Ground;
import greenbar.restore.transcript.Transcript;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Mends a transcript by its printout, from the first wrong number on. */
public final class Search {
  private static final int MOST_ROUNDS = 8;
  private static final int MOST_REREADINGS = 3;
  private static final int MOST_ERRORS = 30;

  private final Printout printout;
  private final Effort effort;
  private final Ground home;
  private Stage stage;
  private Descent descent;
  private List<Move> withdrawn = List.of();
  private Rivals rivals;

  public Search(Transcript cards, Printout printout, JobOptions options, Effort effort) {
    this.printout = printout;
    this.effort = effort;
    this.home = new Ground(printout, options, effort);
    this.stage = new Stage(home, cards, Map.of(), Long.MAX_VALUE);
    this.descent = new Descent(stage, home);
  }

  /** Holds the cards against the printout on another machine from now on. */
  public void moveTo(JobOptions options) {
    Ground ground = options.equals(home.options()) ? home : new Ground(printout, options, effort);
    stage = new Stage(ground, stage.cards(), stage.fitted(), Long.MAX_VALUE);
  }

  public Transcript cards() {
    return stage.cards();
  }

  public Fit fit() {
    return stage.fit();
  }

  public boolean agrees() {
    return stage.fit().agrees(stage.fitted().size());
  }

  /** The changed cards, if the printout could as well be that of other data. */
  public List<Integer> perhapsOtherData() {
    return rivals().allowOtherData() ? OtherCase.undecided(stage.cards()) : List.of();
  }

  /** The cards that were changed for the printout's sake. */
  public Set<Integer> fitted() {
    return stage.fitted().keySet();
  }

  /**
   * Takes {@code check}'s readings of cards that compile as they stand, if the printout wants them.
   * A few are better left to the search, which weighs their rivals too.
   */
  public void consider(Transcript proofread) {
    Map<Integer, Fitting> changes = new HashMap<>();
    proofread.changed().forEach(card -> changes.put(card, new Fitting(proofread.scan(card), 0)));
    if (changes.size() > Moves.FEW_SLIPS) {
      Stage next = new Stage(home, proofread, changes, Long.MAX_VALUE);
      if (stage.savedBy(next) > Stage.TELLING && next.fit().reach(0) > stage.fit().reach(0)) {
        stage = next.pruned();
      }
    }
  }

  /** Reads each changed card afresh, now that the document's own confusions are known. */
  public void revise() {
    adopt(Rereading.ofChanges(stage));
  }

  /** Settles the glyphs of pages that are in doubt by what suits the program. */
  public void reread() {
    effort.begin("reading doubtful characters again");
    for (int round = 0; round < MOST_REREADINGS && adopt(Rereading.ofPages(stage)); ) {
      round++;
    }
  }

  private boolean adopt(Transcript cards) {
    if (agrees() || cards.equals(stage.cards())) {
      return false;
    }
    Stage next = stage.with(cards);
    boolean noWorse =
        stage.fit().outcome().compiles()
            ? next.fit().outcome().compiles() && stage.savedBy(next) > -Stage.TELLING
            : next.fit().outcome().errors().size() <= stage.fit().outcome().errors().size();
    stage = noWorse ? next : stage;
    return noWorse;
  }

  /** Mends the errors that {@code check} left, if all can be: some may be those of a lost card. */
  public void mendErrors() {
    effort.begin("mending errors");
    Stage before = stage;
    while (!stage.fit().outcome().compiles()
        && before.fit().outcome().errors().size() <= MOST_ERRORS) {
      Diagnostic error = stage.fit().outcome().errors().get(0);
      Stage from = stage;
      Optional<Advance> found =
          new Hunt(
                  from.window().open(),
                  from.moves(),
                  from.suspects().of(error),
                  effort,
                  move -> from.judge(move, error.message(), 0))
              .run(Reach.LIKELY);
      if (found.isEmpty()) {
        stage = before;
        return;
      }
      stage = found.get().stage();
    }
  }

  /** Goes on until the run agrees, nothing helps, or the work allowed is done. */
  public void mendResults() {
    if (!printout.isForeignTo(stage.fit())) {
      descent = new Descent(stage, home);
      stage = descent.run();
    }
  }

  /**
   * Where most of the printout stays unexplained and the listing shows no damage, the printout may
   * not be its own. The readings that only the printout spoke for are then suggested, and not made.
   */
  public void withdrawGuesses() {
    if (!stage.fit().isMostlyWrong() || !fitted().containsAll(cards().changed())) {
      return;
    }
    Map<Integer, String> before = new HashMap<>();
    List<Move> guesses = new ArrayList<>();
    stage
        .fitted()
        .forEach(
            (card, change) -> {
              if (change.price() > 0) {
                before.put(card, change.before());
                guesses.add(Move.of(card, cards().text(card), change.price()));
              }
            });
    Stage undone = guesses.isEmpty() ? stage : stage.with(cards().with(before, ""));
    if (undone.fit().outcome().compiles() && undone.fit().outcome().fault().isEmpty()) {
      stage = undone;
      withdrawn = guesses;
    }
  }

  /**
   * Once the numbers agree, a slip may still show in the blanks, or in a line that one side lacks.
   */
  public void mendLayout() {
    effort.begin("mending the layout");
    // A scanner's blanks are seldom all the run's, so if they come to be, they are the printer's.
    stage =
        printout
            .withTrueBlanks()
            .filter(
                spaced ->
                    stage.fit().isClean() && stage.fit().alignment().totals().differing() == 0)
            .flatMap(
                spaced ->
                    Layouts.perfected(
                        stage.on(new Ground(spaced, stage.ground().options(), effort)), effort))
            .orElseGet(() -> Layouts.mended(stage, effort));
  }

  /**
   * Finds the rival readings. It adopts any that explains what seemed the printout's slips, or that
   * does the work of an earlier one and is likelier.
   */
  public void weighRivals() {
    effort.begin("looking for rival readings");
    for (int round = 1; stage.fit().isClean(); round++) {
      rivals = new Rivals(stage);
      rivals.search(stage.window().open(), stage.suspects(), effort);
      String why =
          new Symptom(
                  stage,
                  stage.fit().rows().stream()
                      .filter(row -> row.isPaired() && !row.isRight())
                      .findFirst())
              .why();
      Optional<Stage> better =
          rivals
              .better()
              .flatMap(move -> cleanAfter(move, why, 1))
              .filter(next -> Layouts.bendsNothing(next.fit(), stage.fit()))
              .or(() -> rivals.likelier().flatMap(this::instead));
      if (better.isEmpty() || round == MOST_ROUNDS) {
        return;
      }
      stage = better.get().pruned();
      rivals = null;
    }
  }

  private Optional<Stage> instead(Move move) {
    int replaced =
        move.texts().keySet().stream().filter(fitted()::contains).findFirst().orElseThrow();
    return cleanAfter(move, stage.cards().why(replaced), -1);
  }

  private Optional<Stage> cleanAfter(Move move, String why, double leastSaving) {
    return Optional.of(stage.after(move, why))
        .filter(
            next ->
                next.fit().isClean()
                    && stage.savedBy(next) > leastSaving
                    && !OtherCase.isMadeBy(next.cards()));
  }

  public Rivals rivals() {
    rivals = rivals == null ? new Rivals(stage) : rivals;
    return rivals;
  }

  /** For the first wrong number that nothing mended: the readings that came nearest. */
  public List<Move> nearest() {
    return Stream.concat(withdrawn.stream(), descent.nearest().stream()).toList();
  }

  /** For the same: the cards likeliest to be behind it. */
  public List<Integer> suspected() {
    return descent.suspected();
  }

  public NavigableSet<Integer> untested() {
    return stage.suspects().untested();
  }
}
