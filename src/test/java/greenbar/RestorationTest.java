package greenbar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RestorationTest {
  @ParameterizedTest
  @CsvSource({"1, 2", "2, 3", "3, 3", "4, 4"})
  void deckHoldsItsAppendixBetweenTheControlCards(int example, int appendix) throws IOException {
    List<String> source =
        Files.readAllLines(Path.of("card-decks", "example-" + example + ".deck")).stream()
            .dropWhile(RestorationTest::isControlCard)
            .takeWhile(card -> !isControlCard(card))
            .toList();

    assertThat(source)
        .isEqualTo(fortran("appendix-" + appendix + ".f"))
        .endsWith("      END")
        .allMatch(card -> card.length() <= 72);
  }

  @Test
  void everyReadingStandsOnTheCardItNames() throws IOException {
    List<String> rows = fortran("readings.tsv");
    assertThat(rows)
        .startsWith("file\tcard\tocr_line\tocr_shows\twe_read\twhy")
        .hasSizeGreaterThan(1);

    for (String row : rows.subList(1, rows.size())) {
      String[] fields = row.split("\t", -1);
      assertThat(fields).as(row).hasSize(6).doesNotContain("");
      String card = fortran(fields[0]).get(Integer.parseInt(fields[1]) - 1);
      assertThat(card.strip()).as(row).isEqualTo(fields[4]);
    }
  }

  private static boolean isControlCard(String card) {
    return card.startsWith("     MON$$") || card.startsWith("C  C");
  }

  private static List<String> fortran(String file) throws IOException {
    return Files.readAllLines(Path.of("fortran", file));
  }
}
