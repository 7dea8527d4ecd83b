package greenbar.number;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/** One machine's numbers: an arithmetic for each type, and the library of functions. */
public final class Numbers {
  private final Map<Type, Arithmetic> arithmetics = new EnumMap<>(Type.class);
  private final Map<Type, Functions> functions = new EnumMap<>(Type.class);

  private Numbers() {}

  /** Numbers that follow {@code rules} and tell {@code faults} of each result out of range. */
  public static Numbers of(NumberRules rules, Consumer<RangeFault> faults) {
    return of(rules, faults, () -> {});
  }

  /** As above, and runs {@code beforeSlowWork} ahead of each step that may take milliseconds. */
  public static Numbers of(
      NumberRules rules, Consumer<RangeFault> faults, Runnable beforeSlowWork) {
    Numbers numbers = new Numbers();
    if (rules instanceof NumberRules.Decimal decimal) {
      numbers.defineDecimal(decimal, faults, beforeSlowWork);
    } else {
      numbers.defineBinary(faults);
    }
    numbers.defineComplex(Type.COMPLEX);
    numbers.defineComplex(Type.DOUBLE_COMPLEX);
    return numbers;
  }

  private void defineDecimal(
      NumberRules.Decimal rules, Consumer<RangeFault> faults, Runnable beforeSlowWork) {
    DecimalInteger integer = new DecimalInteger(rules.integerDigits(), rules.textCode(), faults);
    DecimalReal single = new DecimalReal(rules.realDigits(), rules, faults, beforeSlowWork);
    DecimalReal twice = new DecimalReal(2 * rules.realDigits(), rules, faults, beforeSlowWork);
    defineInteger(DecimalIntegerWords.orGeneral(integer), faults);
    define(Type.REAL, DecimalRealWords.orGeneral(single), new DecimalFunctions(single));
    define(Type.DOUBLE, twice, new DecimalFunctions(twice));
  }

  private void defineBinary(Consumer<RangeFault> faults) {
    defineInteger(new BinaryIntegerWords(new BinaryInteger(faults)), faults);
    define(Type.REAL, new BinaryRealWords(), new BinaryFunctions(BinaryReal.SINGLE));
    define(Type.DOUBLE, BinaryReal.DOUBLE, new BinaryFunctions(BinaryReal.DOUBLE));
  }

  private void defineInteger(Arithmetic integer, Consumer<RangeFault> faults) {
    define(Type.INTEGER, integer, new IntegerFunctions(integer, faults));
  }

  private void defineComplex(Type type) {
    Functions library = functions.get(type.part());
    define(type, new ComplexArithmetic(arithmetic(type.part()), library), library);
  }

  private void define(Type type, Arithmetic arithmetic, Functions library) {
    arithmetics.put(type, arithmetic);
    functions.put(type, library);
  }

  /** The arithmetic of any type but LOGICAL: a {@link WordArithmetic} if its values fit a word. */
  public Arithmetic arithmetic(Type type) {
    if (type == Type.LOGICAL) {
      throw new IllegalArgumentException("LOGICAL has no arithmetic");
    }
    return arithmetics.get(type);
  }

  /** Zero, or false for LOGICAL. */
  public Value zero(Type type) {
    return type == Type.LOGICAL ? new Value.Logical(false) : arithmetic(type).of(BigDecimal.ZERO);
  }

  /** Calls a function. Each argument is first converted to the function's argument type. */
  public Value apply(Intrinsic function, List<Value> arguments) {
    Arithmetic from = arithmetic(function.argument());
    Arithmetic to = arithmetic(function.result());
    Value result = from.convert(arguments.get(0));
    if (arguments.size() == 1) {
      result = applyToOne(function, result);
    }
    for (Value next : arguments.subList(1, arguments.size())) {
      result = applyToTwo(function, result, from.convert(next));
    }
    return to.convert(result);
  }

  private Value applyToOne(Intrinsic function, Value argument) {
    return switch (function.operation()) {
      case CONVERT, MAKE_COMPLEX -> argument;
      case IMAGINARY -> ((Value.Complex) argument).imaginary();
      case CONJUGATE -> ((ComplexArithmetic) arithmetic(function.argument())).conjugate(argument);
      default -> functions.get(function.argument()).apply(function.operation(), argument);
    };
  }

  private Value applyToTwo(Intrinsic function, Value first, Value second) {
    Arithmetic from = arithmetic(function.argument());
    Arithmetic to = arithmetic(function.result());
    return switch (function.operation()) {
      case MAKE_COMPLEX -> new Value.Complex(first, second);
      case PRODUCT -> to.multiply(to.convert(first), to.convert(second));
      case MAX -> from.compare(first, second) == -1 ? second : first;
      case MIN -> from.compare(first, second) == 1 ? second : first;
      case DIM ->
          from.compare(first, second) == 1 ? from.subtract(first, second) : zero(function.result());
      default -> functions.get(function.argument()).apply(function.operation(), first, second);
    };
  }

  /** A function of one argument on words, if its argument and result are both word types. */
  public Optional<LongUnaryOperator> unary(Intrinsic function) {
    if (function.mostArguments() != 1
        || !(arithmetic(function.argument()) instanceof Words from)
        || !(arithmetic(function.result()) instanceof Words)) {
      return Optional.empty();
    }
    Operation operation = function.operation();
    LongUnaryOperator conversion = conversion(function.argument(), function.result());
    if (operation == Operation.CONVERT) {
      return Optional.of(conversion);
    }
    Functions library = functions.get(function.argument());
    LongUnaryOperator onWords =
        from.unary(operation, word -> from.word(library.apply(operation, from.value(word))));
    return Optional.of(
        function.argument() == function.result() ? onWords : onWords.andThen(conversion));
  }

  /**
   * A function of two arguments on words, if its arguments and result are of one word type. MAX and
   * MIN of more arguments fold it from the left.
   */
  public Optional<LongBinaryOperator> binary(Intrinsic function) {
    if (function.leastArguments() != 2
        || function.argument() != function.result()
        || !(arithmetic(function.argument()) instanceof Words words)) {
      return Optional.empty();
    }
    long zero = words.word(zero(function.result()));
    return Optional.of(
        switch (function.operation()) {
          case MAX -> (a, b) -> words.compare(a, b) == -1 ? b : a;
          case MIN -> (a, b) -> words.compare(a, b) == 1 ? b : a;
          case DIM -> (a, b) -> words.compare(a, b) == 1 ? words.subtract(a, b) : zero;
          default ->
              words.binary(
                  function.operation(),
                  (a, b) -> words.word(applyToTwo(function, words.value(a), words.value(b))));
        });
  }

  /** Converts words of one type to words of another, as assignment does. */
  public LongUnaryOperator conversion(Type from, Type to) {
    if (!(arithmetic(from) instanceof Words source) || !(arithmetic(to) instanceof Words target)) {
      throw new IllegalArgumentException(from + " and " + to + " are not both word types");
    }
    return from == to ? LongUnaryOperator.identity() : target.conversionFrom(source);
  }
}
