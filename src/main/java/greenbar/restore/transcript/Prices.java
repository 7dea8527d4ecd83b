package greenbar.restore.transcript;

import greenbar.proofread.reading.Confusions;
import greenbar.proofread.reading.Edit;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * What it costs to read a card otherwise than the scan shows: {@code check}'s table, made cheaper
 * for the slips that this document has already shown, and for glyphs that are in doubt.
 */
public final class Prices {
  private static final double LEAST = 0.7;
  private static final double CLEAR_GLYPH = 2;
  private static final double BLANK = 1;
  private static final double SPECK = 2;

  /** Any letter or digit for another. */
  private static final double ONE_KIND = 6;

  private static final Pattern RELATION = Pattern.compile("(?i)\\.[EGLN][EQT]\\.");
  private static final String OPERATORS = "+-*/";

  /** How often each slip has been mended, by what was typed and then what was meant. */
  private final NavigableMap<String, Integer> seen = new TreeMap<>();

  /** How far, from 0 to 1, the slips so far have been of any kind rather than look-alikes. */
  private final double haphazard;

  Prices(Transcript transcript) {
    int unlike = 0;
    int all = 0;
    for (int card : transcript.changed()) {
      for (Change change : Change.between(transcript.scan(card), transcript.text(card))) {
        seen.merge(change.from() + '\n' + change.to(), 1, Integer::sum);
        if (change.from().length() == 1 && change.to().length() == 1) {
          all++;
          unlike +=
              Confusions.misread(change.from().charAt(0), change.to().charAt(0)) >= ONE_KIND
                  ? 1
                  : 0;
        }
      }
    }
    this.haphazard = unlike / (all + 1.0);
  }

  /** The characters that a typed one is known to stand for. */
  public String lookAlikes(char typed) {
    StringBuilder alike = new StringBuilder(Confusions.lookAlikes(typed));
    seen.subMap(typed + "\n", typed + "\13")
        .keySet()
        .forEach(slip -> alike.append(slip.substring(2)));
    return alike.toString();
  }

  /** The cheapest way from what the scan shows to a text. */
  double of(Entry entry, String scan, String text) {
    Change span = Change.spanning(scan, text);
    int first = span.fromOffset();
    double[] row = new double[span.to().length() + 1];
    for (int j = 1; j < row.length; j++) {
      row[j] = row[j - 1] + lost(span.to().charAt(j - 1));
    }
    for (int at = first; at < first + span.from().length(); at++) {
      double added = added(scan, at);
      double diagonal = row[0];
      row[0] += added;
      for (int j = 1; j < row.length; j++) {
        char meant = span.to().charAt(j - 1);
        double replaced = diagonal + misread(entry, scan, at, meant);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j] + added, row[j - 1] + lost(meant)));
      }
    }
    Change swap =
        new Change(first, span.from(), first, new StringBuilder(span.to()).reverse().toString());
    boolean swapped = span.from().length() == 2 && swap.from().equals(swap.to());
    return Math.min(row[row.length - 1], swapped ? Confusions.NEXT_KEY : Double.MAX_VALUE);
  }

  private double misread(Entry entry, String scan, int at, char meant) {
    char typed = scan.charAt(at);
    if (Character.toUpperCase(typed) == Character.toUpperCase(meant)) {
      return 0;
    }
    double doubted = LEAST + entry.rivals(at).getOrDefault(meant, Double.POSITIVE_INFINITY);
    if (typed == ' ' || meant == ' ' || meant > '~') {
      // On a grid, the blank shows where a character is missing.
      double lost = entry.isOnGrid() ? Confusions.LOOSE : Confusions.ANY;
      return Math.min(doubted, typed == ' ' ? Math.min(lost(meant), lost) : added(scan, at));
    }
    double unlike = isInARelation(scan, at) ? Confusions.LOOSE : unlike(typed, meant);
    double usual = Math.min(Confusions.misread(typed, meant), unlike);
    double price = learnt(usual + haphazard * (unlike - usual), typed + "\n" + meant);
    return entry.isOnGrid() ? Math.min(price + CLEAR_GLYPH, doubted) : price;
  }

  private static boolean isInARelation(String scan, int at) {
    return RELATION
        .matcher(scan)
        .region(Math.max(0, at - 2), Math.min(scan.length(), at + 3))
        .find();
  }

  /** An operator has few others to be taken for. */
  private static double unlike(char typed, char meant) {
    if (OPERATORS.indexOf(typed) >= 0 && OPERATORS.indexOf(meant) >= 0) {
      return Confusions.LOOSE;
    }
    return Confusions.isLetterOrDigit(typed) && Confusions.isLetterOrDigit(meant)
        ? ONE_KIND
        : Confusions.ANY;
  }

  private double added(String scan, int at) {
    boolean afterGap = at >= 2 && scan.startsWith("  ", at - 2) && !scan.substring(0, at).isBlank();
    if (scan.charAt(at) == ' ') {
      return scan.startsWith(" ", at + 1) ? 0 : BLANK;
    }
    double price = learnt(Edit.remove(scan, at).cost(), scan.charAt(at) + "\n");
    return afterGap && scan.length() - at <= 2 ? Math.min(price, SPECK) : price;
  }

  private double lost(char meant) {
    return meant == ' ' ? BLANK : learnt(Edit.insert(0, meant).cost(), "\n" + meant);
  }

  /** One sighting may be the reading that is being priced, and so proves nothing. */
  private double learnt(double price, String slip) {
    return Math.max(LEAST, price / Math.sqrt(Math.max(1, seen.getOrDefault(slip, 0))));
  }
}
