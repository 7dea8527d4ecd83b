package greenbar.network;

/**
 * A network in the units that the methods work in. Volume is counted in whole units: vehicles, or
 * the fine units of {@link Supplies}. Costs are scaled by the power of ten that makes k1 and k2
 * whole, so that with whole vehicles a double holds each cost exactly and a tie is a tie.
 */
final class Problem {
  private static final double LARGEST_SCALE = 1e9;

  private final Network network;
  private final boolean continuous;
  private final long[][] supply;
  private final long[] total;
  private final double unitsPerVolume;
  private final Link[] links;
  private final double costScale;
  private final boolean wholeCosts;

  Problem(Network network, boolean continuous) {
    this.network = network;
    this.continuous = continuous;
    this.unitsPerVolume = continuous ? network.supplies().unitsPerVolume() : 1;
    this.supply = new long[network.traffic().size()][];
    this.total = new long[supply.length];
    for (Flow flow : network.flows()) {
      supply[flow.index()] = continuous ? network.supplies().units(flow) : vehicles(flow);
      total[flow.index()] = Supplies.total(supply[flow.index()]);
    }
    double scale = continuous ? 0 : wholeScale(network.links());
    this.wholeCosts = scale > 0;
    this.costScale = wholeCosts ? scale : 1;
    this.links = wholeCosts ? scaled(network.links(), scale) : network.links();
  }

  private long[] vehicles(Flow flow) {
    long[] vehicles = network.supplies().units(flow).clone();
    long each = (long) network.supplies().unitsPerVolume();
    for (int node = 0; node < vehicles.length; node++) {
      if (vehicles[node] % each != 0) {
        throw NetworkException.at(
            network.origin().spot(node, Column.of(flow)),
            network.supplies().text(vehicles[node])
                + " at node "
                + network.origin().label(node)
                + " is not a whole number of vehicles",
            "For a pipeline, use --continuous.");
      }
      vehicles[node] /= each;
    }
    return vehicles;
  }

  /** The least power of ten that makes every cost whole, or 0 if there is none. */
  private static double wholeScale(Link[] links) {
    double scale = 1;
    double largest = 0;
    for (Link link : links) {
      if (link != null) {
        while (scale <= LARGEST_SCALE
            && !(isWhole(link.k1(), scale) && isWhole(link.k2(), scale))) {
          scale *= 10;
        }
        largest = Math.max(largest, Math.max(link.k1(), link.k2()));
        if (link.k3() > 0 || scale > LARGEST_SCALE || largest * scale > Link.LARGEST) {
          return 0;
        }
      }
    }
    return scale;
  }

  private static boolean isWhole(double value, double scale) {
    return Math.rint(value * scale) / scale == value;
  }

  private static Link[] scaled(Link[] links, double scale) {
    Link[] scaled = new Link[links.length];
    for (int i = 0; i < links.length; i++) {
      if (links[i] != null) {
        scaled[i] = new Link(Math.rint(links[i].k1() * scale), Math.rint(links[i].k2() * scale));
      }
    }
    return scaled;
  }

  Network network() {
    return network;
  }

  boolean isContinuous() {
    return continuous;
  }

  /** Whether every feasible flow has a whole scaled cost. */
  boolean hasWholeCosts() {
    return wholeCosts;
  }

  double costScale() {
    return costScale;
  }

  int flows() {
    return supply.length;
  }

  int nodes() {
    return supply[0].length;
  }

  int links() {
    return links.length;
  }

  /** With scaled costs; null where there is no link. */
  Link link(int link) {
    return links[link];
  }

  Traffic traffic(int flow) {
    return network.traffic().get(flow);
  }

  long[] supply(int flow) {
    return supply[flow];
  }

  /** All that enters; no link can carry more, since a flow never comes back to a node. */
  long total(int flow) {
    return total[flow];
  }

  double volume(long units) {
    return units / unitsPerVolume;
  }

  long units(double volume) {
    return Math.round(volume * unitsPerVolume);
  }

  /** The other flow's units that count toward this one's cost on the link. */
  static long shared(long[][] units, int flow, int link) {
    return units.length == 2 && Graph.isHorizontal(link) ? units[1 - flow][link] : 0;
  }

  static long[][] copy(long[][] units) {
    long[][] copy = units.clone();
    for (int flow = 0; flow < copy.length; flow++) {
      copy[flow] = units[flow].clone();
    }
    return copy;
  }
}
