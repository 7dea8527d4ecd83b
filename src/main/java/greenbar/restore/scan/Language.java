package greenbar.restore.scan;

import java.util.regex.Pattern;

/** What a document is written in, which tells what to expect in each place. */
public enum Language {
  FORTRAN,
  RESULTS;

  /** Anything may stand anywhere. */
  static final float UNEXPECTED = 0.002f;

  /** Most blanks have no dirt in them. */
  private static final float DIRTY = 0.25f;

  private static final int REACH = 3;
  private static final int NEIGHBOURS = 2 * REACH * Alphabet.SIZE;
  private static final Pattern TEXT = Pattern.compile("FORMAT|\\dH|'");
  private static final Pattern COMMENT = Pattern.compile("^ *C[ *-]");
  private static final Pattern LOOP = Pattern.compile("\\bDO ?\\d");
  private static final Pattern LIST =
      Pattern.compile("CALL|READ|WRITE|PRINT|DIMENSION|COMMON|DATA|SUBROUTINE|INTEGER|REAL|DOUBLE");
  private static final int CLUES = 23;

  static final int INPUTS = NEIGHBOURS + CLUES;

  private static final class Stored {
    static final Network CONTEXTS = Network.stored("contexts.txt", INPUTS);
  }

  /** How likely each character is for the ink at an offset of a line, by the others alone. */
  float[] expected(String line, int at) {
    float[] expected = Stored.CONTEXTS.chances(inputs(line, at));
    expected[Alphabet.BLANK] *= DIRTY;
    for (int i = 0; i < expected.length; i++) {
      expected[i] += UNEXPECTED;
    }
    return expected;
  }

  float[] inputs(String line, int at) {
    float[] inputs = new float[INPUTS];
    for (int k = 0; k < 2 * REACH; k++) {
      int beside = at + k - REACH + (k < REACH ? 0 : 1);
      char character = beside < 0 || beside >= line.length() ? ' ' : line.charAt(beside);
      inputs[k * Alphabet.SIZE + Alphabet.CHARACTERS.indexOf(character)] = 1;
    }
    boolean[] clues = clues(line.substring(0, at), line.substring(at + 1));
    for (int k = 0; k < CLUES; k++) {
      inputs[NEIGHBOURS + k] = clues[k] ? 1 : 0;
    }
    return inputs;
  }

  private boolean[] clues(String before, String after) {
    int open = depth(before);
    int closed = -depth(after);
    boolean set = before.indexOf('=') >= 0;
    int word = before.length();
    while (word > 0 && Character.isLetterOrDigit(before.charAt(word - 1))) {
      word--;
    }
    boolean inWord = word < before.length();
    return new boolean[] {
      this == RESULTS,
      open < 0,
      open == 0,
      open > 1,
      closed < 0,
      closed == 0,
      open < closed,
      open > closed,
      set,
      set && open == 0,
      after.indexOf('=') >= 0,
      before.isBlank(),
      before.endsWith("      "),
      after.isBlank() || after.startsWith("      "),
      before.chars().noneMatch(Character::isLetter),
      inWord && Character.isDigit(before.charAt(word)),
      inWord && word > 0 && before.charAt(word - 1) == '.',
      inWord && word > 0 && before.charAt(word - 1) == '(',
      before.contains("IF"),
      TEXT.matcher(before).find(),
      COMMENT.matcher(before).find(),
      LOOP.matcher(before).find(),
      LIST.matcher(before).find()
    };
  }

  private static int depth(String text) {
    int depth = 0;
    for (int at = 0; at < text.length(); at++) {
      depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
    }
    return depth;
  }
}
