package greenbar.network;

import java.util.OptionalDouble;

/** The cheapest flow and the highest bound so far. Each is checked before it is believed. */
final class Incumbent {
  private static final double PROVEN_GAP = 1e-9;

  /** With whole costs the gap closes to zero, unless they have more digits than a double. */
  private static final double PROVEN_WHOLE_GAP = 1e-13;

  private static final int MOST_ROUNDS = 30;

  private final Problem problem;
  private final Convergence convergence;
  private long[][] units = {};
  private double cost = Double.POSITIVE_INFINITY;
  private double bound;

  Incumbent(Problem problem, Convergence convergence) {
    this.problem = problem;
    this.convergence = convergence;
  }

  /** Keeps a feasible flow if it is the cheapest yet; returns its scaled cost. */
  double offer(long[][] feasible) {
    double offered = Certificate.feasibleCost(problem, feasible);
    if (offered < cost) {
      cost = offered;
      units = Problem.copy(feasible);
    }
    return offered;
  }

  /** Raises the bound if the proof does. There must be a flow already. */
  void offer(Proof proof) {
    bound = Math.max(bound, Certificate.lowerBound(problem, units, proof));
  }

  /** Starts from volumes that need not balance, and reroutes the flows in turn while that pays. */
  void offerRerouted(long[][] start, Proof.Prices prices) {
    double[][] price = new double[problem.flows()][problem.nodes()];
    for (int flow = 0; flow < price.length; flow++) {
      for (int node = 0; node < problem.nodes(); node++) {
        price[flow][node] = prices.at(flow, node);
      }
    }
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      for (int flow = 0; flow < price.length; flow++) {
        Rerouter.optimise(problem, flow, start, price[flow]);
      }
      double after = offer(start);
      offer(new Proof.Prices(price));
      report();
      if (price.length == 1 || isProven() || (after >= before && !problem.isContinuous())) {
        return;
      }
      before = after;
    }
  }

  void report() {
    convergence.add(cost / problem.costScale(), OptionalDouble.of(gap()));
  }

  long[][] units() {
    return units;
  }

  /** The scaled bound. Rounding could otherwise leave it a last digit above a later flow's cost. */
  double bound() {
    return Math.min(bound, cost);
  }

  double gap() {
    return units.length == 0 ? 1 : Certificate.gap(cost, bound());
  }

  boolean isProven() {
    return gap() <= provenGap();
  }

  /** A case whose bound reaches this holds no cheaper flow. */
  double cutoff() {
    return cost - Math.max(problem.hasWholeCosts() ? 0.99 : 0, provenGap() * cost / 2);
  }

  private double provenGap() {
    return problem.hasWholeCosts() ? PROVEN_WHOLE_GAP : PROVEN_GAP;
  }
}
