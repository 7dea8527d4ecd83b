package greenbar.restore.scan;

import greenbar.card.Card;
import greenbar.restore.scan.Print.Row;
import greenbar.restore.scan.ScanLine.Strip;
import greenbar.restore.scan.Tesseract.Word;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A page cut into lines and glyphs, with what Tesseract read on each line. */
record ScannedPage(String name, List<Line> lines) {
  /** Tesseract is less sure than this of a page that is upside down. */
  private static final double DOUBTFUL = 55;

  private static final int WIDEST_GAP = 3;
  private static final int FAR = 1_000_000;

  /** A character that Tesseract read, and about which column it stands in. */
  record Mark(char character, double column) {}

  /**
   * A line of print.
   *
   * @param glyphs none if the page has no grid
   */
  record Line(List<Glyph> glyphs, List<Mark> marks, String words, Strip strip) {}

  private record Attempt(Print print, List<Row> rows, List<Word> words) {
    static Attempt of(String name, Print print) {
      List<Row> rows = print.rows();
      return new Attempt(
          print, rows, rows.isEmpty() ? List.of() : Tesseract.words(name, print.cleaned(rows)));
    }
  }

  static ScannedPage read(String name, Bitmap scanned) {
    Attempt best = Attempt.of(name, Print.upright(scanned));
    if (!best.rows.isEmpty() && Tesseract.confidence(best.words) < DOUBTFUL) {
      Attempt turned = Attempt.of(name, Print.of(best.print.page().turned(Math.PI)));
      boolean better = Tesseract.confidence(turned.words) > Tesseract.confidence(best.words) + 5;
      best = better ? turned : best;
    }
    return new ScannedPage(name, lines(best.print, best.rows, best.words));
  }

  private static List<Line> lines(Print print, List<Row> rows, List<Word> words) {
    Optional<PrinterGrid> grid = PrinterGrid.of(print, rows);
    Map<Double, List<Word>> byRow =
        words.stream()
            .sorted(Comparator.comparingInt(Word::left))
            .collect(Collectors.groupingBy(word -> nearest(rows, word).y()));
    int margin = (int) print.size();
    int left = print.blobs().stream().mapToInt(Blob::left).min().orElse(0) - margin / 2;
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      List<Word> own = byRow.getOrDefault(row.y(), List.of());
      int right = row.blobs().stream().mapToInt(Blob::right).max().orElseThrow() + margin / 2;
      byte[] png = print.page().png(left, (int) row.y() - margin, right, (int) row.y() + margin);
      int index = i;
      lines.add(
          new Line(
              grid.map(columns -> glyphs(print, columns, index, row)).orElse(List.of()),
              grid.map(columns -> marks(columns, index, own)).orElse(List.of()),
              own.stream().map(Word::text).collect(Collectors.joining(" ")),
              new Strip(Base64.getEncoder().encodeToString(png), right - left, 2 * margin)));
    }
    return lines;
  }

  private static Row nearest(List<Row> rows, Word word) {
    return Collections.min(rows, Comparator.comparingDouble(row -> Math.abs(row.y() - word.y())));
  }

  private static List<Glyph> glyphs(Print print, PrinterGrid grid, int index, Row row) {
    List<Glyph> glyphs = new ArrayList<>();
    grid.cells(index, row.blobs())
        .forEach(
            (column, ink) ->
                glyphs.add(
                    new Glyph(
                        column,
                        grid.column(index, ink.x()) - column,
                        ink,
                        row.y(),
                        print.size(),
                        grid.pitch())));
    NavigableSet<Integer> inked =
        glyphs.stream().map(glyph -> glyph.column).collect(Collectors.toCollection(TreeSet::new));
    // A point has a neighbour, or stands between two words. Only a quote may stand alone.
    glyphs.removeIf(
        glyph -> {
          int before = glyph.column - Objects.requireNonNullElse(inked.lower(glyph.column), -FAR);
          int after = Objects.requireNonNullElse(inked.higher(glyph.column), FAR) - glyph.column;
          return glyph.isSpeck()
              && Math.min(before, after) > 1
              && Math.max(before, after) > WIDEST_GAP
              && Alphabet.likeliest(Alphabet.likeness(glyph.shape)) != '\'';
        });
    return glyphs;
  }

  private static List<Mark> marks(PrinterGrid grid, int row, List<Word> words) {
    List<Mark> marks = new ArrayList<>();
    for (Word word : words) {
      double first = Math.rint(grid.column(row, word.left() + 0.25 * grid.pitch()));
      double last = Math.rint(grid.column(row, word.right() - 0.25 * grid.pitch()));
      int length = word.text().length();
      for (int i = 0; i < length; i++) {
        double share = length == 1 ? 0.5 : i / (length - 1.0);
        marks.add(new Mark(word.text().charAt(i), first + share * (last - first)));
      }
    }
    return marks;
  }

  /** The lines as text, once their glyphs have been read. */
  List<ScanLine> text() {
    int origin =
        lines.stream()
            .flatMap(line -> line.glyphs.stream())
            .filter(glyph -> glyph.read != ' ')
            .mapToInt(glyph -> glyph.column)
            .min()
            .orElse(0);
    List<ScanLine> text = new ArrayList<>();
    for (Line line : lines) {
      StringBuilder read = new StringBuilder(line.glyphs.isEmpty() ? line.words : "");
      List<Map<Character, Double>> rivals = new ArrayList<>();
      for (Glyph glyph : line.glyphs) {
        if (glyph.read != ' ') {
          int gap = glyph.column - origin - read.length();
          read.append(" ".repeat(gap)).append(glyph.read);
        }
        // What was taken for dirt may have been a faint point.
        if (glyph.column >= origin) {
          rivals.addAll(Collections.nCopies(glyph.column - origin - rivals.size(), Map.of()));
          rivals.add(glyph.rivals);
        }
      }
      if (!read.isEmpty()) {
        Card card = new Card(name, text.size() + 1, read.toString());
        text.add(new ScanLine(card, !line.glyphs.isEmpty(), rivals, Optional.of(line.strip)));
      }
    }
    return text;
  }
}
