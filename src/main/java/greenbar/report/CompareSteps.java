package greenbar.report;

import static greenbar.report.Figures.grouped;

import greenbar.card.Card;
import greenbar.compare.Difference;
import greenbar.compare.Divergence;
import greenbar.compare.Divergence.Branch;
import greenbar.compare.Divergence.FirstValue;
import greenbar.compare.Divergence.Pair;
import greenbar.compare.Sheet;
import greenbar.number.Value;
import greenbar.syntax.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The part of a comparison's text that says where two runs part. */
final class CompareSteps {
  private static final String FIRST_VALUE = "First value that differs beyond representation";
  private static final String FIRST_BRANCH = "First branch taken differently";
  private static final String LATER_BRANCH = "Later branch that changes the output";

  private record Finding(long step, Runnable write) {}

  private final List<String> names;
  private final List<String> lines = new ArrayList<>();

  private CompareSteps(List<String> names) {
    this.names = names;
  }

  static List<String> lines(Divergence divergence, List<String> names) {
    CompareSteps steps = new CompareSteps(names);
    steps.write(divergence);
    return steps.lines;
  }

  /** The findings come in the order in which the run met them. */
  private void write(Divergence divergence) {
    Optional<Branch> first = divergence.firstBranch();
    Optional<Divergence.Cause> cause = divergence.cause();
    List<Finding> findings = new ArrayList<>();
    divergence.firstValue().ifPresent(v -> findings.add(new Finding(v.step(), () -> value(v))));
    first.ifPresent(b -> findings.add(new Finding(b.step(), () -> branch(FIRST_BRANCH, b, cause))));
    cause
        .map(Divergence.Cause::branch)
        .filter(b -> !first.equals(Optional.of(b)))
        .ifPresent(b -> findings.add(new Finding(b.step(), () -> branch(LATER_BRANCH, b, cause))));
    findings.sort(Comparator.comparingLong(Finding::step));
    for (Finding finding : findings) {
      finding.write().run();
      lines.add("");
    }
    String none = ": " + CompareWords.noneFound(divergence) + ".";
    if (divergence.firstValue().isEmpty()) {
      lines.addAll(List.of(FIRST_VALUE + none, ""));
    }
    if (first.isEmpty()) {
      lines.addAll(List.of(FIRST_BRANCH + none, ""));
    }
  }

  private String place(Sheet.Row row) {
    if (row.left().isEmpty() || row.right().isEmpty()) {
      return "line "
          + grouped(row.left().or(row::right).orElseThrow().number())
          + ", written only on "
          + names.get(row.left().isPresent() ? 0 : 1);
    }
    String line = "in line " + grouped(row.left().get().number());
    return row.differences().stream()
        .filter(Difference::isLarge)
        .findFirst()
        .map(
            found ->
                line
                    + ": "
                    + CompareText.shown(found.left())
                    + " against "
                    + CompareText.shown(found.right()))
        .orElse(line);
  }

  private void value(FirstValue first) {
    heading(FIRST_VALUE, first.statement(), first.step());
    List<List<String>> rows = operands(first.operands());
    rows.add(row("sets " + first.value().name(), first.value()));
    table(rows);
  }

  private void branch(String title, Branch branch, Optional<Divergence.Cause> cause) {
    heading(title, branch.statement(), branch.step());
    List<List<String>> rows = operands(branch.operands());
    branch
        .tested()
        .filter(tested -> !(tested.left() instanceof Value.Logical))
        .ifPresent(tested -> rows.add(row("tests", tested)));
    rows.add(List.of("and so", branch.leftOutcome(), branch.rightOutcome()));
    table(rows);
    if (cause.isPresent() && cause.get().branch().equals(branch)) {
      lines.add(
          "  This leads to the first large difference in the output, "
              + place(cause.get().row())
              + ".");
    } else {
      lines.add(
          branch.rejoined()
              ? "  The runs come back into step, and no printed difference was traced to this."
              : "  The runs were not seen to come back into step.");
    }
  }

  private void heading(String title, Statement statement, long step) {
    Card first = statement.place().card();
    lines.add(
        title + ": card " + first.number() + ", after " + Figures.counted(step - 1, "statement"));
    statement.source().cards().forEach(card -> lines.add("  | " + card.text().stripTrailing()));
  }

  private List<List<String>> operands(List<Pair> operands) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("", names.get(0), names.get(1)));
    operands.forEach(operand -> rows.add(row(operand.name(), operand)));
    return rows;
  }

  private static List<String> row(String label, Pair pair) {
    return List.of(
        label,
        CompareWords.held(pair.left(), pair.type()),
        CompareWords.held(pair.right(), pair.type()));
  }

  private void table(List<List<String>> rows) {
    lines.addAll(CompareText.table(rows));
  }
}
