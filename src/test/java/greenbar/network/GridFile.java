package greenbar.network;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/**
 * Writes a network file for benchmarks: costs like the report's, and flow from corner to corner.
 */
public final class GridFile {
  private GridFile() {}

  /** Takes the number of blocks on a side, the volume and the file. */
  public static void main(String[] arguments) throws IOException {
    write(Integer.parseInt(arguments[0]), Long.parseLong(arguments[1]), Path.of(arguments[2]));
  }

  /** A grid of side x side blocks, so of (side + 1) squared nodes; always the same one. */
  public static Path write(int side, long volume, Path file) throws IOException {
    Random random = new Random(side);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("n,m,kh1,kh2,kv1,kv2,v\n");
      for (int n = 0; n <= side; n++) {
        for (int m = 0; m <= side; m++) {
          String horizontal = m < side ? link(random) : ",";
          String vertical = n < side ? link(random) : ",";
          long supply = (n + m == 0 ? volume : 0) - (n + m == 2 * side ? volume : 0);
          out.write(n + "," + m + "," + horizontal + "," + vertical + "," + supply + "\n");
        }
      }
    }
    return file;
  }

  private static String link(Random random) {
    return (30 + random.nextInt(61)) + "," + (10 + random.nextInt(23)) / 10.0;
  }
}
