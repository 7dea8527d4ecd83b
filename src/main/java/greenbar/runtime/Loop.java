package greenbar.runtime;

import greenbar.number.Arithmetic;
import greenbar.number.Type;
import greenbar.number.Value;
import greenbar.number.WordArithmetic;
import greenbar.syntax.LoopControl;
import java.math.BigDecimal;
import java.util.function.LongSupplier;

/** The counting of a DO or an implied DO. Its end and step are fixed when it starts. */
final class Loop {
  private final RunState state;
  private final Variable variable;
  private final LongSupplier first;
  private final LongSupplier last;
  private final LongSupplier step;
  private final LongSupplier present;
  private final boolean runsOnce;
  private final Arithmetic integers;

  /** Null if the variable cannot be stepped in place. */
  private final WordArithmetic inPlace;

  private final long[] words;
  private long end;

  /** Zero while the loop is not running. */
  private long stride;

  Loop(LoopControl control, RunState state) {
    Expressions expressions = state.expressions();
    this.state = state;
    this.variable = state.memory().variable(control.variable().symbol());
    this.first = expressions.integer(control.first());
    this.last = expressions.integer(control.last());
    this.step = expressions.integer(control.step());
    this.present = expressions.integer(control.variable());
    this.runsOnce = state.setup().machine().conduct().loopsRunOnce();
    this.integers = state.hardware().numbers().arithmetic(Type.INTEGER);
    this.inPlace = !state.isObserved() && integers instanceof WordArithmetic own ? own : null;
    this.words = state.memory().core().words();
  }

  /** Sets the variable, and says whether the range is to be run. */
  boolean start() {
    long value = first.getAsLong();
    end = last.getAsLong();
    stride = step.getAsLong();
    if (stride <= 0) {
      checkStride();
    }
    set(value);
    return runsOnce || goesOn(value);
  }

  private void checkStride() {
    Hardware hardware = state.hardware();
    if (stride == 0) {
      throw Halt.fault(
          hardware.processor().place(), "the step of this DO is zero", "Make it 1 or more.");
    }
    if (runsOnce) {
      hardware
          .warnings()
          .once(
              "step",
              "the step of this DO is negative, which the machine's FORTRAN did not allow",
              "Greenbar counts down; the machine may have done otherwise.");
    }
  }

  /** Steps the variable, and says whether the range is to be run again. */
  boolean advance() {
    // A jump to an end shared with an outer loop arrives here without this loop running.
    if (stride == 0) {
      return false;
    }
    long word = words[variable.base];
    long value = (inPlace != null && inPlace.holds(word) ? word : present.getAsLong()) + stride;
    set(value);
    return goesOn(value);
  }

  private boolean goesOn(long value) {
    if (stride > 0 ? value <= end : value >= end) {
      return true;
    }
    stride = 0;
    return false;
  }

  private void set(long value) {
    if (inPlace != null && inPlace.holds(value)) {
      words[variable.base] = value;
    } else {
      state.memory().store(variable, variable.base, integers.of(BigDecimal.valueOf(value)));
    }
  }

  Value value() {
    return state.memory().core().load(Type.INTEGER, variable.base).orElse(Value.Whole.of(0));
  }
}
