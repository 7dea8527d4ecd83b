package greenbar.number;

import java.math.BigDecimal;

/**
 * IEEE reals. Single precision is worked out in double and then rounded, which gives the same
 * result for the four operations and the square root.
 */
enum BinaryReal implements Arithmetic {
  SINGLE,
  DOUBLE;

  /** How many more fraction bits a double has than a float. */
  private static final int WIDENING = 29;

  private static final int FLOAT_FRACTION = 0x7FFFFF;
  private static final int FLOAT_EXPONENT = 0x7F800000;
  private static final long DOUBLE_EXPONENT = 0x7FF0000000000000L;

  static double number(Value value) {
    return ((Value.Binary) value).value();
  }

  static int order(double left, double right) {
    if (left < right) {
      return -1;
    }
    if (left > right) {
      return 1;
    }
    return left == right ? 0 : UNORDERED;
  }

  /** The float with these bits. A cast would alter a signalling NaN, which may be text. */
  static Value ofFloatBits(int bits) {
    float number = Float.intBitsToFloat(bits);
    if (!Float.isNaN(number)) {
      return new Value.Binary(number);
    }
    long fraction = (long) (bits & FLOAT_FRACTION) << WIDENING;
    long sign = bits < 0 ? Long.MIN_VALUE : 0;
    return new Value.Binary(Double.longBitsToDouble(sign | DOUBLE_EXPONENT | fraction));
  }

  /** The inverse of {@link #ofFloatBits}; any other double is rounded. */
  static int floatBits(double number) {
    long bits = Double.doubleToRawLongBits(number);
    int fraction = (int) (bits >> WIDENING) & FLOAT_FRACTION;
    return Double.isNaN(number) && fraction != 0
        ? (bits < 0 ? Integer.MIN_VALUE : 0) | FLOAT_EXPONENT | fraction
        : Float.floatToRawIntBits((float) number);
  }

  private double round(double number) {
    return this == SINGLE ? (float) number : number;
  }

  Value rounded(double number) {
    return new Value.Binary(round(number));
  }

  @Override
  public Value add(Value left, Value right) {
    return rounded(number(left) + number(right));
  }

  @Override
  public Value subtract(Value left, Value right) {
    return rounded(number(left) - number(right));
  }

  @Override
  public Value multiply(Value left, Value right) {
    return rounded(number(left) * number(right));
  }

  @Override
  public Value divide(Value left, Value right) {
    return rounded(number(left) / number(right));
  }

  @Override
  public Value power(Value base, Value exponent) {
    double x = number(base);
    if (exponent instanceof Value.Whole) {
      return rounded(raise(x, BinaryInteger.number(exponent)));
    }
    double y = number(exponent);
    // C gives 1 for these, where Java gives NaN.
    boolean one = x == 1 || (x == -1 && Double.isInfinite(y));
    return rounded(one ? 1 : StrictMath.pow(x, y));
  }

  /** By squaring, with the reciprocal last, as gfortran's run-time does. */
  double raise(double base, int exponent) {
    double power = 1;
    double square = base;
    for (int rest = Math.abs(exponent); rest != 0; rest >>>= 1) {
      if ((rest & 1) != 0) {
        power = round(power * square);
      }
      square = round(square * square);
    }
    return exponent < 0 ? round(1 / power) : power;
  }

  @Override
  public Value negate(Value value) {
    return new Value.Binary(-number(value));
  }

  @Override
  public int compare(Value left, Value right) {
    return order(number(left), number(right));
  }

  @Override
  public Value convert(Value value) {
    if (value instanceof Value.Complex complex) {
      return convert(complex.real());
    }
    if (value instanceof Value.Binary real) {
      return this == SINGLE ? ofFloatBits(floatBits(real.value())) : real;
    }
    return rounded(BinaryInteger.number(value));
  }

  @Override
  public Value of(BigDecimal exact) {
    String digits = exact.toString();
    return new Value.Binary(this == SINGLE ? Float.parseFloat(digits) : Double.parseDouble(digits));
  }

  @Override
  public int characters() {
    return this == SINGLE ? Float.BYTES : Double.BYTES;
  }

  @Override
  public Value ofText(String text) {
    long bits = TextBytes.pack(text, characters());
    return this == SINGLE
        ? ofFloatBits((int) bits)
        : new Value.Binary(Double.longBitsToDouble(bits));
  }

  @Override
  public String text(Value value) {
    long bits =
        this == SINGLE ? floatBits(number(value)) : Double.doubleToRawLongBits(number(value));
    return TextBytes.unpack(bits, characters());
  }
}
