package greenbar.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected figures are from a separate trial restoration, and from SciPy and HiGHS. */
class ReplayCommandTest {
  @TempDir private Path folder;

  @Test
  void theFourExamplesAreReproducedWithinAHundredColumns() {
    Cli replay = Cli.run("replay");

    assertThat(replay.exit()).isZero();
    assertThat(replay.err()).isEmpty();
    assertThat(replay.out().lines()).allMatch(line -> line.length() <= 100);
    assertThat(replay.out().replaceAll(" +", " "))
        .contains(
            "P(0,2) 58.851 51.851 51.851 slip 1 in the report",
            "NW(0,1) 66.10 9.756 9.756 slip 1 in the report",
            "SW(2,1) 59.32 59.322 59.322 slip 1 in the report",
            "P(0,0) - 27.00 27.00 not recorded",
            "Example 1 8 agree, 1 has a slip all 5 agree optimal",
            "Example 2 5 agree, 3 have a slip all 6 agree 8.2 (0.010%) above",
            "Example 4 not recorded all 4 agree")
        .doesNotContain("DIFFERS");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 5, 81386.4, 81386.4, 81378.705, .51 .52941 .51851 .44897 .63043 .2619 .44444 .37931 .66666",
    "2, 6, 80505.5, 80497.3, 80495.411, .41 .66101 .09756 .57894 .56 .36363 .5 .29545",
    "3, 10, 65546.5, 65544.8, 65542.165, .43 .71929 .27906 .58333 .59 .31707 .59322 .1081",
    "4, 4, 227705, 227697.018, 227697.018, .27 .36 .38 .53"
  })
  void jsonHasTheFigures(
      int number, int lines, double written, double optimum, double continuous, String shares) {
    JsonObject document =
        JsonParser.parseString(Cli.run("replay", number, "--json").out()).getAsJsonObject();
    JsonObject example = document.getAsJsonArray("examples").get(0).getAsJsonObject();

    assertThat(document.get("agrees").getAsBoolean()).isTrue();
    assertThat(example.getAsJsonArray("iterations")).hasSize(lines);
    JsonObject last = example.getAsJsonArray("iterations").get(lines - 1).getAsJsonObject();
    assertThat(cost(last, "replay")).isEqualTo(written);
    assertThat(cost(example, "optimum")).isCloseTo(optimum, within(0.0005));
    assertThat(cost(example, "continuousOptimum")).isCloseTo(continuous, within(0.0005));
    assertThat(example.get("excess").getAsDouble())
        .isCloseTo(example.get("cost").getAsDouble() - optimum, within(0.0005));
    assertThat(example.getAsJsonArray("shares"))
        .map(row -> Double.toString(row.getAsJsonObject().get("replay").getAsDouble()).substring(1))
        .containsExactly(shares.split(" "));
    assertThat(example.getAsJsonArray("shares"))
        .allMatch(row -> row.getAsJsonObject().get("printed").isJsonNull() == (number == 4));
  }

  private static double cost(JsonObject parent, String name) {
    return parent.getAsJsonObject(name).get("cost").getAsDouble();
  }

  @Test
  void outSavesWhatRunWouldWrite() throws IOException {
    Path out = folder.resolve("new/results");
    Path punched = folder.resolve("punched");

    assertThat(Cli.run("replay", "example-3", 4, "--out", out).exit()).isZero();

    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "example-3-paper.txt", "example-4-paper.txt", "example-4-cards.txt");
    assertThat(Files.readString(out.resolve("example-3-paper.txt")))
        .contains("\f")
        .isEqualTo(Cli.run("run", "card-decks/example-3.deck").out());
    Cli.run("run", "card-decks/example-4.deck", "--punch", punched);
    assertThat(out.resolve("example-4-cards.txt")).hasSameBinaryContentAs(punched);
  }

  @Test
  void wrongCallsAreNamed() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "kept");

    assertThat(Cli.run("replay", 5))
        .matches(run -> run.exit() == 2 && run.err().contains("no example '5'"));
    assertThat(Cli.run("replay", 4, "--out", file))
        .matches(run -> run.exit() == 2 && run.err().contains("is a file"));
    assertThat(file).hasContent("kept");
  }

  @Test
  void anAlteredConstantExitsOneAndNamesThePlace() throws IOException, InterruptedException {
    Path decks = Files.createDirectories(folder.resolve("greenbar/card-decks"));
    String deck = Files.readString(Path.of("card-decks/example-2.deck"));
    Files.writeString(decks.resolve("example-2.deck"), deck.replace("BK12=32.", "BK12=32.01"));
    // The later class path takes the place of the earlier.
    Process process =
        JavaProcess.of(
                "-cp",
                folder + File.pathSeparator + System.getProperty("java.class.path"),
                Main.class.getName(),
                "replay",
                "2")
            .redirectErrorStream(true)
            .start();

    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("Not reproduced: Example 2 differs at iteration 1, cost.");
    assertThat(process.waitFor()).isEqualTo(1);
  }
}
