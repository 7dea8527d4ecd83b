package greenbar.restore.scan;

import greenbar.restore.scan.ScannedPage.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The shapes of a document's own characters. One printer strikes every I alike, so each glyph is
 * read by its fellows, as well as by its own look and by its neighbours in the line.
 */
final class Typeface {
  private static final int ROUNDS = 5;

  /** Costs are negative logarithms, as {@code check}'s are. */
  private static final double FOR_DISTANCE = 24;

  /** A glyph that is so many times as far from every sort as is usual is one of its own. */
  private static final double APART = 2.6;

  private static final double UNDER_ANOTHER_NAME = 0.003;
  private static final double TRUST_IN_LOOKS = 0.7;
  private static final double TRUST_IN_NEIGHBOURS = 0.8;
  private static final double FARTHEST_RIVAL = 7;

  /** A sort, with what it costs to take it for each character. */
  private static final class Type {
    final Sort sort;
    final double spread;
    final double[] costs = new double[Alphabet.SIZE];

    Type(Sort sort, double usual) {
      this.sort = sort;
      this.spread = sort.spread(usual);
      double vague = FOR_DISTANCE / 2 * StrictMath.log(spread / usual);
      float[] names = sort.names();
      Arrays.setAll(costs, i -> vague - StrictMath.log(names[i] + UNDER_ANOTHER_NAME));
    }
  }

  private final List<Line> lines;
  private final Language language;
  private final List<Glyph> glyphs = new ArrayList<>();
  private double usual;

  private Typeface(List<Line> lines, Language language) {
    this.lines = lines;
    this.language = language;
    lines.forEach(line -> glyphs.addAll(line.glyphs()));
  }

  /** Reads every glyph of some pages from one printer. */
  static void read(List<ScannedPage> pages, Language language) {
    List<Line> lines =
        pages.stream()
            .flatMap(page -> page.lines().stream())
            .filter(line -> !line.glyphs().isEmpty())
            .toList();
    if (!lines.isEmpty()) {
      new Typeface(lines, language).learn();
    }
  }

  private void learn() {
    lines.forEach(Naming::name);
    glyphs.forEach(glyph -> glyph.read = Alphabet.likeliest(glyph.belief));
    sorts();
    Wear.discount(glyphs);
    for (int round = 0; round < ROUNDS; round++) {
      List<String> texts = lines.stream().map(Typeface::text).toList();
      Vocabulary words = new Vocabulary();
      eachGlyph(
          texts,
          (glyph, text, at) -> {
            glyph.expected = language.expected(text, at);
            words.learn(text, at);
          });
      List<Type> types = sorts().stream().map(sort -> new Type(sort, usual)).toList();
      eachGlyph(
          texts,
          (glyph, text, at) ->
              choose(glyph, costs(glyph, types, words.expected(text, at, glyph.expected))));
    }
  }

  private interface Visitor {
    void visit(Glyph glyph, String text, int at);
  }

  private void eachGlyph(List<String> texts, Visitor visitor) {
    for (int i = 0; i < lines.size(); i++) {
      List<Glyph> row = lines.get(i).glyphs();
      for (Glyph glyph : row) {
        visitor.visit(glyph, texts.get(i), glyph.column - row.get(0).column);
      }
    }
  }

  private static String text(Line line) {
    int first = line.glyphs().get(0).column;
    StringBuilder text = new StringBuilder();
    line.glyphs()
        .forEach(
            glyph ->
                text.append(" ".repeat(glyph.column - first - text.length())).append(glyph.read));
    return text.toString();
  }

  /** The glyphs that are read alike, parted where they are of several kinds. */
  private List<Sort> sorts() {
    List<Sort> whole =
        glyphs.stream()
            .collect(Collectors.groupingBy(glyph -> glyph.read, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(Sort::new)
            .toList();
    double[] distances =
        whole.stream()
            .filter(sort -> sort.glyphs.size() > 2)
            .flatMapToDouble(sort -> sort.glyphs.stream().mapToDouble(sort::distance))
            .sorted()
            .toArray();
    usual = Math.max(1e-3, distances.length == 0 ? 0 : distances[distances.length / 2]);
    List<Sort> sorts =
        whole.stream()
            .flatMap(sort -> sort.split(usual).stream())
            .flatMap(sort -> sort.split(usual).stream())
            .toList();
    sorts.forEach(sort -> sort.glyphs.forEach(glyph -> glyph.sort = sort));
    return sorts;
  }

  private static double[] costs(Glyph glyph, List<Type> types, double[] expected) {
    double[] costs = new double[Alphabet.SIZE];
    Arrays.fill(costs, FOR_DISTANCE * StrictMath.log1p(APART));
    for (Type type : types) {
      double unlike =
          FOR_DISTANCE * StrictMath.log1p(type.sort.distanceOfOthers(glyph) / type.spread);
      for (int i = 0; i < costs.length; i++) {
        costs[i] = Math.min(costs[i], unlike + type.costs[i]);
      }
    }
    for (int i = 0; i < costs.length; i++) {
      costs[i] -=
          TRUST_IN_LOOKS * StrictMath.log(glyph.belief[i])
              + TRUST_IN_NEIGHBOURS * StrictMath.log(expected[i] + Language.UNEXPECTED);
    }
    return costs;
  }

  private static void choose(Glyph glyph, double[] costs) {
    int best = 0;
    for (int i = 0; i < costs.length; i++) {
      best = costs[i] < costs[best] ? i : best;
    }
    glyph.read = Alphabet.CHARACTERS.charAt(best);
    Map<Character, Double> rivals = new TreeMap<>();
    for (int i = 0; i < costs.length; i++) {
      if (i != best && costs[i] - costs[best] < FARTHEST_RIVAL) {
        rivals.put(Alphabet.CHARACTERS.charAt(i), costs[i] - costs[best]);
      }
    }
    glyph.rivals = rivals.isEmpty() ? Map.of() : rivals;
  }
}
