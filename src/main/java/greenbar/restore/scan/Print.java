package greenbar.restore.scan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The print on a page, without specks, rules and sprocket holes.
 *
 * @param size the height of a capital, in pixels; lengths below are in this unit
 */
record Print(Bitmap page, List<Blob> blobs, double size) {
  private static final int SMALLEST_TYPE = 7;
  private static final int LARGEST_TYPE = 160;
  private static final double SPECK = 0.009;
  private static final double FAINT = 0.18;
  private static final double STEEPEST = 0.1;
  private static final double SLOPE_STEP = 0.0005;
  private static final double CLOSEST_LINES = 1.1;
  private static final double LEAST_INK_IN_A_LINE = 0.12;
  private static final int NEIGHBOURS_SAMPLED = 200;

  /** The blobs of a line of print, whose capitals are centred on {@code y}. */
  record Row(double y, List<Blob> blobs) {}

  /** The page with its lines level, though perhaps upside down. */
  static Print upright(Bitmap scanned) {
    Print print = of(scanned);
    if (print.isFaint()) {
      print = of(scanned.thickened());
    }
    if (print.isSideways()) {
      print = of(print.page.turned(-Math.PI / 2));
    }
    double slope = print.slope();
    boolean level = Math.abs(slope) * print.page.width() < print.size / 8;
    return level ? print : of(print.page.turned(StrictMath.atan(slope)));
  }

  static Print of(Bitmap page) {
    List<Blob> all = Blob.all(page);
    int[] heights =
        all.stream()
            .filter(blob -> blob.height() >= SMALLEST_TYPE && blob.height() <= LARGEST_TYPE)
            .filter(blob -> blob.area() > 2 * blob.height())
            .flatMapToInt(blob -> IntStream.generate(blob::height).limit(blob.height()))
            .sorted()
            .toArray();
    if (heights.length == 0) {
      return new Print(page, List.of(), SMALLEST_TYPE);
    }
    double size = heights[heights.length / 2];
    return new Print(page, all.stream().filter(blob -> isType(blob, size)).toList(), size);
  }

  private static boolean isType(Blob blob, double size) {
    boolean rule = blob.width() > 4 * size && blob.height() < 0.4 * size;
    boolean frame =
        blob.height() > 2 * size && (blob.height() > 6 * size || blob.width() < 0.3 * size);
    boolean hole =
        blob.width() > 1.4 * size
            && blob.height() > 1.4 * size
            && blob.width() < 2 * size
            && blob.area() > 0.7 * blob.width() * blob.height();
    return blob.area() >= SPECK * size * size && !frame && !rule && !hole;
  }

  /** Thin strokes break, and a character in pieces is taken for several, or for dirt. */
  private boolean isFaint() {
    double runs = blobs.stream().mapToLong(blob -> blob.runs().size()).sum();
    return blobs.stream().mapToLong(Blob::area).sum() < FAINT * size * runs;
  }

  /** The blobs that are surely one whole character each. */
  List<Blob> letters(List<Blob> among) {
    return among.stream()
        .filter(blob -> Math.abs(blob.height() - size) < 0.2 * size && blob.width() < 1.3 * size)
        .toList();
  }

  /**
   * Characters are taller than they are wide, and stand closer to their neighbours in the line than
   * to those above and below. A column of single digits shows only the first.
   */
  private boolean isSideways() {
    List<Blob> large =
        blobs.stream().filter(blob -> Math.max(blob.width(), blob.height()) > 0.8 * size).toList();
    int votes = 0;
    for (int i = 0; i < large.size(); i += 1 + large.size() / NEIGHBOURS_SAMPLED) {
      Blob one = large.get(i);
      Blob nearest =
          large.stream()
              .filter(other -> other.left() != one.left() || other.top() != one.top())
              .min(Comparator.comparingDouble(other -> apart(one, other)))
              .orElse(one);
      votes += Math.abs(nearest.y() - one.y()) > Math.abs(nearest.x() - one.x()) ? 1 : -1;
    }
    return votes > 0
        && 2 * large.stream().filter(blob -> blob.width() > blob.height()).count() > large.size();
  }

