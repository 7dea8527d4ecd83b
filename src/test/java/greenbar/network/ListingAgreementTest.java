package greenbar.network;

import static org.assertj.core.api.Assertions.assertThat;

import greenbar.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the decks with other constants and data cards, and holds the port to every line. */
class ListingAgreementTest {
  /** Links are in the order of BK1, BK2 and so on; shares in the order printed. */
  enum Listing {
    ONE_WAY(
        1,
        "h00 v00 h01 v01 h02 v02 v03 h10 v10 h11 v11 h12 v12 v13 h20 v20 h21 v21 h22 v22 v23 h30"
            + " h31 h32",
        "r00 r01 r02 r10 r11 r12 r20 r21 r22"),
    TWO_WAY(2, Listing.TWO_BY_TWO, "r00 r10 r01 r11 b20 b10 b21 b11"),
    PIPELINE(4, Listing.TWO_BY_TWO, "r00 r10 r01 r11");

    private static final String TWO_BY_TWO = "h00 v00 h01 v02 v01 h10 h11 v10 v11 v12 h20 h21";

    final int example;
    final String links;
    final String shares;

    Listing(int example, String links, String shares) {
      this.example = example;
      this.links = links;
      this.shares = shares;
    }
  }

  /** The nodes of RB11 ... RB1 and of RR1 ... RR11, which Appendix IV calls R1 ... R11. */
  private static final String[] BLUE_CARD = {"b21", "b22", "b00", "b10", "b11", "b12", "b01"};

  private static final String[] RED_CARD = {"r01", "r10", "r02", "r12", "r11", "r20", "r21"};
  private static final String[] PIPELINE_NAMES = {"R1", "R2", "R3", "R4", "R56", "R8", "R11"};

  /** The listings' arrays hold 20 or 40 shares, the first of them the starting one. */
  private static final int FEWEST_LINES_HELD = 19;

  private static final Pattern REAL = Pattern.compile("-?\\d*\\.\\d{1,5}|\\d+\\.");

  @TempDir private Path folder;
  private SplittableRandom random;
  private Network.Builder builder;
  private String deck;

  @ParameterizedTest
  @EnumSource
  void thePortPrintsEveryLineThatTheListingDoes(Listing listing) throws IOException {
    int cases = Audit.cases(24);
    int agreedToTheEnd = 0;
    for (int seed = 0; seed < cases; seed++) {
      Network network = vary(listing, seed);
      List<double[]> lines = run(listing);
      Solver solver = Solver.of(Method.PAI_1967);
      Solution port = (listing == Listing.PIPELINE ? solver.continuous() : solver).solve(network);

      agreedToTheEnd += agreesToTheEnd(listing, "seed " + seed, lines, port) ? 1 : 0;
    }
    assertThat(agreedToTheEnd).isGreaterThan(cases / 2);
  }

  /** The two may part only where the listing has run out of room, or out of feasible flows. */
  private static boolean agreesToTheEnd(
      Listing listing, String seed, List<double[]> lines, Solution port) {
    for (Iteration iteration : port.iterations()) {
      int at = iteration.number() - 1;
      if (at == lines.size()) {
        assertThat(iteration.guarded() || at >= FEWEST_LINES_HELD).as(seed).isTrue();
        return false;
      }
      if (listing == Listing.PIPELINE && lines.get(at).length < 5) {
        // A share of 1 or more does not fit Appendix IV's F6.4.
        return false;
      }
      if (iteration.guarded()) {
        assertThat(isFeasible(listing, port.assignment().network(), lines.get(at)))
            .as(seed + Arrays.toString(lines.get(at)))
            .isFalse();
        return false;
      }
      assertSame(listing, seed, lines.get(at), iteration);
    }
    if (port.stop() == Stop.CYCLE) {
      assertThat(lines).as(seed).hasSizeGreaterThanOrEqualTo(FEWEST_LINES_HELD);
    } else {
      assertThat(lines).as(seed).hasSameSizeAs(port.iterations());
    }
    return true;
  }

  /** Whether a line's shares are from 0 to 1, and leave every exit enough volume. */
  private static boolean isFeasible(Listing listing, Network network, double[] line) {
    List<String> nodes = List.of(listing.shares.split(" ", -1));
    int side = network.rows() - 1;
    boolean feasible = Arrays.stream(line, 0, nodes.size()).allMatch(p -> p >= 0 && p <= 1);
    for (Flow flow : network.flows()) {
      double[] turning = new double[side + 1];
      for (int along = 0; along <= side; along++) {
        int n = flow == Flow.NORTHWEST ? along : side - along;
        double right = 0;
        for (int m = 0; m <= side; m++) {
          double present = right + turning[m] + network.supply(flow, n, m);
          int at = nodes.indexOf((flow == Flow.NORTHWEST ? "r" : "b") + n + m);
          right = present * (at >= 0 ? line[at] : m == side ? 0 : 1);
          right = listing == Listing.PIPELINE ? right : Math.floor(right + 0.5);
          turning[m] = present - right;
          feasible &= present > -1e-9;
        }
      }
    }
    return feasible;
  }

