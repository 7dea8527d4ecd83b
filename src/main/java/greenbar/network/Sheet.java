package greenbar.network;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The header and rows of a table, whatever stands above it and whichever separator it uses. */
final class Sheet {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final int MOST_TITLE_ROWS = 100;
  private static final int LONGEST_ROW = 1 << 16;

  private final String name;
  private final RowLimit text;
  private final List<String> header;
  private final Iterator<CSVRecord> records;
  private char separator;
  private int row;

  Sheet(String name, BufferedReader reader) throws IOException {
    this.name = name;
    this.text = new RowLimit(reader);
    this.header = findHeader(reader);
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    this.records = CSVParser.parse(text, format).iterator();
  }

  /** The header is the first line that names two of a network's columns. */
  private List<String> findHeader(BufferedReader reader) throws IOException {
    for (String line = line(reader); line != null && row <= MOST_TITLE_ROWS; line = line(reader)) {
      for (char candidate : SEPARATORS) {
        List<String> cells = split(line, candidate);
        int known = 0;
        for (String cell : cells) {
          known += Column.named(cell) == null ? 0 : 1;
        }
        if (known >= 2 && !Cells.trim(line).startsWith("#")) {
          separator = candidate;
          return cells;
        }
      }
    }
    throw NetworkException.at(
        name,
        "found no header row; a network file starts n,m,kh1,kh2,kv1,kv2,v and has a row a node");
  }

  private String line(BufferedReader reader) throws IOException {
    text.startRow();
    StringBuilder line = new StringBuilder();
    int c = text.read();
    for (; c >= 0 && c != '\n' && c != '\r'; c = text.read()) {
      line.append((char) c);
    }
    reader.mark(1);
    if (c == '\r' && reader.read() != '\n') {
      reader.reset();
    }
    return c < 0 && line.isEmpty() ? null : line.toString();
  }

  /** A title may have stray quotes, which a CSV parser would refuse. */
  private static List<String> split(String line, char separator) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
        cells.add(Cells.trim(cell.toString()));
        cell.setLength(0);
      } else if (line.charAt(i) == '"') {
        quoted = !quoted;
      } else {
        cell.append(line.charAt(i));
      }
    }
    return cells;
  }

  List<String> header() {
    return header;
  }

  char separator() {
    return separator;
  }

  /** The number of the row last read, from 1. */
  int row() {
    return row;
  }

  /** The next row's cells, or null at the end. */
  String[] next() throws IOException {
    text.startRow();
    try {
      return records.hasNext() ? records.next().values() : null;
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw error(0, "a quotation mark in this row is not closed, or has text after it");
      }
      throw e.getCause();
    }
  }

  String place(int row, int cell) {
    return name + ":" + row + ":" + (cell + 1);
  }

  NetworkException error(int cell, String cause) {
    return NetworkException.at(place(row, cell), cause);
  }

  /** Counts rows, and refuses an endless one before it fills the memory. */
  private final class RowLimit extends FilterReader {
    private int length;

    RowLimit(Reader in) {
      super(in);
    }

    void startRow() {
      row++;
      length = 0;
    }

    @Override
    public int read() throws IOException {
      count(1);
      return super.read();
    }

    @Override
    public int read(char[] buffer, int offset, int most) throws IOException {
      int read = super.read(buffer, offset, most);
      count(read);
      return read;
    }

    private void count(int characters) {
      length += characters;
      if (length > LONGEST_ROW) {
        throw error(
            0,
            "this row runs past "
                + LONGEST_ROW
                + " characters; check that the file is CSV and that its quotation marks close");
      }
    }
  }
}
