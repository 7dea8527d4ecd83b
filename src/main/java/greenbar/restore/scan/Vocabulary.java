package greenbar.restore.scan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The words of a document as they are read so far. A name that it has often is likely again. */
final class Vocabulary {
  private static final int REACH = 3;

  /** How many sightings the language's own expectation is worth. */
  private static final double FORESIGHT = 1.5;

  private final Map<String, int[]> seen = new HashMap<>();

  void learn(String line, int at) {
    seen.computeIfAbsent(around(line, at), key -> new int[Alphabet.SIZE])[
        Alphabet.CHARACTERS.indexOf(line.charAt(at))]++;
  }

  /** What is expected at a place that has been learnt, by the other places that are like it. */
  double[] expected(String line, int at, float[] otherwise) {
    String word = around(line, at);
    int[] counts = new int[Alphabet.SIZE];
    // One number says little about another.
    if (word.chars().anyMatch(Character::isLetter)) {
      System.arraycopy(seen.get(word), 0, counts, 0, counts.length);
      counts[Alphabet.CHARACTERS.indexOf(line.charAt(at))]--;
    }
    double all = IntStream.of(counts).sum() + FORESIGHT;
    double[] expected = new double[counts.length];
    Arrays.setAll(expected, i -> (counts[i] + FORESIGHT * otherwise[i]) / all);
    return expected;
  }

  private static String around(String line, int at) {
    int from = at;
    int to = at + 1;
    while (from > Math.max(0, at - REACH) && Character.isLetterOrDigit(line.charAt(from - 1))) {
      from--;
    }
    while (to < Math.min(line.length(), at + 1 + REACH)
        && Character.isLetterOrDigit(line.charAt(to))) {
      to++;
    }
    return line.substring(from, at) + ' ' + line.substring(at + 1, to);
  }
}