  private static double apart(Blob one, Blob other) {
    return Math.abs(one.x() - other.x()) + Math.abs(one.y() - other.y());
  }

  /** The slope along which the characters crowd into the fewest lines. */
  private double slope() {
    List<Blob> letters = letters(blobs);
    double best = 0;
    double bestCrowding = crowding(letters, 0);
    for (int step = 1; step * SLOPE_STEP <= STEEPEST; step++) {
      for (double slope : new double[] {step * SLOPE_STEP, -step * SLOPE_STEP}) {
        double crowding = crowding(letters, slope);
        best = crowding > bestCrowding ? slope : best;
        bestCrowding = Math.max(crowding, bestCrowding);
      }
    }
    return best;
  }

  private double crowding(List<Blob> letters, double slope) {
    double margin = STEEPEST * page.width();
    double[] bins = new double[(int) (page.height() + 2 * margin + size) + 1];
    for (Blob letter : letters) {
      addBump(bins, letter.y() - slope * letter.x() + margin, size / 4, 1);
    }
    double sum = 0;
    for (double bin : bins) {
      sum += bin * bin;
    }
    return sum;
  }

  private static void addBump(double[] bins, double centre, double reach, double weight) {
    int last = Math.min(bins.length - 1, (int) (centre + reach));
    for (int at = Math.max(0, (int) (centre - reach) + 1); at <= last; at++) {
      bins[at] += weight * (1 - Math.abs(at - centre) / reach);
    }
  }

  /** The lines of print, from the top. */
  List<Row> rows() {
    double[] ink = new double[page.height()];
    blobs.stream()
        .filter(blob -> !spansRows(blob))
        .forEach(blob -> addBump(ink, blob.y(), size / 3, blob.area() / (size * size)));
    List<Row> rows = new ArrayList<>();
    IntStream.range(0, ink.length)
        .filter(y -> ink[y] > LEAST_INK_IN_A_LINE)
        .boxed()
        .sorted(Comparator.comparingDouble(y -> -ink[y]))
        .filter(y -> rows.stream().allMatch(row -> Math.abs(row.y - y) > CLOSEST_LINES * size))
        .forEachOrdered(y -> rows.add(new Row(y, new ArrayList<>())));
    for (Blob blob : blobs) {
      if (spansRows(blob)) {
        cutApart(blob, rows);
      } else {
        rowAt(blob.y(), rows).ifPresent(row -> row.blobs.add(blob));
      }
    }
    rows.removeIf(row -> row.blobs.isEmpty());
    rows.sort(Comparator.comparingDouble(Row::y));
    return rows;
  }

  private boolean spansRows(Blob blob) {
    return blob.height() > 1.6 * size;
  }

  /** Points and commas hang low, and nothing stands as high. */
  private Optional<Row> rowAt(double y, List<Row> rows) {
    double raised = y - 0.1 * size;
    return rows.stream()
        .min(Comparator.comparingDouble(row -> Math.abs(row.y - raised)))
        .filter(row -> Math.abs(row.y - raised) < 0.75 * size);
  }

  private void cutApart(Blob blob, List<Row> rows) {
    Map<Double, List<Blob.Run>> parts = new TreeMap<>();
    for (Blob.Run run : blob.runs()) {
      rowAt(run.y(), rows)
          .ifPresent(row -> parts.computeIfAbsent(row.y, y -> new ArrayList<>()).add(run));
    }
    rows.stream()
        .filter(row -> parts.containsKey(row.y))
        .forEach(row -> row.blobs.add(Blob.of(parts.get(row.y))));
  }

  /** The page with nothing on it but these rows. */
  Bitmap cleaned(List<Row> rows) {
    Bitmap clean = new Bitmap(page.width(), page.height());
    rows.forEach(row -> row.blobs.forEach(blob -> blob.runs().forEach(clean::fill)));
    return clean;
  }
}
