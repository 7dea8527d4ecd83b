package greenbar.restore;

import static org.assertj.core.api.Assertions.assertThat;

import greenbar.restore.transcript.Entry;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The last page of a worn listing, on which Tesseract alone misreads seven cards. */
class PageReadingTest {
  private static final Path PAGE = Path.of("src/test/resources/greenbar/restore/beam.worn-3.png");

  @TempDir private Path folder;

  @BeforeEach
  void needTesseract() {
    ScanTools.assume("tesseract");
  }

  private static void assertReadExactly(Path file) {
    List<Entry> read =
        Documents.read(List.of(file), Optional.empty(), List.of(), page -> {}).listing();
    List<String> all = Specimen.lines(PAGE.resolveSibling("beam.f"));

    assertThat(read).extracting(Entry::scan).isEqualTo(all.subList(112, all.size()));
    assertThat(read).allMatch(entry -> entry.origin().strip().isPresent());
  }

  @Test
  void everyCharacterIsReadInItsColumn() {
    assertReadExactly(PAGE);
  }

  @Test
  void soItIsInGreyAtAHundredDotsAnInch() throws IOException {
    BufferedImage page = ImageIO.read(PAGE.toFile());
    BufferedImage small =
        new BufferedImage(page.getWidth() / 3, page.getHeight() / 3, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < small.getHeight(); y++) {
      for (int x = 0; x < small.getWidth(); x++) {
        int[] dots = page.getRGB(3 * x, 3 * y, 3, 3, null, 0, 3);
        small.setRGB(
            x, y, 0x010101 * (IntStream.of(dots).map(dot -> dot & 0xFF).sum() / dots.length));
      }
    }
    ImageIO.write(small, "png", folder.resolve("small.png").toFile());

    assertReadExactly(folder.resolve("small.png"));
  }

  @Test
  void soItIsSidewaysAndAskewOnGreenBarsInAPdf() throws IOException {
    ScanTools.assume("pdftoppm");
    BufferedImage sheet = new BufferedImage(1300, 1800, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = sheet.createGraphics();
    pen.rotate(Math.toRadians(-89), 900, 900);
    pen.drawImage(ImageIO.read(PAGE.toFile()), -100, -60, null);
    pen.setColor(new Color(0, 160, 60, 50));
    for (int y = 0; y < 1400; y += 300) {
      pen.fillRect(-100, y, 2000, 150);
    }
    ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
    ImageIO.write(sheet, "jpeg", jpeg);
    String pdf =
        """
        %%PDF-1.4
        1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj
        2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj
        3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 312 432]/Contents 4 0 R
        /Resources<</XObject<</P 5 0 R>>>>>>endobj
        4 0 obj<</Length 24>>stream
        312 0 0 432 0 0 cm /P Do
        endstream endobj
        5 0 obj<</Subtype/Image/Width 1300/Height 1800/ColorSpace/DeviceRGB/BitsPerComponent 8
        /Filter/DCTDecode/Length %d>>stream
        %s
        endstream endobj
        trailer<</Root 1 0 R>>
        """
            .formatted(jpeg.size(), jpeg.toString(StandardCharsets.ISO_8859_1));

    assertReadExactly(
        Files.writeString(folder.resolve("page.pdf"), pdf, StandardCharsets.ISO_8859_1));
  }
}
