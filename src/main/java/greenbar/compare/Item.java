package greenbar.compare;

import greenbar.card.Place;
import greenbar.compare.Difference.Piece;
import greenbar.format.Span;
import greenbar.machine.Line;
import java.util.ArrayList;
import java.util.List;

/**
 * A number or a word that a run wrote.
 *
 * @param record which of the run's records holds it, from 1
 * @param field which data field of that record, from 1; 0 for a FORMAT's own text
 */
record Item(Piece piece, Form form, long record, int field, Place origin) {
  enum Form {
    INTEGER,
    REAL,
    WORD
  }

  String text() {
    return piece.text();
  }

  boolean isNumber() {
    return form != Form.WORD;
  }

  Item movedBy(int columns) {
    Piece moved = new Piece(piece.start() + columns, piece.end() + columns, piece.text());
    return new Item(moved, form, record, field, origin);
  }

  /** What stands in a data field, counted from 1, leaving out the positions before {@code from}. */
  static Item ofField(Line line, long record, int field, int from) {
    Span span = line.fields().get(field - 1);
    Piece piece = Piece.of(line.text(), Math.max(from, span.start()), span.end());
    Form form = Form.WORD;
    if ("IFEDG".indexOf(span.field().letter()) >= 0 && Numerals.digits(piece.text()) > 0) {
      form = piece.text().indexOf('.') < 0 ? Form.INTEGER : Form.REAL;
    }
    return new Item(piece, form, record, field, line.origin());
  }

  /** A line's numbers and words from left to right, starting at a position. */
  static List<Item> all(Line line, long record, int from) {
    String text = line.text();
    int[] fieldAt = new int[text.length()];
    for (int field = 1; field <= line.fields().size(); field++) {
      Span span = line.fields().get(field - 1);
      for (int at = span.start(); at < Math.min(span.end(), fieldAt.length); at++) {
        fieldAt[at] = field;
      }
    }
    List<Item> items = new ArrayList<>();
    int start = from;
    while (start < text.length()) {
      int field = fieldAt[start];
      int end = start + 1;
      if (text.charAt(start) != ' ') {
        Item whole = field == 0 ? null : ofField(line, record, field, start);
        boolean number = whole != null && whole.isNumber();
        while (end < text.length()
            && fieldAt[end] == field
            && (number || text.charAt(end) != ' ')) {
          end++;
        }
        Form form = number ? whole.form() : Form.WORD;
        items.add(new Item(Piece.of(text, start, end), form, record, field, line.origin()));
      }
      start = end;
    }
    return items;
  }
}
