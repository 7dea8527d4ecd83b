package greenbar.card;

/** SimH's card images, which store a card's holes. The layouts are in docs/deck-files.md. */
enum ImageFormat implements FileFormat {
  COLUMN_BINARY("column-binary", 2),
  CBN("CBN", 2),
  BCD("BCD", 1);

  /** In place of a column's holes: its parity or its unused bits are wrong. */
  static final int DAMAGED = -1;

  private static final int SIX_BITS = 0x3F;
  private static final String PUNCHED_DIFFERENTLY = "()=+";

  private final String title;
  private final int columnBytes;

  ImageFormat(String title, int columnBytes) {
    this.title = title;
    this.columnBytes = columnBytes;
  }

  String title() {
    return title;
  }

  int columnBytes() {
    return columnBytes;
  }

  /** Whether bit 7 of a byte marks the start of a card. */
  boolean marksCards() {
    return this != COLUMN_BINARY;
  }

  /** The holes of the column that starts at an offset, or {@link #DAMAGED}. */
  int holes(byte[] bytes, int offset) {
    int first = bytes[offset] & 0xFF;
    if (this == BCD) {
      return hasOddParity(first) ? DAMAGED : PunchCode.holesOfBcd(first & SIX_BITS);
    }
    int second = bytes[offset + 1] & 0xFF;
    if (this == CBN) {
      boolean sound = hasOddParity(first) && hasOddParity(second);
      return sound ? ((first & SIX_BITS) << 6) | (second & SIX_BITS) : DAMAGED;
    }
    return (first & 0x0F) == 0 ? (second << 4) | (first >> 4) : DAMAGED;
  }

  /** The keypunch whose holes for ( ) = + are the commoner. BCD holds characters, not holes. */
  PunchCode punchCode(byte[] prefix) {
    return this != BCD
            && count(prefix, PunchCode.IBM_029, PUNCHED_DIFFERENTLY)
                > count(prefix, PunchCode.IBM_026, PUNCHED_DIFFERENTLY)
        ? PunchCode.IBM_029
        : PunchCode.IBM_026;
  }

  /** Whether the bytes are whole cards in this format, with a character in every column. */
  boolean isFlawless(byte[] prefix) {
    return (!marksCards() || prefix[0] < 0)
        && (this == BCD || prefix.length % (Card.COLUMNS * columnBytes) == 0)
        && count(prefix, punchCode(prefix), String.valueOf(PunchCode.NONE)) == 0;
  }

  static boolean hasOddParity(int b) {
    return Integer.bitCount(b & 0x7F) % 2 == 1;
  }

  private int count(byte[] prefix, PunchCode code, String characters) {
    int count = 0;
    for (int offset = 0; offset + columnBytes <= prefix.length; offset += columnBytes) {
      int holes = holes(prefix, offset);
      char character = holes == DAMAGED ? PunchCode.NONE : code.character(holes);
      count += characters.indexOf(character) >= 0 ? 1 : 0;
    }
    return count;
  }
}
