package greenbar.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftFileTest {
  @Test
  void aCopyOntoAFullDiskKeepsTheDraft(@TempDir Path folder) throws IOException {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.isWritable(full));
    // The link is the target, so that a wrong rename could replace nothing but the link.
    Path target = Files.createSymbolicLink(folder.resolve("cards"), full);
    DraftFile file = new DraftFile(target, Files.writeString(folder.resolve("draft"), "CARDS"));

    assertThatThrownBy(file::commit).isInstanceOf(DraftFile.TornCopy.class);

    assertThat(folder.resolve("cards.partial")).hasContent("CARDS");
    Files.delete(target);
  }
}
