package greenbar.report;

import greenbar.network.Flow;
import greenbar.network.Method;
import greenbar.network.Network;
import greenbar.network.Solution;

/**
 * What {@code solve} reports.
 *
 * @param optimum the optimal method's answer, which is {@code solution} itself for that method
 */
public record SolveResult(String file, Method method, Solution solution, Solution optimum) {
  Network network() {
    return solution.assignment().network();
  }

  boolean isContinuous() {
    return solution.assignment().isContinuous();
  }

  /** The cost above the optimal method's, without the digits that subtraction makes up. */
  double excess() {
    return SolveFigures.difference(solution.cost(), optimum.cost());
  }

  static String abbreviation(Flow flow) {
    return flow == Flow.NORTHWEST ? "nw" : "sw";
  }
}
