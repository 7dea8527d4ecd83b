package greenbar.syntax.parse;

import greenbar.card.Place;
import greenbar.number.Type;
import greenbar.syntax.SyntaxException;
import greenbar.syntax.check.ControlFlowCheck;
import greenbar.syntax.check.StorageAssociation;
import greenbar.syntax.source.Heading;
import greenbar.syntax.source.Heading.Name;
import greenbar.syntax.source.Keyword;
import greenbar.syntax.source.Lexer;
import greenbar.syntax.source.Lookahead;
import greenbar.syntax.source.UnitSource;
import greenbar.syntax.source.UnitSource.Finished;
import greenbar.syntax.source.UnitSource.Line;
import greenbar.syntax.source.UnitSource.Scanned;
import greenbar.syntax.tree.Action;
import greenbar.syntax.tree.EntryPoint;
import greenbar.syntax.tree.Expression;
import greenbar.syntax.tree.Statement;
import greenbar.syntax.tree.StatementFunction;
import greenbar.syntax.tree.Symbol;
import greenbar.syntax.tree.Symbol.Access;
import greenbar.syntax.tree.Symbol.Role;
import greenbar.syntax.tree.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Parses one program unit: first its specifications, wherever they stand, and then the rest. */
final class UnitParser {
  private final UnitContext context;
  private final SymbolTable names;

  private final List<StatementFunction> statementFunctions = new ArrayList<>();
  private boolean executableSeen;

  UnitParser(UnitContext context) {
    this.context = context;
    this.names = context.names();
  }

  Unit parse(UnitSource source) {
    Heading heading = source.heading();
    List<EntryPoint> entries = new ArrayList<>();
    source
        .entries()
        .forEach((start, entry) -> entries.add(declare(entry, start, heading.kind(), entries)));
    List<Line> declared = new ArrayList<>();
    for (Line line : source.lines()) {
      declared.add(specification(line));
    }
    List<Statement> statements = new ArrayList<>();
    for (Line line : declared) {
      statements.add(remainder(line));
    }
    List<Symbol> symbols = names.symbols();
    symbols.forEach(this::checkAdjustableBounds);
    Unit unit =
        new Unit(
            heading.kind(),
            heading.name().text(),
            heading.name().place(),
            entries,
            symbols,
            statements,
            ControlFlowCheck.labels(statements, context.diagnostics()),
            statementFunctions,
            context.storage().areas(symbols),
            context.data().initialValues());
    ControlFlowCheck.check(unit, context.diagnostics());
    return unit;
  }

  /** Parses a statement apart from the rest of its unit. */
  Action parseAlone(Line line, boolean afterExecutable) {
    executableSeen = afterExecutable;
    return remainder(specification(line)).action();
  }

  private EntryPoint declare(Heading entry, int start, Unit.Kind kind, List<EntryPoint> earlier) {
    Name name = entry.name();
    Optional<Symbol> result = Optional.empty();
    if (kind == Unit.Kind.FUNCTION && !name.text().equals(Heading.NAMELESS)) {
      result = Optional.of(names.declareResult(name, entry.type()));
      // The names of a FUNCTION's entries share their storage, so setting one sets them all.
      Symbol first = earlier.isEmpty() ? result.get() : earlier.get(0).result().orElseThrow();
      context
          .storage()
          .addEquivalence(
              Stream.of(first, result.get())
                  .map(symbol -> new StorageAssociation.Element(symbol, List.of(), name.place()))
                  .toList());
    }
    Heading.Dummies dummies = entry.dummies();
    if (dummies.alternateReturns() > 0 && kind == Unit.Kind.SUBROUTINE) {
      names.allowAlternateReturns();
    }
    return new EntryPoint(
        name.text(),
        name.place(),
        names.declareDummies(dummies.names()),
        dummies.byLocation(),
        dummies.alternateReturns(),
        result,
        start);
  }

  private void checkAdjustableBounds(Symbol dummy) {
    for (Symbol.Bound bound : dummy.bounds()) {
      if (bound instanceof Symbol.Bound.Adjustable size
          && (size.variable().type() != Type.INTEGER || size.variable().isArray())) {
        context
            .diagnostics()
            .error(
                size.place(),
                "the size " + size.variable() + " must be a simple INTEGER variable",
                "Use a name that starts with I to N.");
      }
    }
  }

  private Line specification(Line line) {
    return line instanceof Scanned scanned
            && Keyword.of(scanned.lexer().rest()).filter(Keyword::isSpecification).isPresent()
        ? new Finished(remainder(line))
        : line;
  }

  private Statement remainder(Line line) {
    return line instanceof Scanned scanned
        ? recovering(scanned, () -> action(scanned.lexer()))
        : ((Finished) line).statement();
  }

  private Statement recovering(Scanned line, Supplier<Action> parser) {
    try {
      return new Statement(line.source(), parser.get());
    } catch (SyntaxException e) {
      context.diagnostics().add(e.diagnostic());
      return new Statement(line.source(), new Action.Invalid());
    } finally {
      names.forgetParameters();
    }
  }

  private Action action(Lexer lexer) {
    if (!executableSeen && isStatementFunction(lexer.rest())) {
      statementFunction(lexer);
      return new Action.Declaration();
    }
    Action action = new StatementParser(lexer, context).parse();
    executableSeen |= action.isExecutable();
    return action;
  }

  private boolean isStatementFunction(String code) {
    int open = code.indexOf('(');
    return open > 0
        && open < code.indexOf('=')
        && Lookahead.isAssignment(code)
        && !names.isArray(code.substring(0, open))
        && code.substring(open, code.indexOf('=')).matches("\\([A-Z$][A-Z0-9$,]*\\)");
  }

  private void statementFunction(Lexer lexer) {
    Name name = Name.read(lexer);
    if (names.statementFunction(name.text()).isPresent()) {
      throw new SyntaxException(
          name.place(),
          "the statement function " + name.text() + " is already defined",
          "If it is an array, it needs a DIMENSION statement.");
    }
    Symbol symbol = names.use(name, Access.DECLARED, Role.STATEMENT_FUNCTION);
    List<Symbol> parameters = new ArrayList<>();
    lexer.expect("(");
    do {
      parameters.add(names.declareParameter(Name.read(lexer)));
    } while (lexer.accept(","));
    lexer.expect(")");
    Place place = lexer.place();
    lexer.expect("=");
    // A body with an error leaves this one, so that the function's callers draw none.
    Expression body = new Expression.Numeral(symbol.type(), BigDecimal.ZERO);
    try {
      Expression value = new ExpressionParser(lexer, context).expression();
      lexer.expectEnd();
      body = context.types().ordered(context.types().convert(value, symbol.type(), place));
    } finally {
      StatementFunction function = new StatementFunction(symbol, parameters, body);
      names.define(function);
      statementFunctions.add(function);
    }
  }
}
