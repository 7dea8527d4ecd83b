package greenbar.number;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The rules for decimal reals, written out plainly, with none of the code under test. */
record DecimalModel(int f, boolean roundsProducts) {
  /** {@code fraction} x 10^{@code exponent}, with 0.1 <= |fraction| < 1 or zero. */
  record Real(BigDecimal fraction, int exponent) {
    static Real normalised(BigDecimal fraction, int exponent) {
      if (fraction.signum() == 0) {
        return new Real(BigDecimal.ZERO, -99);
      }
      if (fraction.abs().compareTo(BigDecimal.ONE) >= 0) {
        return normalised(fraction.movePointLeft(1), exponent + 1);
      }
      return fraction.abs().compareTo(new BigDecimal("0.1")) < 0
          ? normalised(fraction.movePointRight(1), exponent - 1)
          : new Real(fraction, exponent);
    }

    Real keep(int places, RoundingMode mode) {
      return normalised(fraction.setScale(places, mode), exponent);
    }

    Value value() {
      return Value.Decimal.of(fraction.scaleByPowerOfTen(exponent).stripTrailingZeros());
    }
  }

  Bench.Outcome operate(String operator, Real a, Real b) {
    return switch (operator) {
      case "+" -> store(sum(a, b), "E1", "E2");
      case "-" -> store(sum(a, new Real(b.fraction.negate(), b.exponent)), "E1", "E2");
      case "*" -> store(product(a, b), "E3", "E4");
      default -> b.fraction.signum() == 0 ? nines(a, "E7") : store(quotient(a, b, f), "E5", "E6");
    };
  }

  /** For a non-zero base and exponent. */
  Bench.Outcome power(Real base, int n, boolean guarded) {
    Real one = new Real(new BigDecimal("0.1"), 1);
    Real factor = guarded && n < 0 ? quotient(one, base, f + 1) : base;
    Real power = factor;
    for (int i = 1; i < Math.abs(n); i++) {
      power =
          guarded
              ? Real.normalised(
                  power.fraction.multiply(factor.fraction).setScale(f + 2, RoundingMode.DOWN),
                  power.exponent + factor.exponent)
              : product(power, factor);
    }
    return store(n < 0 && !guarded ? quotient(one, power, f) : product(one, power), "G5", "G6");
  }

  private Real sum(Real a, Real b) {
    if (a.exponent < b.exponent) {
      return sum(b, a);
    }
    BigDecimal shifted =
        b.fraction.movePointLeft(a.exponent - b.exponent).setScale(f, RoundingMode.DOWN);
    return Real.normalised(a.fraction.add(shifted), a.exponent).keep(f, RoundingMode.DOWN);
  }

  private Real product(Real a, Real b) {
    return Real.normalised(a.fraction.multiply(b.fraction), a.exponent + b.exponent)
        .keep(f, roundsProducts ? RoundingMode.HALF_UP : RoundingMode.DOWN);
  }

  private static Real quotient(Real a, Real b, int digits) {
    BigDecimal fraction = a.fraction.divide(b.fraction, digits + 5, RoundingMode.DOWN);
    return Real.normalised(fraction, a.exponent - b.exponent).keep(digits, RoundingMode.DOWN);
  }

  private Bench.Outcome store(Real result, String overflow, String underflow) {
    if (result.exponent > 99) {
      return nines(result, overflow);
    }
    return result.exponent < -99
        ? new Bench.Outcome(Value.Decimal.of(BigDecimal.ZERO), underflow)
        : new Bench.Outcome(result.value(), "");
  }

  private Bench.Outcome nines(Real sign, String fault) {
    String nines = (sign.fraction.signum() < 0 ? "-." : ".") + "9".repeat(f);
    return new Bench.Outcome(new Real(new BigDecimal(nines), 99).value(), fault);
  }
}
