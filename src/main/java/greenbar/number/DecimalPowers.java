package greenbar.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** A decimal real raised to a power. */
record DecimalPowers(DecimalReal real) {
  static final int GUARD_DIGITS = 2;

  /** Beyond this exponent, more than five digits hold, a power is found by squaring. */
  static final int MOST_REPEATS = 99_999;

  /** A partial power this far out of range cannot come back, nor can its reciprocal. */
  private static final int HOPELESS_EXPONENT = 2 * DecimalReal.MOST_EXPONENT;

  /** Covers what squaring loses with an exponent of 20 digits. */
  private static final int SQUARING_GUARD_DIGITS = 40;

  /** More digits than any real has with its guard digits. */
  private static final String LOG10_E =
      "0.4342944819032518276511289189166050822943970058036665661144537831658646";

  Value toInteger(BigDecimal base, BigInteger exponent) {
    if (exponent.signum() == 0 || base.signum() == 0) {
      return trivial(exponent.signum());
    }
    BigInteger count = exponent.abs();
    boolean invert = exponent.signum() < 0;
    BigDecimal factor = base.abs();
    if (invert && real.hasGuardedPowers()) {
      factor = BigDecimal.ONE.divide(factor, new MathContext(real.digits() + 1, RoundingMode.DOWN));
      invert = false;
    }
    BigDecimal power =
        count.compareTo(BigInteger.valueOf(MOST_REPEATS)) <= 0
            ? byRepeating(factor, count.intValue())
            : bySquaring(factor, count);
    if (base.signum() < 0 && count.testBit(0)) {
      power = power.negate();
    }
    return invert ? real.quotient(BigDecimal.ONE, power) : real.fitProduct(power);
  }

  /** Any base to the power zero, or zero to a power of this sign. */
  private Value trivial(int exponentSign) {
    if (exponentSign < 0) {
      return real.nines(false, RangeFault.REAL_DIVIDE_BY_ZERO);
    }
    return exponentSign == 0 ? real.of(BigDecimal.ONE) : DecimalReal.ZERO;
  }

  private BigDecimal byRepeating(BigDecimal factor, int count) {
    BigDecimal power = factor;
    for (int i = 1; i < count && !isHopeless(power); i++) {
      power =
          real.hasGuardedPowers()
              ? guardedProduct(power, factor)
              : real.roundProduct(power.multiply(factor));
    }
    return power;
  }

  private BigDecimal bySquaring(BigDecimal factor, BigInteger count) {
    MathContext wide = new MathContext(real.digits() + SQUARING_GUARD_DIGITS);
    BigDecimal power = factor;
    for (int bit = count.bitLength() - 2; bit >= 0 && !isHopeless(power); bit--) {
      power = power.multiply(power, wide);
      if (count.testBit(bit)) {
        power = power.multiply(factor, wide);
      }
    }
    return power;
  }

  private static boolean isHopeless(BigDecimal power) {
    return Math.abs(Digits.exponent(power)) > HOPELESS_EXPONENT;
  }

  /** FORTRAN II-D's product: f + 2 digits of the fractions' product, a leading zero included. */
  private BigDecimal guardedProduct(BigDecimal a, BigDecimal b) {
    int places = real.digits() + GUARD_DIGITS - Digits.exponent(a) - Digits.exponent(b);
    return a.multiply(b).setScale(places, RoundingMode.DOWN);
  }

  /** EXP(Y*ALOG(X)), with the logarithm and the product each in f digits. */
  Value toReal(BigDecimal base, BigDecimal exponent) {
    if (base.signum() < 0) {
      real.faults().accept(RangeFault.ROOT_OF_NEGATIVE);
    }
    if (exponent.signum() == 0 || base.signum() == 0) {
      return trivial(exponent.signum());
    }
    DecimalFunctions functions = new DecimalFunctions(real);
    BigDecimal logarithm = real.number(functions.apply(Operation.LOG, base.abs()));
    BigDecimal product = real.roundProduct(exponent.multiply(logarithm));
    if (!real.hasGuardedPowers() || product.signum() == 0) {
      return functions.apply(Operation.EXP, product);
    }
    BigDecimal log10e = Digits.cut(new BigDecimal(LOG10_E), real.digits() + GUARD_DIGITS);
    return functions.powerOfTen(guardedProduct(product, log10e));
  }
}
