package greenbar.runtime;

import greenbar.card.Place;
import greenbar.syntax.Expression.Reference;
import java.util.StringJoiner;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;

/** Compiles references into code that finds their slot, checking subscripts on the way. */
final class Addresses {
  private static final long HUGE = 1L << 50;

  private final Memory memory;
  private final boolean unchecked;

  Addresses(Memory memory, boolean unchecked) {
    this.memory = memory;
    this.unchecked = unchecked;
  }

  IntSupplier of(Reference reference, LongSupplier[] subscripts) {
    Variable variable = memory.variable(reference.symbol());
    boolean dummy = reference.symbol().isDummy();
    int base = variable.base;
    if (subscripts.length == 0) {
      return dummy ? () -> variable.base : () -> base;
    }
    Element element = new Element(variable, dummy, subscripts, reference.place());
    if (subscripts.length > 1) {
      return element;
    }
    LongSupplier subscript = subscripts[0];
    int units = variable.type.storageUnits();
    if (dummy) {
      return () -> {
        long index = subscript.getAsLong();
        boolean inside =
            index >= 1 && index < HUGE && variable.base + index * units <= variable.limit;
        return inside ? variable.base + (int) (index - 1) * units : element.at(index);
      };
    }
    long elements = variable.elements();
    return () -> {
      long index = subscript.getAsLong();
      return index >= 1 && index <= elements ? base + (int) (index - 1) * units : element.at(index);
    };
  }

  /** A product that stays far outside any core instead of wrapping round. */
  static long product(long left, long right) {
    long product = left * right;
    boolean exact = Math.multiplyHigh(left, right) == product >> 63;
    return exact && product < HUGE && product > -HUGE ? product : HUGE;
  }

  /** The general case, which also deals with every subscript that is out of range. */
  private final class Element implements IntSupplier {
    private final Variable variable;
    private final boolean dummy;
    private final LongSupplier[] subscripts;
    private final long[] values;
    private final Place place;

    Element(Variable variable, boolean dummy, LongSupplier[] subscripts, Place place) {
      this.variable = variable;
      this.dummy = dummy;
      this.subscripts = subscripts;
      this.values = new long[subscripts.length];
      this.place = place;
    }

    @Override
    public int getAsInt() {
      for (int i = 0; i < values.length; i++) {
        values[i] = subscripts[i].getAsLong();
      }
      return slot();
    }

    int at(long subscript) {
      values[0] = subscript;
      return slot();
    }

    private int slot() {
      long index = 0;
      boolean inside = true;
      for (int i = values.length - 1; i >= 0; i--) {
        long extent = variable.extents[i];
        // The argument decides a dummy's last extent, and a dummy's extent of 1 means "any".
        boolean open = i == values.length - 1 || (dummy && extent == 1);
        inside &= values[i] >= 1 && (open || values[i] <= extent);
        index = product(index, extent) + product(values[i] - 1, 1);
      }
      int units = variable.type.storageUnits();
      long slot = variable.base + index * units;
      return inside && slot >= variable.base && slot + units <= variable.limit
          ? (int) slot
          : outside(slot);
    }

    private int outside(long slot) {
      if (unchecked && slot >= 0 && slot + Memory.WIDEST_VALUE <= memory.core().words().length) {
        return (int) slot;
      }
      String element = variable.name + inParentheses(values);
      if (unchecked) {
        throw Halt.fault(
            place, element + " lies outside all of the program's storage", "Check the subscript.");
      }
      int given = (variable.limit - variable.base) / variable.type.storageUnits();
      throw Halt.fault(
          place,
          "subscript out of range: "
              + element
              + " is outside "
              + variable.name
              + inParentheses(variable.extents)
              + (dummy ? ", whose argument has room for " + given : ""),
          "Check the subscript and the DIMENSION. --unchecked uses the neighbouring core instead,"
              + " as the machine did.");
    }

    private static String inParentheses(long[] numbers) {
      StringJoiner text = new StringJoiner(",", "(", ")");
      for (long number : numbers) {
        text.add(Long.toString(number));
      }
      return text.toString();
    }
  }
}
