package greenbar.restore.search;

import greenbar.proofread.reading.Confusions;
import greenbar.restore.search.Window.Trial;
import greenbar.restore.transcript.Change;
import greenbar.restore.transcript.Transcript;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells misread digits from other data: digit by digit, any number can be made into any other. */
final class OtherCase {
  /** DATA, a constant assigned, or a card of numbers. */
  private static final Pattern SETS_A_VALUE =
      Pattern.compile("(?i)\\d*(DATA.*|\\w+(\\([\\d,]+\\))?=[-+\\d.ED]+)|.?[-+\\d.,/ED]*");

  private static final Pattern VALUE = Pattern.compile("(?<![\\w.])[\\d.]+");
  private static final int MOST_UNLIKE = 3;

  /** Of all the work allowed. */
  private static final double SHARE = 0.05;

  private OtherCase() {}

  /** Whether any reading so far does more than change a value, as other data would. */
  static boolean showsASlip(Transcript cards, Bench bench) {
    Set<Integer> values = cardsOfTheCase(cards, bench, Set.of());
    return cards.changed().stream()
        .anyMatch(
            card -> cards.isDecided(card) || !values.contains(card) || !showsANumber(cards, card));
  }

  /** A program that reads none of the cards after it has its case in its constants. */
  private static Set<Integer> cardsOfTheCase(Transcript cards, Bench bench, Set<Integer> untested) {
    Set<Integer> own = new TreeSet<>();
    bench.jobs().stream()
        .flatMap(job -> job.data().stream())
        .filter(card -> !card.text().isBlank())
        .forEach(card -> own.add(card.number()));
    if (untested.containsAll(own)) {
      IntStream.rangeClosed(1, cards.size())
          .filter(card -> setsAValue(cards.scan(card)))
          .forEach(own::add);
    }
    return own;
  }

  /**
   * Whether other data could be behind half of the readings, in a listing that shows no other
   * damage. The rest may then only make up for a value that was guessed nearly right.
   *
   * @param window on all of the printout
   */
  static boolean mayExplain(Stage stage, Window window, Effort effort) {
    Transcript cards = stage.cards();
    Set<Integer> values = cardsOfTheCase(cards, stage.bench(), stage.suspects().untested());
    values.removeIf(cards::isDecided);
    List<Integer> changed = undecided(cards);
    List<Integer> others =
        changed.stream()
            .filter(card -> !values.contains(card) || !showsANumber(cards, card))
            .toList();
    if (changed.isEmpty() || !stage.fitted().keySet().containsAll(others)) {
      return false;
    }
    double until = effort.share() + SHARE;
    long firm =
        others.stream()
            .filter(
                card -> !provesNothing(card, stage, values, window, () -> effort.share() < until))
            .count();
    return 2 * firm <= changed.size();
  }

  /** It mends too little to tell, or a value with another digit does as well in its place. */
  private static boolean provesNothing(
      int card, Stage stage, Set<Integer> values, Window window, BooleanSupplier inTime) {
    Stage undone = stage.without(card);
    Move reading = undone.moves().to(card, stage.cards().text(card));
    if (!undone.fit().isClean() && undone.savedBy(stage) < undone.moves().costOfProof(reading)) {
      return true;
    }
    Move undoing = Move.of(card, undone.cards().text(card), 0);
    return values.stream()
        .flatMap(value -> withOtherDigits(value, undone.cards().text(value)))
        .takeWhile(move -> inTime.getAsBoolean())
        .flatMap(move -> window.attempt(undoing.then(move), 1).stream())
        .anyMatch(Trial::fitsAsWell);
  }

  static List<Integer> undecided(Transcript cards) {
    return cards.changed().stream().filter(card -> !cards.isDecided(card)).toList();
  }

  private static Stream<Move> withOtherDigits(int card, String text) {
    return VALUE
        .matcher(text)
        .region(text.indexOf('=') + 1, text.length())
        .results()
        .flatMap(number -> IntStream.range(number.start(), number.end()).boxed())
        .filter(at -> Confusions.isDigit(text.charAt(at)))
        .flatMap(
            at ->
                Confusions.DIGITS
                    .chars()
                    .mapToObj(
                        digit -> text.substring(0, at) + (char) digit + text.substring(at + 1)))
        .filter(other -> !other.equals(text))
        .map(other -> Move.of(card, other, 0));
  }

  private static boolean setsAValue(String card) {
    return SETS_A_VALUE
        .matcher(card.substring(0, Math.min(card.length(), 72)).replace(" ", ""))
        .matches();
  }

  /** Whether the scan shows a sound number, in glyphs that leave no doubt. */
  private static boolean showsANumber(Transcript cards, int card) {
    return Change.between(cards.scan(card), cards.text(card)).stream()
        .allMatch(
            change ->
                change.from().matches("[-+.\\d ]*")
                    && (change.to().isEmpty()
                        || !cards.rivals(card, change.fromOffset()).contains(change.to())));
  }

  /**
   * Whether one number has two digits changed, or several values have digits that look unlike and
   * nothing else is changed.
   */
  static boolean isMadeBy(Transcript cards) {
    int unlike = 0;
    boolean onlyValues = true;
    for (int card : cards.changed()) {
      String scan = cards.scan(card);
      onlyValues &= setsAValue(scan);
      int last = -1;
      for (Change change : Change.between(scan, cards.text(card))) {
        if (cards.isDecided(card) || !(change.from() + change.to()).matches("\\d+")) {
          continue;
        }
        if (last >= 0 && scan.substring(last, change.fromOffset()).matches("[\\d.]*")) {
          return true;
        }
        last = change.fromOffset();
        boolean alike =
            change.from().length() == change.to().length()
                && Confusions.lookAlikes(change.from().charAt(0)).contains(change.to());
        unlike += !alike && setsAValue(scan) ? 1 : 0;
      }
    }
    return unlike > MOST_UNLIKE && onlyValues;
  }
}
