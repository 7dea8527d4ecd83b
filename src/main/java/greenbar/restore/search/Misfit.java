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
    return saving;
  }

  /** Whether every word that is explained here is explained afterwards too. */
  boolean isKeptBy(Misfit after) {
    return after.charges.entrySet().stream()
        .allMatch(each -> each.getValue().misread() || !at(each.getKey()).misread());
  }

  double total() {
    return charges.values().stream().mapToDouble(Charge::cost).sum();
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
