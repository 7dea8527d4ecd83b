package greenbar.report;

import greenbar.network.Assignment;
import greenbar.network.Flow;
import greenbar.network.Method;
import greenbar.network.Network;
import greenbar.network.Progress;
import greenbar.network.Solution;
import greenbar.network.Stop;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** A solution for a reader. The verdict comes last, where a long table leaves it on the screen. */
public final class SolveText {
  private static final int NARROWEST = 10;

  private final SolveResult result;
  private final Consumer<String> out;
  private final StringBuilder line = new StringBuilder();

  private SolveText(SolveResult result, Consumer<String> out) {
    this.result = result;
    this.out = out;
  }

  public static void write(SolveResult result, Consumer<String> out) {
    SolveText text = new SolveText(result, out);
    text.title();
    text.table();
    if (result.method() == Method.OPTIMAL) {
      text.optimalVerdict();
    } else {
      SolveHistory.write(result, out);
      text.paiVerdict();
    }
  }

  /** One line, without its end, on a solve that is under way. */
  public static String progress(Progress step) {
    String cost = SolveFigures.fixed(step.cost(), SolveFigures.decimalsFor(step.cost()));
    return step.gap().isEmpty()
        ? "iteration " + step.step() + ": cost " + cost
        : "step " + step.step() + ": cost " + cost + ", gap " + gap(step.gap());
  }

  private void title() {
    Network network = result.network();
    out.accept(
        result.file()
            + ": nodes (0,0) to "
            + SolveFigures.node(network.rows() - 1, network.columns() - 1)
            + (network.flows().size() == 1 ? ", one-way" : ", two-way")
            + (result.isContinuous() ? ", continuous" : ", whole vehicles")
            + (result.method() == Method.OPTIMAL ? ", optimal method\n\n" : ", 1967 method\n\n"));
  }

  private void table() {
    Network network = result.network();
    Assignment assignment = result.solution().assignment();
    double largest = largestVolume(assignment);
    int decimals = result.isContinuous() ? SolveFigures.decimalsFor(largest) : 0;
    int width = Math.max(NARROWEST, SolveFigures.fixed(largest, decimals).length() + 2);
    int labelWidth = SolveFigures.node(network.rows() - 1, network.columns() - 1).length();
    cell("node", labelWidth);
    for (Flow flow : network.flows()) {
      String name = SolveResult.abbreviation(flow).toUpperCase(Locale.ROOT) + " ";
      String prefix = network.flows().size() == 1 ? "" : name;
      cell(prefix + "right", width);
      cell(prefix + (flow == Flow.NORTHWEST ? "down" : "up"), width);
      cell(prefix + "share", NARROWEST);
    }
    endLine();
    for (int n = 0; n < network.rows(); n++) {
      for (int m = 0; m < network.columns(); m++) {
        cell(SolveFigures.node(n, m), labelWidth);
        flowCells(n, m, decimals, width);
        endLine();
      }
    }
    endLine();
  }

  private void flowCells(int n, int m, int decimals, int width) {
    Network network = result.network();
    Assignment assignment = result.solution().assignment();
    for (Flow flow : network.flows()) {
      boolean right = network.horizontal(n, m).isPresent();
      boolean turn = SolveResult.canTurn(network, flow, n, m);
      cell(right ? SolveFigures.fixed(assignment.horizontal(flow, n, m), decimals) : "-", width);
      cell(turn ? SolveFigures.fixed(assignment.vertical(flow, n, m), decimals) : "-", width);
      cell(SolveFigures.share(assignment.share(flow, n, m)), NARROWEST);
    }
  }

  private static double largestVolume(Assignment assignment) {
    double largest = 0;
    Network network = assignment.network();
    for (Flow flow : network.flows()) {
      for (int n = 0; n < network.rows(); n++) {
        for (int m = 0; m < network.columns(); m++) {
          largest = Math.max(largest, assignment.horizontal(flow, n, m));
          largest = Math.max(largest, assignment.vertical(flow, n, m));
        }
      }
    }
    return largest;
  }

  private void optimalVerdict() {
    Solution solution = result.solution();
    fact("Cost", result.cost(solution.cost()));
    fact("Lower bound", result.cost(solution.lowerBound().orElseThrow()));
    fact("Relative gap", gap(solution.gap()));
    out.accept(reason(solution.stop()) + "\n");
  }

  private void paiVerdict() {
    Solution optimum = result.optimum();
    boolean proven = optimum.stop() == Stop.PROVEN;
    fact("Cost", result.cost(result.solution().cost()));
    fact(proven ? "Proven optimum" : "Best found", result.cost(optimum.cost()));
    if (!proven) {
      fact("Lower bound", result.cost(optimum.lowerBound().orElseThrow()));
    }
    double excess = Math.max(0, result.excess());
    boolean shows = !result.cost(excess).equals(result.cost(0)) && optimum.cost() > 0;
    String percent =
        shows ? " (" + SolveFigures.twoDigits(100 * excess / optimum.cost()) + "%)" : "";
    fact("Excess", (proven ? "" : "at least ") + result.cost(excess) + percent);
    out.accept(reason(result.solution().stop()) + "\n");
  }

  private static String reason(Stop stop) {
    return switch (stop) {
      case PROVEN -> "Proven optimal: the flow and the lower bound have been checked.";
      case BEST_FOUND -> "Best found, not proven: the optimum lies between the bound and the cost.";
      case SETTLED -> "Settled: the last iteration changed no share.";
      case CYCLE -> "Stopped in a cycle: the shares repeat. The cheapest iteration is shown.";
      case WORK_LIMIT ->
          "Stopped at the work limit, which --effort raises. The cheapest iteration is shown.";
    };
  }

  private static String gap(OptionalDouble gap) {
    return SolveFigures.twoDigits(gap.orElseThrow());
  }

  private void fact(String name, String value) {
    out.accept(name + " ".repeat(16 - name.length()) + value + "\n");
  }

  private void cell(String text, int width) {
    line.append(" ".repeat(Math.max(0, width - text.length()))).append(text);
  }

  private void endLine() {
    out.accept(line.append('\n').toString());
    line.setLength(0);
  }
}
