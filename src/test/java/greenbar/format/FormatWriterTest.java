package greenbar.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import greenbar.number.Type;
import greenbar.number.Value;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatWriterTest {
  private final Bench ibm = Bench.ibm1410();

  @ParameterizedTest
  @CsvSource({
    "F7.5,     .51,        ' .51000'",
    "F7.5,     .44897959,  ' .44897'",
    "F10.3,    81386.4,    ' 81386.400'",
    "F6.2,     -.001,      '  0.00'",
    "F6.4,     1,          '      '",
    "2PF7.2,   .44897959,  '  44.89'",
    "E12.4,    1.99999,    '   .1999E+01'",
    "E12.4,    0,          '   .0000E-99'",
    "1PE12.4,  -1.99999,   ' -1.9999E+00'",
    "-1PE12.4, 1.99999,    '   .0199E+02'",
    "D12.4,    .0025,      '   .2500D-02'",
    "G12.4,    99.9999,    '   99.99    '",
    "G12.4,    .09999999,  '   .9999E-01'",
    "G12.4,    10000,      '   .1000E+05'"
  })
  void cutsRealsOnThe1410(String field, String number, String expected) {
    assertThat(ibm.write("(" + field + ")", Type.REAL, number)).containsExactly(expected);
  }

  @Test
  void reportsANarrowFieldWithoutACodeOnThe1410() {
    assertThat(ibm.write("(2X,F6.4,1H*)", Type.REAL, "12.5")).containsExactly("        *");
    String advice = "Widen the field to at least 8 columns.";
    assertThat(ibm.faults)
        .containsExactly(EditFault.warning(3, "12.5000 does not fit in F6.4", advice));
  }

  @Test
  void writesTheLongestNumbers() {
    Bench wide = Bench.ibm1410(18, 20);
    assertThat(wide.write("(I21)", Type.INTEGER, "-98765432109876543210"))
        .containsExactly("-98765432109876543210");
    String digits = "." + "123456789".repeat(4);
    assertThat(wide.write("(D42.36)", Type.DOUBLE, digits)).containsExactly(" " + digits + "D+00");
  }

  @Test
  void stopsAtTheFirstFieldThatHasNoItem() {
    assertThat(ibm.write("(2HI=,I1,3H J=,I1,4H END)", Type.INTEGER, "7")).containsExactly("I=7 J=");
    assertThat(ibm.write("(1H1//2HA )", Type.INTEGER)).containsExactly("1", "", "A ");
  }

  @Test
  void tabsToTheNamedColumnWhateverSpacingWentBefore() {
    assertThat(ibm.write("(9X,T7,T3,I2,T1,1HA)", Type.INTEGER, "12")).containsExactly("A 12");
  }

  @Test
  void marksWhereEachFieldLies() {
    ibm.write("(3HNO.,I3,2X,(I4))", Type.INTEGER, "1", "2", "3");
    Field three = new Field('I', 3, 0);
    Field four = new Field('I', 4, 0);
    assertThat(ibm.records)
        .containsExactly(
            new OutputRecord("NO.  1     2", List.of(span(3, three, 1), span(8, four, 2))),
            new OutputRecord("   3", List.of(span(0, four, 3))));
  }

  private static Span span(int start, Field field, int value) {
    return new Span(start, start + field.width(), field, Type.INTEGER, Value.Whole.of(value));
  }

  @Test
  void cutsTextAtTheRightAndPadsItAtTheLeft() {
    Value text = ibm.numbers.arithmetic(Type.INTEGER).ofText("ABCDE");
    assertThat(ibm.write("(A2,A7)", Type.INTEGER, List.of(text, text)))
        .containsExactly("AB  ABCDE");
  }

  @Test
  void keepsTheTextBeforeAFatalFaultOnce() {
    FormatWriter writer = ibm.writer(Format.parse("(4HCOST,I5)"));
    assertThatThrownBy(() -> writer.write(Type.REAL, ibm.value(Type.REAL, "1")))
        .isInstanceOfSatisfying(
            EditException.class, e -> assertThat(e.fault().column()).isEqualTo(5))
        .hasMessage("the list item is REAL but its field is I5");
    writer.finish();
    assertThat(ibm.lines()).containsExactly("COST");
  }

  @Test
  void refusesWhatCannotBeWritten() {
    assertThatThrownBy(() -> ibm.write("(I1,(1X))", Type.INTEGER, "1", "2"))
        .hasMessage("the FORMAT has no data field for this INTEGER item");
    assertThatThrownBy(() -> ibm.write("(I5)", Type.INTEGER, List.of(new Value.Text("HELLO"))))
        .hasMessage("the list item holds the text 'HELLO' but its field is I5");
    assertThatThrownBy(() -> ibm.write("(F5.1)", Type.REAL, List.of(Value.Whole.of(1))))
        .hasMessageContaining("a value of another type");
    assertThatThrownBy(() -> ibm.write("(5PE12.2)", Type.REAL, "1"))
        .hasMessage("the scale factor 5P is out of range for E12.2");
    List<Value> many = Collections.nCopies(200, Value.Whole.of(1));
    assertThatThrownBy(() -> ibm.write("(200I9999)", Type.INTEGER, many))
        .hasMessage("the record is longer than 1000000 characters");
  }
}
