package greenbar.restore.search;

import greenbar.restore.search.Fit.Scored;
import greenbar.restore.search.Hunt.Reach;
import greenbar.restore.search.Stage.Advance;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** Mends the slips that change no number: in a FORMAT, or in the label that chooses one. */
final class Layouts {
  private static final int MOST_FAILURES = 4;

  /** Of all the work allowed. */
  private static final double SHARE = 0.15;

  /** The doubt of a FORMAT that wrote a line nearby, and of any other. */
  private static final double NEARBY = -4;

  private static final double ELSEWHERE = 1;

  /** A printout that was retyped has blanks of its own, and must not bend a FORMAT. */
  private static final int ROWS_FOR_AN_ODD_ONE = 4;

  private static final int FEWEST_TELLING_ROWS = 6;

  private static final String WHY = "the run's lines were not laid out as the printout's";

  private Layouts() {}

  /** By readings that each leave few lines odd. */
  static Stage mended(Stage start, Effort effort) {
    return mended(start, effort, Reach.LIKELY, Layouts::isTidier);
  }

  /** By any readings that help, if together they make every blank the printout's. */
  static Optional<Stage> perfected(Stage start, Effort effort) {
    return Optional.of(mended(start, effort, Reach.SINGLES, Layouts::isNearer))
        .filter(stage -> stage.fit().isClean() && !stage.fit().isBlemished());
  }

  private static Stage mended(
      Stage start, Effort effort, Reach first, BiPredicate<Fit, Fit> better) {
    double until = effort.share() + SHARE;
    Stage stage = start;
    int from = 0;
    for (int failures = 0;
        failures < MOST_FAILURES && stage.fit().isClean() && effort.share() < until; ) {
      int line = from;
      Optional<Scored> odd =
          stage.fit().oddRows().stream().filter(row -> row.printed() >= line).findFirst();
      if (odd.isEmpty()) {
        break;
      }
      Optional<Advance> found =
          hunt(stage, odd.get(), effort, better).run(failures == 0 ? first : Reach.LIKELY);
      if (found.isPresent()) {
        stage = found.get().stage().pruned();
      } else {
        from = odd.get().printed() + 1 + failures * failures * Window.MOST_ROWS;
        failures++;
      }
    }
    return stage;
  }

  private static Hunt hunt(Stage stage, Scored row, Effort effort, BiPredicate<Fit, Fit> better) {
    Suspects suspects = stage.suspects();
    Map<Integer, Double> doubts = suspects.of(Optional.of(row));
    suspects.formatsOf(0, row.line()).forEach(card -> doubts.merge(card, ELSEWHERE, Math::min));
    suspects.formatsOf(row.line() - 1, row.line()).forEach(card -> doubts.put(card, NEARBY));
    return new Hunt(
        stage.window().at(row, suspects).open(),
        stage.moves(),
        doubts,
        effort,
        move ->
            stage
                .judge(move, WHY, 0)
                .filter(found -> better.test(found.stage().fit(), stage.fit())));
  }

  /** Whether a reading mends more than blanks, or else is one that {@link #mended} would take. */
  static boolean bendsNothing(Fit after, Fit before) {
    return differences(after) < differences(before) || isTidier(after, before);
  }

  private static long differences(Fit fit) {
    return fit.rows().stream()
        .mapToLong(row -> row.isPaired() ? row.row().differences().size() : 1)
        .sum();
  }

  private static boolean isNearer(Fit after, Fit before) {
    return after.isClean()
        && after.oddities() < before.oddities()
        && after.alignment().totals().differing() <= before.alignment().totals().differing()
        && after.alignment().totals().paired() >= before.alignment().totals().paired();
  }

  private static boolean isTidier(Fit after, Fit before) {
    int left = after.oddRows().size();
    int mended = before.oddRows().size() - left;
    long paired = after.alignment().totals().paired();
    boolean wholly = mended >= FEWEST_TELLING_ROWS && !writers(after).containsAll(writers(before));
    return isNearer(after, before)
        && mended > 0
        && (wholly || ROWS_FOR_AN_ODD_ONE * (left - 1L) <= paired);
  }

  /** The cards that wrote the odd rows. */
  private static Set<Integer> writers(Fit fit) {
    return fit.oddRows().stream()
        .flatMap(row -> row.row().left().flatMap(text -> text.origin()).stream())
        .map(place -> place.card().number())
        .collect(Collectors.toSet());
  }
}
