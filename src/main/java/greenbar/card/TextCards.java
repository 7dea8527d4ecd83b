package greenbar.card;

import java.io.IOException;
import java.io.Reader;
import java.util.Optional;

/** The cards of a text file: one for each line, or for each 80 characters if it has no lines. */
final class TextCards implements CardSource {
  private static final int LONGEST_LINE = 10_000;
  private static final int LONGEST_LINE_END = "\r\r\n".length();

  private final String name;
  private final Reader in;
  private final boolean mayBeRecords;
  private final char[] buffer = new char[1 << 16];
  private int position;
  private int limit;
  private boolean drained;
  private boolean records;
  private int number;

  private TextCards(String name, Reader in, boolean mayBeRecords) {
    this.name = name;
    this.in = in;
    this.mayBeRecords = mayBeRecords;
  }

  static TextCards lines(String name, Reader in) {
    return new TextCards(name, in, false);
  }

  static TextCards linesOrRecords(String name, Reader in) {
    return new TextCards(name, in, true);
  }

  @Override
  public Optional<Card> next() {
    for (fill(); position < limit; fill()) {
      if (number == 0) {
        records = mayBeRecords && holdsRecords();
      }
      number++;
      Optional<Card> card = records ? nextRecord() : nextLine();
      if (card.isPresent()) {
        return card;
      }
    }
    return Optional.empty();
  }

  @Override
  public void close() {
    Input.close(in);
  }

  /** An editor may have put one line end after the last record. */
  private boolean holdsRecords() {
    int end = endOfText(limit);
    if (end <= Card.COLUMNS || !onlyPaddingFrom(end)) {
      return false;
    }
    return end == limit || end % Card.COLUMNS == 0 || !TypedText.endsLine(buffer[end]);
  }

  private Optional<Card> nextRecord() {
    int end = endOfText(Math.min(limit, position + Card.COLUMNS));
    Card card = cardUpTo(end);
    int length = end - position;
    if (length == Card.COLUMNS) {
      position = end;
      return Optional.of(card.withText(card.text().stripTrailing()));
    }
    if (length > 0 || !onlyPaddingFrom(end)) {
      throw new UnreadableDeckException(
          card.at(length + 1),
          "the file starts as 80-column records without line ends, but this one stops after "
              + length
              + " columns",
          "Copy the file again if it was cut short; otherwise put each card on a line, and end it.");
    }
    position = limit;
    return Optional.empty();
  }

  /** Empty for a line that holds only a page break, and for the padding after the last line. */
  private Optional<Card> nextLine() {
    int end = endOfText(Math.min(limit, position + LONGEST_LINE + 1));
    if (end - position > LONGEST_LINE) {
      throw new UnreadableDeckException(
          cardUpTo(position + Card.COLUMNS).at(Card.COLUMNS + 1),
          "this line is longer than " + LONGEST_LINE + " characters",
          "Put each card on a line of its own, or check that this file is a deck.");
    }
    Card card = cardUpTo(end);
    boolean isCard = !card.text().isEmpty();
    if (end < limit && TypedText.endsLine(buffer[end])) {
      isCard |= buffer[position] != '\f';
      position = end + lineEndLength(end);
    } else if (onlyPaddingFrom(end)) {
      position = limit;
    } else {
      String mark = buffer[end] == 0 ? "a zero byte" : "an end-of-file mark (Ctrl-Z)";
      throw new UnreadableDeckException(
          card.at(card.text().length() + 1),
          "the file goes on after " + mark,
          "Delete that character, or all that follows it if the deck ends here.");
    }
    return isCard ? Optional.of(card) : Optional.empty();
  }

  private int endOfText(int bound) {
    int end = position;
    while (end < bound && (isPlain(buffer[end]) || !endsText(buffer[end]))) {
      end++;
    }
    return end;
  }

  /** CR CR LF is what a second conversion makes of CR LF; it holds no blank card. */
  private int lineEndLength(int start) {
    int end = start;
    while (end < limit && end - start < LONGEST_LINE_END - 1 && buffer[end] == '\r') {
      end++;
    }
    return end < limit && buffer[end] == '\n' ? end + 1 - start : 1;
  }

  private Card cardUpTo(int end) {
    Card card = new Card(name, number, new String(buffer, position, end - position));
    for (int i = position; i < end; i++) {
      if (!isPlain(buffer[i]) && buffer[i] != '\t') {
        return TypedText.clean(card);
      }
    }
    return card;
  }

  private boolean onlyPaddingFrom(int start) {
    for (int i = start; i < limit; i++) {
      if (!endsText(buffer[i])) {
        return false;
      }
    }
    return drained || start == limit;
  }

  private static boolean isPlain(char c) {
    return c >= ' ' && c <= '~';
  }

  private static boolean endsText(char c) {
    return TypedText.endsLine(c) || c == TypedText.CONTROL_Z || c == 0;
  }

  /** Keeps at least half the buffer ahead, which is more than the longest line and its end. */
  private void fill() {
    if (drained || limit - position > buffer.length / 2) {
      return;
    }
    limit -= position;
    System.arraycopy(buffer, position, buffer, 0, limit);
    position = 0;
    try {
      while (!drained && limit < buffer.length) {
        int count = in.read(buffer, limit, buffer.length - limit);
        drained = count < 0;
        limit += Math.max(count, 0);
      }
    } catch (IOException e) {
      throw Input.failure(name, number + 1, e);
    }
  }
}
