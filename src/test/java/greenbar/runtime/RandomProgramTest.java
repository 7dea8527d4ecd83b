package greenbar.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import greenbar.Source;
import greenbar.cli.Cli;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Holds {@code modern} to gfortran on generated programs. */
class RandomProgramTest {
  private static final Path RECORDED = Path.of("src/test/resources/greenbar/runtime/gfortran.txt");
  private static final int RECORDED_PROGRAMS = 20;

  @TempDir private Path folder;

  /** Every twentieth runs long enough for the interpreter to switch to its faster code. */
  private static String program(int seed) {
    return RandomProgram.of(seed, seed % 20 == 0 ? 210_000 : 5);
  }

  @Test
  void printsWhatGfortranPrinted() throws IOException {
    StringBuilder printed = new StringBuilder();
    for (int seed = 0; seed < RECORDED_PROGRAMS; seed++) {
      printed.append(ours(program(seed)));
    }
    assertThat(printed.toString()).isEqualTo(Files.readString(RECORDED));
  }

  /** Leaves gfortran's output in target/, in the form of the recorded one. */
  @Test
  @EnabledIfSystemProperty(named = "gfortran.cases", matches = "\\d+")
  void agreesWithTheInstalledGfortran() throws Exception {
    StringBuilder printed = new StringBuilder();
    for (int seed = 0; seed < Integer.getInteger("gfortran.cases"); seed++) {
      String program = program(seed);
      Path source = Source.write(folder.resolve("program.f"), program);
      String binary = folder.resolve("program").toString();
      output("gfortran", "-std=legacy", "-w", "-O0", "-o", binary, source.toString());
      String expected = output(binary);
      assertThat(ours(program)).as("seed %d%n%s", seed, program).isEqualTo(expected);
      printed.append(expected);
    }
    Files.writeString(Path.of("target/gfortran.txt"), printed);
  }

  private String ours(String program) {
    Cli run = Source.run(folder, program, "--machine modern --raw --quiet --max-seconds 600");
    assertThat(run.err()).as(program).isEmpty();
    return run.out();
  }

  private String output(String... command) throws Exception {
    Path errors = folder.resolve("errors");
    Process process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
    return text;
  }
}
