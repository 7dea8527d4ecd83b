package greenbar.syntax.check;

import greenbar.card.Place;
import greenbar.number.Type;
import greenbar.syntax.Diagnostics;
import greenbar.syntax.Dialect;
import greenbar.syntax.Dialect.Habit;
import greenbar.syntax.tree.Area;
import greenbar.syntax.tree.Expression;
import greenbar.syntax.tree.Expression.Binary;
import greenbar.syntax.tree.Expression.Call;
import greenbar.syntax.tree.Expression.LibraryCall;
import greenbar.syntax.tree.Expression.LocalCall;
import greenbar.syntax.tree.Expression.Numeral;
import greenbar.syntax.tree.Expression.Reference;
import greenbar.syntax.tree.Expression.Unary;
import greenbar.syntax.tree.InitialValue;
import greenbar.syntax.tree.StatementFunction;
import greenbar.syntax.tree.Symbol;
import greenbar.syntax.tree.Unit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Rewrites one unit's expressions so that a subprogram's side effects show as they did under an old
 * compiler, and warns of each place where they do. The interpreter needs no rule of its own.
 */
public final class CallRewriter implements Expression.Visitor<Expression> {
  private static final String ADVICE = "Pass a copy, made in a statement of its own.";

  private final SideEffects effects;
  private final Diagnostics diagnostics;
  private final Dialect dialect;
  private final Set<String> inCommon = new HashSet<>();

  /** Each constant that a call may change becomes a variable, which starts with its value. */
  private final Map<Numeral, Reference> constants = new LinkedHashMap<>();

  /** Empty if no rewriting could change what the program does. */
  public static Optional<SideEffects> effectsThatMatter(List<Unit> units, Dialect dialect) {
    boolean hasHabit =
        Stream.of(
                Habit.CONSTANTS_CAN_CHANGE,
                Habit.PARENTHESES_DO_NOT_COPY,
                Habit.OPERAND_FETCHED_AFTER_CALL,
                Habit.FUNCTIONS_GET_ELEMENT_COPIES,
                Habit.STATEMENT_FUNCTIONS_COPY)
            .anyMatch(dialect::has);
    return hasHabit
        ? Optional.of(new SideEffects(units)).filter(found -> !found.areNone())
        : Optional.empty();
  }

  /** Takes the unit as it was first read. */
  public CallRewriter(Unit unit, SideEffects effects, Diagnostics diagnostics) {
    this.effects = effects;
    this.diagnostics = diagnostics;
    this.dialect = diagnostics.dialect();
    unit.areas().stream()
        .filter(area -> area.common().isPresent())
        .flatMap(area -> area.members().stream())
        .forEach(member -> inCommon.add(member.symbol().name()));
    for (Call call : unit.calls()) {
      for (Expression argument : effects.changedBy(call)) {
        if (argument instanceof Numeral constant && dialect.has(Habit.CONSTANTS_CAN_CHANGE)) {
          String name =
              constant.value().toPlainString()
                  + (constant.type() == Type.REAL && constant.value().scale() <= 0 ? "." : "");
          constants.computeIfAbsent(
              plain(constant), key -> variable(name, constant.type(), false, call.place()));
          diagnostics.warning(
              call.place(),
              call.callee()
                  + " may change the constant "
                  + name
                  + ", for every later use in this unit",
              ADVICE);
        }
      }
    }
  }

  private static Numeral plain(Numeral constant) {
    return new Numeral(constant.type(), constant.value().stripTrailingZeros());
  }

  private static Reference variable(String name, Type type, boolean dummy, Place place) {
    Symbol symbol = new Symbol(name, type, dummy);
    symbol.setRole(Symbol.Role.VARIABLE);
    symbol.note(Symbol.Access.DECLARED, place);
    return new Reference(symbol, List.of(), place);
  }

  /** The unit as it was read again, with storage for the constants that have become variables. */
  public Unit withConstants(Unit unit) {
    List<Area> areas = new ArrayList<>(unit.areas());
    List<InitialValue> values = new ArrayList<>(unit.initialValues());
    constants.forEach(
        (constant, variable) -> {
          areas.add(new Area(Optional.empty(), List.of(new Area.Member(variable.symbol(), 0))));
          values.add(new InitialValue(variable.symbol(), 0, 1, constant, variable.place()));
        });
    return new Unit(
        unit.kind(),
        unit.name(),
        unit.place(),
        unit.entries(),
        unit.symbols(),
        unit.statements(),
        unit.labels(),
        unit.statementFunctions(),
        areas,
        values);
  }

  public Expression rewrite(Expression expression) {
    return expression.accept(this);
  }

  private List<Expression> operands(Expression call) {
    return call.operands().stream().map(this::rewrite).toList();
  }

  @Override
  public Expression visit(Expression.Constant constant) {
    Reference variable = constant instanceof Numeral number ? constants.get(plain(number)) : null;
    return variable == null ? constant : variable;
  }

