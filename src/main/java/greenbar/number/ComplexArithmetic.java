package greenbar.number;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Complex numbers, worked out step by step in the arithmetic of their parts. */
record ComplexArithmetic(Arithmetic part, Functions functions) implements Arithmetic {
  @Override
  public Value add(Value left, Value right) {
    return new Value.Complex(part.add(re(left), re(right)), part.add(im(left), im(right)));
  }

  @Override
  public Value subtract(Value left, Value right) {
    return new Value.Complex(
        part.subtract(re(left), re(right)), part.subtract(im(left), im(right)));
  }

  @Override
  public Value multiply(Value left, Value right) {
    return new Value.Complex(
        part.subtract(part.multiply(re(left), re(right)), part.multiply(im(left), im(right))),
        part.add(part.multiply(re(left), im(right)), part.multiply(im(left), re(right))));
  }

  /** Smith's method, which scales by the divisor's larger part so that no square overflows. */
  @Override
  public Value divide(Value left, Value right) {
    Value a = re(left);
    Value b = im(left);
    Value c = re(right);
    Value d = im(right);
    if (c instanceof Value.Decimal && isZero(right)) {
      return new Value.Complex(part.divide(a, c), part.divide(b, c));
    }
    if (part.compare(functions.apply(Operation.ABS, c), functions.apply(Operation.ABS, d)) == -1) {
      Value ratio = part.divide(c, d);
      Value scale = part.add(part.multiply(c, ratio), d);
      return new Value.Complex(
          part.divide(part.add(part.multiply(a, ratio), b), scale),
          part.divide(part.subtract(part.multiply(b, ratio), a), scale));
    }
    Value ratio = part.divide(d, c);
    Value scale = part.add(part.multiply(d, ratio), c);
    return new Value.Complex(
        part.divide(part.add(part.multiply(b, ratio), a), scale),
        part.divide(part.subtract(b, part.multiply(a, ratio)), scale));
  }

  @Override
  public Value power(Value base, Value exponent) {
    if (exponent instanceof Value.Whole whole) {
      return bySquaring(base, whole.value());
    }
    if (isZero(base) && part.compare(re(exponent), part.of(BigDecimal.ZERO)) == 1) {
      return of(BigDecimal.ZERO);
    }
    return functions.apply(Operation.EXP, multiply(exponent, functions.apply(Operation.LOG, base)));
  }

  private Value bySquaring(Value base, BigInteger exponent) {
    Value power = of(BigDecimal.ONE);
    Value square = exponent.signum() < 0 ? divide(power, base) : base;
    BigInteger count = exponent.abs();
    for (int bit = 0; bit < count.bitLength(); bit++) {
      if (bit > 0) {
        square = multiply(square, square);
      }
      if (count.testBit(bit)) {
        power = multiply(power, square);
      }
    }
    return power;
  }

  @Override
  public Value negate(Value value) {
    return new Value.Complex(part.negate(re(value)), part.negate(im(value)));
  }

  Value conjugate(Value value) {
    return new Value.Complex(re(value), part.negate(im(value)));
  }

  @Override
  public int compare(Value left, Value right) {
    boolean equal =
        part.compare(re(left), re(right)) == 0 && part.compare(im(left), im(right)) == 0;
    return equal ? 0 : UNORDERED;
  }

  @Override
  public Value convert(Value value) {
    if (value instanceof Value.Text text) {
      return ofText(CharacterCode.field(text.characters(), characters()).characters());
    }
    return value instanceof Value.Complex
        ? new Value.Complex(part.convert(re(value)), part.convert(im(value)))
        : new Value.Complex(part.convert(value), part.of(BigDecimal.ZERO));
  }

  @Override
  public Value of(BigDecimal exact) {
    return new Value.Complex(part.of(exact), part.of(BigDecimal.ZERO));
  }

  @Override
  public int characters() {
    return 2 * part.characters();
  }

  @Override
  public Value ofText(String text) {
    int half = Math.min(part.characters(), text.length());
    return new Value.Complex(
        part.ofText(text.substring(0, half)), part.ofText(text.substring(half)));
  }

  @Override
  public String text(Value value) {
    return part.text(re(value)) + part.text(im(value));
  }

  private boolean isZero(Value value) {
    return compare(value, of(BigDecimal.ZERO)) == 0;
  }

  private static Value re(Value value) {
    return ((Value.Complex) value).real();
  }

  private static Value im(Value value) {
    return ((Value.Complex) value).imaginary();
  }
}
