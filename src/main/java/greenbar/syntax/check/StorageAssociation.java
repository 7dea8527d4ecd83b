package greenbar.syntax.check;

import greenbar.card.Place;
import greenbar.number.Cells;
import greenbar.syntax.Diagnostics;
import greenbar.syntax.Dialect;
import greenbar.syntax.Rule;
import greenbar.syntax.SyntaxException;
import greenbar.syntax.tree.Area;
import greenbar.syntax.tree.Area.Member;
import greenbar.syntax.tree.Symbol;
import greenbar.syntax.tree.Symbol.Bound;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Works out from COMMON and EQUIVALENCE which variables of a unit share storage. */
public final class StorageAssociation {
  private static final String ADVICE = "Compare the subscripts with its DIMENSION";

  /** No core is so large, which keeps an offset from wrapping round. */
  private static final long FARTHEST = 1L << 32;

  /** An array element with constant subscripts, or a variable's start if it has none. */
  public record Element(Symbol symbol, List<Long> subscripts, Place place) {
    /** Its position in the array, from 0. One subscript may count through all dimensions. */
    public long index() {
      return index(
          outside -> {
            throw new SyntaxException(place, outside, ADVICE + ".");
          });
    }

    /** Likewise, but a subscript that is too large is only told to {@code beyond}. */
    long index(Consumer<String> beyond) {
      List<Bound> bounds = symbol.bounds();
      boolean linear = subscripts.size() <= 1;
      if (!linear && subscripts.size() != bounds.size()) {
        throw new SyntaxException(place, outside(), ADVICE + ".");
      }
      long index = 0;
      for (int i = subscripts.size() - 1; i >= 0; i--) {
        long extent =
            !linear && bounds.get(i) instanceof Bound.Fixed fixed
                ? fixed.extent()
                : symbol.elements();
        long subscript = subscripts.get(i);
        if (subscript < 1
            || (subscript > extent && !symbol.isArray())
            || (double) index * extent > 2.0 * symbol.elements() + FARTHEST) {
          throw new SyntaxException(place, outside(), ADVICE + ".");
        }
        if (subscript > extent) {
          beyond.accept(outside());
        }
        index = index * extent + subscripts.get(i) - 1;
      }
      return index;
    }

    private String outside() {
      String written = subscripts.toString().replace('[', '(').replace(']', ')').replace(" ", "");
      return symbol + written + " is not an element of " + symbol;
    }
  }

  /** Variables whose distances from each other are known. */
  private static final class Group {
    private final Optional<String> common;
    private final Map<Symbol, Long> offsets = new LinkedHashMap<>();

    Group(Optional<String> common) {
      this.common = common;
    }
  }

  private final Diagnostics diagnostics;
  private final Map<String, List<Symbol>> blocks = new LinkedHashMap<>();
  private final List<List<Element>> equivalences = new ArrayList<>();
  private final Map<Symbol, Group> groups = new HashMap<>();
  private final Set<Symbol> inCommon = new LinkedHashSet<>();

  /** Offsets then count down from the top, and so reach an array's last element first. */
  private final boolean runsDown;

  public StorageAssociation(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.runsDown = diagnostics.dialect().has(Dialect.Habit.COMMON_RUNS_DOWN);
  }

  public void addToCommon(String block, Symbol symbol, Place place) {
    if (!inCommon.add(symbol)) {
      throw new SyntaxException(
          place, symbol + " is already in COMMON", "Remove one of the two entries.");
    }
    blocks.computeIfAbsent(block, name -> new ArrayList<>()).add(symbol);
  }

  public void addEquivalence(List<Element> group) {
    equivalences.add(group);
  }

  /** The areas of all the variables among {@code symbols}, in order of first appearance. */
  public List<Area> areas(List<Symbol> symbols) {
    blocks.forEach(this::layOutBlock);
    for (List<Element> equivalence : equivalences) {
      for (Element element : equivalence) {
        try {
          join(equivalence.get(0), element);
        } catch (SyntaxException e) {
          diagnostics.add(e.diagnostic());
        }
      }
    }
    Set<Group> distinct = new LinkedHashSet<>();
    inCommon.forEach(symbol -> distinct.add(groupOf(symbol)));
    for (Symbol symbol : symbols) {
      if (symbol.role() == Symbol.Role.VARIABLE && !symbol.isDummy()) {
        distinct.add(groupOf(symbol));
      }
    }
    return distinct.stream().map(this::area).toList();
  }

