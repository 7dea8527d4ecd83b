package greenbar.number;

import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/** What the integer words of every machine share. */
interface IntegerWords extends Words {
  @Override
  default int sign(long word) {
    return compare(word, 0);
  }

  @Override
  default LongUnaryOperator unary(Operation operation, LongUnaryOperator slow) {
    return operation == Operation.ABS ? n -> TextWord.is(n) ? slow.applyAsLong(n) : abs(n) : slow;
  }

  @Override
  default LongBinaryOperator binary(Operation operation, LongBinaryOperator slow) {
    return switch (operation) {
      case MOD -> (a, b) -> b == 0 || TextWord.either(a, b) ? slow.applyAsLong(a, b) : a % b;
      case SIGN ->
          (a, b) ->
              TextWord.either(a, b) ? slow.applyAsLong(a, b) : b < 0 ? negate(abs(a)) : abs(a);
      default -> slow;
    };
  }

  private long abs(long word) {
    return word < 0 ? negate(word) : word;
  }
}
