package greenbar.report.page;

import java.nio.file.Path;
import java.util.List;

/** Pages made from a deck, a printout and a network whose text and names look like markup. */
final class HostileText {
  static final String MARKUP = "</SCRIPT></SVG>'\"><IMG SRC=X ONERROR=ALERT(1)>{{NAME}}&LT;\\";

  /** No slash, which a file's name cannot hold. */
  static final String NAME = "'\"><img src=x onerror=alert(1)>{{name}}<!--";

  private HostileText() {}

  /** Those of run, of compare and of solve. */
  static List<Path> pages(Pages pages) {
    String text = MARKUP.length() + "H" + MARKUP;
    Path deck =
        pages.file(
            NAME + ".f",
            String.join(
                "\n",
                "C " + MARKUP,
                "      PRINT 1",
                "      PUNCH 1",
                "      TYPE 1",
                "    1 FORMAT(1X,",
                "     1" + text + ")",
                "      END\n"));
    Path printout = pages.file(NAME + ".txt", MARKUP + "\n" + MARKUP + " 12.5\n<!-- <script>\n");
    Path network = pages.file(NAME + ".csv", "n,m,kh1,kh2,kv1,kv2,v\n0,0,1,1,,,5\n0,1,,,,,-5\n");
    return List.of(
        pages.write(0, "run", deck, "--machine", "modern"),
        pages.write(1, "compare", deck, "--machine", "modern", "--printout", printout),
        pages.write(0, "solve", network));
  }
}
