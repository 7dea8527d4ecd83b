package greenbar.report;

import static greenbar.report.Figures.counted;
import static greenbar.report.Figures.grouped;

import greenbar.card.Diagnostic;
import greenbar.compare.Comparison;
import greenbar.compare.Difference.Kind;
import greenbar.compare.Divergence;
import greenbar.compare.Sheet;
import greenbar.compare.Side;
import greenbar.compare.Verdict;
import greenbar.job.Compilation;
import greenbar.number.Type;
import greenbar.number.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The words and sentences that every form of a comparison's report uses. */
public final class CompareWords {
  private static final int MOST_PLAIN_PLACES = 12;

  private CompareWords() {}

  public static String kind(Kind kind) {
    return switch (kind) {
      case TOLERATED -> "within tolerance";
      case CUT_AGAINST_ROUNDED -> "cut against rounded";
      case REPRESENTATION -> "representation";
      case LAST_DIGIT -> "last digit";
      case MISREAD -> "likely misread";
      case REAL -> "real";
    };
  }

  /** With its sign, and with an exponent only if it would be long without. */
  public static String amount(BigDecimal amount) {
    boolean plain = Math.abs(amount.scale()) <= MOST_PLAIN_PLACES;
    return (amount.signum() > 0 ? "+" : "") + (plain ? amount.toPlainString() : amount.toString());
  }

  /**
   * A binary real gets nine digits: its shortest spelling would hide that it is not the decimal.
   */
  public static String held(Value value, Type type) {
    if (type == Type.REAL && value instanceof Value.Binary real && Double.isFinite(real.value())) {
      return HeldValue.of(Value.Decimal.of(new BigDecimal(real.value(), new MathContext(9))), type);
    }
    return HeldValue.of(value, type);
  }

  /** Short names for the left and the right side, which are never the same. */
  public static List<String> names(Comparison comparison) {
    if (comparison instanceof Comparison.OfMachines both) {
      String left = both.left().machine().name();
      String right = both.right().machine().name();
      return left.equals(right) ? List.of(left + " (a)", right + " (b)") : List.of(left, right);
    }
    return List.of("run", "printout");
  }

  /** What both machines say comes once, and what only one says names it. */
  public static List<Diagnostic> diagnostics(Comparison comparison) {
    if (!(comparison instanceof Comparison.OfMachines both)) {
      return comparison.runs().stream().flatMap(run -> run.diagnostics().stream()).toList();
    }
    Set<Diagnostic> shared = new HashSet<>(both.left().diagnostics());
    shared.retainAll(new HashSet<>(both.right().diagnostics()));
    Set<Diagnostic> all = new LinkedHashSet<>();
    for (int i = 0; i < 2; i++) {
      String on = "on " + names(both).get(i) + ", ";
      for (Diagnostic own : both.runs().get(i).diagnostics()) {
        String message = shared.contains(own) ? own.message() : on + own.message();
        all.add(new Diagnostic(own.severity(), own.place(), message, own.advice()));
      }
    }
    return List.copyOf(all);
  }

  /** The verdict, and what it rests on. */
  public static List<String> conclusion(Comparison comparison) {
    List<String> sentences = new ArrayList<>();
    List<Side> runs = comparison.runs();
    for (int i = 0; i < runs.size(); i++) {
      String subject =
          comparison instanceof Comparison.OfMachines
              ? "On " + names(comparison).get(i) + " the job"
              : "The job from card " + runs.get(i).firstCard().number();
      String trouble = trouble(runs.get(i));
      if (!trouble.isEmpty()) {
        sentences.add(subject + " " + trouble + ".");
      }
    }
    if (runs.stream().noneMatch(run -> run.result().isPresent())) {
      sentences.add("Nothing was compared.");
    } else if (comparison instanceof Comparison.OfMachines both) {
      ofMachines(both, sentences);
    } else {
      withPrintout(comparison, sentences);
    }
    return sentences;
  }

  private static String trouble(Side run) {
    if (run.compilation().status() == Compilation.Status.HAS_ERRORS) {
      return "does not compile";
    }
    if (run.compilation().status() == Compilation.Status.TOO_BIG) {
      return "does not fit in core";
    }
    return run.trouble() == Verdict.AGREES
        ? ""
        : "ended " + JobSummary.ending(run.result().orElseThrow()) + ", so its output stops short";
  }

