package greenbar.network;

/** Work that may still be done, counted so that a result never depends on the computer's speed. */
final class Budget {
  private long left;

  Budget(long usual, int effort) {
    this.left = usual * effort;
  }

  void spend(long work) {
    left -= work;
  }

  boolean isSpent() {
    return left <= 0;
  }
}
