package greenbar.proofread.search;

import greenbar.card.Card;
import greenbar.job.JobOptions;
import greenbar.machine.Machines;
import greenbar.proofread.reading.Confusions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/**
 * Measures the weights of a reading's traits on sound programs, and prints them. It is a logistic
 * regression: of a card and a text one slip from it, which is the programmer's?
 */
public final class TraitWeigher {
  private static final int MOST_CARDS = 1500;
  private static final int CARDS_OF_EACH = 260;
  private static final int SLIPS_OF_EACH = 40;
  private static final int FEWEST_PROGRAMS = 25;
  private static final int ROUNDS = 4;
  private static final double STEP = 0.15;

  /** Draws a weight towards zero, as much as this many contrary pairs would. */
  private static final double SHRINKAGE = 6;

  /** The same for the few traits that are no runs of tokens, some of which no sound card has. */
  private static final double SHRINKAGE_OF_THE_FEW = 0.6;

  private static final double LEAST_WEIGHT = 0.35;

  /** How much more of some traits the slip has than the card. */
  private record Pair(int[] traits, float[] amounts) {}

  private final Random random = new Random(1);
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<Set<String>> programsWith = new ArrayList<>();
  private final List<Pair> pairs = new ArrayList<>();

  /** Takes files of FORTRAN source. */
  public static void main(String[] files) throws IOException {
    TraitWeigher weigher = new TraitWeigher();
    for (String file : files) {
      weigher.sample(file);
    }
    weigher.print();
  }

  private void sample(String file) throws IOException {
    List<Card> cards = new ArrayList<>();
    for (String text : Files.readAllLines(Path.of(file), StandardCharsets.ISO_8859_1)) {
      if (text.matches("[ \\d]{5}.+") && cards.size() < MOST_CARDS) {
        cards.add(
            new Card(
                file,
                cards.size() + 1,
                text.substring(0, Math.min(72, text.length())).stripTrailing()));
      }
    }
    Variants variants = new Variants(cards, JobOptions.DEFAULT.compileOptions(Machines.MODERN));
    Collections.shuffle(cards, random);
    for (Card card : cards.subList(0, Math.min(CARDS_OF_EACH, cards.size()))) {
      String text = card.text();
      List<String> near =
          new ArrayList<>(
              variants.near(text, 0, Card.COLUMNS, at -> Confusions.lookAlikes(text.charAt(at))));
      // Digits that are put in would outnumber all other slips.
      near.removeIf(
          other -> other.equals(text) || (other.length() > text.length() && random.nextInt(8) > 0));
      Collections.shuffle(near, random);
      if (variants.parses(card.number())) {
        variants
            .traits(card.number(), near.subList(0, Math.min(SLIPS_OF_EACH, near.size())))
            .values()
            .forEach(traits -> add(traits, file));
      }
    }
  }

  private void add(Map<String, Double> traits, String file) {
    traits.values().removeIf(amount -> amount == 0);
    Pair pair = new Pair(new int[traits.size()], new float[traits.size()]);
    int next = 0;
    for (Map.Entry<String, Double> trait : traits.entrySet()) {
      if (numbers.putIfAbsent(trait.getKey(), numbers.size()) == null) {
        programsWith.add(new HashSet<>());
      }
      pair.traits[next] = numbers.get(trait.getKey());
      programsWith.get(pair.traits[next]).add(file);
      pair.amounts[next++] = trait.getValue().floatValue();
    }
    pairs.add(pair);
  }

  /** The traits that count for little are dropped, and the rest weighed again. */
  private void print() {
    boolean[] kept = new boolean[numbers.size()];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = programsWith.get(i).size() >= FEWEST_PROGRAMS;
    }
    double[] rough = fit(kept);
    numbers.forEach(
        (trait, i) ->
            kept[i] &=
                Math.abs(rough[i]) >= LEAST_WEIGHT
                    || trait.matches("(check|re[ps]|d[aei]|surprise).*"));
    double[] weights = fit(kept);
    new TreeMap<>(numbers)
        .forEach(
            (trait, i) -> {
              if (kept[i]) {
                System.out.println(String.format(Locale.ROOT, "%s\t%.2f", trait, weights[i]));
              }
            });
  }

  /** By gradient descent, in steps that shrink for the traits that are often met. */
  private double[] fit(boolean[] kept) {
    double[] weights = new double[kept.length];
    double[] squares = new double[kept.length];
    int[] met = new int[kept.length];
    double[] shrinkage = new double[kept.length];
    numbers.forEach(
        (trait, i) ->
            shrinkage[i] = trait.matches("[a-z]{3}.*") ? SHRINKAGE_OF_THE_FEW : SHRINKAGE);
    pairs.forEach(pair -> Arrays.stream(pair.traits).forEach(trait -> met[trait]++));
    for (int round = 0; round < ROUNDS; round++) {
      Collections.shuffle(pairs, random);
      double loss = 0;
      for (Pair pair : pairs) {
        double odder = 0;
        for (int k = 0; k < pair.traits.length; k++) {
          odder += weights[pair.traits[k]] * pair.amounts[k];
        }
        double doubt = 1 / (1 + Math.exp(odder));
        loss += Math.log1p(Math.exp(-odder));
        for (int k = 0; k < pair.traits.length; k++) {
          int trait = pair.traits[k];
          double pull =
              kept[trait]
                  ? pair.amounts[k] * doubt - shrinkage[trait] * weights[trait] / met[trait]
                  : 0;
          squares[trait] += pull * pull;
          weights[trait] += STEP * pull / Math.sqrt(1 + squares[trait]);
        }
      }
      System.err.println(pairs.size() + " pairs, mean loss " + loss / pairs.size());
    }
    return weights;
  }
}
