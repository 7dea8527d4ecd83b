package greenbar.machine.core;

import greenbar.card.Diagnostic;
import greenbar.number.Cells;
import greenbar.number.Type;
import greenbar.syntax.tree.Area;
import greenbar.syntax.tree.Symbol;
import greenbar.syntax.tree.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/**
 * COMMON as FORTRAN II-D laid it out: each variable below the one before it, at its true length,
 * while an array runs upward. A depth counts positions down from the top of core. Variables share
 * slots only where their fields coincide.
 */
final class DownwardCommon {
  /** A variable between two depths, whose storage units have some width. */
  private record Field(
      int order, Unit unit, Symbol symbol, String block, long top, long bottom, int width) {
    List<Long> grid() {
      return List.of((long) width, (long) Math.floorMod(top, width));
    }

    boolean coincides(Field other) {
      return top == other.top && bottom == other.bottom && width == other.width;
    }
  }

  /** Slots that run up from a depth. */
  private record Run(long bottom, int width) {}

  private final List<Field> fields = new ArrayList<>();
  private final Map<Symbol, Long> slots = new HashMap<>();
  private final NavigableMap<Long, Run> runs = new TreeMap<>();
  private long depth;
  private long end;

  DownwardCommon(List<Unit> units, long firstSlot, ToIntFunction<Type> unitWidth) {
    Map<String, List<Map.Entry<Unit, Area>>> blocks = new LinkedHashMap<>();
    for (Unit unit : units) {
      for (Area area : unit.areas()) {
        area.common()
            .ifPresent(
                name ->
                    blocks
                        .computeIfAbsent(name, key -> new ArrayList<>())
                        .add(Map.entry(unit, area)));
      }
    }
    for (List<Map.Entry<Unit, Area>> views : blocks.values()) {
      long top = depth;
      views.forEach(view -> measure(view.getKey(), view.getValue(), top, unitWidth));
    }
    end = firstSlot;
    Map<List<Long>, List<Field>> grids = new LinkedHashMap<>();
    fields.forEach(
        field -> grids.computeIfAbsent(field.grid(), key -> new ArrayList<>()).add(field));
    grids.values().forEach(this::allot);
  }

  /** The block's own members come first and fix the widths; an equivalent lies along them. */
  private void measure(Unit unit, Area area, long top, ToIntFunction<Type> unitWidth) {
    NavigableMap<Long, Field> along = new TreeMap<>();
    long next = 0;
    for (Area.Member member : area.members()) {
      Map.Entry<Long, Field> above = along.floorEntry(member.offset());
      int width = unitWidth.applyAsInt(member.symbol().type());
      long from =
          above == null
              ? top + member.offset() / Cells.SLOTS * width
              : above.getValue().top()
                  + (member.offset() - above.getKey()) / Cells.SLOTS * above.getValue().width();
      long to = from + Cells.covering(member.symbol().slots()) * width;
      Field field =
          new Field(
              fields.size(), unit, member.symbol(), area.common().orElseThrow(), from, to, width);
      fields.add(field);
      depth = Math.max(depth, to);
      if (member.offset() == next) {
        along.put(next, field);
        next = member.end();
      }
    }
  }

  /** Gives slots to fields on one grid, from the deepest up, with none for the gaps between. */
  private void allot(List<Field> onGrid) {
    onGrid.sort(Comparator.comparingLong(Field::bottom).reversed());
    long reached = Long.MAX_VALUE;
    for (Field field : onGrid) {
      if (field.bottom() < reached) {
        runs.put(end, new Run(field.bottom(), field.width()));
      }
      Map.Entry<Long, Run> run = runs.lastEntry();
      long slot =
          run.getKey() + (run.getValue().bottom() - field.bottom()) / field.width() * Cells.SLOTS;
      slots.put(field.symbol(), slot);
      end = Math.max(end, slot + Cells.covering(field.symbol().slots()) * Cells.SLOTS);
      reached = Math.min(reached, field.top());
    }
  }

  List<CoreMap.Entry> entries() {
    return fields.stream()
        .map(
            field ->
                new CoreMap.Entry(
                    field.unit(),
                    field.symbol(),
                    Optional.of(field.block()),
                    slots.get(field.symbol())))
        .toList();
  }

  /** The slot after its last. */
  long end() {
    return end;
  }

  long positions() {
    return depth;
  }

  /** The depth of a slot's lowest position. */
  long depthOf(long slot) {
    Map.Entry<Long, Run> run = runs.floorEntry(slot);
    return run.getValue().bottom() - (slot - run.getKey()) * run.getValue().width() / Cells.SLOTS;
  }

  /** One for each unit that would see its variables elsewhere under the standard's layout. */
  List<Diagnostic> warnings() {
    List<Field> sorted = new ArrayList<>(fields);
    // Comparator's own lambdas are not in the class archive, and would slow every start.
    sorted.sort(
        (a, b) -> a.top == b.top ? Long.compare(b.bottom, a.bottom) : Long.compare(a.top, b.top));
    List<Diagnostic> warnings = new ArrayList<>();
    Set<String> told = new HashSet<>();
    Field deepest = null;
    for (Field field : sorted) {
      if (deepest != null
          && field.top() < deepest.bottom()
          && surprises(deepest, field)
          && told.add(field.unit().name())) {
        warnings.add(
            Diagnostic.warning(
                field.symbol().place(),
                overlap(deepest, field),
                "Give COMMON the same sizes and types in every unit, unless this was meant."));
      }
      deepest = deepest == null || field.bottom() > deepest.bottom() ? field : deepest;
    }
    return warnings;
  }

  /** An EQUIVALENCE within one array names its own element, and so means what it says. */
  private static boolean surprises(Field outer, Field inner) {
    boolean named =
        outer.unit().name().equals(inner.unit().name())
            && outer.order() < inner.order()
            && inner.bottom() <= outer.bottom();
    return !outer.coincides(inner) && !named;
  }

  private static String overlap(Field outer, Field inner) {
    String other =
        outer.symbol()
            + (outer.unit().name().equals(inner.unit().name()) ? "" : " of " + outer.unit().name());
    if (!outer.grid().equals(inner.grid())) {
      return inner.symbol()
          + " lies across "
          + other
          + " in COMMON, but not field for field, so the two share no value";
    }
    long element = (outer.bottom() - Math.min(inner.bottom(), outer.bottom())) / inner.width() + 1;
    return "COMMON runs downward while arrays run upward, so "
        + inner.symbol()
        + " meets "
        + other
        + " at its element "
        + element;
  }
}
