package greenbar.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import greenbar.cli.Cli;
import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparePageTest {
  private static final String DECK = "card-decks/example-2.deck";

  private Pages pages;

  @BeforeEach
  void start(@TempDir Path folder) {
    pages = new Pages(folder);
  }

  @Test
  void twoMachinesStandSideBySideAndTheBranchIsMarkedInTheSource() {
    Document page = Pages.read(pages.write(1, "compare", DECK, "--against", "modern"));

    assertThat(page.select(".outputs tbody tr:eq(0) samp:has(mark)").eachText()).hasSize(2);
    assertThat(page.select(".outputs tbody tr:eq(0) mark").eachText())
        .containsSubsequence(".30000", "81290.400", "0.26000", "81291.000");
    assertThat(page.select(".source .first samp").eachText())
        .isNotEmpty()
        .allMatch(card -> card.contains("IF ("));
    assertThat(page.select(".partings").text()).contains(".30000 against 0.26000");
  }

  @Test
  void aPrintoutsDifferenceIsMarkedWithTheStatementThatWroteIt() {
    String typed = Cli.run("run", DECK).out().replace("80738.400", "70138.400");
    Path printout = pages.file("printout.txt", typed);
    Document page = Pages.read(pages.write(1, "compare", DECK, "--printout", printout));

    assertThat(page.select(".outputs mark").eachText()).containsExactly("80738.400", "70138.400");
    assertThat(page.select(".outputs .agrees")).hasSize(5);
    assertThat(page.select(".source .parting").text()).contains("130 WRITE(3,200)");
    assertThat(Cli.run("compare", DECK, "--printout", printout, "--html", printout).exit())
        .isEqualTo(2);
  }

  @Test
  void aLongRunAndALongSourceAreCutAroundWhatDiffers() {
    Path deck =
        pages.file(
            "long.f",
            "C\n".repeat(2000)
                + """
                      DO 1 I=1,5000
                      X=I
                      X=X/3.
                    1 PRINT 2,X
                    2 FORMAT(F12.2)
                      END
                """);
    Path file = pages.write(1, "compare", deck, "--against", "modern");
    Document page = Pages.read(file);

    assertThat(page.select(".outputs .cut")).isNotEmpty();
    assertThat(page.select(".source .cut").text()).contains("cards");
    assertThat(page.select(".source .parting").text()).contains("PRINT 2,X");
    assertThat(file.toFile().length()).isLessThan(500_000);
  }
}
