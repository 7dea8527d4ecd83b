package greenbar.runtime.statement;

import greenbar.machine.Work;
import greenbar.runtime.Observer;
import greenbar.runtime.Processor;
import greenbar.syntax.tree.Action;
import greenbar.syntax.tree.Facts.Flow;
import greenbar.syntax.tree.Statement;
import greenbar.syntax.tree.Unit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;

/** Compiles a unit's statements into the processor, and ties each DO to its last statement. */
final class UnitLoader {
  /** A DO whose last statement is still to come, and where its range starts. */
  private record OpenLoop(Loop loop, int endLabel, int top, Exit exit) {}

  /** Where to go when a range is not run at all, which is known only at the range's end. */
  private static final class Exit {
    private IntSupplier code;
  }

  private final RunState state;
  private final List<Statement> statements;
  private final int start;
  private final Unit unit;
  private final Branches branches;
  private final Deque<OpenLoop> open = new ArrayDeque<>();

  /** {@code start} is the index of the unit's first statement among all the program's. */
  UnitLoader(Unit unit, int start, RunState state) {
    this.state = state;
    this.statements = unit.statements();
    this.start = start;
    Map<Integer, Integer> labels = new HashMap<>();
    for (int i = 0; i < statements.size(); i++) {
      int index = start + i;
      statements.get(i).source().label().ifPresent(label -> labels.put(label.number(), index));
    }
    this.unit = unit;
    this.branches = new Branches(state, labels);
  }

  Unit unit() {
    return unit;
  }

  Branches branches() {
    return branches;
  }

  /** The index of the first executable statement from {@code from} on, within the unit. */
  int firstExecutable(int from) {
    for (int i = from; i < statements.size(); i++) {
      if (statements.get(i).action().isExecutable()) {
        return start + i;
      }
    }
    return Processor.RETURN;
  }

  void load() {
    for (int i = 0; i < statements.size(); i++) {
      Statement statement = statements.get(i);
      Flow flow = statement.action().flow();
      if (flow == Flow.NOT_EXECUTED || flow == Flow.ENTERS) {
        statement.action().accept(new StatementCompiler(state, this, Processor.RETURN));
      } else if (flow == Flow.LOOPS || endsInnermostLoop(statement)) {
        load(i, compile(statement, firstExecutable(i + 1)));
      } else {
        loadWhenReached(i);
      }
    }
  }

  private IntSupplier load(int index, IntSupplier code) {
    IntSupplier announced = announced(statements.get(index), code);
    state.processor().load(start + index, announced);
    return announced;
  }

  /** Most of a large program never runs, least of all in one of {@code restore}'s trials. */
  private void loadWhenReached(int index) {
    IntSupplier first =
        () -> {
          StatementCompiler compiler =
              new StatementCompiler(state, this, firstExecutable(index + 1));
          return load(index, statements.get(index).action().accept(compiler)).getAsInt();
        };
    state.processor().load(start + index, first);
  }

  private IntSupplier announced(Statement statement, IntSupplier code) {
    if (!state.isObserved()) {
      return code;
    }
    Observer observer = state.setup().observer().orElseThrow();
    return () -> {
      observer.started(statement);
      int next = code.getAsInt();
      observer.ended(statement);
      return next;
    };
  }

  private IntSupplier compile(Statement statement, int next) {
    if (!endsInnermostLoop(statement)) {
      return statement.action().accept(new StatementCompiler(state, this, next));
    }
    IntSupplier closing = closing(statement, next);
    IntSupplier last =
        statement.action().accept(new StatementCompiler(state, this, StatementNodes.END_OF_RANGE));
    boolean idle = last.equals(new StatementNodes.Jump(StatementNodes.END_OF_RANGE));
    return idle ? closing : new StatementNodes.RangeEnd(last, closing);
  }

  private boolean endsInnermostLoop(Statement statement) {
    return !open.isEmpty() && statement.hasLabel(open.peek().endLabel());
  }

  IntSupplier opening(Action.Do action, int top) {
    Loop loop = new Loop(action.control(), state);
    Exit exit = new Exit();
    open.push(new OpenLoop(loop, action.end().number(), top, exit));
    BooleanSupplier announced =
        () -> {
          boolean runs = loop.start();
          state.announceDecision(loop.value(), runs ? "enters the loop" : "skips the loop");
          return runs;
        };
    return new StatementNodes.LoopStart(
        state.isObserved() ? announced : loop.starting(), top, () -> exit.code.getAsInt());
  }

  /** Steps the loops that end on a statement, innermost first, until one goes round again. */
  private IntSupplier closing(Statement statement, int next) {
    if (!endsInnermostLoop(statement)) {
      return new StatementNodes.Jump(next);
    }
    OpenLoop innermost = open.pop();
    IntSupplier outer = closing(statement, next);
    innermost.exit().code = outer;
    Loop loop = innermost.loop();
    BooleanSupplier announced =
        () -> {
          boolean again = loop.advance();
          state.announceDecision(loop.value(), again ? "repeats the loop" : "leaves the loop");
          return again;
        };
    return new StatementNodes.LoopEnd(
        state.isObserved() ? announced : loop.advancing(),
        innermost.top(),
        outer,
        state.processor(),
        state.timings().of(Work.BRANCH));
  }
}
