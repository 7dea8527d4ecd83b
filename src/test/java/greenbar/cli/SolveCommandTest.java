package greenbar.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import greenbar.network.GridFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  /** The upper route costs 2 x^2 and the lower 6 x^2, so three of four vehicles take the upper. */
  private static final String BLOCK =
      "n,m,kh1,kh2,kv1,kv2,v\n0,0,0,1,0,3,4\n0,1,,,0,1,0\n1,0,0,3,,,0\n1,1,,,,,-4\n";

  private static final String FLOWS = "n,m,xh,xv,p\n0,0,3,1,0.75\n0,1,0,3,0\n1,0,1,0,1\n1,1,0,0,\n";

  @TempDir private Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("block.csv"), text);
  }

  private static JsonObject json(Cli cli) {
    return JsonParser.parseString(cli.out()).getAsJsonObject();
  }

  @Test
  void aHugeCostShowsNoPaddingAsDigits() throws IOException {
    Path file = file("n,m,kh1,kh2,kv1,kv2,v\n0,0,0,3,,,1000000001\n0,1,,,,,-1000000001\n");

    assertThat(Cli.run("solve", file).out()).containsPattern("Cost +3\\.00000000600000e\\+18\n");
  }

  @Test
  void theTableEndsWithTheVerdict() throws IOException {
    Path file = file(BLOCK);

    assertThat(Cli.run("solve", file))
        .isEqualTo(
            new Cli(
                0,
                file
                    + """
                    : nodes (0,0) to (1,1), one-way, whole vehicles, optimal method

                     node     right      down     share
                    (0,0)         3         1   0.75000
                    (0,1)         -         3   0.00000
                    (1,0)         1         -   1.00000
                    (1,1)         -         -         -

                    Cost            24.0000
                    Lower bound     24.0000
                    Relative gap    0
                    Proven optimal: the flow and the lower bound have been checked.
                    """,
                ""));
  }

  @Test
  void the1967MethodShowsItsIterationsAndItsExcess() {
    assertThat(Cli.run("solve", "networks/example-2.csv", "--method", "1967").out())
        .containsPattern("iteration +NW\\(0,0\\) +NW\\(0,1\\).* +SW\\(2,1\\) +cost\n")
        .containsPattern("\n +6 +0.41000 +0.09756 .* 80505.500\n\n")
        .contains("Proven optimum  80497.300\nExcess          8.200 (0.01%)\nSettled");
  }

  @Test
  void aGuardedRunSaysSo() throws IOException {
    Path file = file(BLOCK.replace("0,0,0,1,", "0,0,900,1,"));

    assertThat(Cli.run("solve", file, "--method", "1967").out())
        .contains("(guarded from here on", "Cost            96.0000");
  }

  @Test
  void jsonHasTheCostAndTheCertificate() {
    JsonObject json = json(Cli.run("solve", "networks/example-4.csv", "--continuous", "--json"));

    assertThat(json.get("cost").getAsDouble()).isCloseTo(227697.018, within(0.0005));
    assertThat(json.get("lowerBound").getAsDouble()).isCloseTo(227697.018, within(0.0005));
    assertThat(json.get("stop").getAsString()).isEqualTo("proven");
    assertThat(json.getAsJsonArray("nodes").get(0).getAsJsonObject().getAsJsonObject("nw").keySet())
        .containsExactly("horizontal", "vertical", "share", "price");
  }

  @Test
  void jsonFor1967HasEveryIterationAndTheOptimum() {
    JsonObject json = json(Cli.run("solve", "networks/example-3.csv", "--method=1967", "--json"));

    assertThat(json.get("cost").getAsDouble()).isEqualTo(65546.5);
    assertThat(json.has("lowerBound")).isFalse();
    assertThat(json.getAsJsonObject("optimum").get("lowerBound").getAsDouble()).isEqualTo(65544.8);
    assertThat(json.get("excess").getAsDouble()).isEqualTo(1.7);
    assertThat(json.getAsJsonArray("iterations")).hasSize(10);
  }

  @Test
  void aRefusalIsJsonToo() throws IOException {
    Cli cli = Cli.run("solve", file(BLOCK.replace("1,0,0,3", "1,0,0,-3")), "--json");

    JsonObject error = json(cli).getAsJsonArray("diagnostics").get(0).getAsJsonObject();
    assertThat(cli.exit()).isEqualTo(3);
    assertThat(cli.err()).contains("block.csv:4:4: error: '-3' in column kh2 is negative\n");
    assertThat(error.get("card").getAsInt()).isEqualTo(4);
    assertThat(error.get("column").getAsInt()).isEqualTo(4);
  }

  @Test
  void csvIsPrintedOrSaved() throws IOException {
    Path file = file(BLOCK);
    Path saved = folder.resolve("flows.csv");

    assertThat(Cli.run("solve", file, "--csv").out()).isEqualTo(FLOWS);
    assertThat(Cli.run("solve", "--csv", file).out()).isEqualTo(FLOWS);
    assertThat(Cli.run("solve", file, "--csv", saved).out()).contains("Proven optimal");
    assertThat(saved).hasContent(FLOWS);
    assertThat(file).hasContent(BLOCK);
  }

  @Test
  void csvDestroysNeitherTheNetworkNorAnEarlierResult() throws IOException {
    Path file = file(BLOCK);
    Path earlier = Files.writeString(folder.resolve("flows.csv"), FLOWS);

    assertThat(Cli.run("solve", file, "--csv", file).exit()).isEqualTo(2);
    assertThat(Cli.run("solve", folder.resolve("none.csv"), "--csv", earlier).exit()).isEqualTo(3);
    assertThat(file).hasContent(BLOCK);
    assertThat(earlier).hasContent(FLOWS);
  }

  @Test
  void theSizeLimitHasAFlag() throws IOException {
    Path grid = GridFile.write(4, 100, folder.resolve("grid.csv"));

    Cli refused = Cli.run("solve", grid, "--max-nodes", 24);

    assertThat(refused.exit()).isEqualTo(4);
    assertThat(refused.err()).contains("grid.csv:26:1: error:", "24 nodes", "--max-nodes");
    assertThat(Cli.run("solve", grid, "--max-nodes", 25).exit()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "f --method 1968", "f --effort 0", "f --json --csv", "--csv"})
  void aWrongCallExitsTwo(String arguments) {
    Cli cli = Cli.run((Object[]) ("solve " + arguments).trim().split(" "));

    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).startsWith("greenbar: error: ");
  }

  @Test
  @Timeout(60)
  void progressIsShownOnATerminalAndThenWiped() throws InterruptedException {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(OutputStream.nullOutputStream(), err, true);

    try (ProgressLine progress = new ProgressLine(terminal, Duration.ZERO)) {
      progress.show("step 7");
      while (!err.toString(StandardCharsets.UTF_8).contains("step 7")) {
        Thread.sleep(10);
      }
    }

    assertThat(err.toString(StandardCharsets.UTF_8)).matches("(?s).*\r\\d+ s  step 7\r {11,}\r");
  }
}
