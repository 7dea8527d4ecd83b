package greenbar.number;

import java.util.function.LongUnaryOperator;

/**
 * Decimal integers that fit a long.
 *
 * @param limit 10^k
 */
record DecimalIntegerWords(DecimalInteger general, long limit) implements IntegerWords {
  private static final int MOST_DIGITS = 18;

  /** Words if both the numbers and the text of this arithmetic fit them. */
  static Arithmetic orGeneral(DecimalInteger general) {
    int most = general.holdsCharacters() ? TextWord.MOST_CHARACTERS : MOST_DIGITS;
    return general.digits() <= most
        ? new DecimalIntegerWords(general, Digits.ten(general.digits()))
        : general;
  }

  private boolean fits(long number) {
    return number < limit && number > -limit;
  }

  @Override
  public long add(long left, long right) {
    long sum = left + right;
    if (fits(sum)) {
      return sum;
    }
    return TextWord.either(left, right) ? generalAdd(left, right) : sum % limit;
  }

  @Override
  public long subtract(long left, long right) {
    if (TextWord.either(left, right)) {
      return generalSubtract(left, right);
    }
    long difference = left - right;
    return fits(difference) ? difference : difference % limit;
  }

  @Override
  public long multiply(long left, long right) {
    long product = left * right;
    if (TextWord.either(left, right) || Math.multiplyHigh(left, right) != product >> 63) {
      return generalMultiply(left, right);
    }
    return fits(product) ? product : product % limit;
  }

  @Override
  public long divide(long left, long right) {
    return right == 0 || TextWord.either(left, right) ? generalDivide(left, right) : left / right;
  }

  @Override
  public long power(long base, long exponent) {
    if (TextWord.is(exponent)) {
      return word(power(value(base), value(exponent)));
    }
    if (exponent < 0 || exponent >= Long.SIZE || TextWord.is(base)) {
      return generalPower(base, exponent);
    }
    long power = 1;
    for (long i = 0; i < exponent; i++) {
      long high = Math.multiplyHigh(power, base);
      power *= base;
      if (high != power >> 63 || !fits(power)) {
        return generalPower(base, exponent);
      }
    }
    return power;
  }

  @Override
  public long negate(long word) {
    return TextWord.is(word) ? generalNegate(word) : -word;
  }

  @Override
  public int compare(long left, long right) {
    return TextWord.either(left, right) ? compareText(left, right) : Long.compare(left, right);
  }

  private int compareText(long left, long right) {
    return TextWord.is(left) && TextWord.is(right)
        ? TextWord.compare(left, right, characters())
        : generalCompare(left, right);
  }

  @Override
  public boolean holds(long word) {
    return fits(word) || (TextWord.isWellFormed(word) && general.holdsCharacters());
  }

  @Override
  public Value value(long word) {
    return TextWord.is(word) ? TextWord.unpack(word, characters()) : Value.Whole.of(word);
  }

  @Override
  public long word(Value value) {
    Value own = convert(value);
    return own instanceof Value.Text text
        ? TextWord.pack(text)
        : ((Value.Whole) own).value().longValue();
  }

  @Override
  public LongUnaryOperator conversionFrom(Words source) {
    RealWord layout = ((DecimalRealWords) source).layout();
    int digits = general.digits();
    return real ->
        TextWord.is(real) || RealWord.exponent(real) > digits
            ? word(source.value(real))
            : layout.wholePart(real);
  }
}
