package greenbar.cli;

import greenbar.card.Card;
import greenbar.card.Diagnostic;
import greenbar.card.Place;
import greenbar.machine.Device;
import greenbar.machine.Line;
import greenbar.machine.Machine;
import greenbar.machine.Paper;
import greenbar.report.DiagnosticText;
import greenbar.runtime.Output;
import java.util.Optional;

/** Sends a job's paper to standard output, its cards to a file, and the rest to standard error. */
final class RunOutput implements Output {
  private final Terminal terminal;
  private final Paper paper;
  private final boolean raw;
  private final Optional<OutputFile> punch;

  RunOutput(Terminal terminal, Machine machine, boolean raw, Optional<OutputFile> punch) {
    this.terminal = terminal;
    this.paper = new Paper(machine, raw, terminal::printLine);
    this.raw = raw;
    this.punch = punch;
  }

  @Override
  public synchronized void write(Line line) {
    if (line.device() != Device.PUNCH) {
      paper.add(line);
    } else if (punch.isPresent()) {
      String text = line.text();
      punch.get().write(text + " ".repeat(Math.max(0, Card.COLUMNS - text.length())) + "\n");
    }
  }

  @Override
  public void warn(Diagnostic warning) {
    terminal.tell(DiagnosticText.of(warning));
  }

  @Override
  public boolean actsOnColumnOne() {
    return !raw;
  }

  @Override
  public void paused(Place place, String code) {
    String note = place + ": note: " + ("PAUSE " + code).strip() + "; the run goes on";
    terminal.tell(DiagnosticText.printable(note) + "\n");
  }

  /** Lets out everything printed so far. Safe to call from another thread. */
  synchronized void flush() {
    paper.flush();
    terminal.flush();
  }
}
