package greenbar.restore.search;

import greenbar.job.JobOptions;
import greenbar.machine.Machine;
import greenbar.machine.Machines;
import greenbar.machine.SettingException;
import greenbar.machine.Settings;
import greenbar.number.NumberRules.Rounding;
import greenbar.restore.transcript.Transcript;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Whether another machine, or the same with other digits, printed the printout. */
public final class OtherMachines {
  private static final int FEWEST_DIGITS = 4;
  private static final int MOST_DIGITS = 28;

  private OtherMachines() {}

  /**
   * The flags under which the cards agree better than they do now, as a user would give them. A run
   * that draws warnings may agree by luck, and counts only as a {@code lastResort}.
   */
  public static Optional<String> explaining(
      Transcript cards,
      Fit now,
      Printout printout,
      JobOptions options,
      Effort effort,
      boolean lastResort) {
    effort.begin("trying other machines");
    double least =
        now.agrees(0) ? now.misfit().total() - PrintedNumber.MISREAD_DIGIT + 1 : Double.MAX_VALUE;
    Optional<String> best = Optional.empty();
    double until = effort.share() + 0.2;
    for (Map.Entry<String, JobOptions> other : others(now, options).entrySet()) {
      try {
        Fit fit = run(cards, now, printout, other.getValue(), effort);
        if (fit.agrees(0)
            && (lastResort || fit.outcome().warnings() == 0)
            && fit.misfit().total() < least) {
          least = fit.misfit().total();
          best = Optional.of(other.getKey());
        }
      } catch (SettingException e) {
        // That machine was never built with so many digits.
        continue;
      }
      if (effort.share() > until) {
        break;
      }
    }
    return best;
  }

  /**
   * Where the machine was only guessed, and a slip may have misled the guess: one that gets
   * further.
   */
  public static Optional<JobOptions> nearer(
      Transcript cards, Fit now, Printout printout, JobOptions options, Effort effort) {
    Optional<JobOptions> best = Optional.empty();
    long least = now.agreeing();
    boolean guessed = now.outcome().jobs().stream().allMatch(job -> job.job().guess().isPresent());
    for (Machine machine : guessed ? Machines.ALL : List.<Machine>of()) {
      Fit fit = run(cards, now, printout, on(machine, options), effort);
      if (fit.agreeing() > least && fit.outcome().compiles()) {
        least = fit.agreeing();
        best = Optional.of(on(machine, options));
      }
    }
    return best;
  }

  /** Digits that were chosen for one machine may not suit another. */
  private static JobOptions on(Machine machine, JobOptions options) {
    return options.on(machine).with(Settings.units(options.settings().units()));
  }

  private static Fit run(
      Transcript cards, Fit now, Printout printout, JobOptions options, Effort effort) {
    long most =
        (now.outcome().fault().isPresent() ? 0 : 3 * now.outcome().statements()) + 1_000_000;
    return Fit.of(new Bench(cards, options, effort).run(most), printout, effort);
  }

  private static Map<String, JobOptions> others(Fit now, JobOptions options) {
    Map<String, JobOptions> others = new LinkedHashMap<>();
    Settings given = options.settings();
    Machine own = now.outcome().jobs().get(0).machine();
    for (Machine machine : Machines.ALL) {
      if (!machine.name().equals(own.name())) {
        others.put("--machine " + machine.name(), on(machine, options));
      }
    }
    if (now.outcome().compiles() && now.outcome().fault().isEmpty()) {
      others.put(
          "--round-products",
          options.with(with(given, given.realDigits(), Optional.of(Rounding.HALF_UP))));
      for (int digits = FEWEST_DIGITS; digits <= MOST_DIGITS; digits++) {
        others.put(
            "-f " + digits, options.with(with(given, Optional.of(digits), given.products())));
      }
    }
    return others;
  }

  private static Settings with(
      Settings given, Optional<Integer> digits, Optional<Rounding> products) {
    return new Settings(
        digits,
        given.integerDigits(),
        products,
        given.core(),
        given.model(),
        given.units(),
        given.conduct());
  }
}
