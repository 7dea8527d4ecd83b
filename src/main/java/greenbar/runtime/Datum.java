package greenbar.runtime;

import greenbar.number.Type;
import greenbar.number.Value;

/**
 * A variable or array element and its value.
 *
 * @param subscripts as in {@code (2,3)}; empty for a scalar
 */
public record Datum(String variable, String subscripts, Type type, Value value) {
  public String name() {
    return variable + subscripts;
  }
}
