package greenbar.job.control;

import greenbar.card.Card;
import greenbar.syntax.source.SourceCard;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Says where data begins and ends, when no control card does. */
final class DataBoundary {
  /** So many sound cards in a row are no data's chance likeness. */
  private static final int CONVINCING_RUN = 5;

  /** A misread heading, with one more card. */
  private static final int MOST_MISREAD = 2;

  private static final Pattern NUMBERS = Pattern.compile("(?:[\\d.][ED][-+ \\d]|[-+.,\\d\\s])*+");

  private DataBoundary() {}

  /**
   * Of the cards between one END and the next, how many are data; the rest are a program unit. A
   * unit with a misread heading is still source, and should draw its error.
   *
   * @return empty if they hold no unit
   */
  static OptionalInt dataBeforeUnit(List<Card> cards, List<Card> sourceSoFar) {
    List<Card> code = cards.stream().filter(card -> !SourceCard.isPassedOver(card)).toList();
    int start = 0;
    while (start < code.size() && !startsRun(code.subList(start, code.size()))) {
      start++;
    }
    boolean found = start < code.size();
    if (!found || !SourceCard.startsSubprogram(code.get(start))) {
      if (start <= MOST_MISREAD
          && code.subList(0, start).stream().allMatch(DataBoundary::hasLetter)
          && (found || !readsCards(sourceSoFar))) {
        return OptionalInt.of(0);
      }
      if (code.size() - start <= MOST_MISREAD) {
        return OptionalInt.empty();
      }
    }
    int data = cards.indexOf(code.get(start));
    while (data > 0 && SourceCard.isPassedOver(cards.get(data - 1))) {
      data--;
    }
    // A blank card straight after data may be the one that ends it.
    while (data > 0 && cards.get(data).text().isBlank()) {
      data++;
    }
    return OptionalInt.of(data);
  }

  /** How many cards at the start of a file are a table of numbers, kept ahead of its program. */
  static int dataAtStart(List<Card> cardsWithoutLetters) {
    long filled = cardsWithoutLetters.stream().filter(card -> !card.text().isBlank()).count();
    boolean numbers = cardsWithoutLetters.stream().allMatch(DataBoundary::hasOnlyNumbers);
    return numbers && filled > MOST_MISREAD ? cardsWithoutLetters.size() : 0;
  }

  /** A blank card has. */
  static boolean hasOnlyNumbers(Card card) {
    // This is asked of every card, and most have one of these.
    String text = card.unpadded(1, 72);
    return text.indexOf('=') < 0
        && text.indexOf('(') < 0
        && text.indexOf('O') < 0
        && NUMBERS.matcher(text).matches();
  }

  /** Whether control never passes the last of some statements, leaving FORMATs aside. */
  static boolean comesToADeadEnd(List<Card> source) {
    boolean continued = false;
    for (int i = source.size() - 1; i >= 0; i--) {
      Card card = source.get(i);
      if (!SourceCard.isPassedOver(card)) {
        boolean continues = SourceCard.isContinuation(SourceCard.withoutTabs(card));
        if (!continues && !SourceCard.startsFormat(card)) {
          return !continued && SourceCard.isDeadEnd(card);
        }
        continued = continues;
      }
    }
    return false;
  }

  static boolean hasLetter(Card card) {
    return card.unpadded(1, 72).chars().anyMatch(Character::isLetter);
  }

  private static boolean startsRun(List<Card> code) {
    return SourceCard.startsSubprogram(code.get(0))
        || (SourceCard.looksLikeStatement(code.get(0))
            && code.stream().limit(CONVINCING_RUN).filter(card -> !isSound(card)).count()
                <= (code.size() < CONVINCING_RUN ? code.size() / 2 : 1));
  }

  private static boolean isSound(Card typed) {
    Card card = SourceCard.withoutTabs(typed);
    return SourceCard.looksLikeStatement(card)
        || (card.columns(1, 5).isBlank() && SourceCard.isContinuation(card));
  }

  private static boolean readsCards(List<Card> source) {
    String code = SourceCard.squeezed(source);
    return code.contains("READ") || code.contains("ACCEPT");
  }
}
