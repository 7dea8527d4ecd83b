package greenbar.card;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** The cards of a file of SimH card images. */
final class ImageCards implements CardSource {
  private static final byte END_OF_FILE_MARK = (byte) 0x8F;
  private static final String COPY_AGAIN = "Copy the file again, as binary and not as text.";

  private final String name;
  private final InputStream in;
  private final ImageFormat format;
  private final PunchCode code;
  private final int cardBytes;
  private final byte[] buffer = new byte[1 << 15];
  private final char[] columns = new char[Card.COLUMNS];
  private int position;
  private int limit;
  private boolean drained;
  private int number;

  ImageCards(String name, InputStream in, ImageFormat format, PunchCode code) {
    this.name = name;
    this.in = in;
    this.format = format;
    this.code = code;
    this.cardBytes = Card.COLUMNS * format.columnBytes();
  }

  @Override
  public Optional<Card> next() {
    fill();
    if (position == limit) {
      return Optional.empty();
    }
    number++;
    int length = cardLength();
    if (format.marksCards() && length == 1 && buffer[position] == END_OF_FILE_MARK) {
      if (position + 1 < limit) {
        throw refusal(0, "cards follow an end-of-file mark", "Give each deck as its own file.");
      }
      position = limit;
      return Optional.empty();
    }
    int count = length / format.columnBytes();
    for (int column = 0; column < count; column++) {
      columns[column] = character(column);
    }
    // Only BCD may leave out a card's last columns.
    if (length < cardBytes && format != ImageFormat.BCD) {
      String size = length + " of its " + cardBytes + " bytes";
      throw refusal(count, "this " + format.title() + " card is cut short at " + size, COPY_AGAIN);
    }
    position += length;
    if (format.marksCards() && position < limit && buffer[position] >= 0) {
      throw refusal(count, "this " + format.title() + " card runs past column 80", COPY_AGAIN);
    }
    return Optional.of(card(count));
  }

  @Override
  public void close() {
    Input.close(in);
  }

  private int cardLength() {
    int most = Math.min(cardBytes, limit - position);
    if (!format.marksCards()) {
      return most;
    }
    int length = 1;
    while (length < most && buffer[position + length] >= 0) {
      length++;
    }
    return length;
  }

  private char character(int column) {
    int holes = format.holes(buffer, position + column * format.columnBytes());
    if (holes == ImageFormat.DAMAGED) {
      String fault = format.marksCards() ? "has the wrong parity" : "has bits that are no row";
      throw refusal(column, "this column of a " + format.title() + " card " + fault, COPY_AGAIN);
    }
    char character = code.character(holes);
    if (character == PunchCode.NONE) {
      String rows = PunchCode.rows(holes).stream().map(String::valueOf).collect(joining("-"));
      throw refusal(
          column,
          "the holes " + rows + " on this " + format.title() + " card are no character",
          "Repunch the column. If this is an object deck, give its FORTRAN source instead.");
    }
    return character;
  }

  /** Keeps a whole card and the byte after it in the buffer. */
  private void fill() {
    if (drained || limit - position > cardBytes) {
      return;
    }
    limit -= position;
    System.arraycopy(buffer, position, buffer, 0, limit);
    position = 0;
    try {
      limit += in.readNBytes(buffer, limit, buffer.length - limit);
    } catch (IOException e) {
      throw Input.failure(name, number + 1, e);
    }
    drained = limit < buffer.length;
  }

  private Card card(int count) {
    return new Card(name, number, new String(columns, 0, count).stripTrailing());
  }

  private UnreadableDeckException refusal(int columnsRead, String cause, String advice) {
    return new UnreadableDeckException(card(columnsRead).at(columnsRead + 1), cause, advice);
  }
}
