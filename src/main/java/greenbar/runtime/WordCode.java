package greenbar.runtime;

import greenbar.number.Numbers;
import greenbar.number.Type;
import greenbar.number.WordArithmetic;
import greenbar.runtime.Expressions.Fetch;
import greenbar.syntax.Expression;
import greenbar.syntax.Expression.Binary;
import greenbar.syntax.Operator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.LongBinaryOperator;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;

/** Compiles the expressions that can be worked out on words alone. */
final class WordCode {
  private final Expressions expressions;
  private final Numbers numbers;
  private final Memory memory;

  WordCode(Expressions expressions, Numbers numbers, Memory memory) {
    this.expressions = expressions;
    this.numbers = numbers;
    this.memory = memory;
  }

  /** Empty if the outermost operation needs a value that is wider than a word. */
  Optional<LongSupplier> direct(Expression expression) {
    WordArithmetic arithmetic = expressions.words(expression.type());
    if (expression instanceof Expression.Constant constant) {
      long word = arithmetic.word(expressions.constant(constant));
      return Optional.of(() -> word);
    }
    if (expression instanceof Expression.Reference || expression instanceof Expression.Call) {
      return Optional.of(load(expressions.fetch(expression), arithmetic));
    }
    if (expression instanceof Expression.LocalCall call) {
      Calls.Local local = expressions.calls().local(call);
      Runnable bind = local.bind();
      LongSupplier body = local.body().word();
      return Optional.of(
          () -> {
            bind.run();
            return body.getAsLong();
          });
    }
    for (Expression operand : expression.operands()) {
      if (!expressions.isWord(operand.type())) {
        return Optional.empty();
      }
    }
    if (expression instanceof Binary binary) {
      boolean realPower =
          binary.operator() == Operator.POWER && binary.right().type() != Type.INTEGER;
      return realPower ? Optional.empty() : Optional.of(binary(binary, arithmetic));
    }
    if (expression instanceof Expression.LibraryCall call) {
      return library(call);
    }
    return Optional.of(unary((Expression.Unary) expression, arithmetic));
  }

  private LongSupplier load(Fetch fetch, WordArithmetic arithmetic) {
    long[] words = memory.core().words();
    IntSupplier address = fetch.slot();
    return () -> {
      int slot = address.getAsInt();
      long word = words[slot];
      return arithmetic.holds(word) ? word : substitute(fetch, slot);
    };
  }

  /** A plain copy moves a word of any type, as the machine's move instruction did. */
  LongSupplier copy(Fetch fetch) {
    long[] words = memory.core().words();
    IntSupplier address = fetch.slot();
    return () -> {
      int slot = address.getAsInt();
      long word = words[slot];
      return word >= WordArithmetic.LEAST_WORD ? word : substitute(fetch, slot);
    };
  }

  private long substitute(Fetch fetch, int slot) {
    Variable variable = fetch.variable();
    return expressions.words(variable.type).word(memory.load(variable, slot, fetch.place()));
  }

  private LongSupplier unary(Expression.Unary unary, WordArithmetic arithmetic) {
    LongSupplier operand = expressions.word(unary.operand());
    if (unary instanceof Expression.Negation) {
      return () -> arithmetic.negate(operand.getAsLong());
    }
    return unary instanceof Expression.Conversion
        ? applied(numbers.conversion(unary.operand().type(), unary.type()), operand)
        : operand;
  }

  private LongSupplier binary(Binary binary, WordArithmetic arithmetic) {
    LongSupplier left = expressions.word(binary.left());
    LongSupplier right = expressions.word(binary.right());
    return switch (binary.operator()) {
      case ADD -> () -> arithmetic.add(left.getAsLong(), right.getAsLong());
      case SUBTRACT -> () -> arithmetic.subtract(left.getAsLong(), right.getAsLong());
      case MULTIPLY -> () -> arithmetic.multiply(left.getAsLong(), right.getAsLong());
      case DIVIDE -> () -> arithmetic.divide(left.getAsLong(), right.getAsLong());
      default -> () -> arithmetic.power(left.getAsLong(), right.getAsLong());
    };
  }

  private Optional<LongSupplier> library(Expression.LibraryCall call) {
    List<Expression> arguments = call.operands();
    if (arguments.size() == 1) {
      return numbers
          .unary(call.function())
          .map(function -> applied(function, expressions.word(arguments.get(0))));
    }
    return numbers.binary(call.function()).map(function -> folded(function, arguments));
  }

  private static LongSupplier applied(LongUnaryOperator function, LongSupplier operand) {
    return () -> function.applyAsLong(operand.getAsLong());
  }

  private LongSupplier folded(LongBinaryOperator function, List<Expression> arguments) {
    LongSupplier result = expressions.word(arguments.get(0));
    for (Expression argument : arguments.subList(1, arguments.size())) {
      LongSupplier left = result;
      LongSupplier right = expressions.word(argument);
      result = () -> function.applyAsLong(left.getAsLong(), right.getAsLong());
    }
    return result;
  }
}
