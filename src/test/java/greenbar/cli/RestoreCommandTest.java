package greenbar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import greenbar.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command's files, verdicts and reports, and the record of readings. */
class RestoreCommandTest {
  private static final Path FALL = Path.of("docs/walk-through/fall.f");
  private static final Path SCANNED = Path.of("docs/walk-through/scanned.f");
  private static final Path PRINTOUT = Path.of("docs/walk-through/printout.txt");
  private static final Path BEAM = Path.of("src/test/resources/greenbar/restore");

  @TempDir private Path folder;
  private Path out;
  private Path record;

  @BeforeEach
  void nameTheFiles() {
    out = folder.resolve("out.f");
    record = folder.resolve("out.f.readings");
  }

  private Cli restore(Path scan, Object... more) {
    List<Object> arguments = new ArrayList<>(List.of("restore", scan, "--out", out));
    arguments.addAll(List.of(more));
    return Cli.run(arguments.toArray());
  }

  private void edit(UnaryOperator<String> change) throws IOException {
    String before = Files.readString(record);
    Files.writeString(record, change.apply(before));
    assertThat(record).content().isNotEqualTo(before);
  }

  @Test
  void wornOcrTextIsVerifiedWithNoHelp() throws IOException {
    Cli result =
        restore(
            BEAM.resolve("beam.worn.txt"),
            "--printout",
            BEAM.resolve("beam-out.worn.txt"),
            "--data",
            BEAM.resolve("beam.dat"));

    assertThat(Files.readString(out).replace(" ", ""))
        .isEqualTo(Files.readString(BEAM.resolve("beam.f")).replace(" ", ""));
    assertThat(result.out())
        .contains("apart from 16 misreadings of the printout")
        .endsWith("Verified.\n");
    assertThat(result.exit()).isZero();
  }

  @Test
  void aDigitThatIsBlamedOnThePrintoutIsPointedOut() throws IOException {
    Path printout =
        Files.writeString(
            folder.resolve("paper"), Files.readString(PRINTOUT).replace("25.739", "25.789"));

    assertThat(restore(FALL, "--printout", printout).out())
        .contains("A digit stands for another in 1 misreading");
  }

  @Test
  void aSoundDeckIsWrittenAsItCame() {
    assertThat(restore(FALL, "--printout", PRINTOUT).exit()).isZero();
    assertThat(out).hasSameBinaryContentAs(FALL);
  }

  @Test
  void withoutAPrintoutNothingIsCalledVerified() {
    Cli result = restore(SCANNED);

    assertThat(out).hasSameTextualContentAs(Path.of("docs/walk-through/proofread.f"));
    assertThat(result.out())
        .contains("only that check finds nothing")
        .endsWith("Checked, but not verified.\n");
    assertThat(result.exit()).isZero();
  }

  @Test
  void unfinishedCardsAreWrittenToo() {
    Path scan =
        Source.write(
            folder.resolve("scan.f"), Source.cards("X=1.;PR1NT 5,X;5 FORMAT(F4.1);%%%%%%%;END"));

    Cli result = restore(scan);

    assertThat(out).content().contains("PRINT 5,X", "%%%%%%%");
    assertThat(result.out()).containsSubsequence("Doubtful cards", "card 4 ", "Not verified.");
    assertThat(result.exit()).isEqualTo(1);
  }

  @Test
  void thePrintoutMayBeSeveralFiles() throws IOException {
    List<String> lines = Files.readAllLines(PRINTOUT);
    Path first = Files.write(folder.resolve("1.txt"), lines.subList(0, 4));
    Path second = Files.write(folder.resolve("2.txt"), lines.subList(4, lines.size()));

    assertThat(restore(SCANNED, "--printout", first, second).out())
        .contains("5 of the run's 5 lines");
    assertThat(restore(SCANNED, "--printout", first, "--printout", second).exit()).isZero();
  }

  @Test
  void jsonGivesEachReadingWithItsPlaceReasonAndSureness() {
    JsonObject report =
        JsonParser.parseString(restore(SCANNED, "--printout", PRINTOUT, "--json").out())
            .getAsJsonObject();

    assertThat(report.get("verdict").getAsString()).isEqualTo("verified");
    assertThat(report.getAsJsonArray("readings").get(0))
        .isEqualTo(
            JsonParser.parseString(
                """
                {"file": "docs/walk-through/scanned.f", "line": 2, "column": 16, "card": 2,
                 "scan": "      GRAV=32.114", "read": "      GRAV=32.174", "sure": "proved",
                 "why": "the run wrote '19.268' where the printout has '19.304'"}
                """));
    assertThat(restore(folder.resolve("none"), "--json").out()).contains("\"bad-input\"");
  }

