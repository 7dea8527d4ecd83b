package greenbar.machine.core;

import greenbar.number.Cells;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Consecutive storage units that variables share. An integer takes fewer positions than a real, so
 * each unit is as wide as the widest variable that lies on it.
 */
final class Region {
  /** From some slot on: where it starts, and how wide the units are. */
  private record Stretch(long position, int width) {}

  /** A variable of some width starts at a slot, with a step of 1, or ends there, with -1. */
  private record Edge(long slot, int width, int step) implements Comparable<Edge> {
    @Override
    public int compareTo(Edge other) {
      return Long.compare(slot, other.slot);
    }
  }

  private final List<Edge> edges = new ArrayList<>();
  private final NavigableMap<Long, Stretch> stretches = new TreeMap<>();

  void cover(long first, long end, int width) {
    edges.add(new Edge(first, width, 1));
    edges.add(new Edge(end, width, -1));
  }

  /** Call once every variable is covered. */
  void measure() {
    Collections.sort(edges);
    NavigableMap<Integer, Integer> open = new TreeMap<>();
    for (Edge edge : edges) {
      long position = stretches.isEmpty() ? 0 : positionOf(edge.slot());
      int count = open.getOrDefault(edge.width(), 0) + edge.step();
      if (count == 0) {
        open.remove(edge.width());
      } else {
        open.put(edge.width(), count);
      }
      stretches.put(edge.slot(), new Stretch(position, open.isEmpty() ? 0 : open.lastKey()));
    }
  }

  long positionOf(long slot) {
    Map.Entry<Long, Stretch> from = stretches.floorEntry(slot);
    return from.getValue().position()
        + (slot - from.getKey()) * from.getValue().width() / Cells.SLOTS;
  }

  long slots() {
    return stretches.isEmpty() ? 0 : stretches.lastKey();
  }

  long positions() {
    return stretches.isEmpty() ? 0 : positionOf(slots());
  }
}
