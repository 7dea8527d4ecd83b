package greenbar.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class GfortranAgreementTest {
  private static final Path RESOURCES = Path.of("src/test/resources/greenbar/format");

  @Test
  void givesGfortransRecordedAnswers() throws IOException {
    List<String> table = Files.readAllLines(RESOURCES.resolve("gfortran-answers.tsv"));
    assertThat(table).hasSizeGreaterThan(1000);
    assertThat(disagreements(table)).isEmpty();
  }

  /** Leaves its table in target/, in the form of the recorded one. */
  @Test
  @EnabledIfSystemProperty(named = "gfortran.cases", matches = "\\d+")
  void agreesWithTheInstalledGfortran(@TempDir Path folder) throws Exception {
    GfortranCases source = new GfortranCases(Long.getLong("gfortran.seed", 1967));
    List<List<String>> rows =
        Stream.generate(() -> source.next().row())
            .limit(Integer.getInteger("gfortran.cases"))
            .toList();
    Path cases = Files.write(folder.resolve("cases"), rows.stream().flatMap(List::stream).toList());
    Path answers = folder.resolve("answers");
    String oracle = folder.resolve("oracle").toString();
    String program = RESOURCES.resolve("oracle.f90").toString();
    run(new ProcessBuilder("gfortran", "-std=legacy", "-o", oracle, program));
    run(new ProcessBuilder(oracle).redirectInput(cases.toFile()).redirectOutput(answers.toFile()));

    List<String> given = Files.readAllLines(answers);
    List<String> table =
        IntStream.range(0, rows.size())
            .mapToObj(i -> String.join("\t", rows.get(i)) + "\t" + given.get(i))
            .toList();
    Files.write(Path.of("target/gfortran-answers.tsv"), table);
    assertThat(disagreements(table)).isEmpty();
  }

  private static void run(ProcessBuilder command) throws Exception {
    assertThat(command.start().waitFor()).as("exit code of %s", command.command()).isZero();
  }

  private static List<String> disagreements(List<String> table) {
    return table.stream()
        .flatMap(
            line -> {
              String[] row = line.split("\t", -1);
              String ours = GfortranCase.ofRow(row).answer();
              return ours.equals(row[3]) ? Stream.empty() : Stream.of(line + "\tours: " + ours);
            })
        .toList();
  }
}
