package greenbar.number;

import java.math.BigDecimal;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/**
 * A fast path in front of a general arithmetic. The general one defines every result; the words
 * take the common cases and hand it the rest, such as faults and Hollerith data.
 */
interface Words extends WordArithmetic {
  Arithmetic general();

  /** A function on words. It leaves to {@code slow} the arguments it has no short cut for. */
  LongUnaryOperator unary(Operation operation, LongUnaryOperator slow);

  /** As {@link #unary}, for two arguments. */
  LongBinaryOperator binary(Operation operation, LongBinaryOperator slow);

  /** Converts from the same machine's other word type. */
  LongUnaryOperator conversionFrom(Words source);

  default long generalAdd(long left, long right) {
    return word(add(value(left), value(right)));
  }

  default long generalSubtract(long left, long right) {
    return word(subtract(value(left), value(right)));
  }

  default long generalMultiply(long left, long right) {
    return word(multiply(value(left), value(right)));
  }

  default long generalDivide(long left, long right) {
    return word(divide(value(left), value(right)));
  }

  default long generalPower(long base, long exponent) {
    return word(power(value(base), Value.Whole.of(exponent)));
  }

  default long generalNegate(long word) {
    return word(negate(value(word)));
  }

  default int generalCompare(long left, long right) {
    return compare(value(left), value(right));
  }

  @Override
  default Value add(Value left, Value right) {
    return general().add(left, right);
  }

  @Override
  default Value subtract(Value left, Value right) {
    return general().subtract(left, right);
  }

  @Override
  default Value multiply(Value left, Value right) {
    return general().multiply(left, right);
  }

  @Override
  default Value divide(Value left, Value right) {
    return general().divide(left, right);
  }

  @Override
  default Value power(Value base, Value exponent) {
    return general().power(base, exponent);
  }

  @Override
  default Value negate(Value value) {
    return general().negate(value);
  }

  @Override
  default int compare(Value left, Value right) {
    return general().compare(left, right);
  }

  @Override
  default Value convert(Value value) {
    return general().convert(value);
  }

  @Override
  default Value of(BigDecimal exact) {
    return general().of(exact);
  }

  @Override
  default int characters() {
    return general().characters();
  }

  @Override
  default Value ofText(String text) {
    return general().ofText(text);
  }

  @Override
  default String text(Value value) {
    return general().text(value);
  }
}
