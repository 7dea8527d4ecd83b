package greenbar;

import greenbar.cli.Cli;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Small programs for tests, written on one line with semicolons between the cards. */
public final class Source {
  private static final Pattern LABELLED = Pattern.compile("(\\d*) *(.*)");

  private Source() {}

  /** Puts each statement's label and text in their columns. */
  public static String cards(String statements) {
    StringBuilder cards = new StringBuilder();
    for (String statement : statements.split(";", -1)) {
      Matcher parts = LABELLED.matcher(statement.strip());
      if (parts.matches()) {
        cards.append("%5s %s\n".formatted(parts.group(1), parts.group(2)));
      }
    }
    return cards.toString();
  }

  public static Path write(Path file, String text) {
    try {
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a deck's text as {@code job.f}, with flags that are set apart by blanks. */
  public static Cli run(Path folder, String deck, String flags) {
    List<Object> call = new ArrayList<>(List.of("run", write(folder.resolve("job.f"), deck)));
    if (flags != null && !flags.isBlank()) {
      call.addAll(List.of(flags.split(" ", -1)));
    }
    return Cli.run(call.toArray());
  }
}
