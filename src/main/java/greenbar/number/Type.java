package greenbar.number;

/** The data types of FORTRAN IV. */
public enum Type {
  INTEGER("INTEGER", 1),
  REAL("REAL", 1),
  DOUBLE("DOUBLE PRECISION", 2),
  COMPLEX("COMPLEX", 2),
  DOUBLE_COMPLEX("COMPLEX*16", 4),
  LOGICAL("LOGICAL", 1);

  private final String spelling;
  private final int storageUnits;

  Type(String spelling, int storageUnits) {
    this.spelling = spelling;
    this.storageUnits = storageUnits;
  }

  /** The size that COMMON and EQUIVALENCE count in. */
  public int storageUnits() {
    return storageUnits;
  }

  public boolean isComplex() {
    return this == COMPLEX || this == DOUBLE_COMPLEX;
  }

  /** The type of each half of a complex value; any other type is its own part. */
  public Type part() {
    return switch (this) {
      case COMPLEX -> REAL;
      case DOUBLE_COMPLEX -> DOUBLE;
      default -> this;
    };
  }

  @Override
  public String toString() {
    return spelling;
  }
}
