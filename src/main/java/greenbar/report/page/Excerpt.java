package greenbar.report.page;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The start and the end of a sequence of any length, in bounded memory. */
final class Excerpt<T> {
  private final int startSize;
  private final int endSize;
  private final List<T> start = new ArrayList<>();
  private final Deque<T> end = new ArrayDeque<>();
  private long leftOut;

  Excerpt(int startSize, int endSize) {
    this.startSize = startSize;
    this.endSize = endSize;
  }

  void add(T item) {
    if (start.size() < startSize) {
      start.add(item);
      return;
    }
    end.addLast(item);
    if (end.size() > endSize) {
      end.removeFirst();
      leftOut++;
    }
  }

  List<T> kept() {
    List<T> kept = new ArrayList<>(start);
    kept.addAll(end);
    return kept;
  }

  long leftOut() {
    return leftOut;
  }

  /** How many items are left out just before the kept one at an index. */
  long leftOutBefore(int index) {
    return index == startSize ? leftOut : 0;
  }
}
