package greenbar.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import greenbar.cli.Cli;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;

/** Writes pages as a user would, each to a new file in one folder. */
final class Pages {
  private final Path folder;
  private int count;

  Pages(Path folder) {
    this.folder = folder;
  }

  Path file(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path write(int exit, Object... arguments) {
    Path page = folder.resolve("page-" + count++ + ".html");
    List<Object> all = new ArrayList<>(List.of(arguments));
    all.addAll(List.of("--html", page));
    Cli run = Cli.run(all.toArray());
    assertThat(run.exit()).as(run.err()).isEqualTo(exit);
    return page;
  }

  /** Also checks that the page is well formed, and refers to nothing outside itself. */
  static Document read(Path page) {
    try {
      Parser parser = Parser.htmlParser().setTrackErrors(5);
      Document document = parser.parseInput(Files.readString(page), "");
      assertThat(parser.getErrors()).isEmpty();
      assertThat(document.select("[src], [href]").eachAttr("href"))
          .hasSameSizeAs(document.select("[src], [href]"))
          .allMatch(target -> target.startsWith("#") || target.equals("data:,"));
      return document;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
