package greenbar.runtime;

import java.util.List;
import java.util.function.IntSupplier;

/**
 * Joins the statements of a much-travelled path, so that they run without the processor's dispatch.
 * Each joint checks that the program really goes that way, and otherwise hands back.
 */
final class HotPath {
  private HotPath() {}

  /** {@code path} holds indexes into {@code code}, in the order in which they ran. */
  static IntSupplier of(List<Integer> path, IntSupplier[] code, Processor processor) {
    return new Repeat(processor, path.get(0), joined(path, code, processor));
  }

  /** Halving keeps the tree shallow enough to be inlined. */
  private static IntSupplier joined(List<Integer> path, IntSupplier[] code, Processor processor) {
    if (path.size() == 1) {
      return code[path.get(0)];
    }
    int middle = path.size() / 2;
    return new Joint(
        processor,
        joined(path.subList(0, middle), code, processor),
        path.get(middle),
        joined(path.subList(middle, path.size()), code, processor));
  }

  record Joint(Processor processor, IntSupplier first, int expected, IntSupplier second)
      implements IntSupplier, Node {
    @Override
    public int getAsInt() {
      int next = first.getAsInt();
      if (next != expected) {
        return next;
      }
      processor.enter(next);
      return second.getAsInt();
    }
  }

  record Repeat(Processor processor, int start, IntSupplier body) implements IntSupplier, Node {
    @Override
    public int getAsInt() {
      while (true) {
        int next = body.getAsInt();
        if (next != start) {
          return next;
        }
        processor.enter(next);
      }
    }
  }
}
