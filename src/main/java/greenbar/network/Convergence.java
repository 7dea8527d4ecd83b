package greenbar.network;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Keeps the steps of one solve, and passes each on as it comes. */
final class Convergence {
  private final List<Progress> steps = new ArrayList<>();
  private final Consumer<Progress> listener;

  Convergence(Consumer<Progress> listener) {
    this.listener = listener;
  }

  void add(double cost, OptionalDouble gap) {
    Progress step = new Progress(steps.size() + 1, cost, gap);
    steps.add(step);
    listener.accept(step);
  }

  List<Progress> steps() {
    return steps;
  }
}
