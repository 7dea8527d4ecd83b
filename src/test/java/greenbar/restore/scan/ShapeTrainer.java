package greenbar.restore.scan;

import greenbar.restore.scan.Trainer.Sample;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Measures the weights of shapes.txt on some typefaces, and prints them. */
public final class ShapeTrainer {
  private static final int HIDDEN = 128;
  private static final int SAMPLES = 500_000;
  private static final int STEPS = 6_000_000;

  /** Each as often as it should be expected. A small letter counts as its capital. */
  private static final String DRAWN =
      ("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789=+-*/(),. ".repeat(2) + "01I=*(),. $'").repeat(4)
          + "abcdefghijklmnopqrstuvwxyz::&&#@%<>;?\"_";

  private ShapeTrainer() {}

  /** Takes font files. */
  public static void main(String[] arguments) throws IOException, FontFormatException {
    List<Font> typefaces = new ArrayList<>();
    for (String file : arguments) {
      typefaces.add(Font.createFont(Font.TRUETYPE_FONT, new File(file)));
    }
    List<Sample> samples =
        IntStream.range(0, SAMPLES)
            .parallel()
            .mapToObj(seed -> sample(typefaces, new Random(new SplittableRandom(seed).nextLong())))
            .flatMap(Optional::stream)
            .toList();
    Trainer.print(
        new Trainer(Glyph.FEATURES, HIDDEN)
            .train(STEPS, random -> samples.get(random.nextInt(samples.size()))));
  }

  private static Optional<Sample> sample(List<Font> typefaces, Random random) {
    char drawn = DRAWN.charAt(random.nextInt(DRAWN.length()));
    return new Impression(random)
        .of(typefaces.get(random.nextInt(typefaces.size())), drawn)
        .map(glyph -> new Sample(Alphabet.inputs(glyph.shape), Character.toUpperCase(drawn)));
  }
}
