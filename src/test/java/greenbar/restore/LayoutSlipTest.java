package greenbar.restore;

import static greenbar.restore.Damage.assertMended;
import static greenbar.restore.Damage.program;
import static org.assertj.core.api.Assertions.assertThat;

import greenbar.machine.Machines;
import greenbar.restore.Restoration.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Slips that change no number of the printout, but its lines, blanks or marks. */
class LayoutSlipTest {
  @Test
  void aRunThatWritesLinesBetweenThePrintoutsDoesNotAgree() {
    assertMended(
        program(
            "DO 9 I=100,130;IF(I-I/3*3)9,7,9;7 PRINT 8,I;8 FORMAT(I5);9 CONTINUE;END",
            Machines.IBM_1410),
        "9,7,9>9,7,7");
  }

  @Test
  void aLineThatTheRunLacksSpoilsNoLaterOne() {
    assertMended(
        program(
            "N=3;IF(N-3)6,4,6;4 PRINT 5;5 FORMAT(12H ODD NUMBERS);6 PRINT 7;7 FORMAT(11H THEIR ROOT);X=N;"
                + "Y=SQRT(X)*7.;Z=Y/13.;PRINT 8,Y,Z;8 FORMAT(2F12.6);END",
            Machines.MODERN),
        "N=3>N=8");
  }

  @Test
  void aFieldsWidthIsMendedAndNoWordIsBent() {
    assertMended(
        program("DO 9 I=11,14;J=I*I;9 PRINT 8,J;8 FORMAT(I8,8H SQUARE.);END", Machines.MODERN),
        "I8>I6");
  }

  @Test
  void aWidthIsMendedWhereEveryLineStartsAtTheMargin() {
    assertMended(
        program(
            "DO 9 I=1,12;J=7**(I-I/3*3+1);9 PRINT 8,J;8 FORMAT(6H POWER,I6);END", Machines.MODERN),
        "I6>I8");
  }

  @Test
  void orWhereOnlyTheMendedRunShowsThatItsBlanksAreTrue() {
    assertMended(
        program("DO 9 I=11,14;J=I*I;9 PRINT 8,J;8 FORMAT(7H SQUARE,I8);END", Machines.MODERN),
        "I8>I5");
    assertMended(
        program(
            "DO 9 I=11,14;J=I*I;9 PRINT 8,J;8 FORMAT(7H SQUARE,I8);PRINT 7,J;7 FORMAT(5H LAST,I6);END",
            Machines.MODERN),
        "I6>I9");
  }

  @Test
  void anUnlikelySlipThatOnlyMovesAPlotIsMended() {
    assertMended(
        program(
            "DIMENSION L(30);DATA MARK,NONE/1H*,1H /;DO 9 I=1,12;DO 5 J=1,30;5 L(J)=NONE;"
                + "Y=SQRT(FLOAT(I));J=Y*6.+3.;L(J)=MARK;9 PRINT 8,Y,L;8 FORMAT(F9.4,30A1);END",
            Machines.MODERN),
        "6.+3.>6.+1.");
  }

  @Test
  void twoWidthsOfOneLineAreMended() {
    assertMended(
        program("DO 9 I=11,16;J=I*I;9 PRINT 8,I,J;8 FORMAT(I6,I9);END", Machines.MODERN),
        "I6>I8 I9>I5");
  }

  @Test
  void aWordOfAnotherFormatIsNoMisreading() {
    assertMended(
        program(
            "DO 9 J=1,6;I=7-J;IF(I-1)3,3,4;3 PRINT 7,I;GO TO 9;4 PRINT 8,I;9 CONTINUE;"
                + "7 FORMAT(I5,10H CARD LEFT);8 FORMAT(I5,11H CARDS LEFT);END",
            Machines.MODERN),
        "I-1>I+1");
  }

  @Test
  void aCountThatLosesBlankLinesIsMended() {
    assertMended(
        program(
            "N=17;M=29;PRINT 5,N,M;5 FORMAT(2I6///);K=N*M;PRINT 6,K;6 FORMAT(I9//);PRINT 6,M;END",
            Machines.MODERN),
        "2I6>7I6");
  }

  @Test
  void aHeadingOnAnotherUnitIsMended() {
    assertMended(
        program(
            "WRITE(3,5);5 FORMAT(8H SQUARES);DO 9 I=11,19;J=I*I;9 WRITE(3,8)J;8 FORMAT(I5);END",
            Machines.IBM_1410),
        "(3,5)>(4,5)");
  }

  private static final Specimen PLOT =
      program(
          "DIMENSION L(20);DATA IB,IS/1H ,1H*/;DO 9 I=1,18;DO 5 J=1,20;5 L(J)=IB;L(I+1)=IS;"
              + "9 PRINT 8,I,L;8 FORMAT(I5,1X,20A1);END",
          Machines.MODERN);

  @Test
  void aPlotWithoutItsPointsDoesNotAgree() {
    assertMended(PLOT, "=IS>=IB");
  }

  @Test
  void aPictureThatTheRunLacksIsNoHeading() {
    Specimen squares = program("DO 9 I=11,19;J=I*I;9 PRINT 8,J;8 FORMAT(I5);END", Machines.MODERN);
    List<String> printout = new ArrayList<>(squares.paper());
    IntStream.range(0, 30).forEach(row -> printout.add(" ".repeat(row) + "XX--XX"));

    assertThat(squares.restore(printout).verdict()).isEqualTo(Verdict.UNFINISHED);
  }

  @Test
  void aRetypedPrintoutsBlanksBendNoFormat() {
    Specimen table =
        program("DO 9 I=11,19;J=I*I;9 PRINT 8,I,J;8 FORMAT(I5,I8);END", Machines.MODERN);
    List<String> printout =
        IntStream.rangeClosed(11, 19)
            .mapToObj(i -> " ".repeat(1 + i % 3) + i + "  " + i * i)
            .toList();

    Restoration result = table.restore(printout);

    assertThat(result.verdict()).isEqualTo(Verdict.VERIFIED);
    assertThat(result.cards().changed()).isEmpty();
  }
}
