package greenbar.restore.search;

import greenbar.restore.transcript.Entry;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** How far the blanks of a printout's lines are the printer's. */
enum Blanks {
  LOST,
  WITHIN_LINES,
  FROM_THE_MARGIN;

  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final int FEWEST_TELLING_LINES = 4;
  private static final int LINES_FOR_A_RAGGED_ONE = 8;

  /** A scanner's text, and most that is retyped, starts every line at the margin. */
  static Blanks of(List<Entry> printout) {
    List<String> lines =
        printout.stream().map(Entry::scan).filter(line -> !line.isBlank()).toList();
    if (printout.stream().anyMatch(line -> line.isOnGrid())) {
      return WITHIN_LINES;
    }
    return lines.stream().anyMatch(line -> line.startsWith(" ")) || areRanged(lines)
        ? FROM_THE_MARGIN
        : LOST;
  }

  /** Whether numbers of other lengths end in the same columns, as only a printer's do. */
  private static boolean areRanged(List<String> lines) {
    int ranged = 0;
    int ragged = 0;
    for (int i = 1; i < lines.size(); i++) {
      List<MatchResult> above = WORD.matcher(lines.get(i - 1)).results().toList();
      List<MatchResult> below = WORD.matcher(lines.get(i)).results().toList();
      if (above.size() == below.size() && above.get(0).end() == below.get(0).end()) {
        for (int k = 1; k < above.size(); k++) {
          String one = above.get(k).group();
          String other = below.get(k).group();
          if (one.length() != other.length() && (one + other).matches("[-+.\\dED]+")) {
            ranged += above.get(k).end() == below.get(k).end() ? 1 : 0;
            ragged += above.get(k).end() == below.get(k).end() ? 0 : 1;
          }
        }
      }
    }
    return ranged >= FEWEST_TELLING_LINES + LINES_FOR_A_RAGGED_ONE * ragged;
  }
}
