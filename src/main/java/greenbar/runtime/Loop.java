package greenbar.runtime;

import greenbar.number.Arithmetic;
import greenbar.number.Type;
import greenbar.number.Value;
import greenbar.number.WordArithmetic;
import greenbar.syntax.LoopControl;
import java.math.BigDecimal;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;

/** The counting of a DO or an implied DO. Its end and step are fixed when it starts. */
final class Loop {
  private final RunState state;
  private final Variable variable;
  private final IntSupplier slot;
  private final LongSupplier first;
  private final LongSupplier last;
  private final LongSupplier step;
  private final LongSupplier present;
  private final boolean runsOnce;
  private final boolean observed;
  private final Arithmetic integers;
  private final long[] words;
  private long end;

  /** Zero while the loop is not running. */
  private long stride;

  Loop(LoopControl control, RunState state) {
    Expressions expressions = state.expressions();
    this.state = state;
    this.variable = state.memory().variable(control.variable().symbol());
    this.slot = expressions.slot(control.variable());
    this.first = expressions.integer(control.first());
    this.last = expressions.integer(control.last());
    this.step = expressions.integer(control.step());
    this.present = expressions.integer(control.variable());
    this.runsOnce = state.setup().machine().conduct().loopsRunOnce();
    this.observed = state.setup().observer().isPresent();
    this.integers = state.hardware().numbers().arithmetic(Type.INTEGER);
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
    long value = present.getAsLong() + stride;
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
    if (!observed && integers instanceof WordArithmetic arithmetic && arithmetic.holds(value)) {
      words[slot.getAsInt()] = value;
    } else {
      state.memory().store(variable, slot.getAsInt(), integers.of(BigDecimal.valueOf(value)));
    }
  }

  Value value() {
    return state.memory().core().load(Type.INTEGER, slot.getAsInt()).orElse(Value.Whole.of(0));
  }
}
