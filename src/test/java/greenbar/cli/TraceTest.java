package greenbar.cli;

import static greenbar.cli.InsideDeck.squeezed;
import static greenbar.cli.InsideDeck.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceTest {
  @TempDir private Path folder;
  private Path main;
  private Path square;

  @BeforeEach
  void punchDecks() {
    main = write(folder.resolve("main.f"), InsideDeck.SQUARES);
    square = write(folder.resolve("sq.f"), InsideDeck.SQUARE);
  }

  @Test
  void showsEveryStatementInStepWithThePaper() {
    assertThat(trace("--trace", main, square))
        .containsExactly(
            "2 S=0. S = 0.0",
            "3 DO 10 I=1,2 I = 1; enters the loop",
            "4 A(I)=SQ(FLOAT(I))",
            "sq.f:2 SQ=X*X SQ = 1.0",
            "sq.f:3 RETURN",
            "4 ... A(1) = 1.0",
            "5 10 S=S+A(I) S = 1.0; I = 2; repeats the loop",
            "4 A(I)=SQ(FLOAT(I))",
            "sq.f:2 SQ=X*X SQ = 4.0",
            "sq.f:3 RETURN",
            "4 ... A(2) = 4.0",
            "5 10 S=S+A(I) S = 5.0; I = 3; leaves the loop",
            "6 PRINT 20,S",
            "5.0",
            "8 IF(S-5.)30,40,30 0.0, so goes to 40",
            "11 40 STOP");
  }

  @Test
  void aVariableBringsItsStoresAndTheDecisionsThatReadIt() {
    assertThat(trace("--trace=s", main, square))
        .containsExactly(
            "2 S=0. S = 0.0",
            "5 10 S=S+A(I) S = 1.0",
            "5 10 S=S+A(I) S = 5.0",
            "5.0",
            "8 IF(S-5.)30,40,30 0.0, so goes to 40");
  }

  @Test
  void cardsAndElementsAddUp() {
    assertThat(trace("--trace=A(2),sq.f:2,1-2", main, square))
        .containsExactly(
            "2 S=0. S = 0.0",
            "sq.f:2 SQ=X*X SQ = 1.0",
            "sq.f:2 SQ=X*X SQ = 4.0",
            "4 A(I)=SQ(FLOAT(I)) A(2) = 4.0",
            "5.0");
  }

  @Test
  void followsAVariableUnderItsOtherNames() {
    write(
        main,
        "COMMON M(2,2)",
        "EQUIVALENCE (M(1,2),K)",
        "M(2,1)=1",
        "K=2",
        "CALL S(M(1,2))",
        "END",
        "SUBROUTINE S(J)",
        "COMMON N(4)",
        "J=3",
        "N(3)=4",
        "N(4)=5",
        "END");

    assertThat(trace("--trace=M(1,2)", main))
        .containsExactly("4 K=2 K = 2", "9 J=3 J = 3", "10 N(3)=4 N(3) = 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --trace=S,T      | there is no variable T
          --trace=FLOAT    | there is no variable FLOAT
          --trace=A(4)     | there is no array element A(4)
          --trace=A(1,1)   | there is no array element A(1,1)
          --trace=1        | there is no executable statement on card 1
          --trace=90-99    | there is no executable statement on cards 90-99
          --trace=other.f:2 | on card 2 of other.f
          --trace=5-3      | not '5-3'
          --trace=S,       | not ''
          """)
  void refusesWhatIsNotThereBeforeAnythingRuns(String flag, String reason) {
    Cli run = Cli.run("run", flag, main, square);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(reason);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aNameAfterABlankIsTakenForADeckAndTheRefusalSaysSo() {
    assertThat(Cli.run("run", "--trace", "S", main).err()).contains("write --trace=S");
  }

  @Test
  void aVariableNeedsToBeInOnlyOneJob() {
    Path second = write(folder.resolve("second.f"), "T=3.", "END");

    assertThat(trace("--trace=T", main, square, second)).containsExactly("5.0", "1 T=3. T = 3.0");
  }

  @Test
  void compileErrorsComeBeforeAnUnknownVariable() {
    assertThat(Cli.run("run", "--trace=T", write(main, "T=(", "END")).exit()).isEqualTo(3);
  }

  @Test
  void overprintingSurvivesATraceOfAnyLength() {
    write(
        main,
        "PRINT 1",
        "1 FORMAT(2H A)",
        "DO 2 I=1,20000",
        "2 J=I",
        "PRINT 3",
        "3 FORMAT(3H+ B)",
        "END");

    assertThat(Cli.run("run", "--trace", main).out()).isEqualTo("AB\n");
  }

  @Test
  void aLineStaysInItsPlaceBeforeALongTrace() {
    write(main, "PRINT 1", "1 FORMAT(2H A)", "DO 2 I=1,20000", "2 CONTINUE", "END");

    assertThat(trace("--trace", main)).startsWith("1 PRINT 1", "A").hasSize(20_004);
  }

  private List<String> trace(String flag, Path... decks) {
    Stream<String> words =
        Stream.concat(Stream.of("run", "--quiet", flag), Stream.of(decks).map(Path::toString));
    return squeezed(InsideDeck.merged(words.toArray(String[]::new)), folder).stream()
        .filter(line -> !line.startsWith("Trace of "))
        .toList();
  }
}
