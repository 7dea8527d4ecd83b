package greenbar.restore.scan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The glyphs that one piece of type seems to have printed. */
final class Sort {
  private static final int FEWEST_APART = 3;
  private static final int ROUNDS = 4;
  private static final int ENOUGH = 8;

  final List<Glyph> glyphs;
  final float[] mean = new float[Glyph.FEATURES];

  Sort(List<Glyph> glyphs) {
    this.glyphs = glyphs;
    glyphs.forEach(glyph -> Network.add(mean, 1f / glyphs.size(), glyph.shape));
  }

  /**
   * How likely it is to be each character. Its glyphs together show its shape better than one does,
   * and the places in which they stand tell a minus from an equals sign that has filled with ink.
   */
  float[] names() {
    float[] names = new float[Alphabet.SIZE];
    for (Glyph glyph : glyphs) {
      Network.add(names, 1f / glyphs.size(), glyph.belief);
    }
    float[] inPlace = new float[Alphabet.SIZE];
    for (Glyph glyph : glyphs) {
      float[] own = names.clone();
      for (int i = 0; i < own.length; i++) {
        own[i] *= glyph.expected[i];
      }
      Network.add(inPlace, 1f / glyphs.size(), Alphabet.normalised(own));
    }
    return inPlace;
  }

  /** How far a glyph is from the others. One that is alone has none. */
  double distanceOfOthers(Glyph glyph) {
    int others = glyphs.size() - (equals(glyph.sort) ? 1 : 0);
    double without = (double) glyphs.size() / others;
    return others == 0
        ? Double.POSITIVE_INFINITY
        : distance(glyph) * without * without / (1 + 0.5 / others);
  }

  /** How far its glyphs are from their mean, if there are enough of them to show it. */
  double spread(double usual) {
    return (glyphs.stream().mapToDouble(this::distance).sum() + ENOUGH * usual)
        / (glyphs.size() - 1 + ENOUGH);
  }

  double distance(Glyph glyph) {
    return Glyph.distance(glyph.shape, mean);
  }

  /**
   * Whether two sorts are further apart than two samples of one would be.
   *
   * @param usual the distance of a glyph from the mean of its sort
   */
  private boolean differsFrom(Sort other, double usual) {
    double chance = 1.0 / glyphs.size() + 1.0 / other.glyphs.size();
    return Glyph.distance(mean, other.mean) > usual * (0.2 + 1.8 * chance);
  }

  /** Two sorts, if its glyphs fall into two kinds; otherwise this one. */
  List<Sort> split(double usual) {
    if (glyphs.size() < 2 * FEWEST_APART) {
      return List.of(this);
    }
    List<Glyph> outwards = new ArrayList<>(glyphs);
    outwards.sort(Comparator.comparingDouble(this::distance));
    // The very farthest is likelier a blot than one of another kind.
    Glyph far = outwards.get(outwards.size() - Math.max(2, outwards.size() / 12));
    List<Sort> halves = List.of(this, new Sort(List.of(far)));
    for (int round = 0; round < ROUNDS; round++) {
      List<Glyph> first = new ArrayList<>();
      List<Glyph> second = new ArrayList<>();
      // A lone glyph is as far from its fellows as from the mean of its kind, twice over.
      double handicap = round == 0 ? usual : 0;
      for (Glyph glyph : glyphs) {
        boolean near = halves.get(0).distance(glyph) < halves.get(1).distance(glyph) - handicap;
        (near ? first : second).add(glyph);
      }
      if (first.isEmpty() || second.isEmpty()) {
        return List.of(this);
      }
      halves = List.of(new Sort(first), new Sort(second));
    }
    int fewer = Collections.min(halves.stream().map(half -> half.glyphs.size()).toList());
    return fewer >= FEWEST_APART && halves.get(0).differsFrom(halves.get(1), usual)
        ? halves
        : List.of(this);
  }
}
