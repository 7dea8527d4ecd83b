package greenbar.number;

import java.math.BigDecimal;
import java.math.MathContext;

/** The library on a binary machine: worked out in double, the same on every platform. */
record BinaryFunctions(BinaryReal real) implements Functions {
  /** Enough for a correctly rounded double in all but about one case in 10,000. */
  private static final int DIGITS = 21;

  /** ERFC of this underflows. */
  private static final double ERFC_LIMIT = 28;

  /** From here on ERF is 1 in double precision. */
  private static final double ERF_LIMIT = 7;

  @Override
  public Value apply(Operation operation, Value argument) {
    return argument instanceof Value.Complex z
        ? complex(operation, BinaryReal.number(z.real()), BinaryReal.number(z.imaginary()))
        : real.rounded(of(operation, BinaryReal.number(argument)));
  }

  @Override
  public Value apply(Operation operation, Value first, Value second) {
    return real.rounded(of(operation, BinaryReal.number(first), BinaryReal.number(second)));
  }

  static double of(Operation operation, double x) {
    return switch (operation) {
      case ABS -> Math.abs(x);
      case TRUNCATE -> truncate(x);
      case NEAREST -> Math.abs(x - truncate(x)) >= 0.5 ? truncate(x) + Math.signum(x) : truncate(x);
      case SQRT -> Math.sqrt(x);
      case EXP -> StrictMath.exp(x);
      case LOG -> StrictMath.log(x);
      case LOG10 -> StrictMath.log10(x);
      case SIN -> StrictMath.sin(x);
      case COS -> StrictMath.cos(x);
      case TAN -> StrictMath.tan(x);
      case COTAN -> 1 / StrictMath.tan(x);
      case ASIN -> StrictMath.asin(x);
      case ACOS -> StrictMath.acos(x);
      case ATAN -> StrictMath.atan(x);
      case SINH -> StrictMath.sinh(x);
      case COSH -> StrictMath.cosh(x);
      case TANH -> StrictMath.tanh(x);
      case ERF -> x == 0 ? x : precise(operation, Math.max(-ERF_LIMIT, Math.min(x, ERF_LIMIT)));
      case ERFC -> precise(operation, Math.max(-ERF_LIMIT, Math.min(x, ERFC_LIMIT)));
      case GAMMA -> gamma(x);
      case LOG_GAMMA -> logGamma(x);
      default -> throw operation.undefinedFor("a real");
    };
  }

  static double of(Operation operation, double a, double b) {
    return switch (operation) {
      case MOD -> a % b;
      case SIGN -> Math.copySign(a, b);
      case ATAN2 -> StrictMath.atan2(a, b);
      default -> throw operation.undefinedFor("two reals");
    };
  }

  private static double truncate(double x) {
    return x < 0 ? Math.ceil(x) : Math.floor(x);
  }

  private static boolean isGammaPole(double x) {
    return x <= 0 && x == Math.floor(x);
  }

  private static double gamma(double x) {
    if (isGammaPole(x)) {
      return x == 0 ? 1 / x : Double.NaN;
    }
    return precise(Operation.GAMMA, x);
  }

  private static double logGamma(double x) {
    if (isGammaPole(x)) {
      return Double.POSITIVE_INFINITY;
    }
    if (x < 0) {
      double sine = StrictMath.sin(Math.PI * Math.abs(x - Math.rint(x)));
      return StrictMath.log(Math.PI / sine) - logGamma(1 - x);
    }
    return precise(Operation.LOG_GAMMA, x);
  }

  private static double precise(Operation operation, double x) {
    if (!Double.isFinite(x)) {
      return x;
    }
    BigDecimal argument = new BigDecimal(x, new MathContext(2 * DIGITS));
    return Double.parseDouble(Precise.of(operation, argument, DIGITS).toString());
  }

  private Value complex(Operation operation, double a, double b) {
    return switch (operation) {
      case ABS -> real.rounded(StrictMath.hypot(a, b));
      case SQRT -> complexRoot(a, b);
      case LOG -> pair(logOfModulus(a, b), StrictMath.atan2(b, a));
      case EXP ->
          pair(
              times(StrictMath.cos(b), StrictMath.exp(a)),
              times(StrictMath.sin(b), StrictMath.exp(a)));
      case SIN ->
          pair(
              times(StrictMath.sin(a), StrictMath.cosh(b)), StrictMath.cos(a) * StrictMath.sinh(b));
      case COS ->
          pair(
              StrictMath.cos(a) * StrictMath.cosh(b),
              -times(StrictMath.sin(a), StrictMath.sinh(b)));
      default -> throw operation.undefinedFor("a complex number");
    };
  }

  /** A product in which an exact zero stays zero even if the other factor has overflowed. */
  private static double times(double wave, double growth) {
    return wave * (wave == 0 ? Math.signum(growth) : growth);
  }

  private static double logOfModulus(double a, double b) {
    double modulus = StrictMath.hypot(a, b);
    if (modulus > 0.5 && modulus < 2) {
      // Near the unit circle the rounded modulus has lost the digits that count.
      BigDecimal excess =
          new BigDecimal(a).pow(2).add(new BigDecimal(b).pow(2)).subtract(BigDecimal.ONE);
      return StrictMath.log1p(excess.doubleValue()) / 2;
    }
    return StrictMath.log(modulus);
  }

  private Value complexRoot(double a, double b) {
    if (a == 0 && b == 0) {
      return pair(0, b);
    }
    double larger = Math.sqrt(StrictMath.hypot(a / 2, b / 2) + Math.abs(a / 2));
    double smaller = Math.abs(b) / larger / 2;
    return a < 0
        ? pair(smaller, Math.copySign(larger, b))
        : pair(larger, Math.copySign(smaller, b));
  }

  private Value pair(double a, double b) {
    return new Value.Complex(real.rounded(a), real.rounded(b));
  }
}
