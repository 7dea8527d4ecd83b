package greenbar.card;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The lines of a typed or scanned printout, in the encodings that decks come in. What would spoil a
 * deck is only a blemish here: a control character is a blank, and a bad byte a question mark.
 */
public final class TextFile implements CardSource {
  private static final int PREFIX_BYTES = 64_000;
  private static final int LONGEST_LINE = 10_000;

  private final String name;
  private final Reader in;
  private final char[] buffer = new char[1 << 13];
  private int position;
  private int limit;
  private int number = 1;
  private boolean afterReturn;

  private TextFile(String name, Reader in) {
    this.name = name;
    this.in = in;
  }

  /** Opening and reading both throw {@link UnreadableDeckException} for what is not text. */
  public static CardSource open(Path path) {
    String name = path.toString();
    if (!Files.exists(path) || Files.isDirectory(path)) {
      String cause = Files.exists(path) ? "this is a folder" : "there is no such file";
      throw refusal(name, 1, cause, "Name the text file that holds the printout.");
    }
    try {
      return open(name, Files.newInputStream(path));
    } catch (IOException e) {
      throw Input.failure(name, 1, e);
    }
  }

  /** Takes over the stream. */
  public static CardSource open(String name, InputStream stream) {
    try {
      byte[] prefix = stream.readNBytes(PREFIX_BYTES);
      FileFormat format = FormatSniffer.sniff(prefix);
      if (format instanceof FileFormat.NoDeck foreign) {
        Input.close(stream);
        String cause =
            foreign.cause().replace("a deck", "text").replace(" in no known card format", "");
        throw refusal(name, 1, cause, "Give the printout as a plain text file.");
      }
      int mark = format instanceof FileFormat.Encoded encoded ? encoded.markLength() : 0;
      InputStream bytes =
          new SequenceInputStream(
              new ByteArrayInputStream(prefix, mark, prefix.length - mark), stream);
      return new TextFile(
          name,
          format instanceof FileFormat.Encoded encoded
              ? new InputStreamReader(bytes, encoded.charset())
              : new EightBitReader(bytes));
    } catch (IOException e) {
      Input.close(stream);
      throw Input.failure(name, 1, e);
    }
  }

  /** A form feed ends a line too, but the next has the same number, as in an editor. */
  @Override
  public Optional<Card> next() {
    int own = number;
    StringBuilder line = new StringBuilder();
    while (hasMore()) {
      char c = buffer[position++];
      boolean restOfLineEnd = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (restOfLineEnd) {
        continue;
      }
      if (c == '\f' || TypedText.endsLine(c)) {
        number += c == '\f' ? 0 : 1;
        return Optional.of(cleaned(own, line.toString()));
      }
      if (line.length() == LONGEST_LINE) {
        throw refusal(
            name,
            own,
            "this line is longer than " + LONGEST_LINE + " characters",
            "Put each line of the printout on a line of its own.");
      }
      line.append(Character.isISOControl(c) ? ' ' : c >= TypedText.MIXED ? '?' : c);
    }
    return line.isEmpty() ? Optional.empty() : Optional.of(cleaned(own, line.toString()));
  }

  private Card cleaned(int lineNumber, String text) {
    Card line = new Card(name, lineNumber, text);
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return TypedText.clean(line);
      }
    }
    return line;
  }

  private boolean hasMore() {
    try {
      if (position == limit) {
        position = 0;
        limit = in.read(buffer);
      }
      return position < limit;
    } catch (IOException e) {
      throw Input.failure(name, number, e);
    }
  }

  @Override
  public void close() {
    Input.close(in);
  }

  private static UnreadableDeckException refusal(
      String name, int line, String cause, String advice) {
    return new UnreadableDeckException(new Card(name, line, "").at(1), cause, advice);
  }
}
