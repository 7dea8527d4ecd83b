package greenbar.syntax.source;

import greenbar.card.Card;
import greenbar.card.Keypunch;
import greenbar.syntax.Dialect;
import java.util.List;

/**
 * How a job's cards were punched. Its source shows it, and its data is read in the same way.
 *
 * @param commercial whether they were listed with a commercial 026's glyphs for the same holes
 * @param capitals whether the keypunch had no small letters
 */
public record Punching(boolean commercial, boolean capitals) {
  /** What reads any card far enough to tell its kind. */
  static final Punching ANY = new Punching(true, true);

  /** No FORTRAN of any length does without parentheses and equals signs. */
  public static Punching of(List<Card> source, Dialect dialect) {
    boolean commercial = false;
    for (Card card : source) {
      if (!SourceCard.isPassedOver(card)) {
        String text = SourceCard.withoutTabs(card).unpadded(1, 72);
        if (text.indexOf('(') >= 0 || text.indexOf('=') >= 0) {
          return new Punching(false, !dialect.has(Dialect.Habit.LOWER_CASE));
        }
        commercial |= text.indexOf('%') >= 0 || text.indexOf('#') >= 0;
      }
    }
    return new Punching(commercial, !dialect.has(Dialect.Habit.LOWER_CASE));
  }

  /** The text as the machine reads it, column for column. */
  public String read(String text) {
    String read = capitals ? SourceCard.capitals(text) : text;
    if (!commercial) {
      return read;
    }
    char[] characters = read.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Keypunch.scientific(characters[i]);
    }
    return new String(characters);
  }

  /** One statement in a deck of the usual kind may have been punched on the other keyboard. */
  String readStatement(String text) {
    int first = 0;
    while (first < text.length() && "(=/'\"%#".indexOf(text.charAt(first)) < 0) {
      first++;
    }
    boolean other = text.startsWith("%", first) || text.startsWith("#", first);
    return new Punching(commercial || other, capitals).read(text);
  }
}
