package greenbar.syntax;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One entry in a table of decks. A line {@code == title [flags]} starts it, lines that start with
 * {@code >} are what is expected, and the others are its cards.
 */
public record Case(String title, List<String> flags, List<String> cards, List<String> expected) {
  public static List<Case> table(String name) {
    List<Case> cases = new ArrayList<>();
    try {
      for (String line : Files.readAllLines(Path.of("src/test/resources/greenbar", name))) {
        if (line.startsWith("== ")) {
          String[] parts = line.substring(3).split(" \\[|]$", -1);
          List<String> flags = parts.length > 1 ? List.of(parts[1].split(" ", -1)) : List.of();
          cases.add(new Case(parts[0], flags, new ArrayList<>(), new ArrayList<>()));
        } else if (line.startsWith("> ")) {
          cases.get(cases.size() - 1).expected().add(line.substring(2));
        } else if (!line.isEmpty()) {
          cases.get(cases.size() - 1).cards().add(line);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return cases;
  }

  /** The first flag, or else the machine that bare source runs on. */
  public String machine() {
    return flags.isEmpty() ? "1410" : flags.get(0);
  }

  @Override
  public String toString() {
    return title;
  }
}
