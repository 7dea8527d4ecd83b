package greenbar.restore.search;

import greenbar.proofread.reading.Confusions;
import greenbar.restore.transcript.Change;
import greenbar.restore.transcript.Transcript;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells misread digits from other data: digit by digit, any number can be made into any other. */
final class OtherCase {
  /** DATA, a constant assigned, or a card of numbers. */
  private static final Pattern SETS_A_VALUE =
      Pattern.compile("(?i)\\d*(DATA.*|\\w+(\\([\\d,]+\\))?=[-+\\d.ED]+)|.?[-+\\d.,/ED]*");

  private static final int MOST_UNLIKE = 3;

  private OtherCase() {}

  /**
   * The cards whose values were changed, if nothing else shows that the listing is damaged. The
   * printout for other values would then look just the same.
   */
  static List<Integer> revalued(Transcript cards, Bench bench, Set<Integer> untested) {
    Set<Integer> data = new HashSet<>();
    bench
        .jobs()
        .forEach(
            job ->
                job.data().stream()
                    .filter(card -> !card.text().isBlank())
                    .forEach(card -> data.add(card.number())));
    // A program that reads none of the cards after it has its case in its constants.
    boolean reads = !untested.containsAll(data);
    List<Integer> changed =
        cards.changed().stream().filter(card -> !cards.isDecided(card)).toList();
    for (int card : changed) {
      boolean ofTheCase = data.contains(card) || (!reads && setsAValue(cards.scan(card)));
      if (!ofTheCase || !showsANumber(cards, card)) {
        return List.of();
      }
    }
    return changed;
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
