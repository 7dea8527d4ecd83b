package greenbar.restore.scan;

import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fits a {@link Network} to examples by gradient descent. */
final class Trainer {
  private static final double FIRST_STEP = 0.012;

  record Sample(float[] inputs, char character) {}

  private final Random random = new Random(1);
  private final Network network;

  Trainer(int inputs, int hidden) {
    this.network = new Network(weights(inputs, hidden), weights(hidden, Alphabet.SIZE));
  }

  private float[][] weights(int inputs, int outputs) {
    float[][] weights = new float[inputs + 1][outputs];
    for (int i = 0; i < inputs; i++) {
      for (int j = 0; j < outputs; j++) {
        weights[i][j] = (float) (random.nextGaussian() * Math.sqrt(2.0 / inputs));
      }
    }
    return weights;
  }

  /** Learns from so many samples, each drawn with the trainer's own chance. */
  Network train(int steps, Function<Random, Sample> samples) {
    for (int done = 0; done < steps; done++) {
      learn(samples.apply(random), (float) (FIRST_STEP * (steps - done) / steps));
    }
    return network;
  }

  private void learn(Sample sample, float step) {
    float[] hidden = network.hidden(sample.inputs);
    float[] error = network.outputs(hidden);
    error[Alphabet.CHARACTERS.indexOf(sample.character)] -= 1;
    float[] blame = new float[hidden.length];
    for (int unit = 0; unit < hidden.length; unit++) {
      for (int i = 0; hidden[unit] > 0 && i < error.length; i++) {
        blame[unit] += error[i] * network.toCharacters[unit][i];
      }
    }
    descend(network.toCharacters, hidden, error, step);
    descend(network.toHidden, sample.inputs, blame, step);
  }

  private static void descend(float[][] weights, float[] inputs, float[] error, float step) {
    for (int i = 0; i < weights.length; i++) {
      Network.add(weights[i], -step * (i < inputs.length ? inputs[i] : 1), error);
    }
  }

  /** In the form that {@link Network#stored} reads. */
  static void print(Network network) {
    Stream.of(network.toHidden, network.toCharacters).flatMap(Stream::of).forEach(Trainer::print);
  }

  private static void print(float[] row) {
    System.out.println(
        IntStream.range(0, row.length)
            .mapToObj(i -> String.valueOf(Math.round(row[i] * Network.PARTS)))
            .collect(Collectors.joining(" ")));
  }
}
