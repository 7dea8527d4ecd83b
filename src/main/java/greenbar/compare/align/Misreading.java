package greenbar.compare.align;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The slips that a typist or an OCR program makes. */
public final class Misreading {
  /** Each character of a number, followed by those that are read in its place. */
  private static final List<String> STAND_INS =
      List.of(
          "0OoQDCcUu()°@©®",
          "1lIi|!][LJj",
          "2Zz",
          "4A",
          "5Ss$",
          "6Gb",
          "7T",
          "8B&",
          "9gq",
          ".,·•:;'`",
          "-~_=");

  private static final List<String> DIGITS_ALIKE =
      List.of("08", "06", "09", "17", "14", "27", "35", "38", "49", "56", "58", "68", "89");

  /** With fewer digits than this, a swapped, lost or added one is as likely to be chance. */
  private static final int TELLING_DIGITS = 4;

  /** A count of 5 against 6 is more likely to be real. */
  private static final int DIGITS_FOR_A_LOOK_ALIKE = 3;

  private static final char[] FOLDED = folding();

  private Misreading() {}

  private static char[] folding() {
    char[] table = new char['•' + 1];
    for (String group : STAND_INS) {
      for (int i = 0; i < group.length(); i++) {
        table[group.charAt(i)] = group.charAt(0);
      }
    }
    return table;
  }

  /** One character for all that look alike. */
  static char fold(char c) {
    return c < FOLDED.length && FOLDED[c] != 0 ? FOLDED[c] : Character.toUpperCase(c);
  }

  public static String fold(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = fold(characters[i]);
    }
    return new String(characters);
  }

  static boolean ofWord(String written, String read) {
    int slips = written.length() < 3 ? 0 : 1 + written.length() / 8;
    String upper = read.toUpperCase(Locale.ROOT);
    LevenshteinDistance distance = new LevenshteinDistance(Math.min(slips, 3));
    return distance.apply(fold(written), fold(read)) >= 0 || distance.apply(written, upper) >= 0;
  }

  /** Any number of stand-ins for digits, and one other slip. */
  public static boolean ofNumber(String written, String read) {
    String own = Numerals.plain(fold(written));
    String other = Numerals.plain(fold(read));
    if (own.equals(other)
        || isOneSlip(own, other)
        || isOneSlip(fold(written), fold(read))
        || isOneSlip(Numerals.plain(written), Numerals.plain(read))) {
      return true;
    }
    BigDecimal value = Numerals.parse(written).orElse(BigDecimal.ZERO);
    return Numerals.parse(other)
        .filter(mended -> mended.compareTo(value) == 0 || Numerals.isShortened(mended, value))
        .isPresent();
  }

  private static boolean isOneSlip(String own, String other) {
    int start = 0;
    int shorter = Math.min(own.length(), other.length());
    while (start < shorter && own.charAt(start) == other.charAt(start)) {
      start++;
    }
    int tail = 0;
    while (tail < shorter - start
        && own.charAt(own.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
      tail++;
    }
    String lost = own.substring(start, own.length() - tail);
    String gained = other.substring(start, other.length() - tail);
    boolean telling =
        Numerals.parse(own).orElse(BigDecimal.ZERO).stripTrailingZeros().precision()
            >= TELLING_DIGITS;
    if (lost.length() == 1 && gained.length() == 1) {
      boolean alike = DIGITS_ALIKE.contains(lost + gained) || DIGITS_ALIKE.contains(gained + lost);
      return isMark(gained.charAt(0))
          || (gained.equals("-") && lost.equals(".") && Numerals.digits(own) > 1)
          || (alike && Numerals.digits(own) >= DIGITS_FOR_A_LOOK_ALIKE);
    }
    if (lost.length() + gained.length() == 1) {
      char c = (lost + gained).charAt(0);
      return shorter > 0 && (c == '.' || isMark(c) || (Numerals.isDigit(c) && telling));
    }
    return telling
        && lost.length() == 2
        && Numerals.digits(lost) == 2
        && gained.contentEquals(new StringBuilder(lost).reverse());
  }

  /** Whether no number has this character. */
  private static boolean isMark(char c) {
    return !Numerals.isDigit(c) && c != '-' && c != '+';
  }
}
