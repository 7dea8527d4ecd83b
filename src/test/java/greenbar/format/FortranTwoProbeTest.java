package greenbar.format;

import static org.assertj.core.api.Assertions.assertThat;

import greenbar.number.Type;
import greenbar.number.Value;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The statements of two probe programs, against what IBM's FORTRAN II-D made of them. */
class FortranTwoProbeTest {
  private final Bench ibm = Bench.ibm1620();
  private final List<String> punched = new ArrayList<>();

  @Test
  void readsAsIbmDid() throws IOException {
    for (String card : lines("input-editing.dat")) {
      FormatReader reader = ibm.reader("(I4,F10.3,E12.4)", card);
      FormatWriter writer = ibm.writer(Format.parse("(I6,2E16.8)"));
      for (Type type : List.of(Type.INTEGER, Type.REAL, Type.REAL)) {
        writer.write(type, reader.read(type));
      }
      writer.finish();
    }
    assertThat(ibm.lines()).isEqualTo(section("input-editing.out", "typewriter"));
    assertThat(printed()).isEqualTo(errorLines("input-editing.out"));
    assertThat(ibm.faults)
        .filteredOn(fault -> fault.code().isEmpty())
        .singleElement()
        .extracting(EditFault::message)
        .isEqualTo(
            "only the last two digits of the exponent in the E12.4 field '1.5E2       ' are used");
  }

  @Test
  void writesAsIbmDid() throws IOException {
    List<String> cards = lines("output-editing.dat");
    for (String card : cards.subList(0, 18)) {
      Value x = ibm.reader("(E16.8)", card).read(Type.REAL);
      punch("(E15.8,1H/,F6.4,1H/)", Type.REAL, x, 2);
      punch("(20X,1H/,F8.0,1H/,F10.2,1H/,E10.3,1H/,E14.4,1H/)", Type.REAL, x, 4);
    }
    for (String card : cards.subList(18, 25)) {
      Value i = ibm.reader("(I5)", card).read(Type.INTEGER);
      punch("(1H/,I6,1H/,I4,1H/,I2,1H/)", Type.INTEGER, i, 3);
    }
    assertThat(punched).isEqualTo(section("output-editing.out", "punch"));
    assertThat(printed()).isEqualTo(errorLines("output-editing.out"));
  }

  @Test
  void showsMinusZeroAndTheEndsOfTheRangeAsOtherProbesDid() {
    List<Value> values =
        List.of(
            new Value.Decimal(true, BigDecimal.ZERO),
            ibm.value(Type.REAL, ".1E-99"),
            ibm.value(Type.REAL, "-.99999999E99"));
    assertThat(ibm.write("(3E16.8)", Type.REAL, values))
        .containsExactly("  -.00000000E-99   .10000000E-99  -.99999999E+99");
  }

  private void punch(String format, Type type, Value value, int times) {
    int known = ibm.faults.size();
    List<String> cards = ibm.write(format, type, Collections.nCopies(times, value));
    ibm.faults.stream().skip(known).map(EditFault::punchedCard).forEach(punched::add);
    punched.addAll(cards);
  }

  private List<String> printed() {
    return ibm.faults.stream()
        .filter(fault -> !fault.code().isEmpty())
        .map(EditFault::printedLine)
        .toList();
  }

  private static List<String> errorLines(String file) throws IOException {
    return section(file, "printer").stream().filter(line -> line.startsWith("ER ")).toList();
  }

  private static List<String> section(String file, String device) throws IOException {
    List<String> all = lines(file);
    return all.stream()
        .skip(all.indexOf("--- " + device) + 1L)
        .takeWhile(line -> !line.startsWith("--- "))
        .toList();
  }

  private static List<String> lines(String file) throws IOException {
    return Files.readAllLines(Path.of("src/test/decks/fortran-ii-d", file));
  }
}