  @Test
  void thePageShowsChangedCardsAndBothOutputs() throws IOException {
    Path file = folder.resolve("page.html");
    Path scan = Source.write(folder.resolve("<b>scan.f"), Files.readString(SCANNED));

    restore(scan, "--printout", PRINTOUT, "--html", file);

    Document page = Jsoup.parse(file.toFile());
    assertThat(page.select("h2").text()).isEqualTo("Verified");
    assertThat(page.select(".readings li").first().select("mark").eachText())
        .containsExactly("1", "7");
    assertThat(page.select(".readings li").first().text()).contains("<b>scan.f:2");
    assertThat(page.select(".outputs tr.agrees")).hasSize(5);
  }

  @Test
  void aRetypedReadingIsKeptEvenAgainstThePrintout() throws IOException {
    restore(SCANNED, "--printout", PRINTOUT);
    edit(text -> text.replace("GRAV=32.174", "GRAV=32.200"));

    assertThat(restore(SCANNED, "--printout", PRINTOUT, "--readings", record).exit()).isEqualTo(1);
    assertThat(out).content().contains("GRAV=32.200", "DROP=GRAV");
    restore(SCANNED, "--readings", record);
    assertThat(out).content().contains("GRAV=32.200");
  }

  @Test
  void aReadingCanBeRejectedAcceptedOrAdded() throws IOException {
    restore(SCANNED, "--printout", PRINTOUT);
    edit(
        text ->
            text.replaceFirst("decision  open", "decision  reject")
                    .replaceFirst("decision  open", "decision  accept")
                + "\nplace scanned.f:1\nread |C     ONE\nread |C     TWO\n");

    restore(SCANNED, "--readings", record);

    assertThat(out)
        .content()
        .startsWith("C     ONE\nC     TWO\n      GRAV=32.114\n")
        .contains("DROP=GRAV");
    assertThat(record).content().containsSubsequence("DROP=CRAV", "sure      decided");
  }

  @Test
  void aRecordThatIsLeftOpenBindsNothing() {
    restore(SCANNED);

    assertThat(restore(SCANNED, "--printout", PRINTOUT, "--readings", record).exit()).isZero();
    assertThat(record).content().doesNotContain("decided");
  }

  @Test
  void anEditedRecordIsNotReplacedUnlessItIsPassedBack() throws IOException {
    restore(SCANNED);
    edit(text -> text.replace("decision  open", "decision  accept"));
    String edited = Files.readString(record);

    Cli result = restore(SCANNED);

    assertThat(result.err()).contains("pass it with --readings");
    assertThat(result.exit()).isEqualTo(2);
    assertThat(record).hasContent(edited);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          read |      X=1.                           ! :1:1: error: this is no line of a record
          place somewhere                            ! :1:1: error: this line should give FILE:LINE
          place scanned.f:2;read X=1.                ! :2:1: error: a card must follow a bar
          place scanned.f:2;decision maybe           ! :2:1: error: this line should give 'open'
          place scanned.f:99;read |      X=1.        ! :1:1: error: the scans have no such line
          place scanned.f:2;scan |OTHER;read |C      ! :1:1: error: the scans have no such line
          """)
  void aFaultyRecordIsRefusedAtItsLine(String lines, String message) {
    Path mine = Source.write(folder.resolve("mine"), lines.replace(';', '\n'));

    Cli result = restore(SCANNED, "--readings", mine);

    assertThat(result.err()).contains("mine" + message);
    assertThat(result.exit()).isEqualTo(3);
    assertThat(out).doesNotExist();
  }

  @Test
  void noInputIsEverChanged() throws IOException {
    Path scan =
        Source.write(
            folder.resolve("scan.f"),
            Source.cards("READ 5,X;5 FORMAT(F6.0);Y=X/7.;PRINT 6,X,Y;6 FORMAT(2F12.4);END"));
    Path data = Source.write(folder.resolve("data"), " 1835.\n");
    Path printout = Source.write(folder.resolve("printout"), "1335.0000 190.7142\n");

    assertThat(Cli.run("restore", scan, "--out", scan).exit()).isEqualTo(2);
    assertThat(Cli.run("restore", scan, "--out", data, "--data", data).exit()).isEqualTo(2);
    assertThat(restore(scan, "--data", data, "--printout", printout).out())
        .contains("could as well be for other data", "Not verified.");
    assertThat(data).hasContent(" 1835.");
    assertThat(folder.resolve("out.f.data")).hasContent(" 1335.");

    Path record = folder.resolve("out.f.readings");
    Files.writeString(
        record, Files.readString(record).replace("decision  open", "decision  accept"));
    assertThat(restore(scan, "--data", data, "--printout", printout, "--readings", record).exit())
        .isZero();
  }
}
