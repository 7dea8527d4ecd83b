package greenbar;

import static org.assertj.core.api.Assertions.assertThat;

import greenbar.cli.Cli;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What IBM's FORTRAN II-D wrote on each device, as recorded on a simulator. */
record DeviceLog(List<String> typed, List<String> punched, List<String> printed) {
  static final String FIRST_HEADING = "--- typewriter";

  private static final Pattern ERROR_CODE = Pattern.compile("ER [EFG]\\d");

  /** The simulator's look at core, and the system's own lines, are not the program's output. */
  private static final String NOT_THE_PROGRAMS = "\\d{5}:\t.*|\\d{5} +CORES USED|STOP|ER .*";

  static DeviceLog parse(String log) {
    String[] sections = (log + "\n").split("(?m)^--- \\w+\n", -1);
    return new DeviceLog(lines(sections[1]), lines(sections[2]), lines(sections[3]));
  }

  private static List<String> lines(String section) {
    return section.stripTrailing().lines().map(String::stripTrailing).toList();
  }

  void assertMatches(Cli run, List<String> cards) {
    List<String> paper = new ArrayList<>(typed);
    paper.addAll(printed);
    paper.removeIf(line -> line.matches(NOT_THE_PROGRAMS));
    assertThat(lines(run.out())).isEqualTo(paper);
    assertThat(cards).allSatisfy(card -> assertThat(card).hasSize(80));
    assertThat(lines(String.join("\n", cards))).isEqualTo(punched);
    assertThat(codes(run.err())).isEqualTo(codes(String.join("\n", printed)));
  }

  private static List<String> codes(String text) {
    return ERROR_CODE.matcher(text).results().map(MatchResult::group).toList();
  }
}
