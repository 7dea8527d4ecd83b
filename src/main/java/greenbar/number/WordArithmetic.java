package greenbar.number;

/**
 * An arithmetic whose values each fit one long, a word, so that it runs without allocating.
 *
 * <p>A word is never below {@link #LEAST_WORD}, which leaves core room for its own marks. An
 * integer's word is the integer itself. Every operation accepts any word that {@link #holds}.
 */
public interface WordArithmetic extends Arithmetic {
  long LEAST_WORD = -(1L << 62);

  long add(long left, long right);

  long subtract(long left, long right);

  long multiply(long left, long right);

  long divide(long left, long right);

  /** {@code base ** exponent} for an integer exponent. */
  long power(long base, long exponent);

  long negate(long word);

  /** As {@link #compare(Value, Value)}. */
  int compare(long left, long right);

  /** As {@link #compare(long, long)} with zero. */
  int sign(long word);

  /**
   * Whether a word is a number of this type or Hollerith data. It is false for anything below
   * {@link #LEAST_WORD}, and for a word of another type wherever the machine can tell.
   */
  boolean holds(long word);

  Value value(long word);

  long word(Value value);
}
