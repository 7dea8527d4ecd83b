package greenbar.card;

import java.nio.charset.Charset;

/** What a file's first bytes show it to be. */
sealed interface FileFormat
    permits FileFormat.EightBit, FileFormat.Encoded, FileFormat.NoDeck, ImageFormat {
  /** ASCII, UTF-8 or Windows-1252; which of them may show only late in the file. */
  record EightBit() implements FileFormat {}

  /** Text in a known encoding, after a byte-order mark of so many bytes. */
  record Encoded(Charset charset, int markLength) implements FileFormat {}

  /** Something that cannot be read as cards. */
  record NoDeck(String cause, String advice) implements FileFormat {}
}
