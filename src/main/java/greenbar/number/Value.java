package greenbar.number;

import java.math.BigDecimal;
import java.math.BigInteger;

/** What a variable holds, apart from how any machine packs it. */
public sealed interface Value {
  default boolean isReal() {
    return this instanceof Decimal || this instanceof Binary;
  }

  /** An integer. The 1410 allows 20 digits, more than a long holds. */
  record Whole(BigInteger value) implements Value {
    public static Whole of(long value) {
      return new Whole(BigInteger.valueOf(value));
    }
  }

  /** A real of a decimal machine. The sign stands apart because zero can carry a minus. */
  record Decimal(boolean negative, BigDecimal magnitude) implements Value {
    public static Decimal of(BigDecimal value) {
      return new Decimal(value.signum() < 0, value.abs());
    }

    public BigDecimal signed() {
      return negative ? magnitude.negate() : magnitude;
    }
  }

  /** An IEEE real; a single-precision one is held exactly. */
  record Binary(double value) implements Value {}

  /** A pair of reals. */
  record Complex(Value real, Value imaginary) implements Value {}

  /** A truth value. */
  record Logical(boolean value) implements Value {}

  /** Hollerith data on a machine whose core holds characters. Others code text as a number. */
  record Text(String characters) implements Value {}
}
