package greenbar.number;

import greenbar.number.NumberRules.TextCode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.Consumer;

/** Integers of k decimal digits and a sign. */
final class DecimalInteger implements Arithmetic {
  private final int digits;
  private final TextCode textCode;
  private final Consumer<RangeFault> faults;
  private final BigInteger limit;

  DecimalInteger(int digits, TextCode textCode, Consumer<RangeFault> faults) {
    this.digits = digits;
    this.textCode = textCode;
    this.faults = faults;
    this.limit = BigInteger.TEN.pow(digits);
  }

  int digits() {
    return digits;
  }

  boolean holdsCharacters() {
    return textCode == TextCode.CHARACTER;
  }

  /** An integer's value, or the number that Hollerith data spells. */
  static BigInteger number(Value value) {
    return value instanceof Value.Text text
        ? CharacterCode.number(text.characters())
        : ((Value.Whole) value).value();
  }

  @Override
  public Value add(Value left, Value right) {
    return lowDigits(number(left).add(number(right)));
  }

  /** A difference with Hollerith data in it always has the sign of the collating order. */
  @Override
  public Value subtract(Value left, Value right) {
    Value.Whole difference = lowDigits(number(left).subtract(number(right)));
    if (left instanceof Value.Text || right instanceof Value.Text) {
      int order = compare(left, right);
      return difference.value().signum() == order ? difference : Value.Whole.of(order);
    }
    return difference;
  }

  @Override
  public Value multiply(Value left, Value right) {
    return lowDigits(number(left).multiply(number(right)));
  }

  @Override
  public Value divide(Value left, Value right) {
    BigInteger dividend = number(left);
    BigInteger divisor = number(right);
    return divisor.signum() == 0
        ? nines(false, RangeFault.INTEGER_DIVIDE_BY_ZERO)
        : new Value.Whole(dividend.divide(divisor));
  }

  @Override
  public Value power(Value base, Value exponent) {
    BigInteger x = number(base);
    BigInteger n = number(exponent);
    boolean negative = x.signum() < 0 && n.testBit(0);
    if (n.signum() == 0 || x.abs().equals(BigInteger.ONE)) {
      return Value.Whole.of(negative ? -1 : 1);
    }
    if (n.signum() < 0 && x.signum() == 0) {
      return nines(false, RangeFault.INTEGER_ZERO_TO_NEGATIVE_POWER);
    }
    if (n.signum() < 0) {
      faults.accept(RangeFault.NEGATIVE_INTEGER_POWER);
      return Value.Whole.of(0);
    }
    // Even 2 overflows at this exponent, so a larger one changes nothing.
    BigInteger magnitude = x.abs().pow(n.min(BigInteger.valueOf(limit.bitLength())).intValue());
    return magnitude.compareTo(limit) >= 0
        ? nines(negative, RangeFault.INTEGER_POWER_OVERFLOW)
        : new Value.Whole(negative ? magnitude.negate() : magnitude);
  }

  @Override
  public Value negate(Value value) {
    return new Value.Whole(number(value).negate());
  }

  @Override
  public int compare(Value left, Value right) {
    return left instanceof Value.Text || right instanceof Value.Text
        ? CharacterCode.compare(text(left), text(right))
        : number(left).compareTo(number(right));
  }

  @Override
  public Value convert(Value value) {
    if (value instanceof Value.Complex complex) {
      return convert(complex.real());
    }
    if (value instanceof Value.Text text) {
      return ofText(text.characters());
    }
    if (value instanceof Value.Decimal real) {
      BigInteger whole = real.signed().toBigInteger();
      return whole.abs().compareTo(limit) >= 0
          ? nines(real.negative(), RangeFault.FIX_OVERFLOW)
          : new Value.Whole(whole);
    }
    return lowDigits(number(value));
  }

  @Override
  public Value of(BigDecimal exact) {
    return lowDigits(Digits.wholePart(exact, digits));
  }

  @Override
  public int characters() {
    return holdsCharacters() ? digits : digits / 2;
  }

  @Override
  public Value ofText(String text) {
    return holdsCharacters()
        ? CharacterCode.field(text, digits)
        : new Value.Whole(DigitPairs.pack(text, digits));
  }

  @Override
  public String text(Value value) {
    if (value instanceof Value.Text text) {
      return CharacterCode.field(text.characters(), characters()).characters();
    }
    String field = Digits.field(number(value), digits);
    if (!holdsCharacters()) {
      return DigitPairs.unpack(field);
    }
    return number(value).signum() < 0 ? CharacterCode.signed(field, true) : field;
  }

  private Value.Whole lowDigits(BigInteger number) {
    return new Value.Whole(number.remainder(limit));
  }

  private Value nines(boolean negative, RangeFault fault) {
    faults.accept(fault);
    BigInteger nines = limit.subtract(BigInteger.ONE);
    return new Value.Whole(negative ? nines.negate() : nines);
  }
}
