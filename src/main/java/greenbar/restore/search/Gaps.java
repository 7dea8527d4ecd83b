package greenbar.restore.search;

import greenbar.compare.align.Alignment.Row;
import greenbar.compare.align.Alignment.Status;
import greenbar.compare.align.Numerals;
import greenbar.restore.search.Fit.Grade;
import greenbar.restore.search.Fit.Scored;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The lines that only the run or only the printout has, and which of them have no excuse. */
final class Gaps {
  private static final int LINES_FOR_A_HEADING = 4;
  private static final int LINES_FOR_A_GAP = 30;
  private static final int LINES_FOR_A_MARK = 3;
  private static final int LONGEST_HEADING = 24;
  private static final int FEWEST_RESULTS = 3;
  private static final Pattern VALUE = Pattern.compile("-?\\d+|\\b[TF]\\b");

  private final List<Scored> rows;

  Gaps(List<Scored> rows) {
    this.rows = rows;
  }

  /** Makes the rows grave that have no excuse. Between two jobs, a compiler may print anything. */
  void judge(boolean oneJob) {
    findTables();
    findSieve();
    findDisplaced();
    if (oneJob) {
      findPictures();
    }
  }

  /** Whether few enough of the lines that were passed over have numbers. */
  boolean areFewUnclaimed() {
    return rows.stream().skip(firstResult()).filter(Gaps::isUnclaimed).count()
        <= 3 + paired() / LINES_FOR_A_HEADING;
  }

  private long paired() {
    return rows.stream().filter(Scored::isPaired).count();
  }

  private void blame(int index) {
    Scored row = rows.get(index);
    rows.set(index, new Scored(row.row(), row.line(), row.printed(), Grade.GRAVE));
  }

  /** A line that the run wrote somewhere else, as on another unit, is no page heading. */
  private void findDisplaced() {
    Set<String> unpaired = new HashSet<>();
    rows.stream()
        .filter(row -> row.row().right().isEmpty())
        .forEach(row -> unpaired.add(Numerals.squeezed(Spacing.visible(row.row()))));
    for (int i = 0; i < rows.size() && !unpaired.isEmpty(); i++) {
      Row row = rows.get(i).row();
      if (row.status() == Status.PASSED_OVER
          && unpaired.contains(Numerals.squeezed(row.right().orElseThrow().text()))) {
        blame(i);
      }
    }
  }

  /** A mark that one side lacks may be dirt, but in line after line it is the point of a plot. */
  void findPlots() {
    int[] marked =
        IntStream.range(0, rows.size())
            .filter(i -> rows.get(i).isPaired() && hasOtherMarks(rows.get(i).row()))
            .toArray();
    if (marked.length > FEWEST_RESULTS + paired() / LINES_FOR_A_MARK) {
      IntStream.of(marked).forEach(this::blame);
    }
  }

  private static boolean hasOtherMarks(Row row) {
    return stars(Spacing.visible(row)) != stars(row.right().orElseThrow().text())
        || row.differences().stream()
            .anyMatch(each -> each.left().text().isEmpty() || each.right().text().isEmpty());
  }

  private static long stars(String text) {
    return text.chars().filter(c -> c == '*').count();
  }

  /** A picture has no numbers, but is longer than any heading or job's account. */
  private void findPictures() {
    int results = 0;
    int passedOver = 0;
    for (int i = 0; i < rows.size(); i++) {
      results += rows.get(i).isPaired() ? 1 : 0;
      passedOver =
          rows.get(i).isPaired() ? 0 : passedOver + (rows.get(i).row().left().isEmpty() ? 1 : 0);
      if (results >= FEWEST_RESULTS
          && passedOver > LONGEST_HEADING
          && rows.get(i).row().left().isEmpty()) {
        for (int k = i; !rows.get(k).isPaired() && !rows.get(k).isGrave(); k--) {
          if (rows.get(k).row().left().isEmpty()) {
            blame(k);
          }
        }
      }
    }
  }

  /** A printout may have lost a line or a page, but not a line here and a line there throughout. */
  private void findSieve() {
    List<Integer> gaps = new ArrayList<>();
    int open = -1;
    for (int i = firstResult(); i < rows.size(); i++) {
      Row row = rows.get(i).row();
      if (open < 0 && row.right().isEmpty() && !Spacing.visible(row).isBlank()) {
        open = i;
      } else if (open >= 0 && row.right().isPresent()) {
        // A line that is too garbled to pair is not lost.
        gaps.addAll(row.left().isPresent() ? List.of(open, i) : List.of());
        open = -1;
      }
    }
    if (gaps.size() / 2 > 1 + paired() / LINES_FOR_A_GAP) {
      for (int k = 0; k < gaps.size(); k += 2) {
        Scored extra = rows.get(gaps.get(k));
        Scored next = rows.get(gaps.get(k + 1));
        Row instead =
            new Row(0, Status.RIGHT_ONLY, extra.row().left(), next.row().right(), List.of());
        rows.set(gaps.get(k + 1), new Scored(instead, extra.line(), next.printed(), Grade.GRAVE));
      }
    }
  }

  /**
   * A lone number may be a page's, and a line of a kind that the run lacks a heading; but not two
   * such lines together, once the results have begun.
   */
  private void findTables() {
    for (int i = Math.max(1, firstResult()); i < rows.size(); i++) {
      if (isUnclaimed(rows.get(i - 1))
          && isUnclaimed(rows.get(i))
          && shape(rows.get(i - 1)).equals(shape(rows.get(i)))) {
        for (int k = i - 1; k <= i; k++) {
          blame(k);
        }
      }
    }
  }

  int firstResult() {
    return IntStream.range(0, rows.size())
        .filter(i -> rows.get(i).isPaired())
        .findFirst()
        .orElse(0);
  }

  /** Whether a row was passed over, though it has a number. */
  private static boolean isUnclaimed(Scored row) {
    return row.row().status() == Status.PASSED_OVER && shape(row).contains("#");
  }

  private static String shape(Scored row) {
    return VALUE.matcher(row.row().right().orElseThrow().text()).replaceAll("#").replace(" ", "");
  }
}
