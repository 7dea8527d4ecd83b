package greenbar.restore.search;

import greenbar.card.Card;
import greenbar.proofread.reading.Confusions;
import greenbar.restore.search.Window.Trial;
import greenbar.restore.transcript.Change;
import greenbar.restore.transcript.Transcript;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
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

  /**
   * The cards whose values were changed, if nothing else shows that the listing is damaged. The
   * printout for other values would then look just the same.
   */
  static List<Integer> revalued(Transcript cards, Bench bench, Set<Integer> untested) {
    Set<Integer> ofTheCase = cardsOfTheCase(cards, bench, untested);
    List<Integer> changed =
        cards.changed().stream().filter(card -> !cards.isDecided(card)).toList();
    return changed.stream().allMatch(card -> ofTheCase.contains(card) && showsANumber(cards, card))
        ? changed
        : List.of();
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
   * Whether other data could be behind the one reading of a listing that is otherwise sound: it
   * mends too little to tell, or a value with another digit fits the printout as well.
   *
   * @param window on all of the printout
   */
  static boolean mayExplain(Stage stage, Window window, Effort effort) {
    Transcript cards = stage.cards();
    List<Integer> changed = cards.changed();
    if (changed.size() != 1 || !stage.fitted().containsKey(changed.get(0))) {
      return false;
    }
    int card = changed.get(0);
    Stage scanned = stage.without(card);
    Move reading = scanned.moves().to(card, cards.text(card));
    if (!scanned.fit().isClean() && scanned.savedBy(stage) < scanned.moves().costOfProof(reading)) {
      return true;
    }
    Move undoing = Move.of(card, scanned.cards().text(card), 0);
    double until = effort.share() + SHARE;
    return cardsOfTheCase(cards, stage.bench(), stage.suspects().untested()).stream()
        .filter(value -> !cards.isDecided(value))
        .flatMap(value -> withOtherDigits(value, scanned.cards().text(value)))
        .takeWhile(move -> effort.share() < until)
        .flatMap(move -> window.attempt(undoing.then(move), 1).stream())
        .anyMatch(Trial::fitsAsWell);
  }

  private static Stream<Move> withOtherDigits(int card, String text) {
    return VALUE
        .matcher(text)
        .region(text.indexOf('=') + 1, Math.min(text.length(), Card.COLUMNS))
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
