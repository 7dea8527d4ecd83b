package greenbar.restore.search;

import greenbar.compare.align.Alignment.Row;
import greenbar.compare.align.Difference;
import greenbar.compare.align.Misreading;
import greenbar.restore.transcript.Entry;
import java.util.List;
import java.util.Locale;

/** A line of a printout's page is misread if its glyphs could nearly as well be the run's. */
final class DoubtfulGlyphs {
  private static final double MOST_IN_A_LINE = 7;

  private DoubtfulGlyphs() {}

  /** The row, with its differences taken for misreadings if they could all be. */
  static Row allowedFor(Row row, List<Entry> printout) {
    if (row.differences().isEmpty()) {
      return row;
    }
    Entry entry = printout.get((int) row.right().orElseThrow().number() - 1);
    String printed = row.right().orElseThrow().text();
    if (!entry.isOnGrid() || !printed.equals(entry.scan())) {
      return row;
    }
    String written = Spacing.visible(row).strip().toUpperCase(Locale.ROOT);
    int indent = printed.length() - printed.stripLeading().length();
    if (Math.min(
            doubt(entry, written, indent),
            doubt(entry, written, printed.length() - written.length()))
        > MOST_IN_A_LINE) {
      return row;
    }
    List<Difference> misread =
        row.differences().stream()
            .map(
                each ->
                    new Difference(
                        Difference.Kind.MISREAD,
                        each.field(),
                        each.left(),
                        each.right(),
                        each.amount(),
                        each.origin()))
            .toList();
    return new Row(row.leftOutBefore(), row.status(), row.left(), row.right(), misread);
  }

  /** How much less the glyphs are like a text that starts at an offset than what was read. */
  private static double doubt(Entry entry, String text, int start) {
    String read = Misreading.fold(entry.scan());
    String folded = Misreading.fold(text);
    double doubt = 0;
    for (int at = Math.min(0, start); at < Math.max(read.length(), start + text.length()); at++) {
      if (charAt(read, at) != charAt(folded, at - start)) {
        doubt += entry.rivals(at).getOrDefault(charAt(text, at - start), Double.POSITIVE_INFINITY);
      }
    }
    return doubt;
  }

  private static char charAt(String text, int at) {
    return at < 0 || at >= text.length() ? ' ' : text.charAt(at);
  }
}
