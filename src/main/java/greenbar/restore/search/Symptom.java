package greenbar.restore.search;

import greenbar.compare.align.Difference;
import greenbar.restore.search.Fit.Scored;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** A place where a run goes wrong: a row, or with none the fault that ended the run. */
record Symptom(Stage stage, Optional<Scored> row) {
  /** The first from a line of the printout on. A grave one comes before any that is slight. */
  static Optional<Symptom> first(Stage stage, int from) {
    Optional<Scored> wrong =
        stage.fit().rows().stream()
            .filter(row -> row.isWrong() && row.printed() >= from)
            .min(Comparator.comparing(row -> !row.isGrave()));
    Outcome outcome = stage.fit().outcome();
    return outcome.compiles() && (wrong.isPresent() || outcome.fault().isPresent())
        ? Optional.of(new Symptom(stage, wrong))
        : Optional.empty();
  }

  /**
   * For a reading that mends it.
   *
   * @param from the lines of the printout before this are left as wrong as they are
   */
  Hunt hunt(int from, Effort effort) {
    Window window = stage.window();
    row.ifPresent(wrong -> window.at(wrong, stage.suspects()));
    String why = why();
    Hunt hunt =
        new Hunt(
            window.open(),
            stage.moves(),
            stage.suspects().of(row),
            effort,
            move -> stage.judge(move, why, from));
    differences().forEach(each -> hunt.suggest(stage.moves().wordFrom(each)));
    return hunt;
  }

  private Stream<Difference> differences() {
    return row.stream().flatMap(wrong -> wrong.row().differences().stream());
  }

  String where() {
    return row.map(wrong -> "line " + (wrong.printed() + 1) + " of the printout")
        .orElse("the end of the run");
  }

  /** The reason to give for a reading that mends it. */
  String why() {
    Optional<Difference> first = differences().min(Comparator.comparing(Fit::isMisreading));
    if (first.isPresent()) {
      return "the run wrote '"
          + first.get().left().text()
          + "' where the printout has '"
          + first.get().right().text()
          + "'";
    }
    Outcome outcome = stage.fit().outcome();
    return outcome
        .fault()
        .filter(fault -> row.isEmpty() || row.get().line() >= outcome.lines().size())
        .map(
            fault ->
                "the run stopped at card " + fault.place().card().number() + ": " + fault.message())
        .orElse("the run's lines were not the printout's");
  }
}
