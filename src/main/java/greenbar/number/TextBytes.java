package greenbar.number;

/** Text in a binary value: a Latin-1 byte a character, the first in the lowest byte. */
final class TextBytes {
  private static final int LAST_CHARACTER = 0xFF;

  private TextBytes() {}

  static long pack(String text, int length) {
    long bits = 0;
    for (int i = 0; i < length; i++) {
      char character = i < text.length() ? text.charAt(i) : ' ';
      bits |= (long) (character <= LAST_CHARACTER ? character : '?') << (Byte.SIZE * i);
    }
    return bits;
  }

  static String unpack(long bits, int length) {
    char[] text = new char[length];
    for (int i = 0; i < length; i++) {
      text[i] = (char) ((bits >> (Byte.SIZE * i)) & LAST_CHARACTER);
    }
    return new String(text);
  }
}
