package greenbar.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkFileTest {
  private static final String HEADER = "n,m,kh1,kh2,kv1,kv2,v\n";
  private static final String ROWS =
      "0,0,40,1.1,30,0.8,1500\n0,1,,,41,0.9,0\n1,0,29,1.3,,,0\n1,1,,,,,-1500\n";
  private static final String PLAIN = HEADER + ROWS;
  private static final String GERMAN = PLAIN.replace(',', ';').replace('.', ',');

  @TempDir private Path folder;

  private static void assertIsTheBlock(Network network) {
    assertThat(network.rows() * network.columns()).isEqualTo(4);
    assertThat(network.horizontal(0, 0)).hasValue(new Link(40, 1.1));
    assertThat(network.vertical(0, 0)).hasValue(new Link(30, 0.8));
    assertThat(network.vertical(0, 1)).hasValue(new Link(41, 0.9));
    assertThat(network.horizontal(1, 0)).hasValue(new Link(29, 1.3));
    assertThat(network.supply(Flow.NORTHWEST, 0, 0)).isEqualTo(1500);
    assertThat(network.supply(Flow.NORTHWEST, 1, 1)).isEqualTo(-1500);
  }

  static Stream<Named<String>> spellings() {
    return Stream.of(
        Named.of("CR LF", PLAIN.replace("\n", "\r\n")),
        Named.of("CR", PLAIN.replace("\n", "\r")),
        Named.of("no last line end", PLAIN.strip()),
        Named.of("semicolons and decimal commas", GERMAN),
        Named.of("points between thousands", GERMAN.replace("1500", "1.500")),
        Named.of("commas between thousands", PLAIN.replaceAll("(-?)1500", "\"$11,500\"")),
        Named.of("tabs", PLAIN.replace(',', '\t')),
        Named.of("tabs and decimal commas", GERMAN.replace(';', '\t')),
        Named.of("spaces", PLAIN.replace(",", " , ")),
        Named.of("the report's names", "N,M,K_H1,K_H2,K_V1,K_V2,V_NW\n" + ROWS),
        Named.of("the last column first", PLAIN.replaceAll("(.*),(.*)", "$2,$1")),
        Named.of("every cell quoted", PLAIN.replaceAll("[^,\n]+", "\"$0\"")),
        Named.of("empty rows", PLAIN.replace("\n", "\n\n,,,,,,\n")),
        Named.of("a title", "sep=,\nThe \"old town, 1967\n\n" + PLAIN),
        Named.of("comments", PLAIN.replace("\n1,0", "\n# 6,\" pipes\n1,0")),
        Named.of("rows out of order", HEADER + ROWS.replaceFirst("(?s)(.*?\n)(.*)", "$2$1")),
        Named.of("notes", PLAIN.replace(",v\n", ",v,note\n").replace(",0\n", ",0,\"a,\r\nb\"\n")),
        Named.of("exponents and a minus sign", PLAIN.replace("-1500", "\u22121.5E+03")),
        Named.of("a negative in brackets", PLAIN.replace("-1500", "(1500)")),
        Named.of("a trailing minus", PLAIN.replace("-1500", "1500-")),
        Named.of("full-width digits", PLAIN.replace("41", "\uff14\uff11")),
        Named.of("empty supplies", PLAIN.replace(",0\n", ",\n")));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingGivesTheSameNetwork(String text) {
    assertThat(text).isNotEqualTo(PLAIN);
    assertIsTheBlock(Network.parse("block.csv", text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void everyEncodingGivesTheSameNetwork(Charset charset) throws IOException {
    Path file = folder.resolve("block.csv");

    assertIsTheBlock(Network.read(Files.writeString(file, "Stra\u00dfen\n" + GERMAN, charset)));
    if (charset.newEncoder().canEncode('\ufeff')) {
      assertIsTheBlock(Network.read(Files.writeString(file, "\ufeff" + PLAIN, charset)));
    }
  }

  @Test
  void aLineEndMayStraddleTheReadersBuffer() {
    for (int length = 8180; length < 8200; length++) {
      String text = "t".repeat(length) + "\r\n" + PLAIN.replace("41", "x");

      assertThat(refusal(text).row()).isEqualTo(4);
    }
  }

  private static NetworkException refusal(String text) {
    return catchThrowableOfType(NetworkException.class, () -> Network.parse("block.csv", text));
  }

  @Test
  void aRefusalShowsTheRowWithACaretAndSaysWhatToDo() {
    assertThat(refusal(PLAIN.replace("0.9", "-0.9")))
        .hasMessage(
            """
            block.csv:3:6: error: '-0.9' in column kv2 is negative
              | 0,1,,,41,-0.9,0
              |          ^
              Only v and vsw may be below 0.\
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1,0,29,1.3,,,0 | ``             | block.csv: error: node (1,0) is missing
          1,0,29         | 0,1,29         | block.csv:4:1: error: node (0,1) is also in row 3
          1,0,29         | #REF!,0,29     | block.csv:4:1: error: '#REF!' in column n is not a number
          -1500          | -1400          | block.csv:2:7: error: the supplies in v do not balance: 1500 enter and 1400 leave
          41,0.9         | 41,O.9         | block.csv:3:6: error: 'O.9' in column kv2 is not a number
          41,0.9         | 41,NaN         | block.csv:3:6: error: 'NaN' in column kv2 is not a number
          41,0.9         | 41,1e400       | block.csv:3:6: error: '1e400' in column kv2 is beyond 1e15
          41,0.9         | 41,            | block.csv:3:6: error: kv2 is empty but the link has other values
          41,0.9         | 41,0,9         | block.csv:3:8: error: '0' has no header above it
          41,0.9         | 41,"0.9        | block.csv:3:1: error: a quotation mark in this row is not closed
          0,1,,          | 0,1,5,5        | block.csv:3:3: error: this link leads to node (0,2), which is missing
          0,1,,          | 0,1.5,,        | block.csv:3:2: error: m is not a row or column number
          0,1,,          | 0,9999999,,    | block.csv: error: node (0,1) is missing
          kv2,v          | kv2,kv2        | block.csv:1:7: error: column kv2 is here twice
          kv2,v          | kv2,w          | block.csv:1:1: error: the header has no column v
          """)
  void aSlipIsRefusedWithItsPlace(String right, String wrong, String message) {
    assertThat(refusal(PLAIN.replace(right, wrong))).hasMessageStartingWith(message);
  }

  @Test
  void otherFaultsAreRefusedWithTheirPlace() {
    String congested = PLAIN.replace(",v\n", ",v,kh3,ch,r\n");
    Map.of(
            PLAIN.replace("41,0.9", ",").replace("29,1.3", ","),
            ":5:7: error: the exit at node (1,1) cannot be reached",
            PLAIN.replace(",v\n", ",v,vws\n").replace(",0\n", ",0,5\n"),
            ":3:8: error: column 'vws' holds numbers",
            congested.replace(",1500", ",1500,1,,4"),
            ":2:9: error: kh3 has no capacity",
            congested.replace(",1500", ",1500,1,50"),
            ":2:10: error: kh3 has no exponent",
            congested.replace(",1500", ",1500,1,1e-9,20"),
            ":2:9: error: the whole volume would cost more than 1e100",
            "n;m;kh1;kh2;kv1;kv2;v\n0;0;1,500;1;;;1\n0;1;;;;;-1\n",
            ":2:3: error: kh1 could be 1.5 or 1500",
            HEADER,
            ": error: there is a header but no node",
            "",
            ": error: found no header row",
            "PK\3\4",
            ": error: this is a workbook",
            HEADER + "1".repeat(70_000),
            ":2:1: error: this row runs past 65536 characters")
        .forEach(
            (text, start) -> assertThat(refusal(text)).hasMessageStartingWith("block.csv" + start));
  }

  @Test
  void theCongestionColumnsAreRead() {
    String text =
        PLAIN.replace(",v\n", ",v,r,kh3,ch,kv3,cv\n").replace(",1500", ",1500,4,2,50,3,60");

    Network network = Network.parse("block.csv", text);

    assertThat(network.horizontal(0, 0)).hasValue(new Link(40, 1.1, 2, 50, 4));
    assertThat(network.vertical(0, 0)).hasValue(new Link(30, 0.8, 3, 60, 4));
  }

  @Test
  void thirdsBalanceAsASpreadsheetWritesThem() {
    String third = ",33.3333333333333\n";
    String text = PLAIN.replace(",1500\n", third).replace(",0\n", third).replace("-1500", "-100");

    Network network = Network.parse("block.csv", text);

    Audit.assertFeasible(Solver.of(Method.OPTIMAL).continuous().solve(network).assignment());
    assertThatExceptionOfType(NetworkException.class)
        .isThrownBy(() -> Solver.of(Method.OPTIMAL).solve(network))
        .withMessageStartingWith("block.csv:2:7: error: 33.3")
        .withMessageContaining("--continuous");
  }
}
