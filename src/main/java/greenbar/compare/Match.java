package greenbar.compare;

import greenbar.compare.Difference.Kind;
import java.util.ArrayList;
import java.util.List;

/** What is found while one line is held against another. */
final class Match {
  final List<Difference> differences = new ArrayList<>();
  int numbers;
  int shorter;
  int digits;

  boolean differs() {
    for (Difference difference : differences) {
      if (difference.kind() != Kind.TOLERATED) {
        return true;
      }
    }
    return false;
  }

  /** Of two ways to read a line, the one with the lower penalty is the likelier. */
  int penalty() {
    int penalty = shorter;
    for (Difference difference : differences) {
      penalty += difference.kind() == Kind.REAL ? 6 : 2;
    }
    return penalty;
  }
}
