package greenbar.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.Consumer;

/** IABS, MOD and ISIGN on any machine. */
record IntegerFunctions(Arithmetic integer, Consumer<RangeFault> faults) implements Functions {
  @Override
  public Value apply(Operation operation, Value argument) {
    if (operation != Operation.ABS) {
      throw operation.undefinedFor("an integer");
    }
    return of(number(argument).abs());
  }

  @Override
  public Value apply(Operation operation, Value first, Value second) {
    BigInteger a = number(first);
    BigInteger b = number(second);
    return switch (operation) {
      case MOD -> of(remainder(a, b));
      case SIGN -> of(b.signum() < 0 ? a.abs().negate() : a.abs());
      default -> throw operation.undefinedFor("two integers");
    };
  }

  private BigInteger remainder(BigInteger dividend, BigInteger divisor) {
    if (divisor.signum() == 0) {
      faults.accept(RangeFault.INTEGER_DIVIDE_BY_ZERO);
      return dividend;
    }
    return dividend.remainder(divisor);
  }

  private Value of(BigInteger number) {
    return integer.of(new BigDecimal(number));
  }

  private static BigInteger number(Value value) {
    return DecimalInteger.number(value);
  }
}
