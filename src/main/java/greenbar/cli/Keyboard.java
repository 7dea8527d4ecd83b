package greenbar.cli;

import greenbar.card.Card;
import greenbar.card.CardSource;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Standard input as the typewriter's keyboard, read a line at a time so that a person can type. */
final class Keyboard implements CardSource {
  private static final int LONGEST_LINE = 10_000;

  private final BufferedReader lines;
  private final Runnable showPrompt;
  private int typed;

  Keyboard(InputStream in, Runnable showPrompt) {
    this.lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    this.showPrompt = showPrompt;
  }

  @Override
  public Optional<Card> next() {
    showPrompt.run();
    try {
      return Optional.ofNullable(nextLine()).map(line -> new Card("standard input", ++typed, line));
    } catch (IOException e) {
      throw new Refusal(Exit.BAD_INPUT, "cannot read standard input: " + e.getMessage());
    }
  }

  /** Null at the end. Input that is not lines of text must not fill the heap. */
  private String nextLine() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = lines.read(); next != '\n'; next = lines.read()) {
      if (next < 0) {
        return line.isEmpty() ? null : line.toString();
      }
      if (line.length() == LONGEST_LINE) {
        throw new IOException("line " + (typed + 1) + " has over " + LONGEST_LINE + " characters");
      }
      if (next != '\r' && next != '\uFEFF') {
        line.append((char) next);
      }
    }
    return line.toString();
  }

  @Override
  public void close() {}
}