  private static void ofMachines(Comparison.OfMachines both, List<String> sentences) {
    Sheet.Totals totals = both.sheet().totals();
    if (totals.leftLines() + totals.rightLines() == 0) {
      sentences.add(
          "Neither run printed, typed or punched anything, so nothing is verified."
              + " Is its output unit a tape?");
      return;
    }
    List<String> names = names(both);
    sentences.add(
        "Compared "
            + counted(totals.numbersCompared(), "number")
            + " in "
            + counted(totals.paired(), "line")
            + ".");
    addIfAny(sentences, totals.leftOnly(), "line", " written only on " + names.get(0) + ".");
    addIfAny(sentences, totals.rightOnly(), "line", " written only on " + names.get(1) + ".");
    addDifferences(totals, sentences);
    if (both.verdict() == Verdict.AGREES) {
      sentences.add("The printed values agree.");
    } else if (both.verdict() == Verdict.DIFFERS) {
      sentences.add("The printed values differ. " + lastLines(both.sheet().totals()));
    }
  }

  private static String lastLines(Sheet.Totals totals) {
    if (totals.lastRow() != Sheet.Status.DIFFERS) {
      return totals.lastRow() == Sheet.Status.AGREES
          ? "The last line agrees."
          : "The runs do not end with the same line.";
    }
    List<String> kinds = totals.lastDifferences().stream().map(CompareWords::kind).toList();
    return "The last line differs: " + String.join(", ", kinds) + ".";
  }

  private static void withPrintout(Comparison comparison, List<String> sentences) {
    Sheet.Totals totals = comparison.sheet().totals();
    sentences.add(
        "Matched "
            + grouped(totals.paired())
            + " of the run's "
            + counted(totals.leftLines(), "line")
            + ", and "
            + grouped(totals.numbersCompared())
            + " of its "
            + counted(totals.numbersWritten(), "number")
            + ".");
    addIfAny(
        sentences, totals.rightOnly(), "line", " of results in the printout, but not in the run.");
    addIfAny(sentences, totals.passedOver(), "other line", " of the printout passed over.");
    addDifferences(totals, sentences);
    switch (comparison.verdict()) {
      case AGREES ->
          sentences.add(
              totals.leftOnly() == 0
                  ? "The printout agrees with the run."
                  : "The printout agrees with the run as far as it goes; it lacks "
                      + counted(totals.leftOnly(), "line")
                      + ".");
      case DIFFERS -> sentences.add("The printout differs from the run.");
      case UNMATCHED -> sentences.add(unmatched(totals));
      default -> {}
    }
  }

  private static String unmatched(Sheet.Totals totals) {
    if (totals.rightLines() == 0) {
      return "The printout is empty, so nothing is verified.";
    }
    return totals.leftLines() == 0
        ? "The run wrote nothing, so nothing is verified. Is its output unit a tape?"
        : "Too little of the printout matches the run to verify it. Is it this deck's?";
  }

  private static void addDifferences(Sheet.Totals totals, List<String> sentences) {
    addIfAny(sentences, totals.numbersShorter(), "number", " agreed at fewer digits.");
    List<String> parts = new ArrayList<>();
    totals.differences().forEach((kind, count) -> parts.add(0, grouped(count) + " " + kind(kind)));
    if (!parts.isEmpty()) {
      sentences.add("Differences: " + String.join(", ", parts) + ".");
    }
  }

  private static void addIfAny(List<String> sentences, long count, String noun, String rest) {
    if (count > 0) {
      sentences.add(counted(count, noun) + rest);
    }
  }

  /** What stands in place of a first value or a first branch that was not found. */
  public static String noneFound(Divergence divergence) {
    String statements = counted(divergence.statements(), "statement");
    return switch (divergence.reach()) {
      case END, FOUND -> "none in " + statements;
      case APART -> "none in the " + statements + " before the runs part for good";
      case ONE_ENDED -> "none in the " + statements + " before one run ends";
      case LIMIT -> "none in the first " + statements + "; a limit stopped the search there";
    };
  }
}
