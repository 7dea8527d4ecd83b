package greenbar.runtime.expression;

import greenbar.machine.Conduct;
import greenbar.machine.Machine;
import greenbar.number.Arithmetic;
import greenbar.number.ComplexArithmetic;
import greenbar.number.IntegerWords;
import greenbar.number.Intrinsic;
import greenbar.number.Numbers;
import greenbar.number.Scalars;
import greenbar.number.Type;
import greenbar.number.Value;
import greenbar.syntax.tree.Expression;
import greenbar.syntax.tree.Expression.Binary;
import greenbar.syntax.tree.Expression.Reference;
import greenbar.syntax.tree.Operator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Compiles each kind of expression: on words where all its types fit one, and else on values. */
final class ExpressionCompiler implements Expression.Visitor<Code> {
  private final Expressions expressions;
  private final Numbers numbers;
  private final Accesses accesses;
  private final Machine machine;
  private final EarlyCalls early;

  ExpressionCompiler(Expressions expressions, Numbers numbers, Accesses accesses, Machine machine) {
    this.machine = machine;
    this.early = new EarlyCalls(numbers, part -> part.accept(this));
    this.expressions = expressions;
    this.numbers = numbers;
    this.accesses = accesses;
  }

  @Override
  public Code visit(Expression.Constant constant) {
    Value value = constant.on(numbers);
    if (value instanceof Value.Logical truth) {
      return new Code(() -> value, null, truth::value);
    }
    Type type = constant.type();
    if (!isOnWords(constant)) {
      return onValues(constant, () -> value);
    }
    LongSupplier word = new WordNodes.Constant(numbers.word(type, value));
    if (type.isComplex()) {
      ComplexArithmetic complex = numbers.complex(type);
      long imaginary = complex.imaginary();
      word = new WordNodes.Unary(real -> complex.pair(real, imaginary), word);
    }
    return new Code(() -> value, word, null);
  }

  @Override
  public Code visit(Reference reference) {
    return accesses.load(expressions.fetch(reference));
  }

  @Override
  public Code visit(Expression.Call call) {
    return accesses.load(expressions.fetch(call));
  }

  @Override
  public Code visit(Expression.LocalCall call) {
    return expressions.calls().local(call);
  }

  @Override
  public Code visit(Expression.ProcedureName name) {
    throw new IllegalStateException(name.symbol() + " can only be an argument");
  }

  @Override
  public Code visit(Expression.Unary unary) {
    Code operand = early.part(unary.operand());
    Type type = unary.type();
    return switch (unary.kind()) {
      case GROUP -> operand;
      case NOT -> Code.of(new WordNodes.Not(operand.test()));
      case NEGATION ->
          isOnWords(unary)
              ? onWords(unary, new WordNodes.Unary(numbers.negation(type), operand.word()))
              : onValues(unary, numbers.arithmetic(type)::negate, operand.value());
      case CONVERSION ->
          isOnWords(unary)
              ? onWords(
                  unary,
                  new WordNodes.Unary(
                      numbers.conversion(unary.operand().type(), type), operand.word()))
              : onValues(unary, numbers.arithmetic(type)::convert, operand.value());
    };
  }

  @Override
  public Code visit(Binary binary) {
    return machine.has(Conduct.CALLS_COME_FIRST) && binary.left().type() != Type.LOGICAL
        ? early.around(binary, () -> inOrder(binary))
        : inOrder(binary);
  }

  private Code inOrder(Binary binary) {
    Code left = early.part(binary.left());
    Code right = early.part(binary.right());
    Operator operator = binary.operator();
    if (binary.left().type() == Type.LOGICAL) {
      // Programs guard a subscript with the left operand, so the right is skipped when it cannot
      // matter. One that calls a FUNCTION mostly runs even so, as it does under gfortran.
      boolean always =
          !binary.right().calls().isEmpty() && !machine.has(Conduct.SKIPS_NEEDLESS_CALLS);
      return Code.of(
          new WordNodes.Connective(left.test(), right.test(), operator == Operator.OR, always));
    }
    Arithmetic arithmetic = numbers.arithmetic(binary.left().type());
    Supplier<Value> a = left.value();
    Supplier<Value> b = right.value();
    return switch (operator) {
      case ADD -> operation(binary, left, right, () -> arithmetic.add(a.get(), b.get()));
      case SUBTRACT -> operation(binary, left, right, () -> arithmetic.subtract(a.get(), b.get()));
      case MULTIPLY -> operation(binary, left, right, () -> arithmetic.multiply(a.get(), b.get()));
      case DIVIDE -> operation(binary, left, right, () -> arithmetic.divide(a.get(), b.get()));
      case POWER ->
          binary.right().type() == Type.INTEGER
              ? wholePower(binary, left, right, () -> arithmetic.power(a.get(), asNumber(b.get())))
              : operation(binary, left, right, () -> arithmetic.power(a.get(), b.get()));
      // One bit for each result of a comparison: less, equal, greater, unordered.
      case LESS -> relation(0b0001, binary.left().type(), left, right);
      case LESS_OR_EQUAL -> relation(0b0011, binary.left().type(), left, right);
      case EQUAL -> relation(0b0010, binary.left().type(), left, right);
      case GREATER_OR_EQUAL -> relation(0b0110, binary.left().type(), left, right);
      case GREATER -> relation(0b0100, binary.left().type(), left, right);
      case NOT_EQUAL -> relation(0b1101, binary.left().type(), left, right);
      case AND, OR -> throw new IllegalStateException(operator + " joins numbers");
    };
  }

