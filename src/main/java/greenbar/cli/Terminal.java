package greenbar.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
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

  /**
   * As {@link #tell}, for text that is the point of the command, so that it ends with its reader.
   */
  synchronized void show(String text) {
    tell(text);
    if (err.checkError()) {
      throw new ClosedPipe();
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
    String reason = String.valueOf(cause.getMessage());
    return reason.equals(brokenPipeText()) || reason.contains("pipe")
        ? new ClosedPipe()
        : new Refusal(Exit.FAULT, "cannot write standard output: " + reason);
  }

  /** The JDK tells a closed pipe only by the C library's text, which is in the user's language. */
  private static String brokenPipeText() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return "";
    } catch (IOException e) {
      return e.getMessage();
    }
  }
}
