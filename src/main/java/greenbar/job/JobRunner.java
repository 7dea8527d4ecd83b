package greenbar.job;

import greenbar.card.Card;
import greenbar.card.CardSource;
import greenbar.card.DeckFile;
import greenbar.card.Diagnostic;
import greenbar.card.Place;
import greenbar.machine.device.Reel;
import greenbar.runtime.Ending;
import greenbar.runtime.Observer;
import greenbar.runtime.Output;
import greenbar.runtime.Run;
import greenbar.runtime.RunSetup;
import greenbar.runtime.statement.Interpreter;
import greenbar.syntax.source.Punching;
import greenbar.syntax.tree.Action;
import greenbar.syntax.tree.Channel;
import greenbar.syntax.tree.Program;
import greenbar.syntax.tree.Statement;
import greenbar.syntax.tree.Unit;
import java.util.Map;
import java.util.Optional;

/** Puts a compiled job's data in the hopper and runs it. */
public final class JobRunner {
  private JobRunner() {}

  /** Runs a job that is {@link Compilation.Status#READY}, with nobody at the typewriter. */
  public static JobResult run(Compilation compilation, Output output, Optional<Observer> observer) {
    return run(compilation, output, observer, DeckFile.ofText("the typewriter", ""));
  }

  public static JobResult run(
      Compilation compilation, Output output, Optional<Observer> observer, CardSource keyboard) {
    return run(compilation, output, observer, keyboard, Map.of());
  }

  /** The {@code reels}, by unit, take what the job writes to them. */
  public static JobResult run(
      Compilation compilation,
      Output output,
      Optional<Observer> observer,
      CardSource keyboard,
      Map<Integer, Reel> reels) {
    Punching punching = Punching.of(compilation.job().source(), compilation.machine().dialect());
    Hopper cards = new Hopper(compilation.job().data(), punching);
    Hopper keys = new Hopper(keyboard, punching);
    CardQueue data = new CardQueue(cards);
    CardSource hopper = data.until(Card::isEndOfFile);
    // Data cards that nothing else could read are the typist's lines.
    boolean typed = !readsUnits(compilation.program()) && data.peek().isPresent();
    JobOptions options = compilation.options();
    RunSetup setup =
        new RunSetup(
            compilation.machine(),
            options.limits(),
            options.switches(),
            options.unchecked(),
            options.skipped(),
            reels,
            hopper,
            typed ? hopper : keys,
            output,
            observer,
            options.host());
    Run run = Interpreter.run(compilation.program(), compilation.map(), setup);
    if (run.ending() instanceof Ending.OutOfCards end) {
      run = judged(run, end.place(), cards.taken + keys.taken, output);
    }
    Optional<Card> unread =
        run.ending() instanceof Ending.Stopped
            ? data.find(card -> !card.text().isBlank() && !card.isEndOfFile())
            : Optional.empty();
    compilation.job().data().residue().ifPresent(output::warn);
    return new JobResult(compilation, run, unread);
  }

  /** Many decks ended by reading past their last card. One that lacks its data has not ended. */
  private static Run judged(Run run, Place read, long taken, Output output) {
    String advice = "Put the data cards after the program, or give them with --data FILE.";
    Run.Traffic traffic = run.traffic();
    boolean silent = traffic.linesPrinted() + traffic.linesTyped() + traffic.cardsPunched() == 0;
    if (taken == 0 || silent) {
      String cause =
          taken == 0
              ? "this statement reads data, and there is none"
              : "the data ends here, before the program has written anything";
      Ending fault = new Ending.Faulted(Diagnostic.error(read, cause, advice));
      return new Run(fault, run.tallies(), traffic, run.warningsLeftOut(), run.core());
    }
    if (run.tallies().stream()
        .anyMatch(tally -> tally.count() == 1 && tally.statement().place().equals(read))) {
      output.warn(
          Diagnostic.warning(
              read,
              "the data ends the first time that this statement reads, so output may be missing",
              "Check that the data is whole."));
    }
    return run;
  }

  /** Cards as the machine reads them. */
  private static final class Hopper implements CardSource {
    private final CardSource cards;
    private final Punching punching;
    private long taken;

    Hopper(CardSource cards, Punching punching) {
      this.cards = cards;
      this.punching = punching;
    }

    @Override
    public Optional<Card> next() {
      Optional<Card> next = cards.next();
      taken += next.isPresent() ? 1 : 0;
      return next.map(card -> card.withText(punching.read(card.text())));
    }

    @Override
    public void close() {}
  }

  private static boolean readsUnits(Program program) {
    for (Unit unit : program.units()) {
      for (Statement statement : unit.statements()) {
        Optional<Action.Transfer> transfer = statement.action().transfer();
        if (transfer.isPresent()
            && transfer.get().input()
            && transfer.get().channel() != Channel.Implied.ACCEPT) {
          return true;
        }
      }
    }
    return false;
  }
}