  /** The constants of a subscript went into its address. */
  @Override
  public Expression visit(Reference reference) {
    return reference;
  }

  @Override
  public Expression visit(Expression.ProcedureName name) {
    return name;
  }

  @Override
  public Expression visit(Expression.Bitwise bitwise) {
    return new Expression.Bitwise(bitwise.function(), operands(bitwise), bitwise.type());
  }

  @Override
  public Expression visit(Unary unary) {
    return new Unary(unary.kind(), rewrite(unary.operand()), unary.type());
  }

  @Override
  public Expression visit(LibraryCall call) {
    return new LibraryCall(call.function(), operands(call));
  }

  @Override
  public Expression visit(Call call) {
    List<Expression> arguments = new ArrayList<>(operands(call));
    for (int i = 0; i < arguments.size(); i++) {
      if (!(SideEffects.bare(arguments.get(i)) instanceof Reference variable)) {
        continue;
      }
      if (!call.byCallStatement() && isCopiedElement(variable) && !effects.takesArray(call, i)) {
        arguments.set(i, new Unary(Unary.Kind.GROUP, variable));
        if (effects.changes(call, i)) {
          diagnostics.warning(
              variable.place(),
              call.callee() + " is given a copy of this element, so its change to it is lost",
              "Make " + call.callee() + " a SUBROUTINE, or pass a simple variable.");
        }
      } else if (!variable.equals(arguments.get(i))
          && effects.changes(call, i)
          && dialect.has(Habit.PARENTHESES_DO_NOT_COPY)) {
        arguments.set(i, variable);
        diagnostics.warning(
            variable.place(),
            variable.symbol() + " itself is passed, and " + call.callee() + " may change it",
            ADVICE);
      }
    }
    return new Call(call.callee(), arguments, call.place(), call.byCallStatement());
  }

  @Override
  public Expression visit(LocalCall call) {
    boolean copies =
        dialect.has(Habit.STATEMENT_FUNCTIONS_COPY) && !call.function().body().calls().isEmpty();
    return new LocalCall(
        call.function(),
        operands(call).stream()
            .map(
                each ->
                    (each instanceof Reference variable && (copies || isCopiedElement(variable)))
                        ? new Unary(Unary.Kind.GROUP, each)
                        : each)
            .toList(),
        call.place());
  }

  @Override
  public Expression visit(Binary binary) {
    Expression left = rewrite(binary.left());
    Expression right = rewrite(binary.right());
    if (!dialect.has(Habit.OPERAND_FETCHED_AFTER_CALL)
        || !(SideEffects.bare(left) instanceof Reference variable)
        || (hasAddressToWorkOut(variable) && !dialect.has(Habit.ELEMENT_FETCHED_AFTER_CALL))) {
      return new Binary(binary.operator(), left, right, binary.type());
    }
    Optional<Call> changer =
        right.calls().stream().filter(call -> mayChange(call, variable.symbol())).findFirst();
    if (changer.isEmpty()) {
      return new Binary(binary.operator(), left, right, binary.type());
    }
    if (names(changer.get(), variable.symbol())) {
      diagnostics.warning(
          variable.place(),
          variable.symbol()
              + " is fetched after the call of "
              + changer.get().callee()
              + ", which may change it",
          "Make the call in a statement of its own.");
    }
    // A statement function fetches a variable only once all its arguments are known.
    Reference first = variable(variable.symbol().name(), left.type(), true, variable.place());
    Reference second = variable("the operand", right.type(), true, variable.place());
    StatementFunction operation =
        new StatementFunction(
            variable(binary.operator().spelling(), binary.type(), false, variable.place()).symbol(),
            List.of(first.symbol(), second.symbol()),
            new Binary(binary.operator(), first, second, binary.type()));
    return new LocalCall(operation, List.of(variable, right), variable.place());
  }

  private boolean isCopiedElement(Reference variable) {
    return dialect.has(Habit.FUNCTIONS_GET_ELEMENT_COPIES) && hasAddressToWorkOut(variable);
  }

  private static boolean hasAddressToWorkOut(Reference variable) {
    return variable.subscripts().stream()
        .anyMatch(subscript -> variable.symbol().isDummy() || !(subscript instanceof Numeral));
  }

  /** EQUIVALENCE or an argument list may have given the variable another name. */
  private boolean mayChange(Call call, Symbol variable) {
    return !effects.changedBy(call).isEmpty()
        || (effects.changesCommon(call)
            && (variable.isDummy() || inCommon.contains(variable.name())));
  }

  private boolean names(Call call, Symbol variable) {
    return (effects.changesCommon(call) && inCommon.contains(variable.name()))
        || effects.changedBy(call).stream()
            .anyMatch(each -> each instanceof Reference passed && passed.symbol().equals(variable));
  }
}
