package greenbar.runtime;

import greenbar.number.Type;
import greenbar.number.Value;

/**
 * A variable or array element and its value.
 *
 * @param subscripts as in {@code (2,3)}; empty for a scalar
 * @param slot where it lies in core, which is the same under every name that it has
 */
public record Datum(String variable, String subscripts, int slot, Type type, Value value) {
  public String name() {
    return variable + subscripts;
  }
}
