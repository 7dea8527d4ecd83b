package greenbar.machine;

import java.util.HashMap;
import java.util.Map;

/**
 * How a machine's devices are wired.
 *
 * @param units the units that are not tapes
 * @param print where PRINT writes
 * @param fixedWidths whether cards, paper and typewriter have their real number of columns
 */
public record Devices(Map<Integer, Device> units, Device print, boolean fixedWidths) {
  public static final int HIGHEST_UNIT = 99;

  public Device unit(int number) {
    return units.getOrDefault(number, Device.TAPE);
  }

  Devices withUnits(Map<Integer, Device> base, Map<Integer, Device> changes) {
    Map<Integer, Device> merged = new HashMap<>(base);
    merged.putAll(changes);
    return new Devices(Map.copyOf(merged), print, fixedWidths);
  }
}
