package greenbar.job.control;

import greenbar.card.Card;
import greenbar.card.CardSource;
import greenbar.card.Diagnostic;
import greenbar.job.CardQueue;
import greenbar.job.Job;
import greenbar.job.JobOptions;
import greenbar.syntax.source.SourceCard;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * The jobs in some deck files, in order. A file of bare subprograms is linked into every job,
 * wherever it is named. A job of subprograms stores them for the jobs that call them.
 */
public final class JobStack implements AutoCloseable {
  private final class DeckReader {
    private final CardQueue cards;

    /** The first that claims a job reads it. */
    private final List<JobControl> systems;

    private Optional<Job> waiting = Optional.empty();

    DeckReader(CardSource source) {
      cards = new CardQueue(source);
      systems =
          List.of(
              new OperatingSystem1410(cards),
              new Monitor1620(cards),
              new Os360(cards),
              new Dos360(cards),
              new Ibsys(cards),
              new Forgo(cards),
              new BareSource(cards));
    }

    Optional<Job> peek() {
      while (waiting.isEmpty() && cards.peek().isPresent()) {
        if (cards.takeIf(Card::isEndOfFile).isEmpty()) {
          Job job = claimant().read(new JobBuilder(cards, this::interrupts, options));
          waiting = Optional.of(job).filter(JobStack::hasSubstance);
        }
      }
      if (waiting.isEmpty()) {
        waiting = cards.residue().map(Job::ofWarning);
      }
      return waiting;
    }

    private JobControl claimant() {
      int index = 0;
      while (!systems.get(index).startsJob()) {
        index++;
      }
      return systems.get(index);
    }

    private boolean interrupts(Card card) {
      for (JobControl system : systems) {
        if (system.interrupts(card)) {
          return true;
        }
      }
      return card.isEndOfFile();
    }
  }

  private final JobOptions options;
  private final Deque<DeckReader> decks = new ArrayDeque<>();
  private final List<Card> library = new ArrayList<>();
  private final List<Diagnostic> libraryWarnings = new ArrayList<>();
  private final StoredSubprograms stored = new StoredSubprograms();
  private Optional<Job> onlyLibrary = Optional.empty();
  private Optional<Job> previous = Optional.empty();
  private boolean started;
  private boolean anyTaken;

  /** Takes over the sources, and closes them. */
  public JobStack(List<CardSource> sources, JobOptions options) {
    this.options = options;
    sources.forEach(source -> decks.add(new DeckReader(source)));
  }

  private static boolean hasSubstance(Job job) {
    return !job.diagnostics().isEmpty() || hasStatements(job);
  }

  private static boolean hasStatements(Job job) {
    return job.source().stream().anyMatch(card -> !SourceCard.isPassedOver(card));
  }

  /**
   * The next job. Taking it discards the data cards that the one before has not read.
   *
   * @throws greenbar.card.UnreadableDeckException if a file cannot be read as cards
   */
  public Optional<Job> next() {
    return take().map(job -> MachineChoice.settle(job, options));
  }

  private Optional<Job> take() {
    if (!started) {
      started = true;
      decks.forEach(this::shelveSubprograms);
    }
    previous.ifPresent(JobStack::discardData);
    for (; !decks.isEmpty(); decks.removeFirst().cards.close()) {
      DeckReader deck = decks.getFirst();
      shelveSubprograms(deck);
      if (deck.peek().isPresent()) {
        previous = deck.waiting;
        deck.waiting = Optional.empty();
        anyTaken = true;
        // Subprograms whose control cards draw a diagnostic are reported here, and still stored.
        previous.filter(JobStack::holdsOnlySubprograms).ifPresent(stored::keep);
        return previous.map(this::withLibrary).map(stored::link);
      }
    }
    // Subprograms that no program has used are still compiled, so that their errors show.
    Optional<Job> bare = onlyLibrary.filter(job -> !anyTaken).map(job -> job.withSource(library));
    onlyLibrary = Optional.empty();
    previous = Optional.empty();
    return bare.or(() -> stored.takeUnused().map(job -> anyTaken ? job.compiledOnly() : job));
  }

  private void shelveSubprograms(DeckReader deck) {
    while (deck.peek().filter(JobStack::isLibrary).isPresent()) {
      Job job = deck.waiting.orElseThrow();
      if (job.machine().isPresent()) {
        stored.store(job);
      } else {
        library.addAll(job.source());
        libraryWarnings.addAll(job.diagnostics());
        onlyLibrary = onlyLibrary.or(() -> Optional.of(job));
      }
      deck.waiting = Optional.empty();
      discardData(job);
    }
  }

  private static boolean isLibrary(Job job) {
    return holdsOnlySubprograms(job)
        && job.diagnostics().stream()
            .noneMatch(each -> each.isError() || job.machine().isPresent());
  }

  private static boolean holdsOnlySubprograms(Job job) {
    return hasStatements(job) && !JobBuilder.hasMainProgram(job.source());
  }

  private Job withLibrary(Job job) {
    if (library.isEmpty() || !hasStatements(job)) {
      return job;
    }
    List<Card> source = new ArrayList<>(job.source());
    source.addAll(library);
    List<Diagnostic> diagnostics = new ArrayList<>(job.diagnostics());
    diagnostics.addAll(libraryWarnings);
    libraryWarnings.clear();
    return job.withSource(source).withDiagnostics(diagnostics);
  }

  private static void discardData(Job job) {
    while (job.data().next().isPresent()) {
      // The reader runs the rest of the job's cards out.
    }
  }

  @Override
  public void close() {
    decks.forEach(deck -> deck.cards.close());
  }
}
