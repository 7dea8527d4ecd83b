package greenbar.proofread.idiom;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/**
 * How much each trait counts against a reading, as a negative logarithm. docs/restore.md says how
 * they were measured.
 */
public final class Weights {
  private static final double TRUSTED = 3.5;
  private static final double OVERSTATED = 0.4;
  private static final Map<String, Double> BY_TRAIT = read();

  private Weights() {}

  private static Map<String, Double> read() {
    Map<String, Double> weights = new HashMap<>();
    try (InputStream in = Weights.class.getResourceAsStream("weights.tsv")) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\r?\n", 0)) {
        int tab = line.indexOf('\t');
        weights.put(line.substring(0, tab), Double.parseDouble(line.substring(tab + 1)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return weights;
  }

  /** The weight of some traits, each with how much of it there is. */
  public static double of(Map<String, Double> traits) {
    double sum = 0;
    for (Map.Entry<String, Double> trait : traits.entrySet()) {
      sum += trait.getValue() * BY_TRAIT.getOrDefault(trait.getKey(), 0.0);
    }
    // On programs that they were not measured on, large sums overstate the odds.
    double beyond = Math.max(0, Math.abs(sum) - TRUSTED);
    return sum - Math.signum(sum) * OVERSTATED * beyond;
  }
}
