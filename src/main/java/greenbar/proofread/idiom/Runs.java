package greenbar.proofread.idiom;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The runs of words that a program has, up to some length. Programs repeat themselves. */
final class Runs {
  private static final long MIX = 0x9E3779B97F4A7C15L;

  private final int longest;
  private final Map<Long, Integer> counts = new HashMap<>();

  Runs(int longest) {
    this.longest = longest;
  }

  /** Learns a statement, or with a change of -1 forgets it. */
  void learn(List<String> words, int change) {
    for (int last = 0; last < words.size(); last++) {
      long key = 0;
      for (int at = last; at >= 0 && last - at < longest; at--) {
        key = extended(key, words.get(at));
        counts.merge(key, change, Integer::sum);
      }
    }
  }

  /** How many words, ending with one, have been seen together. */
  int matched(List<String> words, int last) {
    long key = 0;
    int at = last;
    while (at >= 0 && last - at < longest) {
      key = extended(key, words.get(at));
      if (counts.getOrDefault(key, 0) <= 0) {
        break;
      }
      at--;
    }
    return last - at;
  }

  private static long extended(long key, String word) {
    return Long.rotateLeft((key + 1) * MIX, 29) ^ (word.hashCode() * MIX);
  }
}
