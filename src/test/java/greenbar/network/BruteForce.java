package greenbar.network;

import java.util.ArrayList;
import java.util.List;

/** The least cost in whole vehicles, found by trying every way to split them at every node. */
final class BruteForce {
  /** One flow's vehicles on each horizontal link, and what its vertical links cost. */
  private record Routing(int[] right, double verticalCost) {}

  private final Network network;
  private final Flow flow;
  private final int columns;
  private final int[] right;
  private final int[] turn;
  private final List<Routing> found = new ArrayList<>();

  private BruteForce(Network network, Flow flow) {
    this.network = network;
    this.flow = flow;
    this.columns = network.columns();
    this.right = new int[network.rows() * columns];
    this.turn = new int[right.length];
    split(0, 0);
  }

  static double leastCost(Network network) {
    List<Routing> southwest = new BruteForce(network, Flow.SOUTHWEST).found;
    double least = Double.POSITIVE_INFINITY;
    for (Routing one : new BruteForce(network, Flow.NORTHWEST).found) {
      for (Routing other : southwest) {
        double cost = one.verticalCost() + other.verticalCost();
        for (int node = 0; node < one.right().length && cost < least; node++) {
          int both = one.right()[node] + other.right()[node];
          cost +=
              Audit.cost(
                  network.horizontal(node / network.columns(), node % network.columns()), both);
        }
        least = Math.min(least, cost);
      }
    }
    return least;
  }

  private void split(int visited, double verticalCost) {
    if (visited == right.length) {
      found.add(new Routing(right.clone(), verticalCost));
      return;
    }
    int down = flow == Flow.NORTHWEST ? 1 : -1;
    int n = down > 0 ? visited / columns : network.rows() - 1 - visited / columns;
    int m = visited % columns;
    int node = n * columns + m;
    int present =
        (int) network.supply(flow, n, m)
            + (m > 0 ? right[node - 1] : 0)
            + (visited >= columns ? turn[node - down * columns] : 0);
    int upper = Math.min(n, n + down);
    int least = upper >= 0 && network.vertical(upper, m).isPresent() ? 0 : Math.max(0, present);
    int most = network.horizontal(n, m).isPresent() ? present : Math.min(0, present);
    for (int going = least; going <= most; going++) {
      right[node] = going;
      turn[node] = present - going;
      double cost = turn[node] == 0 ? 0 : Audit.cost(network.vertical(upper, m), turn[node]);
      split(visited + 1, verticalCost + cost);
    }
  }
}
