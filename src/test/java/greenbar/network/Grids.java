package greenbar.network;

import java.util.SplittableRandom;

/** Seeded networks that are feasible, because their supplies are the ends of random trips. */
final class Grids {
  /** What the links are like. */
  enum Kind {
    /** Like the report's. */
    STREETS,
    /** k2 = 0, with many routes of equal cost. */
    LINEAR,
    /** Linear, quadratic and free links together, with some missing. */
    MIXED,
    CONGESTED,
    /** Coefficients over twelve orders of magnitude. */
    BADLY_SCALED
  }

  private final SplittableRandom random;
  private final Kind kind;
  private final int rows;
  private final int columns;
  private final Network.Builder builder;
  private final boolean[][][] hasLink;

  Grids(long seed, Kind kind, int rows, int columns, double typicalVolume) {
    this.random = new SplittableRandom(seed);
    this.kind = kind;
    this.rows = rows;
    this.columns = columns;
    this.builder = Network.builder(rows, columns);
    this.hasLink = new boolean[2][rows][columns];
    for (int n = 0; n < rows; n++) {
      for (int m = 0; m < columns; m++) {
        if (m + 1 < columns && isKept()) {
          builder.horizontal(n, m, link(typicalVolume));
          hasLink[0][n][m] = true;
        }
        if (n + 1 < rows && isKept()) {
          builder.vertical(n, m, link(typicalVolume));
          hasLink[1][n][m] = true;
        }
      }
    }
  }

  private boolean isKept() {
    return kind != Kind.MIXED || random.nextInt(8) > 0;
  }

  private Link link(double typicalVolume) {
    return switch (kind) {
      case STREETS -> new Link(random.nextInt(30, 91), random.nextInt(10, 33) / 10.0);
      case LINEAR -> new Link(random.nextInt(1, 4), 0);
      case MIXED -> new Link(random.nextInt(3), random.nextInt(3) / 2.0);
      case CONGESTED ->
          new Link(
              random.nextInt(10),
              random.nextInt(2) / 10.0,
              random.nextInt(4),
              typicalVolume * random.nextDouble(0.05, 1),
              new double[] {0, 0.3, 1, 2.5, 4, 4, 10}[random.nextInt(7)]);
      case BADLY_SCALED -> new Link(anySize(), random.nextInt(3) == 0 ? 0 : anySize());
    };
  }

  private double anySize() {
    return StrictMath.pow(10, random.nextDouble(-6, 6));
  }

  /** The volume goes from corner to corner. Not for a kind with links missing. */
  Network across(int flows, double volume) {
    builder.supply(Flow.NORTHWEST, 0, 0, volume);
    builder.supply(Flow.NORTHWEST, rows - 1, columns - 1, -volume);
    if (flows == 2) {
      builder.supply(Flow.SOUTHWEST, rows - 1, 0, volume);
      builder.supply(Flow.SOUTHWEST, 0, columns - 1, -volume);
    }
    return builder.build();
  }

  /** Each flow makes so many trips, each of up to so many vehicles. */
  Network withTrips(int flows, int trips, long most) {
    for (int flow = 0; flow < flows; flow++) {
      double[][] supply = new double[rows][columns];
      for (int trip = 0; trip < trips; trip++) {
        double volume =
            kind == Kind.BADLY_SCALED
                ? Math.rint(StrictMath.pow((double) most, random.nextDouble()))
                : (double) random.nextLong(1, most + 1);
        travel(supply, flow == 0 ? 1 : -1, volume);
      }
      for (int node = 0; node < rows * columns; node++) {
        int n = node / columns;
        builder.supply(Flow.values()[flow], n, node % columns, supply[n][node % columns]);
      }
    }
    return builder.build();
  }

  private void travel(double[][] supply, int down, double volume) {
    int along = random.nextInt(1 + random.nextInt(rows));
    int n = down > 0 ? along : rows - 1 - along;
    int m = random.nextInt(1 + random.nextInt(columns));
    supply[n][m] += volume;
    for (int steps = random.nextInt(1, 2 * (rows + columns)); steps > 0; steps--) {
      int upper = Math.min(n, n + down);
      if (random.nextBoolean()) {
        m += hasLink[0][n][m] ? 1 : 0;
      } else if (upper >= 0 && hasLink[1][upper][m]) {
        n += down;
      }
    }
    supply[n][m] -= volume;
  }
}
