package greenbar.job;

import greenbar.card.Diagnostic;
import greenbar.card.Place;
import greenbar.machine.CoreModel;
import greenbar.machine.Machine;
import greenbar.machine.Machines;
import greenbar.machine.Settings;
import greenbar.machine.core.Core;
import greenbar.machine.core.CoreMap;
import greenbar.syntax.CompileOptions;
import greenbar.syntax.Diagnostics;
import greenbar.syntax.Rule;
import greenbar.syntax.parse.FortranCompiler;
import greenbar.syntax.tree.Program;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A job compiled for a machine and laid out in its core.
 *
 * @param diagnostics of the control cards, the source and the loader
 */
public record Compilation(
    Job job,
    JobOptions options,
    Machine machine,
    Program program,
    CoreMap map,
    List<Diagnostic> diagnostics,
    Status status) {
  /** Whether the job can run. */
  public enum Status {
    READY,
    /** It has no errors, but its control cards do not ask for a run. */
    COMPILED_ONLY,
    HAS_ERRORS,
    TOO_BIG
  }

  /** Throws {@link greenbar.machine.SettingException} if the options do not suit the machine. */
  public static Compilation of(Job job, JobOptions options) {
    Compilation compiled = of(job, options, options.machineFor(job));
    return job.machine().isPresent() ? compiled : compiled.withOwnUnits();
  }

  public static Compilation of(Job job, JobOptions options, Machine machine) {
    CompileOptions rules = options.compileOptions(machine);
    boolean guessed = job.guess().isPresent();
    Program program = FortranCompiler.compile(job.source(), rules(job, rules), job.executes());
    List<Diagnostic> diagnostics = new ArrayList<>(job.diagnostics());
    diagnostics.addAll(program.diagnostics());
    CoreMap map = new CoreMap(program, machine);
    Status status =
        job.executes() && program.main().isPresent() ? Status.READY : Status.COMPILED_ONLY;
    if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
      status = Status.HAS_ERRORS;
    } else if (status == Status.READY) {
      diagnostics.addAll(map.warnings());
      Optional<Diagnostic> refusal = refusal(program, map, machine, options);
      Optional<Diagnostic> crowding =
          crowding(program, map, machine, guessed && options.settings().core().isEmpty());
      Optional<Diagnostic> found =
          crowding
              .filter(Diagnostic::isError)
              .or(() -> refusal)
              .or(() -> crowding)
              .or(() -> displacing(program, map, machine, rules));
      found.ifPresent(diagnostics::add);
      status = found.filter(Diagnostic::isError).isPresent() ? Status.TOO_BIG : status;
    }
    return new Compilation(job, options, machine, program, map, diagnostics, status);
  }

  /** The rules that it was compiled by. */
  public CompileOptions rules() {
    return rules(job, options.compileOptions(machine));
  }

  private static CompileOptions rules(Job job, CompileOptions chosen) {
    return job.guess().isPresent() ? chosen.tolerant() : chosen;
  }

  /** A program that fits the core, but not beside the monitor and the library. */
  private static Optional<Diagnostic> displacing(
      Program program, CoreMap map, Machine machine, CompileOptions rules) {
    CoreModel core = machine.core();
    Diagnostics found = new Diagnostics(rules);
    if (map.total() > core.size() - core.systemPositions()) {
      String what =
          String.format(
              Locale.ROOT,
              "a program of about %,d %s, since it took %,d of the %,d itself",
              map.total(),
              core.kind().positions(),
              core.systemPositions(),
              core.size());
      found.refused(Rule.ROOM_FOR_SYSTEM, largest(program, map), what);
    }
    return found.all().stream().findFirst();
  }

  /** Bare source keeps its unit numbers on the machine that the user names, as a job does. */
  private Compilation withOwnUnits() {
    UnitUse units = new UnitUse(program);
    if (units.suits(machine.devices())) {
      return this;
    }
    Machine wired =
        Stream.of(Machines.IBM_1410, Machines.MODERN)
            .filter(model -> units.suits(model.devices()) && units.names(model.devices()))
            .findFirst()
            .map(
                model ->
                    machine.withUnitsOf(model).with(Settings.units(options.settings().units())))
            .orElse(machine);
    return new Compilation(job, options, wired, program, map, diagnostics, status);
  }

  /** A core that was only guessed at does not stop the run. */
  private static Optional<Diagnostic> crowding(
      Program program, CoreMap map, Machine machine, boolean guessed) {
    CoreModel core = machine.core();
    if (map.total() <= core.size()) {
      return Optional.empty();
    }
    String message =
        String.format(
            Locale.ROOT,
            "the program needs %,d %s of core (%,d for variables, about %,d for code), and the"
                + " machine has %,d",
            map.total(),
            core.kind().positions(),
            map.variables(),
            map.instructions(),
            core.size());
    String advice =
        core.sizes().stream()
            .filter(size -> size >= map.total())
            .findFirst()
            .map(size -> "Give --core " + size + ".")
            .orElse("None was built so large. Reduce its arrays, or give --core unlimited.");
    Place place = largest(program, map);
    return Optional.of(
        guessed
            ? Diagnostic.warning(place, message, "Greenbar gives it all that it needs.")
            : Diagnostic.error(place, message, advice));
  }

  private static Optional<Diagnostic> refusal(
      Program program, CoreMap map, Machine machine, JobOptions options) {
    long units = StorageNeed.of(program, map, machine);
    long most = Math.min(options.limits().storageUnits(), Core.MOST_CELLS);
    if (units <= most) {
      return Optional.empty();
    }
    return Optional.of(
        Diagnostic.error(
            largest(program, map),
            String.format(
                Locale.ROOT,
                "the program needs %,d storage units, and the limit is %,d",
                units,
                most),
            "Reduce its arrays, or raise --max-storage."));
  }

  private static Place largest(Program program, CoreMap map) {
    return map.entries().stream()
        .max(Comparator.comparingLong(entry -> entry.symbol().slots()))
        .map(entry -> entry.symbol().place())
        .orElse(program.main().orElseThrow().place());
  }
}
