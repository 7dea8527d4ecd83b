package greenbar.compare;

import greenbar.compare.Difference.Kind;
import greenbar.compare.Difference.Piece;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * Holds an item against what the other side has in its place, and sorts the difference.
 *
 * @param transcribed whether the other side was typed or scanned, and so may be misread
 * @param otherEditing whether rounding in place of cutting, or the reverse, gives this number
 * @param sameWhenStored whether two numbers are closer than the machines can tell apart
 */
record Sorter(
    Tolerance tolerance,
    boolean transcribed,
    BiPredicate<Item, BigDecimal> otherEditing,
    BiPredicate<BigDecimal, BigDecimal> sameWhenStored) {
  /** In a shorter number, more than one unit of the last place is no small difference. */
  private static final int DIGITS_FOR_A_LAST_DIGIT = 4;

  void compare(Item item, Piece found, Match match) {
    if (item.isNumber() && !found.text().isEmpty()) {
      match.numbers++;
      match.digits += Numerals.digits(found.text());
    }
    if (item.text().equals(found.text())) {
      return;
    }
    Optional<BigDecimal> left = item.isNumber() ? Numerals.parse(item.text()) : Optional.empty();
    Optional<BigDecimal> right = left.isPresent() ? Numerals.parse(found.text()) : left;
    if (right.isEmpty()) {
      compareText(item, found, match);
    } else if (left.get().compareTo(right.get()) != 0) {
      if (item.form() == Item.Form.REAL && Numerals.isShortened(left.get(), right.get())) {
        match.shorter++;
      } else {
        Kind kind = sort(item, found, left.get(), right.get());
        add(kind, item, found, Optional.of(right.get().subtract(left.get())), match);
      }
    }
  }

  private void compareText(Item item, Piece found, Match match) {
    String written = Numerals.squeezed(item.text());
    String read = Numerals.squeezed(found.text());
    if (!written.equalsIgnoreCase(read) && !(isBlotted(written) && isBlotted(read))) {
      boolean misread =
          transcribed
              && (item.isNumber()
                  ? Misreading.ofNumber(written, read)
                  : Misreading.ofWord(written, read));
      add(misread ? Kind.MISREAD : Kind.REAL, item, found, Optional.empty(), match);
    }
  }

  /** A number too wide for its field leaves blanks on one machine and asterisks on another. */
  private static boolean isBlotted(String text) {
    return text.replace("*", "").isEmpty();
  }

  private Kind sort(Item item, Piece found, BigDecimal left, BigDecimal right) {
    if (tolerance.allows(left, right)) {
      return Kind.TOLERATED;
    }
    boolean real = item.form() == Item.Form.REAL;
    BigDecimal units =
        left.subtract(right).abs().scaleByPowerOfTen(Math.min(left.scale(), right.scale()));
    boolean oneUnit = real && units.compareTo(BigDecimal.ONE) <= 0;
    if (oneUnit && otherEditing.test(item, right)) {
      return Kind.CUT_AGAINST_ROUNDED;
    }
    if (real && sameWhenStored.test(left, right)) {
      return Kind.REPRESENTATION;
    }
    if (oneUnit) {
      return Kind.LAST_DIGIT;
    }
    if (transcribed && Misreading.ofNumber(item.text(), Numerals.squeezed(found.text()))) {
      return Kind.MISREAD;
    }
    boolean small =
        units.compareTo(BigDecimal.TEN) < 0
            && Math.min(left.precision(), right.precision()) >= DIGITS_FOR_A_LAST_DIGIT;
    return real && small ? Kind.LAST_DIGIT : Kind.REAL;
  }

  private static void add(
      Kind kind, Item item, Piece found, Optional<BigDecimal> amount, Match match) {
    match.differences.add(
        new Difference(kind, item.field(), item.piece(), found, amount, item.origin()));
  }
}
