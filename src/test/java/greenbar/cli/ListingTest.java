package greenbar.cli;

import static greenbar.cli.InsideDeck.squeezed;
import static greenbar.cli.InsideDeck.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListingTest {
  @TempDir private Path folder;

  @Test
  void givesSourceStorageAndCrossReference() {
    Path main = write(folder.resolve("main.f"), InsideDeck.SQUARES);
    Path square = write(folder.resolve("sq.f"), InsideDeck.SQUARE);

    Cli run = Cli.run("run", "--listing", main, square, "--machine", "modern");

    assertThat(run.out()).isEqualTo(" 5.0\n");
    assertThat(squeezed(run.err(), folder))
        .containsSubsequence(
            "1 DIMENSION A(3)",
            "sq.f:4 END",
            "00000-00011 A(3) REAL MAIN",
            "00012-00015 S REAL MAIN",
            "00016-00019 I INTEGER MAIN",
            "00020-00023 SQ REAL SQ",
            "Cross-reference of MAIN, by card",
            "A REAL(3) declared 1; read 5; set 4",
            "S REAL read 5, 6, 8; set 2, 5, 9, 10",
            "SQ function called 4",
            "10 label defined 5; used 3",
            "20 label defined 7; used 6",
            "30 label defined 9; used 8",
            "Cross-reference of SQ, by card of sq.f",
            "X REAL dummy declared 1; read 2");
  }

  @Test
  void marksErrorsUnderTheirCardsAndStillIndexesTheRest() {
    Path deck = write(folder.resolve("bad.f"), "X=1.", "Y=(X", "GO TO 8", "9 STOP", "END");

    Cli run = Cli.run("run", "--listing", deck);

    List<String> lines = squeezed(run.err(), folder);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(lines.get(lines.indexOf("2 Y=(X") + 1)).startsWith("*** error in column");
    assertThat(lines)
        .contains("8 label not defined; used 3", "9 label defined 4; not used")
        .anyMatch(line -> line.startsWith("X REAL") && line.endsWith("set 1"));
  }
}
