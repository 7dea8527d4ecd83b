package greenbar.restore.scan;

import greenbar.restore.scan.ScannedPage.Line;
import greenbar.restore.scan.ScannedPage.Mark;
import java.util.List;

/** What each glyph of a line may be: by its shape, and by what Tesseract read. */
final class Naming {
  private static final String STAND_INS = "~—–{[}]|!l’‘`”“§¥€£°«»©®";
  private static final String STOOD_FOR = "---(())III'''\"\"SYEE.**CO";
  private static final int FARTHEST = 4;

  /** No typeface is quite like those that the alphabet knows. */
  private static final double TRUST_IN_SHAPES = 0.6;

  private static final double UNFORESEEN = 0.0001;

  /** How many times likelier a character is for Tesseract's having read it. */
  private static final float READ = 5;

  private static final float OUT_OF_SIZE = 0.03f;
  private static final String SMALL = " .,':;-*";
  private static final double QUITE_UNLIKE = 4;

  private Naming() {}

  static void name(Line line) {
    for (Glyph glyph : line.glyphs()) {
      glyph.belief = Alphabet.likeness(glyph.shape);
      for (int i = 0; i < glyph.belief.length; i++) {
        glyph.belief[i] = (float) (UNFORESEEN + StrictMath.pow(glyph.belief[i], TRUST_IN_SHAPES));
      }
      for (int i = 0; i < glyph.belief.length; i++) {
        boolean small = SMALL.indexOf(Alphabet.CHARACTERS.charAt(i)) >= 0;
        glyph.belief[i] *= (glyph.isSpeck() ? small : i != Alphabet.BLANK) ? 1 : OUT_OF_SIZE;
      }
    }
    heedTesseract(line);
    line.glyphs().forEach(glyph -> Alphabet.normalised(glyph.belief));
  }

  /** Pairs its characters with the glyphs, though it may have doubled or lost some. */
  private static void heedTesseract(Line line) {
    List<Glyph> row = line.glyphs();
    List<Mark> marks = line.marks();
    double[][] cost = new double[row.size() + 1][marks.size() + 1];
    for (int i = 0; i <= row.size(); i++) {
      for (int j = 0; j <= marks.size(); j++) {
        cost[i][j] = i + j;
        if (i > 0 && j > 0) {
          double paired = cost[i - 1][j - 1] + misfit(row.get(i - 1), marks.get(j - 1));
          cost[i][j] = Math.min(paired, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        }
      }
    }
    for (int i = row.size(), j = marks.size(); i > 0 && j > 0; ) {
      if (cost[i][j] == 1 + cost[i - 1][j]) {
        i--;
      } else if (cost[i][j] == 1 + cost[i][j - 1]) {
        j--;
      } else {
        Glyph glyph = row.get(--i);
        int read = index(marks.get(--j));
        if (read >= 0) {
          glyph.belief[read] *= READ;
        }
      }
    }
  }

  private static double misfit(Glyph glyph, Mark mark) {
    double aside = Math.abs(glyph.column - mark.column());
    if (aside > FARTHEST) {
      return 3;
    }
    double unlike =
        index(mark) < 0 ? 0.5 : -StrictMath.log(glyph.belief[index(mark)]) / QUITE_UNLIKE;
    return 0.2 * aside + 1.2 * Math.min(1, unlike);
  }

  private static int index(Mark mark) {
    int standIn = STAND_INS.indexOf(mark.character());
    return Alphabet.CHARACTERS.indexOf(
        standIn >= 0 ? STOOD_FOR.charAt(standIn) : Character.toUpperCase(mark.character()));
  }
}
