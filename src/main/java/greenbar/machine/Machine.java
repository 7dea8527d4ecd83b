package greenbar.machine;

import greenbar.format.EditRules;
import greenbar.number.NumberRules;
import greenbar.syntax.Dialect;
import java.util.List;
import java.util.Map;

/**
 * A computer with its FORTRAN system. docs/machines.md grades every rule.
 *
 * @param name what {@code --machine} calls it
 */
public record Machine(
    String name,
    String title,
    Dialect dialect,
    NumberRules numbers,
    EditRules editing,
    Conduct conduct,
    Devices devices,
    CoreModel core,
    Timings timings,
    Options options) {
  /** What could be chosen for a machine. */
  public static final class Options {
    private final DigitRange reals;
    private final DigitRange integers;
    private final List<Timings> models;

    Options(DigitRange reals, DigitRange integers, List<Timings> models) {
      this.reals = reals;
      this.integers = integers;
      this.models = models;
    }
  }

  /** Throws {@link SettingException} for a setting that this machine cannot have. */
  public Machine with(Settings settings) {
    return changed(
        numbersFor(settings),
        devices.withUnits(devices.units(), settings.units()),
        settings.core().map(this::coreOf).orElse(core),
        settings.model().map(this::timingsOf).orElse(timings));
  }

  /** This machine, wired for a deck that was written for another. */
  public Machine withUnitsOf(Machine other) {
    return changed(numbers, devices.withUnits(other.devices.units(), Map.of()), core, timings);
  }

  private Machine changed(NumberRules numbers, Devices devices, CoreModel core, Timings timings) {
    return new Machine(
        name, title, dialect, numbers, editing, conduct, devices, core, timings, options);
  }

  /** The times for this machine's length of real. */
  public Timings effectiveTimings() {
    return numbers instanceof NumberRules.Decimal decimal
        ? timings.forDigits(decimal.realDigits())
        : timings;
  }

  /** The title with the arithmetic in use. */
  public String description() {
    if (!(numbers instanceof NumberRules.Decimal decimal)) {
      return title;
    }
    String rounding = decimal.products() == NumberRules.Rounding.CUT ? "" : ", products rounded";
    return title + ", f=" + decimal.realDigits() + ", k=" + decimal.integerDigits() + rounding;
  }

  private NumberRules numbersFor(Settings settings) {
    if (numbers instanceof NumberRules.Decimal own) {
      return new NumberRules.Decimal(
          options.reals.checked(settings.realDigits().orElse(own.realDigits()), "reals", name),
          options.integers.checked(
              settings.integerDigits().orElse(own.integerDigits()), "integers", name),
          settings.products().orElse(own.products()),
          own.powers(),
          own.textCode());
    }
    if (settings.realDigits().isPresent()
        || settings.integerDigits().isPresent()
        || settings.products().isPresent()) {
      throw new SettingException(name + " is binary, so it has no digits or rounding to choose");
    }
    return numbers;
  }

  private CoreModel coreOf(long size) {
    if (size != CoreModel.UNLIMITED && core.sizes().stream().noneMatch(real -> real == size)) {
      throw new SettingException(
          core.sizes().isEmpty()
              ? name + " has no core size; --max-storage limits its storage"
              : name + " has no core of " + size + "; its sizes are " + core.sizes());
    }
    return new CoreModel(core.kind(), core.sizes(), size);
  }

  private Timings timingsOf(int model) {
    if (model < 1 || model > options.models.size()) {
      throw new SettingException(name + " has no model " + model + "; only the 1620 has 1 and 2");
    }
    return options.models.get(model - 1);
  }
}
