package greenbar.card;

/** The two keyboards of the IBM 026, which print different characters for the same holes. */
public final class Keypunch {
  private Keypunch() {}

  /** The FORTRAN character for a commercial one; any other character is returned as it is. */
  public static char scientific(char typed) {
    return switch (typed) {
      case '%' -> '(';
      case '<', '¤', '⌑' -> ')';
      case '#' -> '=';
      case '&' -> '+';
      case '@' -> '\'';
      default -> typed;
    };
  }
}
