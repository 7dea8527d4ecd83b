package greenbar.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Times whole shell commands in a folder, by the wall clock. */
record Stopwatch(Path folder) {
  /** The median of some runs, in seconds. A command that fails is an error, not a time. */
  double median(int runs, String command) throws IOException, InterruptedException {
    double[] seconds = new double[runs];
    Path errors = folder.resolve("errors");
    for (int i = 0; i < runs; i++) {
      ProcessBuilder shell =
          new ProcessBuilder("sh", "-c", "exec </dev/null; " + command)
              .directory(folder.toFile())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(errors.toFile());
      shell.environment().put("GREENBAR", Path.of("greenbar").toAbsolutePath().toString());
      long start = System.nanoTime();
      if (shell.start().waitFor() != 0) {
        throw new IOException(command + " failed:\n" + Files.readString(errors));
      }
      seconds[i] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    return seconds[runs / 2];
  }
}
