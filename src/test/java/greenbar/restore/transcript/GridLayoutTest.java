package greenbar.restore.transcript;

import static org.assertj.core.api.Assertions.assertThat;

import greenbar.card.Card;
import greenbar.restore.scan.ScanLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class GridLayoutTest {
  private static List<String> cards(String... pages) {
    List<ScanLine> lines = new ArrayList<>();
    for (int page = 0; page < pages.length; page++) {
      for (String text : pages[page].lines().toList()) {
        lines.add(
            new ScanLine(
                new Card("page " + page, lines.size() + 1, text),
                true,
                List.of(),
                Optional.empty()));
      }
    }
    return Columns.of(lines).stream().flatMap(entry -> entry.cards().stream()).toList();
  }

  @Test
  void headingsLineNumbersSequenceFieldsAndMapsArePassedOver() {
    String first =
        """
        FORTRAN IV G LEVEL  21        MAIN        DATE = 72131       PAGE 0001
                 C     TOTALS                                                            TOT00010
         0001          CALL SHOW(2.5)                                                    TOT00020
         0002          END                                                               TOT00030
                        SCALAR MAP
         SYMBOL   LOCATION     SYMBOL   LOCATION
         X           9C        Y           A0
        """;
    String second =
        """
        FORTRAN IV G LEVEL  21        SHOW        DATE = 72131       PAGE 0001
         0001          SUBROUTINE SHOW(X)                                                TOT00040
         0002          WR1TE(6,10)X                                                      TOT00050
         0003       10 FORMAT(9H  A   B  ,                                               TOT00060
                      1F4.1)                                                             TOT00070
         0004          END                                                               TOT00080
                                          -12-
        """;

    assertThat(cards(first, second))
        .containsExactly(
            "C     TOTALS",
            "      CALL SHOW(2.5)",
            "      END",
            "      SUBROUTINE SHOW(X)",
            "      WR1TE(6,10)X",
            "   10 FORMAT(9H  A   B  ,",
            "     1F4.1)",
            "      END");
  }

  @Test
  void eachPageHasItsOwnMarginAndDataKeepsItsColumns() {
    assertThat(cards("READ 5,N\nM=N+\n", "5 FORMAT(I5)\n  END\n12\n"))
        .containsExactly("      READ 5,N", "      M=N+", "    5 FORMAT(I5)", "      END", "    12");
  }

  @Test
  void aPageOfDataTakesItsColumnsFromTheDataBefore() {
    assertThat(
            cards(
                "10    READ 5,N,M\n5     FORMAT(2I5)\n      GO TO 10\n 3450 2250\n",
                "3168 4128\n 179   26\n"))
        .endsWith(" 3450 2250", " 3168 4128", "  179   26");
  }

  @Test
  void aMarkFarOutInTheMarginMovesNoCard() {
    String margin = " ".repeat(60);

    assertThat(
            cards(
                "76\n"
                    + margin
                    + "10    X=1.\n"
                    + margin
                    + "      GO TO 10\n"
                    + margin
                    + "      END\n"))
        .containsExactly("10    X=1.", "      GO TO 10", "      END");
  }

  @Test
  void anIndentedBodyDoesNotMoveTheLabels() {
    List<String> cards =
        List.of(
            "      DO 10 I=1,5",
            "         X=I",
            "         Y=X",
            "         Z=Y",
            "   10    CONTINUE",
            "C     DONE");

    assertThat(cards(String.join("\n", cards))).isEqualTo(cards);
  }
}
