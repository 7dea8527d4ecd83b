package greenbar.number;

import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/** IEEE single precision. A word is the float's bits as an int, so EQUIVALENCE can read them. */
record BinaryRealWords() implements Words {
  static float number(long word) {
    return Float.intBitsToFloat((int) word);
  }

  private static long bits(float number) {
    return Float.floatToRawIntBits(number);
  }

  @Override
  public Arithmetic general() {
    return BinaryReal.SINGLE;
  }

  @Override
  public long add(long left, long right) {
    return bits(number(left) + number(right));
  }

  @Override
  public long subtract(long left, long right) {
    return bits(number(left) - number(right));
  }

  @Override
  public long multiply(long left, long right) {
    return bits(number(left) * number(right));
  }

  @Override
  public long divide(long left, long right) {
    return bits(number(left) / number(right));
  }

  @Override
  public long power(long base, long exponent) {
    return exponent == 2
        ? multiply(base, base)
        : bits((float) BinaryReal.SINGLE.raise(number(base), (int) exponent));
  }

  @Override
  public long negate(long word) {
    return (int) word ^ Integer.MIN_VALUE;
  }

  @Override
  public int compare(long left, long right) {
    return BinaryReal.order(number(left), number(right));
  }

  @Override
  public int sign(long word) {
    return BinaryReal.order(number(word), 0);
  }

  @Override
  public boolean holds(long word) {
    return word == (int) word;
  }

  @Override
  public Value value(long word) {
    return BinaryReal.ofFloatBits((int) word);
  }

  @Override
  public long word(Value value) {
    return BinaryReal.floatBits(BinaryReal.number(convert(value)));
  }

  @Override
  public LongUnaryOperator conversionFrom(Words source) {
    return whole -> bits((float) whole);
  }

  @Override
  public LongUnaryOperator unary(Operation operation, LongUnaryOperator slow) {
    return x -> bits((float) BinaryFunctions.of(operation, number(x)));
  }

  @Override
  public LongBinaryOperator binary(Operation operation, LongBinaryOperator slow) {
    return (a, b) -> bits((float) BinaryFunctions.of(operation, number(a), number(b)));
  }
}
