package greenbar.restore.scan;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * One character of a typeface, as some printer might cut it, strike it and have it scanned. Lengths
 * are in capitals' heights, from the middle of the cell.
 */
final class Impression {
  private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
  private static final int PATCH = 4;

  private final Random random;
  private final double size;
  private final double pitch;
  private final int side;

  Impression(Random random) {
    this.random = random;
    this.size = between(12, 26);
    this.pitch = between(0.8, 1.1);
    this.side = (int) (1.9 * size);
  }

  /** Empty if it left no ink. */
  Optional<Glyph> of(Font typeface, char character) {
    BufferedImage cell = new BufferedImage(side, side, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D pen = cell.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.translate(side / 2.0, side / 2.0);
    pen.scale(size, size);
    if (character == ' ' || chance(0.03)) {
      double across = between(0.05, chance(0.2) ? 0.24 : 0.17);
      pen.fill(
          new Ellipse2D.Double(
              between(-0.55, 0.4) * pitch,
              between(-0.75, 0.7),
              across,
              across * between(0.7, 1.4)));
    }
    if (character != ' ') {
      strike(pen, cut(typeface, character), character);
    }
    pen.dispose();
    List<Blob.Run> runs = scanned(((DataBufferByte) cell.getRaster().getDataBuffer()).getData());
    if (runs.isEmpty()) {
      return Optional.empty();
    }
    Blob ink = Blob.of(runs);
    // A line of nothing but dashes or stars is centred on them.
    double middle = "-=*".indexOf(character) >= 0 && chance(0.2) ? ink.y() : side / 2.0;
    double aside = (ink.x() - side / 2.0) / (pitch * size);
    return Optional.of(new Glyph(0, aside, ink, middle, size * between(0.97, 1.12), pitch * size));
  }

  private static Shape outline(Font typeface, char character) {
    return typeface.deriveFont(100f).createGlyphVector(CONTEXT, "" + character).getOutline();
  }

  /** Line printers have short brackets, and points and commas that stand above the line. */
  private Shape cut(Font typeface, char character) {
    Rectangle2D capital = outline(typeface, 'H').getBounds2D();
    Shape shape = outline(typeface, character);
    Rectangle2D own = shape.getBounds2D();
    double down = 1 / capital.getHeight();
    double width = pitch * between(0.52, 0.88);
    double across = width / Math.max(capital.getWidth(), own.getWidth() / between(1, 1.2));
    double level = (own.getCenterY() - capital.getCenterY()) * down;
    if (!Character.isLetterOrDigit(character)) {
      double scale = between(0.75, 1.2);
      boolean recut = chance(0.5);
      across *= scale;
      down *= scale;
      if (recut && "()/$".indexOf(character) >= 0) {
        down = between(0.9, 1.15) / own.getHeight();
        level = 0;
      } else if (recut && character == ',') {
        down = between(0.35, 0.55) / own.getHeight();
        level = between(0.12, 0.4);
      } else if (recut && ".*-+=".indexOf(character) >= 0) {
        level = between(-0.1, 0.1) + (character == '.' ? 0.3 : character == '*' ? -0.1 : 0);
        across = character == '-' ? pitch * between(0.5, 0.95) / own.getWidth() : across;
      }
    }
    AffineTransform placed = AffineTransform.getTranslateInstance(0, level);
    placed.scale(across, down * between(0.95, 1.04));
    placed.translate(-own.getCenterX(), -own.getCenterY());
    return placed.createTransformedShape(shape);
  }

  private void strike(Graphics2D pen, Shape type, char character) {
    pen.translate(0.05 * random.nextGaussian(), 0.05 * random.nextGaussian());
    pen.shear(0.03 * random.nextGaussian(), 0.03 * random.nextGaussian());
    pen.fill(type);
    if (chance(0.6)) {
      double bolder = between(0, Character.isLetterOrDigit(character) ? 0.11 : 0.17);
      pen.setStroke(new BasicStroke((float) bolder, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      pen.draw(type);
    }
    // Some shops slashed the nought, and others the letter.
    if ((character == '0' || character == 'O') && chance(0.04)) {
      double reach = between(0.3, 0.55);
      pen.setStroke(new BasicStroke(0.1f));
      pen.draw(new Line2D.Double(-0.6 * reach, reach, 0.6 * reach, -reach));
    }
  }

  /** Blurred, and cut into black and white at a level that wanders and is higher at one edge. */
  private List<Blob.Run> scanned(byte[] shades) {
    double level = between(0.25, 0.55);
    double patchy = between(0, 0.5);
    double across = 0.12 * random.nextGaussian() / size;
    double down = 0.15 * random.nextGaussian() / size;
    double[] ribbon = random.doubles((side / PATCH + 1L) * (side / PATCH + 1)).toArray();
    List<Blob.Run> runs = new ArrayList<>();
    for (int y = 1; y < side - 1; y++) {
      for (int x = 1, from = 1; x < side - 1; x++) {
        double needed =
            level
                + patchy * (ribbon[y / PATCH * (side / PATCH + 1) + x / PATCH] - 0.5)
                + across * (x - side / 2.0)
                + down * (y - side / 2.0);
        if (x == side - 2 || blurred(shades, x, y) < Math.max(0.08, needed)) {
          if (from < x) {
            runs.add(new Blob.Run(y, from, x));
          }
          from = x + 1;
        }
      }
    }
    return runs;
  }

  private double blurred(byte[] shades, int x, int y) {
    int sum = 0;
    for (int at = (y - 1) * side + x; at <= (y + 1) * side + x; at += side) {
      sum += (shades[at - 1] & 0xFF) + (shades[at] & 0xFF) + (shades[at + 1] & 0xFF);
    }
    return sum / (9 * 255.0);
  }

  private boolean chance(double share) {
    return random.nextDouble() < share;
  }

  private double between(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }
}
