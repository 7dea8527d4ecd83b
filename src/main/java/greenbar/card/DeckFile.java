package greenbar.card;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Opens a file as cards, in any of the formats of docs/deck-files.md. Opening and reading both
 * throw {@link UnreadableDeckException} for what cannot be read.
 */
public final class DeckFile {
  /** The format is told from this many bytes: 400 card images. */
  private static final int PREFIX_BYTES = 64_000;

  private DeckFile() {}

  public static CardSource open(Path path) {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw refusal(name, "this is a folder, not a deck", "Name a file inside it.");
    }
    try {
      return open(name, Files.newInputStream(path));
    } catch (NoSuchFileException e) {
      throw refusal(name, "there is no such file", "Check the name and the current folder.");
    } catch (IOException e) {
      throw Input.failure(name, 1, e);
    }
  }

  /** Takes over the stream: it is closed with the cards, or at once if it is refused. */
  public static CardSource open(String name, InputStream in) {
    try {
      byte[] prefix = in.readNBytes(PREFIX_BYTES);
      return cards(name, FormatSniffer.sniff(prefix), prefix, in);
    } catch (IOException e) {
      Input.close(in);
      throw Input.failure(name, 1, e);
    } catch (UnreadableDeckException e) {
      Input.close(in);
      throw e;
    }
  }

  /** One card for each line of the text. */
  public static CardSource ofText(String name, String text) {
    return TextCards.lines(name, new StringReader(text));
  }

  private static CardSource cards(String name, FileFormat format, byte[] prefix, InputStream rest) {
    if (format instanceof FileFormat.NoDeck noDeck) {
      throw refusal(name, noDeck.cause(), noDeck.advice());
    }
    if (format instanceof ImageFormat image) {
      return new ImageCards(name, rejoin(prefix, 0, rest), image, image.punchCode(prefix));
    }
    Reader text =
        format instanceof FileFormat.Encoded encoded
            ? reader(rejoin(prefix, encoded.markLength(), rest), encoded.charset())
            : new EightBitReader(rejoin(prefix, 0, rest));
    return TextCards.linesOrRecords(name, text);
  }

  private static InputStream rejoin(byte[] prefix, int from, InputStream rest) {
    InputStream head = new ByteArrayInputStream(prefix, from, prefix.length - from);
    if (prefix.length == PREFIX_BYTES) {
      return new SequenceInputStream(head, rest);
    }
    // The end has been seen, and a terminal would wait for a second one.
    Input.close(rest);
    return head;
  }

  private static Reader reader(InputStream in, Charset charset) {
    return new InputStreamReader(
        in,
        charset
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE)
            .replaceWith(String.valueOf(TypedText.UNDECODABLE)));
  }

  private static UnreadableDeckException refusal(String name, String cause, String advice) {
    return new UnreadableDeckException(new Card(name, 1, "").at(1), cause, advice);
  }
}
