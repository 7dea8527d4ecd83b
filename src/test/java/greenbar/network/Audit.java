package greenbar.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;

/** Checks a flow through the public API alone, with its own arithmetic. */
final class Audit {
  private Audit() {}

  /** How many seeded cases to run: the usual few, or as many as -Dgreenbar.fuzz says. */
  static int cases(int usual) {
    return Integer.getInteger("greenbar.fuzz", usual);
  }

  static double cost(Optional<Link> link, double x) {
    if (link.isEmpty()) {
      return x == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    Link k = link.get();
    return k.k1() * x
        + k.k2() * x * x
        + (k.k3() == 0 ? 0 : k.k3() * Math.pow(x / k.c(), k.r()) * x);
  }

  /** Nothing is negative, every node balances, vehicles are whole, and the cost is the flow's. */
  static void assertFeasible(Assignment flows) {
    Network network = flows.network();
    double cost = 0;
    double least = 0;
    double largest = 0;
    double imbalance = 0;
    double fraction = 0;
    for (int n = 0; n < network.rows(); n++) {
      for (int m = 0; m < network.columns(); m++) {
        double shared = 0;
        for (Flow flow : network.flows()) {
          double right = flows.horizontal(flow, n, m);
          double turn = flows.vertical(flow, n, m);
          int upper = flow == Flow.NORTHWEST ? n : n - 1;
          shared += right;
          cost += cost(upper < 0 ? Optional.empty() : network.vertical(upper, m), turn);
          least = Math.min(least, Math.min(right, turn));
          largest = Math.max(largest, Math.max(right + turn, network.supply(flow, n, m)));
          imbalance = Math.max(imbalance, Math.abs(present(flows, flow, n, m) - right - turn));
          fraction = Math.max(fraction, Math.max(right % 1, turn % 1));
        }
        cost += cost(network.horizontal(n, m), shared);
      }
    }
    assertThat(least).isZero();
    assertThat(imbalance).isLessThanOrEqualTo(1e-14 * largest);
    assertThat(flows.isContinuous() || fraction == 0).isTrue();
    assertThat(flows.cost()).isFinite().isCloseTo(cost, within(1e-12 * cost + 1e-300));
  }

  private static double present(Assignment flows, Flow flow, int n, int m) {
    int before = flow == Flow.NORTHWEST ? n - 1 : n + 1;
    return flows.network().supply(flow, n, m)
        + (m > 0 ? flows.horizontal(flow, n, m - 1) : 0)
        + (before >= 0 && before < flows.network().rows() ? flows.vertical(flow, before, m) : 0);
  }
}
