package greenbar.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Small decks for the tests that look inside a run, and ways to read what they print. */
final class InsideDeck {
  static final String[] SQUARES = {
    "DIMENSION A(3)",
    "S=0.",
    "DO 10 I=1,2",
    "A(I)=SQ(FLOAT(I))",
    "10 S=S+A(I)",
    "PRINT 20,S",
    "20 FORMAT(1X,F4.1)",
    "IF(S-5.)30,40,30",
    "30 S=1.",
    "S=2.",
    "40 STOP",
    "END"
  };

  static final String[] SQUARE = {"FUNCTION SQ(X)", "SQ=X*X", "RETURN", "END"};

  private InsideDeck() {}

  /** Punches each statement in its columns. A card that starts with = is taken as it is. */
  static Path write(Path file, String... statements) {
    StringBuilder deck = new StringBuilder();
    for (String statement : statements) {
      String label = statement.matches("\\d+ .*") ? statement.replaceAll(" .*", " ") : "";
      deck.append(
              statement.startsWith("=")
                  ? statement.substring(1)
                  : " ".repeat(6 - label.length()) + statement)
          .append('\n');
    }
    try {
      return Files.writeString(file, deck);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The lines that are not blank, with each run of blanks made one and the folder left out. */
  static List<String> squeezed(String text, Path folder) {
    return text.replace(folder + folder.getFileSystem().getSeparator(), "")
        .lines()
        .map(line -> line.strip().replaceAll(" +", " "))
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** Standard output and standard error as one terminal shows them. */
  static String merged(String... arguments) {
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    Main.execute(new Terminal(both, both, false), arguments);
    return both.toString(StandardCharsets.UTF_8);
  }
}