  @Override
  public Code visit(Expression.LibraryCall call) {
    List<Code> arguments = call.operands().stream().map(early::part).toList();
    if (isOnWords(call)) {
      return onWords(call, library(call.function(), arguments));
    }
    return onValues(
        call,
        () -> {
          List<Value> values = new ArrayList<>(arguments.size());
          for (Code argument : arguments) {
            values.add(argument.value().get());
          }
          return numbers.apply(call.function(), values);
        });
  }

  @Override
  public Code visit(Expression.Bitwise call) {
    List<Supplier<BigInteger>> operands = call.operands().stream().map(this::bits).toList();
    Supplier<BigInteger> first = operands.get(0);
    Scalars result = numbers.scalars(call.type());
    BigInteger ones = BigInteger.ONE.shiftLeft(result.bitCount()).subtract(BigInteger.ONE);
    Supplier<BigInteger> bits =
        switch (call.function()) {
          case AND -> () -> first.get().and(operands.get(1).get());
          case OR -> () -> first.get().or(operands.get(1).get());
          case COMPL -> () -> first.get().xor(ones);
          case BOOL -> first;
        };
    return onValues(call, () -> result.ofBits(bits.get()).orElseThrow());
  }

  private Supplier<BigInteger> bits(Expression operand) {
    Supplier<Value> value = operand.accept(this).value();
    Scalars scalars = numbers.scalars(operand.type());
    return () -> scalars.bits(numbers.held(value.get())).orElseThrow();
  }

  private LongSupplier library(Intrinsic function, List<Code> arguments) {
    LongSupplier result = arguments.get(0).word();
    if (arguments.size() == 1) {
      return new WordNodes.Unary(numbers.unary(function), result);
    }
    for (Code argument : arguments.subList(1, arguments.size())) {
      result = new WordNodes.Binary(numbers.binary(function), result, argument.word());
    }
    return function.mostArguments() > 2 && function.argument() != function.result()
        ? new WordNodes.Unary(numbers.conversion(function.argument(), function.result()), result)
        : result;
  }

  private Code operation(Binary binary, Code left, Code right, Supplier<Value> otherwise) {
    if (!isOnWords(binary)) {
      return onValues(binary, otherwise);
    }
    Type type = binary.type();
    Operator operator = binary.operator();
    return onWords(
        binary,
        type.isComplex()
            ? new ComplexNodes.Operation(numbers.complex(type), operator, left.word(), right.word())
            : new WordNodes.Operation(numbers.words(type), operator, left.word(), right.word()));
  }

  private Code wholePower(Binary binary, Code base, Code power, Supplier<Value> otherwise) {
    if (!isOnWords(binary)) {
      return onValues(binary, otherwise);
    }
    Type type = binary.type();
    IntegerWords integers = (IntegerWords) numbers.words(Type.INTEGER);
    LongSupplier exponent =
        binary.right() instanceof Expression.Numeral
            ? power.word()
            : new WordNodes.Unary(integers::number, power.word());
    return onWords(
        binary,
        type.isComplex()
            ? new ComplexNodes.WholePower(numbers.complex(type), base.word(), exponent)
            : new WordNodes.WholePower(numbers.words(type), base.word(), exponent));
  }

  private Code relation(int truthTable, Type type, Code left, Code right) {
    IntSupplier order =
        () -> numbers.arithmetic(type).compare(left.value().get(), right.value().get());
    if (numbers.fitWords(type)) {
      order =
          type.isComplex()
              ? new ComplexNodes.Order(numbers.complex(type), left.word(), right.word())
              : new WordNodes.Order(numbers.words(type), left.word(), right.word());
    }
    return Code.of(new WordNodes.Relation(truthTable, order));
  }

  /** Text does not show its type, and a power must know that its exponent is an integer. */
  private Value asNumber(Value integer) {
    return integer instanceof Value.Text
        ? numbers.arithmetic(Type.INTEGER).multiply(integer, Value.Whole.of(1))
        : integer;
  }

  private boolean isOnWords(Expression expression) {
    boolean fit = numbers.fitWords(expression.type());
    for (Expression operand : expression.operands()) {
      fit &= numbers.fitWords(operand.type());
    }
    return fit;
  }

  private Code onWords(Expression expression, LongSupplier word) {
    return Code.of(numbers, expression.type(), word);
  }

  private Code onValues(
      Expression expression, UnaryOperator<Value> function, Supplier<Value> operand) {
    return onValues(expression, () -> function.apply(operand.get()));
  }

  private Code onValues(Expression expression, Supplier<Value> value) {
    if (!numbers.fitWords(expression.type())) {
      return new Code(value, null, null);
    }
    return onWords(expression, () -> numbers.word(expression.type(), value.get()));
  }
}
