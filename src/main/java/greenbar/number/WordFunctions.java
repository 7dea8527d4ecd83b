package greenbar.number;

import static greenbar.number.RealWord.NONE;
import static greenbar.number.RealWord.exponent;
import static greenbar.number.RealWord.fraction;

/**
 * Short cuts to {@link DecimalFunctions}' results for reals that fit a word. Each gives {@link
 * RealWord#NONE} where it cannot be sure.
 */
record WordFunctions(RealWord layout) {
  long apply(Operation operation, long x) {
    return switch (operation) {
      case TRUNCATE -> exponent(x) >= layout.digits() ? x : layout.ofWhole(layout.wholePart(x));
      case NEAREST -> exponent(x) >= layout.digits() ? x : nearest(x);
      case SQRT -> fraction(x) < 0 ? NONE : squareRoot(x);
      default -> Estimates.of(operation, Estimates.toDouble(layout, x), layout);
    };
  }

  long apply(Operation operation, long a, long b) {
    return switch (operation) {
      case SIGN ->
          fraction(b) < 0 && fraction(a) != 0 ? RealWord.negate(RealWord.abs(a)) : RealWord.abs(a);
      case MOD -> fraction(b) == 0 ? NONE : remainder(a, b);
      case ATAN2 ->
          Estimates.angle(Estimates.toDouble(layout, a), Estimates.toDouble(layout, b), layout);
      default -> NONE;
    };
  }

  private long nearest(long x) {
    long tenths = layout.wholePart(RealWord.pack(fraction(x), exponent(x) + 1));
    return layout.ofWhole((tenths + 5L * Long.signum(tenths)) / 10);
  }

  private long squareRoot(long x) {
    int odd = exponent(x) & 1;
    long square = (long) fraction(x) * (odd == 0 ? layout.limit() : layout.least());
    // The double's root is within one of the whole root, and never below it.
    long root = (long) Math.sqrt((double) square);
    return layout.normalise(root * root > square ? root - 1 : root, (exponent(x) + odd) / 2);
  }

  private long remainder(long a, long b) {
    if (fraction(a) == 0) {
      return RealWord.ZERO;
    }
    if (exponent(a) < exponent(b)) {
      return a;
    }
    int rest = fraction(a) % fraction(b);
    for (int place = exponent(a); place > exponent(b); place--) {
      rest = 10 * rest % fraction(b);
    }
    return layout.normalise(rest, exponent(b));
  }
}
