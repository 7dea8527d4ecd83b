package greenbar.restore.scan;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A neural network with one hidden layer, which says how likely each character of the {@link
 * Alphabet} is. docs/restore.md says how the stored ones were measured.
 */
final class Network {
  /** The weights are stored as whole numbers, in parts of this. */
  static final float PARTS = 50;

  /** A row for each input, and a last one of constants. */
  final float[][] toHidden;

  /** The same for each hidden unit. */
  final float[][] toCharacters;

  Network(float[][] toHidden, float[][] toCharacters) {
    this.toHidden = toHidden;
    this.toCharacters = toCharacters;
  }

  static Network stored(String name, int inputs) {
    try (InputStream in = Network.class.getResourceAsStream(name)) {
      float[][] rows =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .map(Network::row)
              .toArray(float[][]::new);
      return new Network(
          Arrays.copyOf(rows, inputs + 1), Arrays.copyOfRange(rows, inputs + 1, rows.length));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static float[] row(String line) {
    String[] words = line.split(" ", -1);
    float[] row = new float[words.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = Integer.parseInt(words[i]) / PARTS;
    }
    return row;
  }

  float[] chances(float[] inputs) {
    return outputs(hidden(inputs));
  }

  float[] hidden(float[] inputs) {
    float[] hidden = layer(inputs, toHidden);
    for (int i = 0; i < hidden.length; i++) {
      hidden[i] = Math.max(0, hidden[i]);
    }
    return hidden;
  }

  float[] outputs(float[] hidden) {
    float[] scores = layer(hidden, toCharacters);
    float most = Float.NEGATIVE_INFINITY;
    for (float score : scores) {
      most = Math.max(most, score);
    }
    for (int i = 0; i < scores.length; i++) {
      scores[i] = (float) StrictMath.exp(scores[i] - most);
    }
    return Alphabet.normalised(scores);
  }

  private static float[] layer(float[] inputs, float[][] weights) {
    float[] sums = weights[inputs.length].clone();
    for (int i = 0; i < inputs.length; i++) {
      add(sums, inputs[i], weights[i]);
    }
    return sums;
  }

  static void add(float[] sums, float times, float[] row) {
    if (times != 0) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += times * row[i];
      }
    }
  }
}
