package greenbar.card;

import java.util.ArrayList;
import java.util.List;

/**
 * A keypunch's characters. A column's holes are twelve bits, from row 12 (highest) to row 9.
 *
 * <p>Each table has a line for a zone (none, 0, 11, 12) and in it a place for no digit, 1 to 9, and
 * 2-8 to 7-8. That is also the order of the six-bit BCD code.
 */
enum PunchCode {
  IBM_026(" 123456789~=':>\"", "0/STUVWXYZ|,(~~~", "-JKLMNOPQR!$*];~", "+ABCDEFGHI?.)[<~"),
  IBM_029(" 123456789:#@'=\"", "0/STUVWXYZ|,%_>?", "-JKLMNOPQR!$*);~", "&ABCDEFGHI~.<(+~");

  /** Stands for holes that are no character. */
  static final char NONE = '~';

  private static final int ROWS = 12;
  private static final int ROW_0 = 0x200;
  private static final int ROW_11 = 0x400;
  private static final int ROW_12 = 0x800;
  private static final int ROW_8 = 0x002;
  private static final int BCD_ZERO = 10;
  private static final int BCD_TAPE_BLANK = 16;

  private final String byHoles;

  PunchCode(String noZone, String zone0, String zone11, String zone12) {
    String table = noZone + zone0 + zone11 + zone12;
    StringBuilder characters = new StringBuilder(String.valueOf(NONE).repeat(1 << ROWS));
    for (int place = 0; place < table.length(); place++) {
      characters.setCharAt(holesAt(place), table.charAt(place));
    }
    // A signed zero has the BCD code of 11-2-8 or 12-2-8.
    characters.setCharAt(ROW_11 | ROW_0, '!');
    characters.setCharAt(ROW_12 | ROW_0, '?');
    byHoles = characters.toString();
  }

  /** The character with these holes, or {@link #NONE}. */
  char character(int holes) {
    return byHoles.charAt(holes);
  }

  /** The holes of a character; none if this keypunch lacks it. */
  int holes(char character) {
    return character == NONE ? 0 : Math.max(0, byHoles.lastIndexOf(character));
  }

  static int holesOfBcd(int code) {
    return switch (code) {
      case BCD_ZERO -> ROW_0;
      case BCD_TAPE_BLANK -> 0;
      default -> holesAt(code);
    };
  }

  static List<Integer> rows(int holes) {
    List<Integer> rows = new ArrayList<>();
    for (int fromTop = 0; fromTop < ROWS; fromTop++) {
      if ((holes & (ROW_12 >> fromTop)) != 0) {
        rows.add(fromTop < 2 ? 12 - fromTop : fromTop - 2);
      }
    }
    return List.copyOf(rows);
  }

  private static int holesAt(int place) {
    int zone = place < 16 ? 0 : ROW_0 << (place / 16 - 1);
    int digit = place % 16;
    if (digit == 0) {
      return zone;
    }
    return zone | (digit <= 9 ? ROW_0 >> digit : ROW_8 | (ROW_0 >> (digit - 8)));
  }
}