  private void layOutBlock(String name, List<Symbol> members) {
    Group group = new Group(Optional.of(name));
    long offset = 0;
    for (Symbol member : members) {
      long gap = gapBefore(member, offset);
      if (gap > 0) {
        diagnostics.warning(
            member.place(),
            member + " would not lie on its boundary in COMMON, so a gap is left before it",
            "Put the longer types first, in every unit that names the block.");
      }
      offset += gap;
      place(member, group, offset);
      offset += member.slots();
    }
  }

  private void place(Symbol symbol, Group group, long offset) {
    group.offsets.put(symbol, offset);
    groups.put(symbol, group);
  }

  private Group groupOf(Symbol symbol) {
    if (!groups.containsKey(symbol)) {
      place(symbol, new Group(Optional.empty()), 0);
    }
    return groups.get(symbol);
  }

  private long offsetOf(Element element) {
    Symbol symbol = element.symbol();
    long own =
        element.index(
            outside -> diagnostics.broken(Rule.AGREEMENT, element.place(), outside, ADVICE));
    long index = runsDown ? symbol.elements() - 1 - own : own;
    return groupOf(symbol).offsets.get(symbol) + index * symbol.storedType().slots();
  }

  private void join(Element one, Element other) {
    Group kept = groupOf(one.symbol());
    Group moved = groupOf(other.symbol());
    long shift = offsetOf(one) - offsetOf(other);
    if (kept == moved && shift == 0) {
      return;
    }
    if (kept == moved || (kept.common.isPresent() && moved.common.isPresent())) {
      throw new SyntaxException(
          other.place(),
          one.symbol() + " and " + other.symbol() + " already have different places in storage",
          "Check this group against the other EQUIVALENCE and COMMON statements.");
    }
    if (moved.common.isPresent()) {
      move(kept, moved, -shift, other.place());
    } else {
      move(moved, kept, shift, other.place());
    }
  }

  private void move(Group from, Group to, long shift, Place place) {
    for (Map.Entry<Symbol, Long> member : from.offsets.entrySet()) {
      if (to.common.isPresent() && member.getValue() + shift < 0 && runsDown) {
        diagnostics.refused(
            Rule.DECLARATIONS,
            place,
            "an EQUIVALENCE that takes " + member.getKey() + " past the top of COMMON");
      } else if (to.common.isPresent() && member.getValue() + shift < 0) {
        throw new SyntaxException(
            place,
            "this EQUIVALENCE would start " + member.getKey() + " before its COMMON block",
            "A block can grow only at its end.");
      }
    }
    from.offsets.forEach((symbol, offset) -> place(symbol, to, offset + shift));
  }

  /** An INTEGER*2 starts on an even byte, and anything longer on a storage unit. */
  private static long gapBefore(Symbol symbol, long offset) {
    return Math.floorMod(-offset, Math.min(symbol.storedType().slots(), Cells.SLOTS));
  }

  /** A local area starts wherever puts its longest type on its boundary. */
  private Area area(Group group) {
    if (runsDown && group.common.isEmpty()) {
      group.offsets.replaceAll((symbol, offset) -> -offset - symbol.slots());
    }
    long start = group.common.isPresent() ? 0 : Collections.min(group.offsets.values());
    Symbol longest = group.offsets.keySet().iterator().next();
    for (Symbol symbol : group.offsets.keySet()) {
      longest = symbol.storedType().slots() > longest.storedType().slots() ? symbol : longest;
    }
    start -= group.common.isEmpty() ? gapBefore(longest, group.offsets.get(longest) - start) : 0;
    List<Member> members = new ArrayList<>();
    for (Map.Entry<Symbol, Long> member : group.offsets.entrySet()) {
      Symbol symbol = member.getKey();
      members.add(new Member(symbol, member.getValue() - start));
      if (gapBefore(symbol, member.getValue() - start) > 0) {
        diagnostics.error(
            symbol.place(),
            "EQUIVALENCE puts "
                + symbol
                + " off the boundary that "
                + symbol.storedType()
                + " needs",
            "Check the subscripts of the INTEGER*2 and LOGICAL*1 arrays that share its storage.");
      }
    }
    return new Area(group.common, members);
  }
}
