package greenbar.number;

/** How a machine represents numbers. */
public sealed interface NumberRules {
  /** IEEE single and double precision, and 32-bit integers. */
  record Binary() implements NumberRules {}

  /**
   * Decimal reals of f digits and integers of k. DOUBLE PRECISION has 2f digits.
   *
   * @param realDigits f
   * @param integerDigits k
   */
  record Decimal(
      int realDigits, int integerDigits, Rounding products, Powers powers, TextCode textCode)
      implements NumberRules {}

  /** What happens to the digits of a product beyond the first f. */
  enum Rounding {
    CUT,
    HALF_UP
  }

  /** How {@code **} is worked out. */
  enum Powers {
    /** Repeated multiplication in f digits; EXP(Y*ALOG(X)) for a real exponent. */
    PLAIN,
    /**
     * FORTRAN II-D's routines, which carry two more digits. Its sine and cosine come with them, and
     * refuse arguments of more than f whole digits.
     */
    TWO_GUARD_DIGITS
  }

  /** How Hollerith data lies in a variable. */
  enum TextCode {
    /** One character a position: k in an integer, f + 2 in a real. */
    CHARACTER,
    /** The 1620's two digits a character: k / 2 in an integer, f / 2 in a real's fraction. */
    DIGIT_PAIRS
  }
}
