package greenbar.restore.search;

import greenbar.card.Card;
import greenbar.card.CardSource;
import greenbar.card.Diagnostic;
import greenbar.job.Compilation;
import greenbar.job.Job;
import greenbar.job.JobOptions;
import greenbar.job.control.JobStack;
import greenbar.machine.Limits;
import greenbar.machine.Machines;
import greenbar.machine.device.Line;
import greenbar.restore.transcript.Transcript;
import greenbar.runtime.Observer;
import greenbar.syntax.CompileOptions;
import greenbar.syntax.parse.Amender;
import greenbar.syntax.source.SourceCard;
import greenbar.syntax.tree.Program;
import greenbar.syntax.tree.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The jobs of a transcript, ready to be run again and again with a few cards changed. */
public final class Bench {
  /** A job with its source less the comments, and all its data cards. */
  record Loaded(Job job, List<Card> code, List<Card> data) {}

  /** Follows a run. */
  interface Watcher {
    /** Whether the run should go on after the last of these lines. */
    boolean wrote(List<Line> lines);

    default void compiled(List<Unit> program) {}

    default void fed(Card data) {}

    default Optional<Observer> observer() {
      return Optional.empty();
    }
  }

  private final List<Loaded> jobs = new ArrayList<>();
  private final JobOptions options;
  private final Effort effort;
  private final List<Compilation> compiled = new ArrayList<>();
  private final Map<Integer, Amender> amenders = new HashMap<>();
  private int characters;

  public Bench(Transcript cards, JobOptions options, Effort effort) {
    this.options = options;
    this.effort = effort;
    try (JobStack stack = new JobStack(List.of(CardSource.of(cards.deck())), options)) {
      for (Optional<Job> next = stack.next(); next.isPresent(); next = stack.next()) {
        Job job = next.get();
        List<Card> own = new ArrayList<>();
        for (Optional<Card> card = job.data().next(); card.isPresent(); card = job.data().next()) {
          own.add(card.get());
        }
        List<Card> code =
            job.source().stream().filter(card -> !SourceCard.isPassedOver(card)).toList();
        jobs.add(new Loaded(job, code, cards.data().orElse(own)));
        code.forEach(card -> characters += card.unpadded(1, 72).strip().length() + 10);
      }
    }
    // Choosing a machine for bare source takes about as long as compiling it twice.
    effort.compiled(2 * characters);
  }

  List<Loaded> jobs() {
    return jobs;
  }

  CompileOptions rules(int job) {
    return compile(job, Map.of()).rules();
  }

  int characters() {
    return characters;
  }

  /** Runs the cards as they stand. */
  public Outcome run() {
    return run(Long.MAX_VALUE);
  }

  Outcome run(long statements) {
    return run(Map.of(), statements, lines -> true);
  }

  /** Runs the cards with other texts on some, for at most a number of statements in each job. */
  Outcome run(Map<Integer, String> texts, long statements, Watcher watcher) {
    Limits limits = options.limits();
    JobOptions limited =
        options.within(limits.withStatements(Math.min(statements, limits.statements())));
    List<Compilation> ready = new ArrayList<>();
    List<Diagnostic> errors = new ArrayList<>();
    for (int i = 0; i < jobs.size(); i++) {
      Compilation job = compile(i, texts);
      CardSource data = hopper(changed(jobs.get(i).data, texts), watcher);
      ready.add(
          new Compilation(
              job.job().withData(data),
              limited,
              job.machine(),
              job.program(),
              job.map(),
              job.diagnostics(),
              job.status()));
      job.diagnostics().stream().filter(Diagnostic::isError).forEach(errors::add);
    }
    Outcome outcome =
        errors.isEmpty() ? Recorder.run(ready, watcher) : Outcome.ofErrors(ready, errors);
    boolean emulated =
        ready.stream().anyMatch(job -> !job.machine().name().equals(Machines.MODERN.name()));
    effort.ran(characters, outcome.statements(), emulated, outcome.lines().size());
    return outcome;
  }

  /** Amending a compiled job takes a small part of the time that compiling it does. */
  private Compilation compile(int index, Map<Integer, String> texts) {
    Loaded loaded = jobs.get(index);
    if (index == compiled.size()) {
      effort.compiled(characters);
      compiled.add(Compilation.of(loaded.job, options));
    }
    Compilation own = compiled.get(index);
    if (texts.isEmpty()) {
      return own;
    }
    Optional<Program> amended =
        own.status() == Compilation.Status.READY
            ? amenders
                .computeIfAbsent(index, key -> new Amender(own.program(), own.rules()))
                .with(texts)
            : Optional.empty();
    if (amended.isPresent()) {
      List<Diagnostic> found = new ArrayList<>(own.diagnostics());
      found.addAll(amended.get().diagnostics());
      return new Compilation(
          own.job(), options, own.machine(), amended.get(), own.map(), found, own.status());
    }
    effort.compiled(characters);
    return Compilation.of(
        loaded.job.withSource(changed(loaded.code, texts)), options, own.machine());
  }

  private static List<Card> changed(List<Card> cards, Map<Integer, String> texts) {
    List<Card> changed = new ArrayList<>(cards);
    changed.replaceAll(
        card -> texts.containsKey(card.number()) ? card.withText(texts.get(card.number())) : card);
    return changed;
  }

  private static CardSource hopper(List<Card> cards, Watcher watcher) {
    Iterator<Card> rest = cards.iterator();
    return new CardSource() {
      @Override
      public Optional<Card> next() {
        Optional<Card> card = rest.hasNext() ? Optional.of(rest.next()) : Optional.empty();
        card.ifPresent(watcher::fed);
        return card;
      }

      @Override
      public void close() {}
    };
  }
}
