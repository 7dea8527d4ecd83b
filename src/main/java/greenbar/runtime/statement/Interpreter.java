package greenbar.runtime.statement;

import greenbar.card.UnreadableDeckException;
import greenbar.machine.Timings;
import greenbar.machine.core.CoreMap;
import greenbar.number.Type;
import greenbar.number.Value;
import greenbar.runtime.Ending;
import greenbar.runtime.Halt;
import greenbar.runtime.Hardware;
import greenbar.runtime.Memory;
import greenbar.runtime.Processor;
import greenbar.runtime.Run;
import greenbar.runtime.RunSetup;
import greenbar.runtime.Variable;
import greenbar.runtime.expression.Calls;
import greenbar.runtime.expression.Expressions;
import greenbar.runtime.expression.Procedures;
import greenbar.runtime.io.Peripherals;
import greenbar.syntax.tree.Expression;
import greenbar.syntax.tree.InitialValue;
import greenbar.syntax.tree.Program;
import greenbar.syntax.tree.Statement;
import greenbar.syntax.tree.Unit;
import java.util.ArrayList;
import java.util.List;

/** Loads a program that has no errors and a main program, and runs it to its end. */
public final class Interpreter {
  private final Program program;
  private final RunState state;
  private final Procedures procedures;
  private final Processor processor;

  private Interpreter(Program program, CoreMap map, RunSetup setup) {
    this.program = program;
    List<Statement> statements = new ArrayList<>();
    program.units().forEach(unit -> statements.addAll(unit.statements()));
    Hardware hardware = Hardware.assemble(statements, setup);
    Memory memory = new Memory(map, scratchSlots(program), setup, hardware);
    this.processor = hardware.processor();
    this.procedures = new Procedures(program.main().orElseThrow().name(), setup, hardware, memory);
    this.state =
        new RunState(
            setup,
            hardware,
            memory,
            new Expressions(setup, hardware, memory, procedures),
            procedures,
            new Peripherals(setup, hardware, memory),
            setup.machine().effectiveTimings());
  }

  public static Run run(Program program, CoreMap map, RunSetup setup) {
    Interpreter interpreter = new Interpreter(program, map, setup);
    Ending ending = interpreter.execute();
    RunState state = interpreter.state;
    return new Run(
        ending,
        interpreter.tallies(),
        state.peripherals().finish(interpreter.procedures.skippedCalls()),
        state.warnings().leftOut(),
        state.memory().core());
  }

  /**
   * Each dummy has room of its own, and two more values' worth serve library results and output
   * lists.
   */
  private static int scratchSlots(Program program) {
    long slots = 2L * Memory.WIDEST_VALUE;
    for (Unit unit : program.units()) {
      slots += (long) Memory.WIDEST_VALUE * unit.dummies().size();
      for (Expression expression : unit.expressions()) {
        slots += Calls.scratchSlots(expression);
      }
    }
    return Math.toIntExact(slots);
  }

  private Ending execute() {
    Unit main = program.main().orElseThrow();
    try {
      int entry = load();
      state
          .setup()
          .observer()
          .ifPresent(observer -> observer.loaded(this::tallies, state.memory()));
      processor.run(entry);
      Statement last = main.statements().get(main.statements().size() - 1);
      return new Ending.Stopped(last.place(), "the end of the source");
    } catch (Halt e) {
      return e.ending();
    } catch (UnreadableDeckException e) {
      return new Ending.UnreadableData(e.diagnostic());
    }
  }

  /** Gives the main program's entry. Every subprogram is defined before any call is compiled. */
  private int load() {

    List<UnitLoader> loaders = new ArrayList<>();
    int mainEntry = Processor.RETURN;
    int start = 0;
    for (Unit unit : program.units()) {
      UnitLoader loader = new UnitLoader(unit, start, state);
      if (unit.isCallable()) {
        procedures.define(
            unit, entry -> loader.firstExecutable(entry.start()), state.expressions());
      }
      mainEntry = unit.kind() == Unit.Kind.MAIN ? loader.firstExecutable(0) : mainEntry;
      loaders.add(loader);
      unit.initialValues().forEach(this::initialise);
      start += unit.statements().size();
    }
    loaders.forEach(UnitLoader::load);
    return mainEntry;
  }

  private void initialise(InitialValue initial) {
    Variable variable = state.memory().variable(initial.symbol());
    Type type = variable.type;
    Value value = state.expressions().value(initial.value()).get();
    for (long i = initial.first(); i < initial.first() + initial.count(); i++) {
      state.memory().core().store(type, variable.base + (int) i * type.slots(), value);
    }
  }

  private List<Run.Tally> tallies() {
    Timings timings = state.timings();
    List<Run.Tally> tallies = new ArrayList<>();
    for (Unit unit : program.units()) {
      for (Statement statement : unit.statements()) {
        long count = processor.count(tallies.size());
        double extra = processor.extraMicroseconds(tallies.size());
        tallies.add(new Run.Tally(unit, statement, count, timings, extra));
      }
    }
    return tallies;
  }
}
