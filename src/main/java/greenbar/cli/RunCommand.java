package greenbar.cli;

import greenbar.card.CardSource;
import greenbar.card.DeckFile;
import greenbar.job.Compilation;
import greenbar.job.Job;
import greenbar.job.JobOptions;
import greenbar.job.JobResult;
import greenbar.job.JobRunner;
import greenbar.job.JobStack;
import greenbar.report.DiagnosticText;
import greenbar.report.JobSummary;
import greenbar.runtime.Ending;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Compile and run the jobs in one or more decks.",
    footer = {
      "",
      "Examples:",
      "  greenbar run card-decks/example-4.deck --punch cards.txt",
      "  greenbar run main.f subs.f --machine 1620 --data cards.dat"
    })
final class RunCommand implements Subcommand {
  @Parameters(
      paramLabel = "DECK",
      arity = "1..*",
      description = "Whole jobs, bare source, or files of subprograms.")
  private List<Path> decks = new ArrayList<>();

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description = "Data cards, in place of any in the deck.")
  private Path data;

  @Option(names = "--punch", paramLabel = "FILE", description = "Keep the punched cards.")
  private Path punch;

  @Option(names = "--raw", description = "Leave column 1 in place; do not act on it.")
  private boolean raw;

  @Option(names = "--quiet", description = "Leave out the job's summary.")
  private boolean quiet;

  @Mixin private MachineFlags machine = new MachineFlags();

  private boolean anyRan;

  @Override
  public Exit run(Terminal terminal) {
    JobOptions options = machine.options();
    List<Path> inputs = new ArrayList<>(decks);
    Optional.ofNullable(data).ifPresent(inputs::add);
    try (JobStack jobs = Decks.open(decks, options);
        OutputFile punched = punch == null ? null : OutputFile.open(punch, inputs)) {
      Optional<OutputFile> cards = Optional.ofNullable(punched);
      Exit exit = Exit.DONE;
      Job first = jobs.next().orElseThrow(() -> Decks.noProgram(decks));
      for (Optional<Job> job = Optional.of(first); job.isPresent(); job = jobs.next()) {
        exit = exit.worst(runJob(job.get(), options, terminal, cards));
      }
      if (anyRan && exit == Exit.DONE) {
        cards.ifPresent(OutputFile::commit);
      } else if (anyRan) {
        cards.ifPresent(file -> file.keepUnfinished(terminal));
      }
      return exit;
    }
  }

  private Exit runJob(Job job, JobOptions options, Terminal terminal, Optional<OutputFile> cards) {
    try (CardSource otherData = data == null ? null : DeckFile.open(data)) {
      Compilation compilation =
          Compilation.of(otherData == null ? job : job.withData(otherData), options);
      Decks.tell(compilation.diagnostics(), terminal);
      return switch (compilation.status()) {
        case HAS_ERRORS -> Exit.BAD_INPUT;
        case TOO_BIG -> Exit.FAULT;
        case COMPILED_ONLY -> notRun(compilation, terminal);
        case READY -> report(execute(compilation, terminal, cards), terminal);
      };
    }
  }

  private static Exit notRun(Compilation compilation, Terminal terminal) {
    Job job = compilation.job();
    if (job.source().isEmpty()) {
      return Exit.DONE;
    }
    if (job.executes()) {
      throw new Refusal(
          Exit.BAD_INPUT, job.firstCard().file() + " holds subprograms, but no main program");
    }
    terminal.tell(JobSummary.heading(compilation) + ": compiled and not run, as its cards ask\n");
    return Exit.DONE;
  }

  private JobResult execute(
      Compilation compilation, Terminal terminal, Optional<OutputFile> cards) {
    anyRan = true;
    RunOutput output = new RunOutput(terminal, compilation.machine(), raw, cards);
    OnInterrupt keeper =
        new OnInterrupt(
            () -> {
              output.flush();
              cards.ifPresent(file -> file.keepUnfinished(terminal));
            });
    try (keeper) {
      return JobRunner.run(
          compilation, output, Optional.empty(), new Keyboard(System.in, output::flush));
    } finally {
      output.flush();
    }
  }

  private Exit report(JobResult result, Terminal terminal) {
    Exit exit = Exit.DONE;
    if (result.run().ending() instanceof Ending.Faulted fault) {
      terminal.tell(DiagnosticText.of(fault.diagnostic()));
      exit = Exit.FAULT;
    } else if (result.run().ending() instanceof Ending.UnreadableData unreadable) {
      terminal.tell(DiagnosticText.of(unreadable.diagnostic()));
      exit = Exit.BAD_INPUT;
    }
    if (!quiet) {
      terminal.tell(JobSummary.text(result));
    }
    if (punch == null && result.run().traffic().cardsPunched() > 0) {
      terminal.tell("The punched cards are not kept; --punch FILE keeps them.\n");
    }
    return exit;
  }
}