  private static void assertSame(Listing listing, String seed, double[] line, Iteration iteration) {
    String where = seed + ", line " + Arrays.toString(line);
    String[] shares = listing.shares.split(" ", -1);
    for (int i = 0; i < shares.length; i++) {
      String node = shares[i];
      assertThat(iteration.assignment().share(flow(node), n(node), m(node)).orElseThrow())
          .as(where)
          .isBetween(line[i], line[i] + 0.99999e-5);
    }
    double printed = line[line.length - 1];
    if (listing == Listing.PIPELINE) {
      // F8.0 cuts the fraction.
      assertThat(iteration.costOneStepPast())
          .as(where)
          .isBetween(printed - 1e-6, printed + 1.000001);
    } else {
      assertThat(iteration.assignment().cost()).as(where).isEqualTo(printed);
    }
  }

  /** Every other seed draws its constants from so few values that exact ties are common. */
  private Network vary(Listing listing, int seed) throws IOException {
    random = new SplittableRandom(seed);
    deck = Files.readString(Path.of("card-decks", "example-" + listing.example + ".deck"));
    int side = listing == Listing.ONE_WAY ? 3 : 2;
    builder = Network.builder(side + 1, side + 1);
    String[] links = listing.links.split(" ", -1);
    boolean ties = seed % 2 == 1;
    for (int i = 0; i < links.length; i++) {
      int k1 = ties ? 10 * random.nextInt(4, 6) : random.nextInt(30, 91);
      double k2 = (ties ? random.nextInt(11, 13) : random.nextInt(8, 33)) / 10.0;
      set("BK" + (i + 1), k1);
      set("CK" + (i + 1), k2);
      if (links[i].charAt(0) == 'h') {
        builder.horizontal(n(links[i]), m(links[i]), new Link(k1, k2));
      } else {
        builder.vertical(n(links[i]), m(links[i]), new Link(k1, k2));
      }
    }
    int volume =
        listing == Listing.PIPELINE
            ? 100
            : random.nextInt(80, listing == Listing.ONE_WAY ? 300 : 130);
    int leaving = volume;
    switch (listing) {
      case ONE_WAY -> set("SMA", volume);
      case TWO_WAY -> leaving += punchDataCards(volume);
      case PIPELINE -> {
        int[] supplies = supplies(RED_CARD, 100);
        for (int i = 0; i < supplies.length; i++) {
          set(PIPELINE_NAMES[i], supplies[i]);
          leaving += supplies[i];
        }
      }
    }
    builder.supply(Flow.NORTHWEST, 0, 0, volume);
    return builder.supply(Flow.NORTHWEST, side, side, -leaving).build();
  }

  /** Returns what the northwest flow's card adds. */
  private int punchDataCards(int volume) {
    int[] blue = supplies(BLUE_CARD, 10);
    int[] red = supplies(RED_CARD, 10);
    set("SMR", volume);
    builder.supply(Flow.SOUTHWEST, 2, 0, 100);
    builder.supply(Flow.SOUTHWEST, 0, 2, -100 - Arrays.stream(blue).sum());
    for (int[] card : List.of(blue, red)) {
      StringBuilder text = new StringBuilder();
      Arrays.stream(card).forEach(v -> text.append(String.format(Locale.ROOT, "%7d.", v)));
      deck = deck.replaceFirst("(  0\\.0000){7}", text.toString());
    }
    return Arrays.stream(red).sum();
  }

  private int[] supplies(String[] nodes, int most) {
    int[] supplies = new int[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      supplies[i] = random.nextBoolean() ? 0 : random.nextInt(-10, most);
      builder.supply(flow(nodes[i]), n(nodes[i]), m(nodes[i]), supplies[i]);
    }
    return supplies;
  }

  private void set(String name, double value) {
    assertThat(deck).contains(" " + name + "=");
    deck = deck.replaceFirst(" " + name + "=.*", " " + name + "=" + value);
  }

  /**
   * Whole vehicles cost exact numbers in eight digits. A pipeline does not, and rounding then
   * settles a near tie either way, so it is run with more.
   */
  private List<double[]> run(Listing listing) throws IOException {
    Path file = Files.writeString(folder.resolve("varied.deck"), deck);
    return Cli.run("run", file, "--raw", "--real-digits", listing == Listing.PIPELINE ? 16 : 8)
        .out()
        .lines()
        .map(line -> REAL.matcher(line).results().mapToDouble(r -> Double.parseDouble(r.group())))
        .map(DoubleStream::toArray)
        .filter(numbers -> numbers.length > 0)
        .toList();
  }

  private static Flow flow(String node) {
    return node.charAt(0) == 'b' ? Flow.SOUTHWEST : Flow.NORTHWEST;
  }

  private static int n(String node) {
    return node.charAt(1) - '0';
  }

  private static int m(String node) {
    return node.charAt(2) - '0';
  }
}
