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
      return Optional.ofNullable(lines.readLine())
          .map(line -> new Card("standard input", ++typed, line));
    } catch (IOException e) {
      throw new Refusal(Exit.BAD_INPUT, "cannot read standard input: " + e.getMessage());
    }
  }

  @Override
  public void close() {}
}
