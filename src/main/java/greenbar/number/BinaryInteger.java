package greenbar.number;

import java.math.BigDecimal;
import java.util.function.Consumer;

/** 32-bit integers that wrap. */
record BinaryInteger(Consumer<RangeFault> faults) implements Arithmetic {
  static int number(Value value) {
    return ((Value.Whole) value).value().intValue();
  }

  /** Toward zero. What does not fit gives the most negative integer, as on x86. */
  static int truncate(double real) {
    return real < 0x1p31 ? (int) real : Integer.MIN_VALUE;
  }

  private static Value whole(int number) {
    return Value.Whole.of(number);
  }

  @Override
  public Value add(Value left, Value right) {
    return whole(number(left) + number(right));
  }

  @Override
  public Value subtract(Value left, Value right) {
    return whole(number(left) - number(right));
  }

  @Override
  public Value multiply(Value left, Value right) {
    return whole(number(left) * number(right));
  }

  @Override
  public Value divide(Value left, Value right) {
    return whole(quotient(number(left), number(right)));
  }

  int quotient(int dividend, int divisor) {
    if (divisor == 0) {
      faults.accept(RangeFault.INTEGER_DIVIDE_BY_ZERO);
      return 0;
    }
    return dividend / divisor;
  }

  @Override
  public Value power(Value base, Value exponent) {
    return whole(raise(number(base), number(exponent)));
  }

  int raise(int base, int exponent) {
    int power = 1;
    int square = exponent < 0 ? quotient(1, base) : base;
    for (int rest = Math.abs(exponent); rest != 0; rest >>>= 1) {
      if ((rest & 1) != 0) {
        power *= square;
      }
      square *= square;
    }
    return power;
  }

  @Override
  public Value negate(Value value) {
    return whole(-number(value));
  }

  @Override
  public int compare(Value left, Value right) {
    return Integer.compare(number(left), number(right));
  }

  @Override
  public Value convert(Value value) {
    if (value instanceof Value.Complex complex) {
      return convert(complex.real());
    }
    return whole(value instanceof Value.Binary real ? truncate(real.value()) : number(value));
  }

  @Override
  public Value of(BigDecimal exact) {
    return whole(Digits.wholePart(exact, Integer.SIZE).intValue());
  }

  @Override
  public int characters() {
    return Integer.BYTES;
  }

  @Override
  public Value ofText(String text) {
    return whole((int) TextBytes.pack(text, characters()));
  }

  @Override
  public String text(Value value) {
    return TextBytes.unpack(number(value), characters());
  }
}
