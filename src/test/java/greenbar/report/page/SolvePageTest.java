package greenbar.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolvePageTest {
  private Pages pages;

  @BeforeEach
  void start(@TempDir Path folder) {
    pages = new Pages(folder);
  }

  /** Equal links, with a volume from corner to corner. */
  private Path grid(int rows, int columns, int volume) {
    StringBuilder csv = new StringBuilder("n,m,kh1,kh2,kv1,kv2,v\n");
    for (int node = 0; node < rows * columns; node++) {
      int n = node / columns;
      int m = node % columns;
      csv.append(
          n + "," + m + (m < columns - 1 ? ",5,1" : ",,") + (n < rows - 1 ? ",5,1," : ",,,"));
      csv.append(node == 0 ? volume : node == rows * columns - 1 ? -volume : 0).append('\n');
    }
    return pages.file("grid.csv", csv.toString());
  }

  private static long links(Document page) {
    return String.join("", page.select(".band").eachAttr("d"))
        .chars()
        .filter(c -> c == 'M')
        .count();
  }

  @Test
  void aSmallNetworkHasItsIterationsAndTheOptimum() {
    Document page = Pages.read(pages.write(0, "solve", "networks/example-2.csv", "--method", 1967));

    assertThat(page.select(".facts").text()).contains("80,505.5", "80,497.3");
    assertThat(page.select(".frame")).hasSize(6);
    assertThat(page.select(".optimum .change")).isNotEmpty();
    assertThat(page.select(".chart figcaption").text()).contains("from 793.1 to 8.2");
    assertThat(page.select(".figures tbody tr").get(0).text()).startsWith("(0,0) 41 59 0.41000");
  }

  @Test
  void aHundredByAHundredIsAMapOfEveryLink() {
    Path file = pages.write(0, "solve", grid(101, 101, 10_000), "--continuous");
    Document page = Pages.read(file);

    assertThat(links(page)).isEqualTo(2 * 100 * 101);
    assertThat(page.select(".scale li").last().text()).endsWith("to 5,000");
    assertThat(page.select(".chart circle").size()).isGreaterThan(1);
    assertThat(page.select(".cut").text()).contains("9,701 more nodes");
    assertThat(file.toFile().length()).isLessThan(400_000);
  }

  @Test
  void aLargerOneIsDrawnInBlocksAndSaysSo() {
    Document page = Pages.read(pages.write(0, "solve", grid(2, 240, 10), "--continuous"));

    assertThat(links(page)).isEqualTo(119);
    assertThat(page.select(".map").text()).contains("2 × 2 nodes", "10");
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 5", "3, 3, 0", "9, 1, 5", "9, 9, 0", "9, 9, 1"})
  void bareNetworksStillDraw(int rows, int columns, int volume) {
    for (String method : new String[] {"1967", "optimal"}) {
      Document page =
          Pages.read(pages.write(0, "solve", grid(rows, columns, volume), "--method", method));

      assertThat(page.select("main svg").outerHtml())
          .contains("<text")
          .doesNotContain("NaN", "Infinity");
    }
  }
}
