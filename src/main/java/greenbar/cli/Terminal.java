package greenbar.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Standard output and standard error, in UTF-8 with LF line ends whatever the platform. */
final class Terminal {
  /** Standard output's reader has gone, as when the output is piped into head. */
  static final class ClosedPipe extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Writer out;
  private final PrintWriter err;
  private final boolean interactive;
  private boolean outFailed;

  Terminal(OutputStream out, OutputStream err, boolean interactive) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8));
    this.interactive = interactive;
  }

  /** Whether a person is watching, so that progress is worth showing. */
  boolean interactive() {
    return interactive;
  }

  synchronized void print(String text) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  synchronized void printLine(String line) {
    print(line);
    print("\n");
    if (interactive) {
      flush();
    }
  }

  /** Writes to standard error, after whatever standard output still holds. */
  synchronized void tell(String text) {
    try {
      flush();
    } finally {
      err.print(text);
      err.flush();
    }
  }

  synchronized void flush() {
    try {
      if (!outFailed) {
        out.flush();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private RuntimeException failure(IOException cause) {
    outFailed = true;
    // The JDK gives only the C library's text for EPIPE, in the user's language; a full disk is
    // the one other failure that a redirected standard output meets in practice.
    String reason = String.valueOf(cause.getMessage());
    return reason.contains("space") || reason.contains("quota") || reason.contains("too large")
        ? new Refusal(Exit.FAULT, "cannot write standard output: " + reason)
        : new ClosedPipe();
  }
}
