package greenbar.card;

import java.util.List;

/** The holes that an IBM 026 keypunch makes for a character. */
public final class Hollerith {
  private Hollerith() {}

  /**
   * The punched rows from the top of the card down: 12, 11, 0, then 1 to 9. A lower-case or
   * commercial character has the holes of its FORTRAN twin. A blank has none, nor has a character
   * that cannot be punched.
   */
  public static List<Integer> rows(char character) {
    char key = character < 0x80 ? Character.toUpperCase(character) : character;
    return PunchCode.rows(PunchCode.IBM_026.holes(Keypunch.scientific(key)));
  }
}
