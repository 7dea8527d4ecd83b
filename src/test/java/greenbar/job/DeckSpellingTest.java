package greenbar.job;

import static org.assertj.core.api.Assertions.assertThat;

import greenbar.cli.Cli;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Whole jobs, saved as people have them, print the report's figures all the same. */
class DeckSpellingTest {
  private static final Map<String, String> LAST_COSTS =
      Map.of("example-1", "81386.400", "example-3", "65546.500", "example-4", "227705.");

  @TempDir private Path folder;

  @TestFactory
  List<DynamicTest> spellings() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String example : LAST_COSTS.keySet()) {
      Path clean = Path.of("card-decks", example + ".deck");
      String expected = Cli.run("run", clean).out();
      assertThat(expected).contains(LAST_COSTS.get(example));
      spellingsOf(Files.readString(clean))
          .forEach(
              (name, bytes) ->
                  tests.add(
                      DynamicTest.dynamicTest(example + ", " + name, () -> run(bytes, expected))));
    }
    return tests;
  }

  private void run(byte[] deck, String expected) throws IOException {
    Cli run = Cli.run("run", Files.write(folder.resolve("deck"), deck));
    assertThat(run.out()).as(run.err()).isEqualTo(expected);
  }

  private static Map<String, byte[]> spellingsOf(String deck) {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("CR", deck.replace('\n', '\r'));
    texts.put("CRLF and Ctrl-Z", deck.replace("\n", "\r\n") + '\032');
    texts.put("no last newline", deck.stripTrailing());
    texts.put("byte-order mark", '\uFEFF' + deck);
    texts.put("lower case", deck.toLowerCase(Locale.ROOT));
    texts.put(
        "tabs",
        deck.replaceAll("(?m)^ {5}([1-9])(?=[ +*A-Z(])", "\t$1")
            .replaceAll("(?m)^ {6}(?=\\D)", "\t"));
    texts.put(
        "blank cards", deck.replaceAll("(?m)^(.*GO TO.*)$", "$1\n\n" + " ".repeat(72) + "A1"));
    texts.put("pasted", deck.replace(' ', '\u00A0').replace('-', '\u2212'));
    texts.put("commercial 026", StringUtils.replaceChars(deck, "()=+'", "%<#&@"));
    texts.put("sequence numbers", eachCard(deck, card -> "%-72sPAI00010\n".formatted(card)));
    String records = eachCard(deck, card -> "%-80s".formatted(card));
    texts.put("80-byte records", records);

    Map<String, byte[]> files = new LinkedHashMap<>();
    texts.forEach((name, text) -> files.put(name, text.getBytes(StandardCharsets.UTF_8)));
    files.put("UTF-16", deck.getBytes(StandardCharsets.UTF_16));
    files.put("Latin-1", deck.replace(' ', '\u00A0').getBytes(StandardCharsets.ISO_8859_1));
    files.put("EBCDIC", records.getBytes(Charset.forName("IBM037")));
    return files;
  }

  private static String eachCard(String deck, UnaryOperator<String> change) {
    return deck.lines().map(change).collect(Collectors.joining());
  }
}
