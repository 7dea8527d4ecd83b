package greenbar.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import greenbar.network.Grids.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OptimalMethodTest {
  private static final Solver WHOLE = Solver.of(Method.OPTIMAL);
  private static final Solver CONTINUOUS = WHOLE.continuous();
  private static final long[] VOLUMES = {3, 100, 1000, 100_000, 1_000_000_000};

  @ParameterizedTest
  @EnumSource
  void wholeVehiclesMatchBruteForce(Kind kind) {
    for (int seed = 0; seed < Audit.cases(120); seed++) {
      int flows = 1 + seed % 2;
      Grids grid = new Grids(seed, kind, 1 + seed / 2 % 4, 2 + seed / 8 % 3, 3);
      Network network =
          kind != Kind.MIXED && seed % 5 == 0
              ? grid.across(flows, 4 - flows)
              : grid.withTrips(flows, 4 - flows, 2);
      double least = BruteForce.leastCost(network);

      Solution solution = WHOLE.solve(network);

      Audit.assertFeasible(solution.assignment());
      assertThat(solution.cost()).as("seed %d", seed).isCloseTo(least, within(1e-12 * least));
      assertThat(solution.stop()).as("seed %d", seed).isEqualTo(Stop.PROVEN);
      assertThat(CONTINUOUS.solve(network).lowerBound().orElseThrow())
          .isLessThanOrEqualTo(least * (1 + 1e-13));
    }
  }

  @ParameterizedTest
  @EnumSource
  void theContinuousGapClosesOnAwkwardNetworks(Kind kind) {
    for (int seed = 0; seed < Audit.cases(100); seed++) {
      long most = VOLUMES[seed % VOLUMES.length];
      Grids grid = new Grids(seed, kind, 1 + seed % 7, 1 + seed / 7 % 9, (double) most);

      Solution solution = CONTINUOUS.solve(grid.withTrips(1 + seed % 2, 1 + seed % 11, most));

      Audit.assertFeasible(solution.assignment());
      assertThat(solution.gap().orElseThrow()).as("seed %d", seed).isBetween(0.0, 1e-9);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"STREETS", "LINEAR", "MIXED"})
  void twoWayTrafficOnThreeByThreeIsExact(Kind kind) {
    for (int seed = 0; seed < Audit.cases(300); seed++) {
      long most = VOLUMES[seed % 3];
      Network network = new Grids(seed, kind, 4, 4, 1).withTrips(2, 1 + seed % 13, most);

      assertThat(WHOLE.solve(network).gap()).as("seed %d", seed).hasValue(0);
    }
  }

  /** The relaxation of each splits a vehicle between streets, so the proof needs cases. */
  @ParameterizedTest
  @CsvSource({"162, 2", "421, 3", "2335, 3", "2582, 4"})
  void halfAVehicleIsSplitIntoCases(long seed, int trips) {
    Network network = new Grids(seed, Kind.STREETS, 4, 4, 1).withTrips(2, trips, 1);

    Solution solution = WHOLE.solve(network);

    assertThat(solution.cost()).isCloseTo(BruteForce.leastCost(network), within(1e-9));
    assertThat(solution.gap()).hasValue(0);
    assertThat(solution.price(Flow.NORTHWEST, 0, 0)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"STREETS", "LINEAR", "MIXED"})
  void oneWayTrafficOnALargeGridIsExact(Kind kind) {
    Solution solution = WHOLE.solve(new Grids(1, kind, 30, 40, 1).withTrips(1, 60, 1000));

    Audit.assertFeasible(solution.assignment());
    assertThat(solution.gap()).hasValue(0);
  }

  @Test
  void aLargeTwoWayGridGetsAnHonestGap() {
    Network network = new Grids(1, Kind.STREETS, 24, 24, 1).across(2, 1000);

    Solution solution = WHOLE.solve(network);

    Audit.assertFeasible(solution.assignment());
    assertThat(solution.stop()).isEqualTo(Stop.BEST_FOUND);
    assertThat(solution.gap().orElseThrow()).isStrictlyBetween(0.0, 1e-3);
    assertThat(solution.lowerBound().orElseThrow())
        .isGreaterThanOrEqualTo(CONTINUOUS.solve(network).lowerBound().orElseThrow());
  }

  /** Two routes cost x^3 and 12 (5 - x); their marginal costs meet at x = 2, where both are 12. */
  @Test
  void theCongestionTermCounts() {
    Network network =
        Network.builder(2, 2)
            .horizontal(0, 0, new Link(0, 0, 4, 2, 2))
            .vertical(0, 1, new Link(0, 0))
            .vertical(0, 0, new Link(12, 0))
            .horizontal(1, 0, new Link(0, 0))
            .supply(Flow.NORTHWEST, 0, 0, 5)
            .supply(Flow.NORTHWEST, 1, 1, -5)
            .build();

    Solution solution = CONTINUOUS.solve(network);

    assertThat(solution.cost()).isCloseTo(44, within(1e-9));
    assertThat(solution.assignment().horizontal(Flow.NORTHWEST, 0, 0)).isCloseTo(2, within(1e-5));
    assertThat(Solver.of(Method.PAI_1967).solve(network).cost()).isEqualTo(44);
  }

  @ParameterizedTest
  @CsvSource({"1e-5, 1e-12", "1e-5, 1e12", "5e11, 1e-12", "5e11, 1e12"})
  void scaleDoesNotMatter(double volume, double k2) {
    Link link = new Link(0, k2);
    Link dear = new Link(0, 3 * k2);
    Network network =
        Network.builder(2, 2)
            .horizontal(0, 0, link)
            .vertical(0, 1, link)
            .vertical(0, 0, dear)
            .horizontal(1, 0, dear)
            .supply(Flow.NORTHWEST, 0, 0, volume)
            .supply(Flow.NORTHWEST, 1, 1, -volume)
            .build();
    double optimum = 1.5 * k2 * volume * volume;

    Solution solution = CONTINUOUS.solve(network);

    assertThat(solution.cost()).isCloseTo(optimum, within(1e-9 * optimum));
    assertThat(solution.stop()).isEqualTo(Stop.PROVEN);
  }

  /** Planners close a street with a huge cost or a tiny capacity, which must not cost digits. */
  @Test
  void aClosedStreetIsAsGoodAsNone() throws IOException {
    String example = Files.readString(Path.of("networks", "example-2.csv"));
    String street = "2,1,32,1.0,,,0,0";
    Network without = Network.parse("none", example.replace(street, "2,1,,,,,0,0"));
    Network dear = Network.parse("dear", example.replace(street, "2,1,1e15,1,,,0,0"));
    Network narrow =
        Network.parse(
            "narrow",
            example.replace("vsw", "vsw,kh3,ch,r").replace(street, street + ",1,1e-12,4"));

    for (Solver solver : List.of(WHOLE, CONTINUOUS)) {
      double optimum = solver.solve(without).cost();
      for (Network closed : List.of(dear, narrow)) {
        assertThat(solver.solve(closed).lowerBound().orElseThrow())
            .isCloseTo(optimum, within(1e-9 * optimum));
      }
    }
  }

  /** The textbook form of the bound, which shares nothing with the form that Certificate uses. */
  @Test
  void thePublishedPricesGiveTheBound() {
    Network network = ExamplesTest.example(4);
    Solution solution = CONTINUOUS.solve(network);

    double bound = 0;
    for (int n = 0; n < network.rows(); n++) {
      for (int m = 0; m < network.columns(); m++) {
        double price = solution.price(Flow.NORTHWEST, n, m).orElseThrow();
        bound += price * network.supply(Flow.NORTHWEST, n, m);
        bound -= profit(network.horizontal(n, m), price, solution, n, m + 1);
        bound -= profit(network.vertical(n, m), price, solution, n + 1, m);
      }
    }

    assertThat(solution.lowerBound().orElseThrow()).isCloseTo(bound, within(1e-7));
    assertThat(solution.price(Flow.SOUTHWEST, 0, 0)).isEmpty();
  }

  private static double profit(Optional<Link> link, double price, Solution solution, int n, int m) {
    if (link.isEmpty()) {
      return 0;
    }
    double fall = price - solution.price(Flow.NORTHWEST, n, m).orElseThrow();
    return Math.pow(Math.max(0, fall - link.get().k1()), 2) / (4 * link.get().k2());
  }
}
