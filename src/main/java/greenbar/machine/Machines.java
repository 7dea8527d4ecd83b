package greenbar.machine;

import greenbar.format.EditRules;
import greenbar.number.NumberRules;
import greenbar.number.NumberRules.Powers;
import greenbar.number.NumberRules.Rounding;
import greenbar.number.NumberRules.TextCode;
import greenbar.syntax.Dialect;
import greenbar.syntax.Rule;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The four machines as they come. */
public final class Machines {
  private static final Map<Integer, Device> FIVE_SIX_SEVEN =
      Map.of(5, Device.READER, 6, Device.PRINTER, 7, Device.PUNCH);

  public static final Machine IBM_1410 =
      new Machine(
          "1410",
          "IBM 1410, Operating System FORTRAN",
          new Dialect(
              "1410 FORTRAN",
              Set.of(
                  Rule.MIXED_MODE, Rule.NAME_LENGTH, Rule.ADJACENT_OPERATORS, Rule.CONSTANT_RANGE),
              false),
          new NumberRules.Decimal(8, 5, Rounding.CUT, Powers.PLAIN, TextCode.CHARACTER),
          EditRules.IBM_1410,
          new Conduct(true, false, false, false),
          new Devices(
              Map.of(1, Device.READER, 2, Device.PUNCH, 3, Device.PRINTER), Device.PRINTER, true),
          new CoreModel(
              CoreModel.Kind.MARKED_CHARACTERS,
              List.of(10_000, 20_000, 40_000, 60_000, 80_000),
              80_000),
          Timings.IBM_1410,
          new Machine.Options(new DigitRange(3, 18), new DigitRange(3, 20), List.of()));

  public static final Machine IBM_1620 = on1620("1620", "FORTRAN II-D", Device.PRINTER, false);

  public static final Machine FORGO = on1620("forgo", "FORGO", Device.TYPEWRITER, true);

  public static final Machine MODERN =
      new Machine(
          "modern",
          "modern, IEEE binary as gfortran",
          new Dialect("gfortran", Set.of(Rule.CONSTANT_RANGE), true),
          new NumberRules.Binary(),
          EditRules.GFORTRAN,
          new Conduct(false, false, true, false),
          new Devices(FIVE_SIX_SEVEN, Device.PRINTER, false),
          new CoreModel(CoreModel.Kind.BYTES, List.of(), CoreModel.UNLIMITED),
          Timings.NONE,
          new Machine.Options(new DigitRange(0, 0), new DigitRange(0, 0), List.of()));

  public static final List<Machine> ALL = List.of(IBM_1410, IBM_1620, FORGO, MODERN);

  private Machines() {}

  /** Throws {@link SettingException} if there is none of that name. */
  public static Machine named(String name) {
    for (Machine machine : ALL) {
      if (machine.name().equalsIgnoreCase(name)) {
        return machine;
      }
    }
    throw new SettingException(
        "there is no machine '" + name + "'; choose 1410, 1620, forgo or modern");
  }

  /** The faster Model II comes first, so that its times are a lower bound for either. */
  private static Machine on1620(String name, String compiler, Device print, boolean stopsOnUnset) {
    return new Machine(
        name,
        "IBM 1620, " + compiler,
        new Dialect(compiler, Set.of(Rule.values()), false),
        new NumberRules.Decimal(8, 4, Rounding.CUT, Powers.TWO_GUARD_DIGITS, TextCode.DIGIT_PAIRS),
        EditRules.FORTRAN_II_D,
        new Conduct(true, stopsOnUnset, false, true),
        new Devices(FIVE_SIX_SEVEN, print, true),
        new CoreModel(CoreModel.Kind.FLAGGED_DIGITS, List.of(20_000, 40_000, 60_000), 60_000),
        Timings.IBM_1620_MODEL_2,
        new Machine.Options(
            new DigitRange(2, 28),
            new DigitRange(4, 10),
            List.of(Timings.IBM_1620_MODEL_1, Timings.IBM_1620_MODEL_2)));
  }
}
