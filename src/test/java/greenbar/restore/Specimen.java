package greenbar.restore;

import greenbar.card.Card;
import greenbar.job.JobOptions;
import greenbar.machine.Device;
import greenbar.machine.Machines;
import greenbar.machine.device.Line;
import greenbar.restore.scan.ScanLine;
import greenbar.restore.search.Bench;
import greenbar.restore.search.Effort;
import greenbar.restore.search.Outcome;
import greenbar.restore.transcript.Columns;
import greenbar.restore.transcript.Transcript;
import greenbar.syntax.source.SourceCard;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A program whose true cards are known, to damage and restore. */
record Specimen(String name, List<String> cards, Optional<List<String>> data, JobOptions options) {
  /** From {@code FILE} or {@code FILE@MACHINE}. Beside NAME.f, NAME.dat is its data. */
  static Specimen of(String argument) {
    String[] parts = argument.split("@", -1);
    Path file = Path.of(parts[0]);
    Path data = Path.of(parts[0].replaceFirst("\\.\\w+$", "") + ".dat");
    return new Specimen(
        file.getFileName().toString(),
        lines(file).stream()
            .map(text -> SourceCard.withoutTabs(new Card("", 1, text)).text())
            .toList(),
        Optional.of(data).filter(Files::exists).map(Specimen::lines),
        parts.length > 1 ? JobOptions.DEFAULT.on(Machines.named(parts[1])) : JobOptions.DEFAULT);
  }

  static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream()
          .map(String::stripTrailing)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Specimen with(List<String> others) {
    return new Specimen(name, others, data, options);
  }

  Specimen with(int index, String text) {
    List<String> changed = new ArrayList<>(cards);
    changed.set(index, text);
    return with(changed);
  }

  Specimen withData(List<String> others) {
    return new Specimen(name, cards, Optional.of(others), options);
  }

  static List<ScanLine> typed(String file, List<String> texts) {
    List<ScanLine> lines = new ArrayList<>();
    texts.forEach(text -> lines.add(ScanLine.typed(new Card(file, lines.size() + 1, text))));
    return lines;
  }

  Outcome run(long statements) {
    Transcript all =
        Transcript.of(
            name,
            Documents.whole(typed(name, cards)),
            data.map(each -> Documents.whole(typed("data", each))));
    JobOptions limited = options.within(options.limits().withStatements(statements));
    return new Bench(all, limited, new Effort(0, task -> {})).run();
  }

  static List<String> paper(Outcome run) {
    boolean punched = run.lines().stream().allMatch(line -> line.device() == Device.PUNCH);
    return run.lines().stream()
        .filter(line -> (line.device() == Device.PUNCH) == punched)
        .map(Line::visible)
        .map(String::stripTrailing)
        .toList();
  }

  List<String> paper() {
    return paper(run(30_000_000));
  }

  Restoration restore(List<String> printout) {
    return restore(typed(name, cards), typed("printout", printout));
  }

  Restoration restore(List<ScanLine> listing, List<ScanLine> printout) {
    Documents documents =
        new Documents(
            Columns.of(listing),
            data.map(each -> Documents.whole(typed("data", each))),
            Optional.of(Documents.whole(printout)));
    return Restorer.restore(name, documents, options, task -> {});
  }
}
