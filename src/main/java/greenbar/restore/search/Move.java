package greenbar.restore.search;

import greenbar.restore.transcript.Change;
import greenbar.restore.transcript.Transcript;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Other texts for some cards.
 *
 * @param price how much less likely they are than the present ones, before any run
 * @param slips how many it mends
 */
public record Move(NavigableMap<Integer, String> texts, double price, int slips) {
  static final Move NONE = new Move(new TreeMap<>(), 0, 0);

  static Move of(int card, String text, double price) {
    return new Move(new TreeMap<>(Map.of(card, text)), price, 1);
  }

  /** This and then another, which has the last word on a card that both change. */
  Move then(Move later) {
    NavigableMap<Integer, String> both = new TreeMap<>(texts);
    both.putAll(later.texts);
    return new Move(both, price + later.price, both.size());
  }

  /** Both together; empty if they change the same columns of a card. */
  Optional<Move> and(Move other, Transcript cards) {
    NavigableMap<Integer, String> both = new TreeMap<>(texts);
    for (Map.Entry<Integer, String> more : other.texts.entrySet()) {
      String present = cards.text(more.getKey());
      Optional<String> text =
          both.containsKey(more.getKey())
              ? merged(present, both.get(more.getKey()), more.getValue())
              : Optional.of(more.getValue());
      if (text.isEmpty()) {
        return Optional.empty();
      }
      both.put(more.getKey(), text.get());
    }
    return Optional.of(new Move(both, price + other.price, slips + other.slips));
  }

  private static Optional<String> merged(String present, String one, String other) {
    Change first = Change.spanning(present, one);
    Change second = Change.spanning(present, other);
    if (first.fromOffset() > second.fromOffset()) {
      return merged(present, other, one);
    }
    int end = first.fromOffset() + Math.max(1, first.from().length());
    int from = first.fromOffset() + first.from().length();
    return end > second.fromOffset()
        ? Optional.empty()
        : Optional.of(
            one.substring(0, first.toOffset() + first.to().length()) + other.substring(from));
  }
}
