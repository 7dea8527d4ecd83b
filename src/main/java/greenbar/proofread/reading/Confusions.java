package greenbar.proofread.reading;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How surprising each slip of an eye, a scanner or a finger is. Costs add up, like negative
 * logarithms of probabilities; they are judgements, not counts.
 */
public final class Confusions {
  public static final String DIGITS = "0123456789";
  public static final String LETTERS_AND_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ" + DIGITS;
  public static final String PUNCTUATION = "=(),.+-*/";

  public static final double CLOSE = 3;
  public static final double LOOSE = 4.5;
  public static final double NEXT_KEY = 6.5;
  private static final double DOUBLED = 2.5;
  static final double REPEATED = 1;
  static final double SWAPPED = 6.5;
  public static final double ANY = 7.5;

  private static final double TWIN = 2;
  private static final double SMUDGE = 5.5;
  private static final double LOST_OR_ADDED = 8.5;

  private static final String TWINS = "O0 @0 I1 l1 ]1 |1 !1 o0 ,. ;, {( [( })";
  private static final String CLOSE_PAIRS =
      "OQ OD OC 0D 0Q lI ]I |I !I [1 [I ]J ]) IJ IT IL L1 S5 B8 Z2 G6 CG BR PR BP EF FP MN UV VY KX"
          + " HN HM 38 68 89 08 17 56 -= (C $S $5 :. ~- _- <( >) \"* i1 pD rI";
  private static final String LOOSE_PAIRS =
      "0C 06 09 0U OU OG 1J 1T 7T 4A BE BD B3 BH KR KY HK AR FT EL CE MW NW XY DP S8 S3 27 35 59 23"
          + " 49 14 +* +- += +T *X /1 /7 (1 )1 )J := ~= ?7 ?2 &8 ', '* ^* #=";

  /** The rows of a typewriter, then the keys that a keypunch shares between letter and digit. */
  private static final String KEYS =
      "1234567890 QWERTYUIOP ASDFGHJKL ZXCVBNM,./ U1 I2 O3 J4 K5 L6 M7 ,8 .9 /0";

  private static final String FOREIGN = "АВСЕНКМОРТХУЗΑΒΕΖΗΙΚΜΝΟΡΤΥΧØ©®•·∙°×≃≈≡";
  private static final String FOREIGN_AS = "ABCEHKMOPTXY3ABEZHIKMNOPTYXO00....*===";
  private static final String SPECKS = ".,'`:;-_~\"^";
  private static final int ASCII = 128;
  private static final double[][] TABLE = table();
  private static final List<String> ALIKE =
      IntStream.range(0, ASCII).mapToObj(typed -> findLookAlikes((char) typed)).toList();

  private Confusions() {}

  private static double[][] table() {
    double[][] table = new double[ASCII][ASCII];
    enter(table, KEYS, NEXT_KEY);
    enter(table, LOOSE_PAIRS, LOOSE);
    enter(table, CLOSE_PAIRS, CLOSE);
    enter(table, TWINS, TWIN);
    return table;
  }

  private static void enter(double[][] table, String neighbours, double cost) {
    for (int i = 1; i < neighbours.length(); i++) {
      char one = neighbours.charAt(i - 1);
      char other = neighbours.charAt(i);
      if (one != ' ' && other != ' ') {
        table[one][other] = cost;
        table[other][one] = cost;
      }
    }
  }

  /** The cost of taking a typed character for the one that was meant. */
  public static double misread(char typed, char meant) {
    if (typed >= ASCII) {
      char plain = plain(typed);
      return plain < ASCII ? Math.min(SMUDGE, 1 + misread(plain, meant)) : SMUDGE;
    }
    char capital = capital(typed);
    if (capital == meant) {
      return 0;
    }
    double listed = TABLE[typed][meant] > 0 ? TABLE[typed][meant] : TABLE[capital][meant];
    return listed > 0 ? listed : isFortran(capital) ? ANY : SMUDGE;
  }

  /** The cost of a typed character that stands for nothing. */
  private static double added(char typed) {
    boolean speck = SPECKS.indexOf(typed >= ASCII ? plain(typed) : typed) >= 0;
    return speck ? SMUDGE : isFortran(capital(typed)) ? LOST_OR_ADDED : NEXT_KEY;
  }

  /** As {@link #added}, beside another: a scanner may give two readings of one character, as 1I. */
  static double addedBeside(char extra, char kept) {
    boolean rivals =
        extra != kept
            && kept != ' '
            && isFortran(capital(kept))
            && isLetterOrDigit(extra) == isLetterOrDigit(kept)
            && !(isDigit(kept) && isFortran(extra));
    double likeness = rivals ? misread(extra, capital(kept)) : ANY;
    if (likeness <= (isFortran(capital(extra)) ? TWIN : LOOSE)) {
      return DOUBLED;
    }
    return likeness <= CLOSE ? Math.min(NEXT_KEY, added(extra)) : added(extra);
  }

  /** The cost of a character that was meant, and left no trace. */
  static double lost(char meant) {
    return meant == '.' ? LOOSE : meant == ',' ? SMUDGE : LOST_OR_ADDED;
  }

  /** The characters of FORTRAN that a typed one looks like. */
  public static String lookAlikes(char typed) {
    return typed < ASCII ? ALIKE.get(typed) : findLookAlikes(typed);
  }

  private static String findLookAlikes(char typed) {
    StringBuilder alike = new StringBuilder();
    for (char meant : (LETTERS_AND_DIGITS + PUNCTUATION).toCharArray()) {
      double cost = misread(typed, meant);
      if (cost > 0 && cost <= LOOSE) {
        alike.append(meant);
      }
    }
    return alike.toString();
  }

  static char capital(char typed) {
    return typed >= 'a' && typed <= 'z' ? (char) (typed - 'a' + 'A') : typed;
  }

  public static boolean isLetterOrDigit(char typed) {
    return isDigit(typed) || isLetter(typed);
  }

  public static boolean isLetter(char typed) {
    return capital(typed) >= 'A' && capital(typed) <= 'Z';
  }

  public static boolean isDigit(char typed) {
    return typed >= '0' && typed <= '9';
  }

  static boolean isFortran(char capital) {
    return isLetterOrDigit(capital) || capital == ' ' || PUNCTUATION.indexOf(capital) >= 0;
  }

  private static char plain(char typed) {
    int listed = FOREIGN.indexOf(typed);
    if (listed >= 0) {
      return FOREIGN_AS.charAt(listed);
    }
    String parts = Normalizer.normalize(String.valueOf(typed), Normalizer.Form.NFKD);
    return (char) parts.chars().filter(part -> part < ASCII).findFirst().orElse(typed);
  }
}
