package greenbar.restore.scan;

import java.util.Map;

/** The ink in one cell of the grid, and what it is taken for. */
final class Glyph {
  private static final int ACROSS = 12;
  private static final int DOWN = 16;

  /** The samples, and then the glyph's place in its cell and its weight. */
  static final int FEATURES = ACROSS * DOWN + 3;

  private static final double SAMPLES_IN_A_CAPITAL = 11;
  private static final double HEIGHT_WEIGHT = 0.8;
  private static final double ASIDE_WEIGHT = 0.3;
  private static final double INK_WEIGHT = 0.12;

  final int column;

  private final boolean speck;

  float[] shape;

  /** How likely each of the alphabet's characters is, before it is held against its fellows. */
  float[] belief;

  /** The same by its neighbours alone. */
  float[] expected;

  /** The glyphs that it is one of a kind with. */
  Sort sort;

  char read = ' ';

  /** Other characters that it could be, and how much less like each it is. */
  Map<Character, Double> rivals = Map.of();

  /**
   * Sampled about its centre of gravity, since a worn printer strikes high, low and aside.
   *
   * @param aside how far right of its column it stands, in columns
   */
  Glyph(int column, double aside, Blob blob, double middle, double size, double pitch) {
    this.column = column;
    boolean dot =
        Math.max(blob.width(), blob.height()) < 0.4 * size && blob.width() < 1.6 * blob.height();
    this.speck = dot || (blob.area() < 0.07 * size * size && blob.width() < 2 * blob.height());
    double sumX = 0;
    double sumY = 0;
    for (Blob.Run run : blob.runs()) {
      sumX += (run.to() - run.from()) * (run.from() + run.to() - 1) / 2.0;
      sumY += (run.to() - run.from()) * (double) run.y();
    }
    double centreX = sumX / blob.area();
    double centreY = sumY / blob.area();
    float[] samples = new float[FEATURES];
    for (Blob.Run run : blob.runs()) {
      double down = (run.y() - centreY) / size * SAMPLES_IN_A_CAPITAL + (DOWN - 1) / 2.0;
      for (int x = run.from(); x < run.to(); x++) {
        spread(samples, (x - centreX) / pitch * (ACROSS - 1) + (ACROSS - 1) / 2.0, down);
      }
    }
    this.shape = normalised(samples);
    shape[FEATURES - 3] = (float) (ASIDE_WEIGHT * aside);
    shape[FEATURES - 2] = (float) (HEIGHT_WEIGHT * (centreY - middle) / size);
    shape[FEATURES - 1] = (float) (INK_WEIGHT * (1 + StrictMath.log(blob.area() / (size * size))));
  }

  /** Whether it has no more ink than a dot, though perhaps in two places. */
  boolean isSpeck() {
    return speck;
  }

  private static void spread(float[] samples, double across, double down) {
    for (int y = Math.max(0, (int) down - 1); y < Math.min(DOWN, down + 2); y++) {
      double weight = Math.max(0, 1.5 - Math.abs(y - down));
      for (int x = Math.max(0, (int) across - 1); x < Math.min(ACROSS, across + 2); x++) {
        samples[y * ACROSS + x] += (float) (weight * Math.max(0, 1.5 - Math.abs(x - across)));
      }
    }
  }

  private static float[] normalised(float[] samples) {
    double length = Math.sqrt(distance(samples, new float[FEATURES]));
    for (int i = 0; i < FEATURES && length > 0; i++) {
      samples[i] /= (float) length;
    }
    return samples;
  }

  /** The square of the distance between two shapes. */
  static double distance(float[] one, float[] other) {
    float sum = 0;
    for (int i = 0; i < one.length; i++) {
      float apart = one[i] - other[i];
      sum += apart * apart;
    }
    return sum;
  }
}
