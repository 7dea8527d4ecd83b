package greenbar.format;

/**
 * How a machine's run-time library edits numbers. docs/format.md grades each rule.
 *
 * @param printsCodes whether faults carry FORTRAN II-D's codes F7 and F8
 */
public record EditRules(Output output, Input input, boolean printsCodes) {
  /** Measured on IBM's FORTRAN II-D. */
  public static final EditRules FORTRAN_II_D =
      new EditRules(new Output(false, true, ' ', true), new Input(true, false, false, true), true);

  /** Assumed: II-D's rules, with FORTRAN IV's exponents and without II-D's codes. */
  public static final EditRules IBM_1410 =
      new EditRules(
          new Output(false, true, ' ', false), new Input(true, false, false, false), false);

  /** Measured on gfortran with -std=legacy. */
  public static final EditRules GFORTRAN =
      new EditRules(
          new Output(true, false, '*', false), new Input(false, true, true, false), false);

  /**
   * The rules for writing.
   *
   * @param rounds whether the last digit is rounded, ties to even, or cut
   * @param signColumn whether a real's sign always takes a column, leaving none for a leading zero
   * @param overflowFill what fills a field too narrow for its number
   * @param fillsExponentFields whether E moves digits ahead of the point while there is room
   */
  public record Output(
      boolean rounds, boolean signColumn, char overflowFill, boolean fillsExponentFields) {}

  /**
   * The rules for reading.
   *
   * @param blanksAreZeros whether blanks in a number are zeros, or are skipped
   * @param commaEndsField whether a comma cuts a numeric or logical field short
   * @param badDataStops whether a field that cannot be read stops the run, or gives zero
   * @param narrowExponents whether F takes no exponent, and E only the last two digits of one
   */
  public record Input(
      boolean blanksAreZeros,
      boolean commaEndsField,
      boolean badDataStops,
      boolean narrowExponents) {}
}
