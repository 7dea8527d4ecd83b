package greenbar.restore.search;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** How much of a printout a run leaves unexplained. */
final class Misfit {
  /**
   * What a reading does to a misfit.
   *
   * @param saved by what it makes exactly right; this alone decides whether it is kept
   * @param nearer gives credit for numbers that are nearly right too
   */
  record Saving(double saved, double nearer) {
    static final Saving NONE = new Saving(0, 0);

    /** It spoils a line that was right. A true reading may, while other slips remain. */
    static final Saving SPOILT = new Saving(-50, -50);

    static Saving of(Charge before, Charge after) {
      return new Saving(before.savedBy(after), before.distance() - after.distance());
    }

    Saving plus(Saving other) {
      return new Saving(saved + other.saved, nearer + other.nearer);
    }
  }

  /** A word of the printout. What belongs to no word has a line of -1. */
  record Spot(int line, int offset) {
    static final Spot LAYOUT = new Spot(-1, 0);
    static final Spot ENDING = new Spot(-1, 1);
  }

  private final Map<Spot, Charge> charges = new LinkedHashMap<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  /** What the blanks cost, by line of the printout; only where they could be judged. */
  private final Map<Integer, Double> spacing = new LinkedHashMap<>();

  void addSpacing(int line, double cost) {
    spacing.put(line, cost);
  }

  void add(Spot spot, Charge charge) {
    charges.merge(
        spot,
        charge,
        (one, other) ->
            new Charge(
                one.cost() + other.cost(),
                one.misread() && other.misread(),
                one.distance() + other.distance()));
  }

  /** The same difference tells less each time that it comes again. */
  void add(Spot spot, Charge charge, String difference) {
    add(
        spot,
        charge.misread() ? charge : charge.times(1.0 / repeats.merge(difference, 1, Integer::sum)));
  }

  Charge at(Spot spot) {
    return charges.getOrDefault(spot, Charge.NONE);
  }

  Saving savedBy(Misfit after) {
    Saving saving = Saving.NONE;
    for (Map.Entry<Spot, Charge> charge : charges.entrySet()) {
      saving = saving.plus(Saving.of(charge.getValue(), after.at(charge.getKey())));
    }
    for (Map.Entry<Spot, Charge> charge : after.charges.entrySet()) {
      if (!charges.containsKey(charge.getKey())) {
        saving = saving.plus(Saving.of(Charge.NONE, charge.getValue()));
      }
    }
    // A line that can no longer be judged is spaced no better for that.
    double tidier = 0;
    for (Map.Entry<Integer, Double> line : spacing.entrySet()) {
      tidier += line.getValue() - after.spacing.getOrDefault(line.getKey(), line.getValue());
    }
    return saving.plus(new Saving(tidier, tidier));
  }

  /** Whether every word that is explained here is explained afterwards too. */
  boolean isKeptBy(Misfit after) {
    return after.charges.entrySet().stream()
        .allMatch(each -> each.getValue().misread() || !at(each.getKey()).misread());
  }

  /** Whether some word of the printout seems misread. */
  boolean hasMisreadings() {
    return charges.entrySet().stream()
        .anyMatch(
            each ->
                each.getKey().line() >= 0
                    && each.getValue().misread()
                    && each.getValue().cost() > 0);
  }

  double total() {
    return charges.values().stream().mapToDouble(Charge::cost).sum()
        + spacing.values().stream().mapToDouble(cost -> cost).sum();
  }

  /** The cost of what no misreading explains, on the lines from one up to another. */
  double wrong(int from, int to) {
    return charges.entrySet().stream()
        .filter(
            each ->
                !each.getValue().misread()
                    && each.getKey().line() >= from
                    && each.getKey().line() < to)
        .mapToDouble(each -> each.getValue().cost())
        .sum();
  }
}
