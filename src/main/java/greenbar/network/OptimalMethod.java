package greenbar.network;

import java.util.List;
import java.util.OptionalDouble;

/** Finds the continuous optimum, then from there the whole one if that is what is asked for. */
final class OptimalMethod {
  private static final int MOST_STEPS = 200;

  /** The estimated gap at which a flow is worth checking; volumes then have about six digits. */
  private static final double CLOSE = 1e-11;

  /** Further steps rarely help once this many checks have failed. */
  private static final int MOST_CHECKS = 12;

  private final Problem problem;
  private final int effort;
  private final Convergence convergence;
  private final Incumbent best;

  OptimalMethod(Problem problem, int effort, Convergence convergence) {
    this.problem = problem;
    this.effort = effort;
    this.convergence = convergence;
    this.best = new Incumbent(problem, convergence);
  }

  Solution solve() {
    InteriorPoint point = new InteriorPoint(problem);
    approach(point);
    if (!best.isProven()) {
      Proof.Prices prices = new Proof.Prices(point.prices());
      best.offerRerouted(point.units(), prices);
      best.offer(prices);
      if (!best.isProven() && problem.flows() == 2 && !problem.isContinuous()) {
        BranchAndBound.improve(problem, best, prices, effort);
      }
    }
    best.report();
    return new Solution(
        new Assignment(problem, best.units(), new double[0][]),
        OptionalDouble.of(best.bound() / problem.costScale()),
        best.isProven() ? Stop.PROVEN : Stop.BEST_FOUND,
        List.of(),
        convergence.steps());
  }

  private void approach(InteriorPoint point) {
    double firstExcess = point.excess();
    int checks = 0;
    for (int step = 0; step < MOST_STEPS && checks < MOST_CHECKS && point.step(); step++) {
      double gap = point.excess() / (point.cost() + point.excess());
      convergence.add(point.cost() / problem.costScale(), OptionalDouble.of(gap));
      // The second test is for an optimum that costs nothing, where the gap never falls.
      if (gap <= CLOSE || point.excess() <= 1e-40 * firstExcess) {
        if (!problem.isContinuous()) {
          return;
        }
        checks++;
        best.offer(balanced(point.units()));
        best.offer(new Proof.Prices(point.prices()));
        if (best.isProven()) {
          return;
        }
      }
    }
  }

  /**
   * Mends the rounding on links that carry something, where it costs next to nothing, if it can.
   */
  private long[][] balanced(long[][] units) {
    for (int flow = 0; flow < units.length; flow++) {
      boolean[] busy = new boolean[problem.links()];
      for (int link = 0; link < busy.length; link++) {
        busy[link] = units[flow][link] > 0;
      }
      Graph usable = problem.traffic(flow).usable();
      if (!new Balancer(usable.only(busy), problem.supply(flow), units[flow]).balance()) {
        new Balancer(usable, problem.supply(flow), units[flow]).balance();
      }
    }
    return units;
  }
}
