package greenbar.restore.search;

import greenbar.compare.align.Alignment;
import greenbar.compare.align.Alignment.Row;
import greenbar.compare.align.Difference;
import greenbar.machine.Device;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Whether a line of the printout is laid out as the run's, which shows a slip in a FORMAT. */
final class Spacing {
  private static final Pattern DECIMAL = Pattern.compile("\\d*\\.\\d*");

  private final Printout.Columns columns;

  /** Whether the printout shows the carriage control, as a file does and paper does not. */
  private final boolean keepsColumnOne;

  Spacing(Alignment alignment, Printout.Columns columns) {
    this.columns = columns;
    this.keepsColumnOne = alignment.rows().stream().mapToInt(Spacing::voteForColumnOne).sum() > 0;
  }

  boolean keepsColumnOne() {
    return keepsColumnOne;
  }

  static String visible(Row row) {
    Alignment.Text line = row.left().orElseThrow();
    return line.text().substring(line.device().orElseThrow() == Device.PRINTER ? 1 : 0);
  }

  private static int voteForColumnOne(Row row) {
    if (row.left().isEmpty() || row.right().isEmpty()) {
      return 0;
    }
    String printed = row.right().get().text().stripTrailing();
    return Boolean.compare(
        printed.equalsIgnoreCase(row.left().get().text().stripTrailing()),
        printed.equalsIgnoreCase(visible(row).stripTrailing()));
  }

  /** Only the blanks are compared, and only if each word is as long as the run's. */
  boolean differs(Row row) {
    if (columns == Printout.Columns.LOST
        || row.differences().stream()
            .anyMatch(each -> each.left().text().length() != each.right().text().length())) {
      return false;
    }
    String printed = outline(row.right().orElseThrow().text());
    String visible = outline(visible(row));
    String whole = outline(row.left().orElseThrow().text());
    return columns == Printout.Columns.WITHIN_LINES
        ? !printed.strip().equals(visible.strip()) && !printed.strip().equals(whole.strip())
        : !printed.equals(keepsColumnOne ? whole : visible);
  }

  private static String outline(String line) {
    char[] outline = line.stripTrailing().toCharArray();
    for (int at = 0; at < outline.length; at++) {
      outline[at] = outline[at] == ' ' ? ' ' : '#';
    }
    return new String(outline);
  }

  /** A report may give fewer digits than the run, but no FORMAT printed more than it has. */
  static int digitsLost(Row row) {
    int lost = decimalDigits(row.right().orElseThrow().text()) - decimalDigits(visible(row));
    for (Difference difference : row.differences()) {
      lost -= decimalDigits(difference.right().text()) - decimalDigits(difference.left().text());
    }
    return lost;
  }

  private static int decimalDigits(String text) {
    return DECIMAL
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .mapToInt(number -> PrintedNumber.digits(number).length())
        .sum();
  }
}
