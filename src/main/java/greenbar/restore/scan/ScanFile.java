package greenbar.restore.scan;

import greenbar.card.Card;
import greenbar.card.UnreadableDeckException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A file of page images: PNG, JPEG, TIFF, GIF or PDF. */
final class ScanFile {
  static final int MOST_PAGES = 200;

  private static final long MOST_MEGABYTES = 200;
  private static final long MOST_MEGAPIXELS = 60;
  private static final int DOTS_PER_INCH = 300;
  private static final long SMALL_PAGE = 2_500_000;
  private static final int LEGIBLE_TYPE = 27;
  private static final int POINTS_PER_INCH = 72;
  private static final String PDF = "%PDF-";
  private static final List<String> SIGNATURES =
      List.of(PDF, "\211PNG", "\377\330\377", "II*\0", "MM\0*", "GIF87a", "GIF89a");
  private static final Pattern PAGE_SIZE =
      Pattern.compile("(?m)^Page +\\d+ size: +([\\d.e+]+) x ([\\d.e+]+)");
  private static final String FEWER_PAGES =
      "Give only the pages of the listing or the printout; pdfseparate cuts a PDF into pages.";

  private ScanFile() {}

  /** Only a regular file is looked into, since a pipe can be read but once. */
  static boolean holdsImages(Path path) {
    return SIGNATURES.stream().anyMatch(start(path)::startsWith);
  }

  private static String start(Path path) {
    if (!Files.isRegularFile(path)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(8), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      // The reader of text will say what is wrong with the file.
      return "";
    }
  }

  /** Hands over each page with its name, which for one of several is {@code FILE#PAGE}. */
  static void eachPage(Path path, BiConsumer<String, Bitmap> reader) {
    String name = path.toString();
    if (path.toFile().length() > MOST_MEGABYTES << 20) {
      throw refusal(name, "this file is larger than " + MOST_MEGABYTES + " MB", FEWER_PAGES);
    }
    if (start(path).startsWith(PDF)) {
      eachPdfPage(name, path.toAbsolutePath().toString(), reader);
      return;
    }
    try (ImageInputStream in = new FileImageInputStream(path.toFile())) {
      eachImage(name, in, reader);
    } catch (IOException e) {
      throw damaged(name, e);
    }
  }

  private static void eachPdfPage(String name, String path, BiConsumer<String, Bitmap> reader) {
    byte[] info = Tool.PDF_INFO.run(name, new byte[0], "-l", "" + (MOST_PAGES + 1), path);
    Matcher size = PAGE_SIZE.matcher(new String(info, StandardCharsets.ISO_8859_1));
    List<double[]> sizes =
        size.results()
            .map(
                page ->
                    new double[] {
                      Double.parseDouble(page.group(1)), Double.parseDouble(page.group(2))
                    })
            .toList();
    requireFewPages(name, sizes.size());
    double scale = (double) DOTS_PER_INCH / POINTS_PER_INCH;
    for (int page = 1; page <= sizes.size(); page++) {
      String pageName = pageName(name, page, sizes.size());
      double[] points = sizes.get(page - 1);
      // Some scanners make each dot a point, which would be a page of a yard.
      int dots = points[0] * points[1] > 2e6 ? POINTS_PER_INCH : DOTS_PER_INCH;
      double factor = dots == DOTS_PER_INCH ? scale : 1;
      requireFewPixels(pageName, (long) (points[0] * factor), (long) (points[1] * factor));
      byte[] image =
          Tool.PDF_PAGES.run(
              pageName,
              new byte[0],
              "-f",
              "" + page,
              "-l",
              "" + page,
              "-r",
              "" + dots,
              "-gray",
              "-tiff",
              "-singlefile",
              path);
      try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(image))) {
        eachImage(pageName, in, reader);
      } catch (IOException e) {
        throw damaged(pageName, e);
      }
    }
  }

  private static void eachImage(
      String name, ImageInputStream in, BiConsumer<String, Bitmap> reader) {
    Iterator<ImageReader> decoders = ImageIO.getImageReaders(in);
    if (!decoders.hasNext()) {
      throw damaged(name, new IOException("it is cut short"));
    }
    ImageReader decoder = decoders.next();
    try {
      decoder.setInput(in, false, true);
      int pages = decoded(name, () -> decoder.getNumImages(true));
      requireFewPages(name, pages);
      for (int page = 0; page < pages; page++) {
        int index = page;
        String pageName = pageName(name, page + 1, pages);
        requireFewPixels(
            pageName,
            decoded(pageName, () -> decoder.getWidth(index)),
            decoded(pageName, () -> decoder.getHeight(index)));
        BufferedImage image = decoded(pageName, () -> decoder.read(index));
        reader.accept(pageName, legible(image));
      }
    } finally {
      decoder.dispose();
    }
  }

  /** Small type is enlarged while it still has its greys, which hold much of its shape. */
  private static Bitmap legible(BufferedImage image) {
    Bitmap page = Bitmap.of(image);
    long pixels = (long) image.getWidth() * image.getHeight();
    int times = pixels > SMALL_PAGE ? 1 : (int) (LEGIBLE_TYPE / Print.of(page).size());
    if (times < 2) {
      return page;
    }
    BufferedImage large =
        new BufferedImage(
            times * image.getWidth(), times * image.getHeight(), BufferedImage.TYPE_INT_ARGB);
    Graphics2D pen = large.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
    pen.drawImage(image, 0, 0, large.getWidth(), large.getHeight(), null);
    pen.dispose();
    return Bitmap.of(large);
  }

  private interface Decoding<T> {
    T get() throws IOException;
  }

  /** The JDK's decoders answer a damaged file with exceptions of every kind. */
  private static <T> T decoded(String name, Decoding<T> step) {
    try {
      return step.get();
    } catch (IOException | RuntimeException e) {
      throw damaged(name, e);
    }
  }

  private static String pageName(String file, int page, int pages) {
    return pages == 1 ? file : file + "#" + page;
  }

  static void requireFewPages(String name, int pages) {
    if (pages > MOST_PAGES) {
      throw refusal(name, "there are more than " + MOST_PAGES + " pages to read", FEWER_PAGES);
    }
    if (pages < 1) {
      throw refusal(name, "this file has no pages", "Check that it opens in a viewer.");
    }
  }

  private static void requireFewPixels(String name, long width, long height) {
    if ((double) width * height > MOST_MEGAPIXELS * 1e6) {
      throw refusal(
          name,
          String.format(
              Locale.ROOT,
              "this page has %,d by %,d pixels, and the limit is %d million",
              width,
              height,
              MOST_MEGAPIXELS),
          "Scale it to " + DOTS_PER_INCH + " dots an inch.");
    }
  }

  private static UnreadableDeckException damaged(String name, Exception cause) {
    String detail =
        cause instanceof IOException && cause.getMessage() != null ? ": " + cause.getMessage() : "";
    return refusal(name, "this image cannot be decoded" + detail, "Save it again as a PNG file.");
  }

  static UnreadableDeckException refusal(String name, String cause, String advice) {
    return new UnreadableDeckException(new Card(name, 1, "").at(1), cause, advice);
  }
}
