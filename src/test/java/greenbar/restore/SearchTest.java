package greenbar.restore;

import static greenbar.restore.Damage.assertMended;
import static greenbar.restore.Damage.changed;
import static greenbar.restore.Damage.program;
import static greenbar.restore.Damage.texts;
import static org.assertj.core.api.Assertions.assertThat;

import greenbar.Source;
import greenbar.job.JobOptions;
import greenbar.machine.Limits;
import greenbar.machine.Machines;
import greenbar.machine.Settings;
import greenbar.restore.Restoration.Doubt;
import greenbar.restore.Restoration.Evidence;
import greenbar.restore.Restoration.Misprint;
import greenbar.restore.Restoration.Rival;
import greenbar.restore.Restoration.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slips that still compile, and printouts that must not bend a program. */
class SearchTest {
  private static final Specimen LOAN =
      new Specimen(
          "loan.f",
          Source.cards(
                  "READ(1,5)DEBT,RATE,N;5 FORMAT(2F10.2,I5);IF(N)60,60,10;10 WRITE(3,15);"
                      + "15 FORMAT(13H DEBT BY YEAR);R1=RATE/100.;R2=1.+R1;"
                      + "PAY=DEBT*R1/(1.-R2**(-N));K=0;20 K=K+1;COST=DEBT*R1;DEBT=DEBT+COST-PAY;"
                      + "TAX=COST*.375;WRITE(3,25)K,COST,TAX,DEBT;25 FORMAT(I4,3F12.3);"
                      + "IF(K-N)20,30,30;30 SPARE=PAY*2.;STOP;60 WRITE(3,65);65 FORMAT(9H NO YEARS);"
                      + "STOP;END")
              .lines()
              .toList(),
          Optional.of(List.of("  12750.00      6.25    5")),
          JobOptions.DEFAULT.on(Machines.IBM_1410).within(Limits.DEFAULT.withStatements(1000)));
  private static final List<String> PAPER = LOAN.paper();

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          an operator          | COST=DEBT*R1>COST=DEBT+R1
          a digit              | .375>.325
          a name               | (1.-R2>(1.-R1
          a lost point         | .375>375
          an endless loop      | K=K+1>K=K*1
          a fault              | READ(1,5)>READ(7,5)
          a FORMAT             | 3F12.3>3F12.1
          two that hide        | /100.>/700. R2=1.+R1>R2=1.-R1
          three                | .375>.875 +COST->-COST- /100.>/700.
          and two that do not  | .375>.875 WRITE(3,25)>WR1TE(3.25)
          """)
  void slipsAreMended(String kind, String slips) {
    Specimen damaged = LOAN.with(changed(LOAN.cards(), slips));

    Restoration result = damaged.restore(PAPER);

    assertThat(texts(result.cards().deck())).isEqualTo(LOAN.cards());
    assertThat(result.verdict()).isEqualTo(Verdict.VERIFIED);
  }

  @Test
  void misreadDataIsMended() {
    Restoration result = LOAN.withData(List.of("  12150.00      6.25    5")).restore(PAPER);

    assertThat(texts(result.cards().data().orElseThrow())).isEqualTo(LOAN.data().orElseThrow());
    assertThat(result.cards().changed()).containsExactly(LOAN.cards().size() + 1);
  }

  @Test
  void aPrintoutsOwnMisreadingsAreListedAndBendNothing() {
    // The first year's interest is 12750 times 0.0625, and the tax on it three eighths of that.
    List<String> printout = changed(PAPER, "796.875>796.375 298.828>298,82B YEAR>YFAR");

    Restoration sound = LOAN.restore(printout);
    Restoration damaged = LOAN.with(changed(LOAN.cards(), "+COST->-COST-")).restore(printout);

    for (Restoration result : List.of(sound, damaged)) {
      assertThat(texts(result.cards().deck())).isEqualTo(LOAN.cards());
      assertThat(result.verdict()).isEqualTo(Verdict.VERIFIED);
      assertThat(result.evidence().orElseThrow().misprints())
          .extracting(Misprint::printed)
          .containsExactly("YFAR", "796.375", "298,82B");
    }
  }

  @Test
  void aGarbledLineOfThePrintoutDoesNotHideALaterSlip() {
    List<String> printout = changed(PAPER, "796.875>123.456");

    Restoration result = LOAN.with(changed(LOAN.cards(), "+COST->-COST-")).restore(printout);

    assertThat(texts(result.cards().deck())).isEqualTo(LOAN.cards());
    assertThat(result.verdict()).isEqualTo(Verdict.UNFINISHED);
    assertThat(result.evidence().orElseThrow().wrong()).hasSize(1);
  }

  @Test
  void aFragmentDoesNotShortenALoop() {
    Restoration result = LOAN.restore(PAPER.subList(0, 4));

    assertThat(result.cards().changed()).isEmpty();
    assertThat(result.verdict()).isEqualTo(Verdict.VERIFIED);
  }

  @Test
  void untestedCardsAndRivalsAreListed() {
    Evidence evidence = LOAN.restore(PAPER).evidence().orElseThrow();

    assertThat(evidence.untested().stream().map(card -> LOAN.cards().get(card - 1).strip()))
        .containsExactly("30 SPARE=PAY*2.", "60 WRITE(3,65)", "65 FORMAT(9H NO YEARS)", "STOP");
    assertThat(evidence.rivals()).contains(new Rival(Map.of(2, "    5 FORMAT(2F10.3,I5)")));
  }

  @Test
  void aReadingOfAnotherCardThatFitsAsWellIsARival() {
    List<String> cards =
        Source.cards("A=1.3;B=2.3;C=(A+B)*1234.5;D=C/7.;PRINT 5,C,D;5 FORMAT(2F12.3);END")
            .lines()
            .toList();

    Restoration result =
        new Specimen("sum.f", cards, Optional.empty(), LOAN.options())
            .restore(List.of("5061.450 723.064"));

    assertThat(result.doubts()).extracting(Doubt::card).containsExactlyInAnyOrder(1, 2);
    assertThat(result.readings()).extracting(Reading::sure).containsOnly(Reading.Sureness.DOUBTFUL);
  }

  @Test
  void aRunThatPrintsOnlyItsHeadingDoesNotAgree() {
    String cards =
        "PRINT 5;5 FORMAT(8H SQUARES);DO 9 I=11,19;J=I*I;IF(J)9,9,7;7 PRINT 8,J;8 FORMAT(I5);9 CONTINUE;END";
    Specimen squares =
        new Specimen("s.f", Source.cards(cards).lines().toList(), Optional.empty(), LOAN.options());

    Restoration result = squares.with(changed(squares.cards(), "I*I>I-I")).restore(squares.paper());

    assertThat(texts(result.cards().deck())).isEqualTo(squares.cards());
  }

  @Test
  void threeSlipsInOneNumberAreMendedTogether() {
    assertMended(
        program(
            "DIMENSION A(9);DO 5 I=1,9;X=I;5 A(I)=SQRT(X);DO 9 N=6,9;S=0.;DO 7 I=1,N;7 S=S+A(I)**3;"
                + "T=EXP(1./S);9 PRINT 8,T;8 FORMAT(F12.7);END",
            Machines.MODERN),
        "S=0.>S=4. I=1,N>I=3,N S=S+A>S=S-A");
  }

  @Test
  void aSlipAfterBlankLinesIsFound() {
    assertMended(
        program(
            "DIMENSION A(2);PRINT 5;5 FORMAT(7H ROOTS /////);K=1;J=K+1;A(J)=SQRT(7.);PRINT 8,A(J);8 FORMAT(F12.7);END",
            Machines.MODERN),
        "J=K+1>J=K-1");
  }

  @Test
  void aReadingGetsTheTimeThatASoundRunTakes() {
    assertMended(
        program(
            "DIMENSION A(2);K=1;A(K+1)=0.;DO 5 I=1,9000;X=I;5 A(2)=A(2)+1./X;PRINT 8,A(2);8 FORMAT(F12.5);END",
            Machines.MODERN),
        "K+1>K-1");
  }

  @Test
  void aTableIsMendedByTheNumbersThatThePrintoutHas() {
    assertMended(
        program(
            "DIMENSION N(8);DATA N/412,-735,268,951,-143,587,-329,806/;DO 7 I=1,7;DO 7 J=I,8;"
                + "IF(N(I).LE.N(J))GO TO 7;K=N(I);N(I)=N(J);N(J)=K;7 CONTINUE;PRINT 8,N;8 FORMAT(4I6);END",
            Machines.MODERN),
        "268>768 -143>+143");
  }

  @Test
  void twoDigitsOfAPrintedTableAreMendedOnceTheListingHasShownASlip() {
    assertMended(
        program(
            "DIMENSION N(8);DATA N/412,-735,268,951,-143,587,-329,806/;DO 7 I=1,8;K=I*I+3;"
                + "7 PRINT 8,N(I),K;8 FORMAT(2I6);END",
            Machines.MODERN),
        "268>263 806>800 I+3>I-3");
  }

  @Test
  void aNumberThatATableHasOnceTooOftenIsMended() {
    assertMended(
        program(
            "DIMENSION N(8);DATA N/412,-735,205,951,-143,207,-329,806/;PRINT 8,N;8 FORMAT(4I6);END",
            Machines.MODERN),
        "207>205");
  }

  @Test
  void aLongTableDoesNotUseUpTheSearch() {
    Specimen table =
        program(
            "DIMENSION T(240);S=0.;DO 7 I=5,9;S=S+T(I)/3.;7 PRINT 8,S;8 FORMAT(F12.6);END",
            Machines.MODERN);
    List<String> cards = new ArrayList<>(table.cards());
    for (int first = 1; first < 240; first += 24) {
      cards.add(cards.size() - 1, "      DATA (T(I),I=" + first + "," + (first + 23) + ")/");
      for (int i = first; i < first + 24; i += 3) {
        cards.add(
            cards.size() - 1,
            String.format(
                Locale.ROOT,
                "     1%.14f,%.14f,%.14f%s",
                Math.log(i),
                Math.log(i + 1),
                Math.log(i + 2),
                i + 3 < first + 24 ? "," : "/"));
      }
    }

    // The logarithm of 7 is 1.94591.
    assertMended(table.with(cards), "1.94591>1.94291 /3.>/7.");
  }

  @Test
  void twoSlipsAreMendedThoughNeitherAloneChangesALine() {
    assertMended(
        program(
            "DO 9 I=2,7;X=I;R=SQRT(X);IF(ABS(R*R-X).GT..001)GO TO 8;"
                + "IF(ABS(X/R-R).GT..001)GO TO 8;PRINT 6,R;GO TO 9;8 PRINT 7;9 CONTINUE;6 FORMAT(F10.5);"
                + "7 FORMAT(7H FAILED);END",
            Machines.MODERN),
        "R*R-X>R*R+X X/R-R>X/R+R");
  }

  @Test
  void slipsAreFoundInARunThatPrintsWithoutEnd() {
    assertMended(
        program(
            "K=11;5 L=K*K;PRINT 8,K,L;K=K+1;IF(K-19)5,5,9;8 FORMAT(2I6);9 STOP;END",
            Machines.MODERN),
        "K=K+1>K=K*1 L=K*K>L=K-K");
  }

  @Test
  void aTapesNumbersAreNoMisspeltWords() {
    String cards = "DO 9 I=1,4;X=I;Y=X+2.;9 WRITE(4,8)X,Y;8 FORMAT(2F9.4);END";

    assertMended(program(cards, Machines.IBM_1410), "X+2.>X*2.");
  }

  @Test
  void dataThatDiffersInOneLookAlikeIsNotVerified() {
    Restoration result = LOAN.restore(LOAN.withData(List.of("  12150.00      6.25    5")).paper());

    assertThat(result.verdict()).isEqualTo(Verdict.UNFINISHED);
    assertThat(result.evidence().orElseThrow().perhapsOtherData()).isTrue();
    assertThat(result.doubts()).extracting(Doubt::card).containsExactly(LOAN.cards().size() + 1);
  }

  @Test
  void norIsAConstantWhereCardsThatNothingReadsFollowTheProgram() {
    Specimen roots =
        program("Y=.225;DO 9 I=1,6;Y=SQRT(Y);9 PRINT 8,Y;8 FORMAT(F10.6);END", Machines.MODERN)
            .withData(List.of("NOT READ"));

    Restoration result = roots.restore(roots.with(changed(roots.cards(), ".225>.221")).paper());

    assertThat(result.verdict()).isEqualTo(Verdict.UNFINISHED);
    assertThat(result.evidence().orElseThrow().perhapsOtherData()).isTrue();
  }

  @Test
  void norIsAConstantThatANameCouldStandFor() {
    Specimen powers =
        program(
            "DO 3 I=1,2;3 PRINT 8,I;I=2;K=1;DO 9 J=1,9;K=K*7;9 PRINT 8,K;8 FORMAT(I10);END",
            Machines.MODERN);

    Restoration result = powers.restore(powers.with(changed(powers.cards(), "K=1>K=2")).paper());

    assertThat(result.verdict()).isEqualTo(Verdict.UNFINISHED);
  }

  @Test
  void norIsANameThatStandsForAnotherValue() {
    Specimen sums =
        program(
            "M=1;N=2;S=.3;DO 9 I=1,M;DO 9 J=1,4;S=SQRT(S+1.);9 PRINT 8,N,S;8 FORMAT(I4,F10.6);"
                + "PRINT 7;7 FORMAT(5H DONE);END",
            Machines.MODERN);
    // The other case has M=2, and so prints what the loop would if it counted to N.
    Restoration result = sums.restore(sums.with(changed(sums.cards(), "M=1>M=2")).paper());

    assertThat(result.verdict()).isEqualTo(Verdict.UNFINISHED);
    assertThat(result.evidence().orElseThrow().perhapsOtherData()).isTrue();
  }

  @Test
  void norIsOtherDataThatASecondReadingHelpsToExplain() {
    Specimen halves =
        program(
            "X=1.1;DO 9 I=1,7;X=X/2.;Y=SQRT(X);9 PRINT 8,X,Y;8 FORMAT(2F12.7);Z=X+.25;PRINT 8,Z;END",
            Machines.MODERN);

    Restoration result =
        halves.restore(halves.with(changed(halves.cards(), "1.1>1.7 X+.25>X*.25")).paper());

    assertThat(result.cards().changed()).hasSize(2);
    assertThat(result.verdict()).isEqualTo(Verdict.UNFINISHED);
  }

  @Test
  void aReadingThatMendsOneShortNumberIsMadeButProvesNothing() {
    Specimen list =
        program(
            "CALL SHOW(3);DO 9 I=11,19;9 CALL SHOW(I*I);END;SUBROUTINE SHOW(K);PRINT 8,K;8 FORMAT(I6);"
                + "RETURN;END",
            Machines.MODERN);

    Restoration result = list.with(changed(list.cards(), "SHOW(3)>SHOW(4)")).restore(list.paper());

    assertThat(texts(result.cards().deck())).isEqualTo(list.cards());
    assertThat(result.verdict()).isEqualTo(Verdict.UNFINISHED);
    assertThat(result.doubts()).extracting(Doubt::card).containsExactly(1);
  }

  @Test
  void aConstantIsNotRewrittenDigitByDigit() {
    Specimen fall = Specimen.of("docs/walk-through/fall.f");

    Restoration result = fall.restore(fall.with(changed(fall.cards(), "32.174>57.196")).paper());

    assertThat(result.verdict()).isEqualTo(Verdict.UNFINISHED);
  }

  @Test
  void otherDataIsNeverVerified() {
    List<String> printout = LOAN.withData(List.of("  20300.00      4.50    5")).paper();

    Restoration result = LOAN.restore(printout);

    assertThat(result.verdict()).isEqualTo(Verdict.UNFINISHED);
    assertThat(result.cards().changed()).isEmpty();
    assertThat(result.doubts()).extracting(Doubt::card).contains(LOAN.cards().size() + 1);
  }

  @Test
  void anotherProgramsPrintoutIsNeverVerified() {
    List<String> printout = new ArrayList<>(List.of("DEBT BY YEAR"));
    printout.addAll(Specimen.lines(Path.of("docs/walk-through/printout.txt")));

    Restoration result = LOAN.restore(printout);

    assertThat(result.verdict()).isEqualTo(Verdict.UNFINISHED);
    assertThat(result.cards().changed()).isEmpty();
    assertThat(LOAN.restore(List.of("DEBT BY YEAR")).verdict()).isEqualTo(Verdict.UNFINISHED);
  }

  @Test
  void aReadingThatLeavesMostOfThePrintoutWrongIsOnlySuggested() {
    Specimen table =
        program(
            "X=3.;DO 9 I=1,5;Y=X*1.23456+7.;Z=EXP(X/9.);PRINT 8,Y,Z;9 X=X+1.;8 FORMAT(2F12.5);END",
            Machines.MODERN);
    List<String> other = table.with(changed(table.cards(), "+7.>-7. EXP(X/9.)>SIN(X)*47.")).paper();

    Restoration result = table.restore(other);

    assertThat(result.cards().changed()).isEmpty();
    assertThat(result.doubts().get(0).perhaps()).contains("      Y=X*1.23456-7.");
  }

  @Test
  void anotherPrecisionIsNamedAndNothingIsEdited() {
    JobOptions shorter = LOAN.options().with(Settings.digits(Optional.of(5), Optional.empty()));
    List<String> printout = new Specimen("loan.f", LOAN.cards(), LOAN.data(), shorter).paper();

    Restoration result = LOAN.restore(printout);

    assertThat(result.verdict()).isEqualTo(Verdict.OTHER_MACHINE);
    assertThat(result.evidence().orElseThrow().otherMachine()).contains("-f 5");
    assertThat(result.cards().changed()).isEmpty();
  }
}
