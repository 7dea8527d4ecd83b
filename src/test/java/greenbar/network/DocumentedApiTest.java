package greenbar.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentedApiTest {
  /** It is compiled outside the package, so it can reach only what is public. */
  @Test
  void theExampleInTheDocsCompilesAndRuns(@TempDir Path folder)
      throws IOException, ReflectiveOperationException {
    String page = Files.readString(Path.of("docs", "networks.md"));
    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            "import greenbar.network.*; import java.nio.file.Path; public class Example {"
                + " public static double[] run() {"
                + page.replaceFirst("(?s).*```java(.*?)```.*", "$1")
                + " return new double[] {excess, cost}; } }");

    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
    URL[] path = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      assertThat((double[]) loader.loadClass("Example").getMethod("run").invoke(null))
          .containsExactly(
              new double[] {80505.5 - 80497.3, 50 * 7.5 + 1.2 * 7.5 * 7.5}, within(1e-9));
    }
  }
}
