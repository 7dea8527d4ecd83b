package greenbar.number;

import java.util.function.LongUnaryOperator;

/** 32-bit integers, sign-extended. */
record BinaryIntegerWords(BinaryInteger general) implements IntegerWords {
  @Override
  public long add(long left, long right) {
    return (int) (left + right);
  }

  @Override
  public long subtract(long left, long right) {
    return (int) (left - right);
  }

  @Override
  public long multiply(long left, long right) {
    return (int) (left * right);
  }

  @Override
  public long divide(long left, long right) {
    return general.quotient((int) left, (int) right);
  }

  @Override
  public long power(long base, long exponent) {
    return general.raise((int) base, (int) exponent);
  }

  @Override
  public long negate(long word) {
    return (int) -word;
  }

  @Override
  public int compare(long left, long right) {
    return Long.compare(left, right);
  }

  @Override
  public boolean holds(long word) {
    return word == (int) word;
  }

  @Override
  public Value value(long word) {
    return Value.Whole.of(word);
  }

  @Override
  public long word(Value value) {
    return BinaryInteger.number(convert(value));
  }

  @Override
  public LongUnaryOperator conversionFrom(Words source) {
    return real -> BinaryInteger.truncate(BinaryRealWords.number(real));
  }
}
