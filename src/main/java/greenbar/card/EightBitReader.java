package greenbar.card;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;

/**
 * Reads text that is ASCII, UTF-8 or Windows-1252. The first byte past ASCII decides, however late
 * it comes; a later one that disagrees is read as {@link TypedText#MIXED}.
 */
final class EightBitReader extends Reader {
  private static final int LONGEST_SEQUENCE = 4;
  private static final char REPLACEMENT = '\uFFFD';

  private final InputStream in;
  private final byte[] bytes = new byte[1 << 14];
  private int position;
  private int limit;
  private boolean drained;
  private boolean seenUtf8;
  private boolean seenWindows;

  /** The second half of a surrogate pair that is still to be delivered, or zero. */
  private char pending;

  EightBitReader(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    int next = offset;
    int end = offset + length;
    while (next < end) {
      fill();
      if (pending != 0) {
        target[next++] = pending;
        pending = 0;
      } else if (position == limit) {
        return next == offset ? -1 : next - offset;
      } else if (bytes[position] < 0) {
        target[next++] = beyondAscii();
      } else {
        next += copyAscii(target, next, Math.min(end - next, limit - position));
      }
    }
    return length;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private int copyAscii(char[] target, int offset, int most) {
    int count = 0;
    while (count < most && bytes[position + count] >= 0) {
      target[offset + count] = (char) bytes[position + count];
      count++;
    }
    position += count;
    return count;
  }

  private char beyondAscii() {
    int lead = bytes[position] & 0xFF;
    int length = Math.min(limit - position, lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2);
    String sequence = new String(bytes, position, length, UTF_8);
    // The decoder gives the replacement character for bad bytes, but a file may also hold it.
    if (sequence.charAt(0) != REPLACEMENT || isEncodedReplacement(length)) {
      position += length;
      pending = sequence.length() > 1 ? sequence.charAt(1) : 0;
      seenUtf8 = true;
      return seenWindows ? TypedText.MIXED : sequence.charAt(0);
    }
    char character = new String(bytes, position++, 1, Charset.forName("windows-1252")).charAt(0);
    seenWindows = true;
    if (seenUtf8) {
      return TypedText.MIXED;
    }
    return character == REPLACEMENT ? TypedText.UNDECODABLE : character;
  }

  private boolean isEncodedReplacement(int length) {
    return length == 3
        && bytes[position] == (byte) 0xEF
        && bytes[position + 1] == (byte) 0xBF
        && bytes[position + 2] == (byte) 0xBD;
  }

  private void fill() throws IOException {
    if (!drained && limit - position < LONGEST_SEQUENCE) {
      int kept = limit - position;
      System.arraycopy(bytes, position, bytes, 0, kept);
      position = 0;
      limit = kept + in.readNBytes(bytes, kept, bytes.length - kept);
      drained = limit < bytes.length;
    }
  }
}
