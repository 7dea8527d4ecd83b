package greenbar.card;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;

/** What becomes of an I/O failure while cards are read. */
final class Input {
  private Input() {}

  static UnreadableDeckException failure(String name, int card, IOException failure) {
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    }
    return new UnreadableDeckException(
        new Card(name, card, "").at(1),
        "the file cannot be read" + (reason == null ? "" : ": " + reason),
        "Check the file's permissions and the disk it is on.");
  }

  /** Not commons-io's closeQuietly, whose class would be loaded by every run for this alone. */
  static void close(Closeable input) {
    try {
      input.close();
    } catch (IOException ignored) {
      // Nothing was written, so nothing is lost.
    }
  }
}
