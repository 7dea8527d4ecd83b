package greenbar.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The report's four examples. Shares are the listings'; the optima are from SciPy and HiGHS. */
class ExamplesTest {
  static Network example(int number) {
    return Network.read(Path.of("networks", "example-" + number + ".csv"));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 5, 81386.4, .51000 .52941 .51851 .44897 .63043 .26190 .44444 .37931 .66666",
    "2, 6, 80505.5, .41000 .09756 .66101 .57894 .56000 .50000 .36363 .29545",
    "3, 10, 65546.5, .43000 .27906 .71929 .58333 .59000 .59322 .31707 .10810"
  })
  void thePortEndsWhereTheListingsDo(int number, int lines, double cost, String shares) {
    Network network = example(number);
    Solution solution = Solver.of(Method.PAI_1967).solve(network);

    assertThat(solution.iterations()).hasSize(lines).noneMatch(Iteration::guarded);
    assertThat(solution.stop()).isEqualTo(Stop.SETTLED);
    assertThat(solution.cost()).isEqualTo(cost);
    assertThat(solution.lowerBound()).isEmpty();
    int side = network.rows() - 1;
    String[] printed = shares.split(" ");
    for (int i = 0; i < printed.length; i++) {
      Flow flow = network.flows().get(i / (side * side));
      int along = i / side % side;
      int n = flow == Flow.NORTHWEST ? along : side - along;
      double cut = Double.parseDouble(printed[i]);
      assertThat(solution.assignment().share(flow, n, i % side).orElseThrow())
          .isBetween(cut, cut + 0.99999e-5);
    }
  }

  @Test
  void anExactTieGoesAsInDecimal() {
    Assignment first =
        Solver.of(Method.PAI_1967).solve(example(2)).iterations().get(0).assignment();

    assertThat(first.share(Flow.NORTHWEST, 0, 1)).hasValue(0.3);
    assertThat(first.cost()).isEqualTo(81290.4);
  }

  @Test
  void thePipelineEndsWhereItsListingDoes() {
    Solution solution = Solver.of(Method.PAI_1967).continuous().solve(example(4));

    assertThat(solution.iterations()).hasSize(4).noneMatch(Iteration::guarded);
    Assignment last = solution.assignment();
    assertThat(last.share(Flow.NORTHWEST, 0, 0)).hasValue(0.27);
    assertThat(last.share(Flow.NORTHWEST, 1, 0)).hasValue(0.36);
    assertThat(last.share(Flow.NORTHWEST, 0, 1)).hasValue(0.38);
    assertThat(last.share(Flow.NORTHWEST, 1, 1)).hasValue(0.53);
    assertThat(solution.iterations().get(3).costOneStepPast()).isBetween(227705.0, 227706.0);
  }

  @ParameterizedTest
  @CsvSource({"1, 81386.4", "2, 80497.3", "3, 65544.8"})
  void wholeOptimaAreProvenExactly(int number, double optimum) {
    Solution solution = Solver.of(Method.OPTIMAL).solve(example(number));

    assertThat(solution.cost()).isEqualTo(optimum);
    assertThat(solution.lowerBound()).hasValue(optimum);
    assertThat(solution.stop()).isEqualTo(Stop.PROVEN);
  }

  @ParameterizedTest
  @CsvSource({
    "networks/example-1.csv, 81378.705",
    "networks/example-2.csv, 80495.411",
    "networks/example-3.csv, 65542.165",
    "networks/example-4.csv, 227697.018",
    "src/test/resources/greenbar/network/grid-10.csv, 7406400.012"
  })
  void continuousOptimaAreProven(Path file, double optimum) {
    Solution solution = Solver.of(Method.OPTIMAL).continuous().solve(Network.read(file));

    assertThat(solution.cost()).isCloseTo(optimum, within(0.0005));
    assertThat(solution.lowerBound().orElseThrow()).isCloseTo(optimum, within(0.0005));
    assertThat(solution.gap().orElseThrow()).isLessThanOrEqualTo(1e-9);
  }
}
