package greenbar.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A program's table, worked out here and not by a run, and copies of it in a seeded layout. */
final class SeededPrintout {
  static final int ROWS = 24;
  static final int[] DIVISORS = {97, 13, 7};
  private static final int[] PLACES = {5, 3, 2};
  private static final int[] FACTORS = {3, 1000, 9001};

  static final String DECK =
      Compared.deck(
          """
          WRITE(3,8)
          DO 1 I=1,24
          A=FLOAT(I)*3./97.
          B=FLOAT(I)*1000./13.
          C=FLOAT(I)*9001./7.
          1 WRITE(3,9)I,A,B,C
          8 FORMAT(28H1PASS  SHARE    FLOW    COST)
          9 FORMAT(I4,F9.5,F10.3,F11.2)""");

  private SeededPrintout() {}

  /** Row and column count from 1. */
  static String number(int row, int column, RoundingMode editing) {
    return BigDecimal.valueOf((long) row * FACTORS[column - 1])
        .divide(BigDecimal.valueOf(DIVISORS[column - 1]), new MathContext(8, RoundingMode.DOWN))
        .setScale(PLACES[column - 1], editing)
        .toPlainString()
        .replaceFirst("^0", "");
  }

  /** Drops a tenth of the rows, but not the one where {@code planted} stands. */
  static String copy(Random random, int plantedRow, int plantedColumn, String planted) {
    boolean control = random.nextBoolean();
    boolean zeros = random.nextBoolean();
    List<String> lines = new ArrayList<>(List.of((control ? "1" : "") + "PASS SHARE FLOW COST"));
    for (int row = 1; row <= ROWS; row++) {
      if (random.nextInt(12) == 0) {
        lines.add("\fJOB 0313   12/19/67   PAGE " + row + "\n");
      }
      StringBuilder line = new StringBuilder(" ".repeat(random.nextInt(4)) + row);
      for (int column = 1; column <= PLACES.length; column++) {
        boolean here = row == plantedRow && column == plantedColumn;
        String number = here ? planted : number(row, column, RoundingMode.DOWN);
        StringBuilder text =
            new StringBuilder(zeros && number.startsWith(".") ? "0" + number : number);
        if (random.nextInt(30) == 0) {
          text.insert(1 + random.nextInt(text.length() - 1), ' ');
        }
        line.append(" ".repeat(random.nextInt(30) == 0 ? 0 : 1 + random.nextInt(5))).append(text);
      }
      if (row == plantedRow || random.nextInt(10) > 0) {
        lines.add(line.toString());
      }
    }
    return String.join("\n", lines) + "\n";
  }
}
