package greenbar.syntax;

/** A reason for a compiler to reject a statement whose meaning is nevertheless clear. */
public enum Rule {
  MIXED_MODE("mixed mode"),
  NAME_LENGTH("six-character names"),
  ADJACENT_OPERATORS("no adjacent operators"),
  FORTRAN_II("FORTRAN II only"),
  CONSTANT_RANGE("range of constants"),
  /** Every dialect holds to this one. */
  STANDARD("FORTRAN 66");

  private final String title;

  Rule(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
