package greenbar.restore.search;

import greenbar.restore.search.Window.Trial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Foretells what readings would do together from what each does alone, as if their effects added up
 * or multiplied. Two slips often hide each other: mending either leaves the run no closer.
 */
final class Superposition {
  private static final int NUMBERS = 8;
  private static final int MOST_READINGS = 1500;
  private static final int FORETOLD = 24;
  private static final int DEPTH = 3;
  private static final double PER_PRICE = 0.002;
  private static final double AT_WORST = 2;

  private record Guess(List<Move> moves, double error) {}

  private final double[] written;
  private final double[] printed;
  private final int[] watched;
  private final List<Move> moves = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();
  private final Trials trials;
  private final Moves readings;
  private final Effort effort;

  Superposition(Window window, Trials trials, Moves readings, Effort effort) {
    this.trials = trials;
    this.readings = readings;
    this.effort = effort;
    this.written = window.written();
    this.printed = window.printed();
    int[] wrong =
        IntStream.range(0, written.length)
            .filter(i -> written[i] != printed[i] && !Double.isNaN(printed[i]))
            .toArray();
    this.watched =
        IntStream.range(0, Math.min(NUMBERS, wrong.length))
            .map(i -> wrong[i * wrong.length / Math.min(NUMBERS, wrong.length)])
            .toArray();
    for (Trial single : trials.singles()) {
      if (single.values().isPresent() && moves.size() < MOST_READINGS) {
        moves.add(single.move());
        values.add(single.values().get());
      }
    }
  }

  /** Tries the sets that would come nearest. */
  void foretell() {
    from(written, true, 3 * FORETOLD).forEach(pair -> extend(Move.NONE, pair));
    Set<Map<Integer, String>> extended = new HashSet<>();
    for (int step = 1; step < DEPTH && !trials.hasCure(); step++) {
      List<Trial> among = step == 1 ? trials.singles() : trials.changing();
      List<Trial> beam =
          trials.best(
              among.stream().filter(trial -> !extended.contains(trial.move().texts())).toList(),
              Trials.BEAM);
      for (int rank = 0; rank < beam.size() && !trials.hasCure(); rank++) {
        Move start = beam.get(rank).move();
        extended.add(start.texts());
        for (double[] numbers : beam.get(rank).values().stream().toList()) {
          from(numbers, false, FORETOLD).forEach(more -> extend(start, more));
          from(numbers, true, rank < 2 ? FORETOLD : 0).forEach(more -> extend(start, more));
        }
      }
    }
  }

  private void extend(Move start, List<Move> more) {
    Optional<Move> all = Optional.of(start).filter(move -> !trials.hasCure());
    for (Move move : more) {
      all = all.flatMap(each -> readings.together(each, move));
    }
    all.ifPresent(trials::together);
  }

  /**
   * The readings, alone or in pairs, likeliest to take a run from some values to the printout's.
   */
  private List<List<Move>> from(double[] start, boolean inPairs, int count) {
    PriorityQueue<Guess> best =
        new PriorityQueue<>(Comparator.comparingDouble(guess -> -guess.error));
    for (int i = 0; i < moves.size() && watched.length > 0 && count > 0; i++) {
      for (int j = inPairs ? 0 : i; j < (inPairs ? i : i + 1); j++) {
        double[] second = inPairs ? values.get(j) : written;
        double price = PER_PRICE * (moves.get(i).price() + (inPairs ? moves.get(j).price() : 0));
        double bound = best.size() < count ? Double.MAX_VALUE : best.peek().error;
        double error = price + error(start, values.get(i), second, bound - price);
        if (error < bound) {
          best.add(
              new Guess(
                  inPairs ? List.of(moves.get(i), moves.get(j)) : List.of(moves.get(i)), error));
          if (best.size() > count) {
            best.poll();
          }
        }
      }
      effort.paired(inPairs ? i : 1);
    }
    return best.stream()
        .sorted(Comparator.comparingDouble(Guess::error))
        .map(Guess::moves)
        .toList();
  }

  /** What would be left of each number's error, as a share of what it is now. */
  private double error(double[] start, double[] one, double[] other, double bound) {
    double error = 0;
    for (int k = 0; k < watched.length && error < bound; k++) {
      int i = watched[k];
      double sum = Math.abs(start[i] + one[i] + other[i] - 2 * written[i] - printed[i]);
      double product =
          Math.abs(start[i] * one[i] * other[i] / (written[i] * written[i]) - printed[i]);
      double left = (product < sum ? product : sum) / Math.abs(written[i] - printed[i]);
      error += left < AT_WORST ? left : AT_WORST;
    }
    return error;
  }
}
