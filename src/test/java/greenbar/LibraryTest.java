package greenbar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import greenbar.cli.JavaProcess;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
  @Test
  void theManualsExampleCompilesAndPrintsWhatItShows(@TempDir Path folder) throws Exception {
    String manual = Files.readString(Path.of("docs/library.md"));
    Path source = folder.resolve("Example.java");
    Files.writeString(source, StringUtils.substringBetween(manual, "```java\n", "```"));

    Process example = JavaProcess.of(source).redirectErrorStream(true).start();

    assertThat(example.getInputStream())
        .hasContent(StringUtils.substringBetween(manual, "```text\n", "```"));
    assertThat(example.waitFor()).isZero();
  }

  @Test
  void aFaultKeepsTheOutputBeforeIt() {
    String source = "DIMENSION K(1);READ 1,I;PUNCH 1,I;PRINT 1,I;K(I)=0;1 FORMAT(I2);END";
    JobOutput job = Deck.parse("job", Source.cards(source)).withData(" 2").run().get(0);

    assertThat(job.endedNormally()).isFalse();
    assertThat(job.paper()).containsExactly("2");
    assertThat(job.punched()).containsExactly(" 2" + " ".repeat(78));
    assertThat(job.diagnostics()).singleElement().asString().startsWith("job:5:7: error:");
  }

  @Test
  void aMissingFileIsAFailedJob(@TempDir Path folder) {
    List<JobOutput> jobs = Deck.read(folder.resolve("absent.f")).run();

    assertThat(jobs).hasSize(1).noneMatch(JobOutput::endedNormally);
    assertThat(jobs.get(0).diagnostics().get(0)).contains("absent.f");
  }

  @Test
  void anUnknownMachineIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Deck.parse("job", "").on("7090"))
        .withMessageContaining("7090");
  }
}
