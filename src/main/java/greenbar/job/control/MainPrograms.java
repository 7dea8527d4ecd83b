package greenbar.job.control;

import greenbar.card.Card;
import greenbar.card.Diagnostic;
import greenbar.job.Job;
import greenbar.syntax.source.SourceCard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The main programs in one job's source. An archive keeps a package with all its drivers. */
final class MainPrograms {
  private static final int MOST_LISTED = 20;

  private final List<List<Card>> units;

  /** Where each main program stands among the units. */
  private final List<Integer> mains = new ArrayList<>();

  MainPrograms(List<Card> source) {
    units = StoredSubprograms.units(source);
    for (int i = 0; i < units.size(); i++) {
      if (isMain(units.get(i))) {
        mains.add(i);
      }
    }
  }

  /** A subprogram that has lost its heading is left for the compiler to report. */
  private boolean isMain(List<Card> unit) {
    Card first = StoredSubprograms.heading(unit);
    if (SourceCard.startsSubprogram(first)
        || SourceCard.isEnd(first)
        || !SourceCard.looksLikeStatement(first)) {
      return false;
    }
    String code = units.size() == 1 ? "" : SourceCard.squeezed(unit);
    return !code.contains("RETURN\n")
        || Stream.of("\nPROGRAM", "\nSTOP", "\nWRITE", "\nPRINT").anyMatch(code::contains);
  }

  int count() {
    return mains.size();
  }

  /** Whether its one program has two subprograms of a name, such as an old and a new. */
  boolean repeatsAName() {
    List<String> names = units.stream().flatMap(unit -> nameOf(unit).stream()).toList();
    return count() == 1 && Set.copyOf(names).size() < names.size();
  }

  /** The program, counted from 0, that {@code --program} means by a number or a name. */
  Optional<Integer> find(String wanted) {
    return IntStream.range(0, count())
        .filter(i -> wanted.equals(String.valueOf(i + 1)) || wanted.equalsIgnoreCase(name(i)))
        .boxed()
        .findFirst();
  }

  private Card heading(int program) {
    return StoredSubprograms.heading(units.get(mains.get(program)));
  }

  private String name(int program) {
    String code = SourceCard.squeezed(List.of(heading(program))).strip();
    return code.matches("PROGRAM\\w+") ? code.substring("PROGRAM".length()) : "";
  }

  /** The error that lists them, when none or no such one is asked for. */
  Diagnostic refusal(Optional<String> wanted) {
    String list =
        IntStream.range(0, Math.min(count(), MOST_LISTED))
            .mapToObj(i -> (i + 1 + " " + name(i)).strip() + " at card " + heading(i).number())
            .collect(Collectors.joining(", ", ": ", count() > MOST_LISTED ? ", and more" : ""));
    return Diagnostic.error(
        heading(wanted.isPresent() ? 0 : 1).at(7),
        wanted
                .map(name -> "there is no program " + name)
                .orElse("a second main program starts here")
            + "; the file has "
            + count()
            + list,
        "Choose one, as with --program 1."
            + (wanted.isPresent()
                ? ""
                : " If this is none, look for a lost heading or stray END."));
  }

  /** Whether a data card follows this program, and not a later one. */
  boolean owns(int program, Card data) {
    return (program == 0 || data.number() > heading(program).number())
        && (program + 1 == count() || data.number() < heading(program + 1).number());
  }

  /**
   * One program, with the subprograms that it needs. Of several with one name it takes the one that
   * follows it; else one of its precision, the nearest before it or else the nearest after.
   */
  Job select(int program, Job job) {
    int at = mains.get(program);
    int next = program + 1 < count() ? mains.get(program + 1) : units.size();
    List<List<Card>> own = new ArrayList<>(units.subList(at, next));
    List<List<Card>> worstFirst = new ArrayList<>(units.subList(next, units.size()));
    Collections.reverse(worstFirst);
    worstFirst.addAll(units.subList(0, at));
    // A package is often kept in both precisions under the same names.
    boolean doubled = isDouble(units.get(at));
    Map<Boolean, List<List<Card>>> alike =
        worstFirst.stream().collect(Collectors.partitioningBy(unit -> isDouble(unit) == doubled));
    worstFirst = new ArrayList<>(alike.get(false));
    worstFirst.addAll(alike.get(true));
    if (own.stream().anyMatch(MainPrograms::isBlockData)) {
      worstFirst.removeIf(MainPrograms::isBlockData);
    }
    Collections.reverse(own);
    worstFirst.addAll(own);
    StoredSubprograms others = new StoredSubprograms();
    others.keep(job.withSource(worstFirst.stream().flatMap(List::stream).toList()));
    List<Card> source = new ArrayList<>(others.link(job.withSource(units.get(at))).source());
    source.sort((a, b) -> Integer.compare(a.number(), b.number()));
    List<Diagnostic> diagnostics = new ArrayList<>(job.diagnostics());
    doubt(source, own).ifPresent(diagnostics::add);
    return job.withSource(source).withDiagnostics(diagnostics);
  }

  /** Warns of the subprograms that had a rival, unless only one stands with the program. */
  private Optional<Diagnostic> doubt(List<Card> source, List<List<Card>> own) {
    Map<String, Long> rivals = tally(units);
    rivals.putAll(tally(own));
    List<List<Card>> doubtful =
        StoredSubprograms.units(source).stream()
            .filter(unit -> nameOf(unit).filter(name -> rivals.get(name) > 1).isPresent())
            .toList();
    return doubtful.stream()
        .findFirst()
        .map(
            unit ->
                Diagnostic.warning(
                    StoredSubprograms.heading(unit).at(7),
                    "the file has more than one "
                        + nameOf(unit).orElseThrow()
                        + ", and this one is taken"
                        + (doubtful.size() > 1
                            ? "; so it is with " + (doubtful.size() - 1) + " more"
                            : ""),
                    "--listing shows which were taken. Delete those that are not wanted."));
  }

  private static Map<String, Long> tally(List<List<Card>> units) {
    Map<String, Long> counts = new HashMap<>();
    units.forEach(unit -> nameOf(unit).ifPresent(name -> counts.merge(name, 1L, Long::sum)));
    return counts;
  }

  private static Optional<String> nameOf(List<Card> unit) {
    return SourceCard.subprogramName(StoredSubprograms.heading(unit));
  }

  private static boolean isDouble(List<Card> unit) {
    String code = SourceCard.squeezed(unit);
    return code.contains("DOUBLEPRECISION") || code.contains("REAL*8");
  }

  private static boolean isBlockData(List<Card> unit) {
    Card heading = StoredSubprograms.heading(unit);
    return SourceCard.startsSubprogram(heading) && nameOf(unit).isEmpty();
  }
}
