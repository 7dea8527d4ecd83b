package greenbar.report;

import com.google.gson.stream.JsonWriter;
import greenbar.network.Assignment;
import greenbar.network.Flow;
import greenbar.network.Iteration;
import greenbar.network.Method;
import greenbar.network.Network;
import greenbar.network.NetworkException;
import greenbar.network.Progress;
import greenbar.network.Solution;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.apache.commons.io.output.StringBuilderWriter;

/** A solution as JSON, passed on a row of nodes at a time so that it is never held whole. */
public final class SolveJson {
  private final StringBuilder pending = new StringBuilder();
  private final JsonWriter json = new JsonWriter(new StringBuilderWriter(pending));
  private final Consumer<String> out;

  private SolveJson(Consumer<String> out) {
    this.out = out;
    json.setIndent("  ");
  }

  public static void write(SolveResult result, Consumer<String> out) {
    try {
      new SolveJson(out).document(result);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The whole document for a network that was refused. */
  public static void writeRefusal(String file, NetworkException error, Consumer<String> out) {
    try {
      new SolveJson(out).refusal(file, error);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void refusal(String file, NetworkException error) throws IOException {
    json.beginObject().name("file").value(file);
    json.name("diagnostics").beginArray().beginObject().name("severity").value("error");
    json.name("file").value(file);
    if (error.row() > 0) {
      json.name("row").value(error.row()).name("column").value(error.column());
    }
    json.name("message").value(error.reason()).name("advice").value(error.advice());
    json.endObject().endArray();
    end();
  }

  private void document(SolveResult result) throws IOException {
    json.beginObject();
    json.name("file").value(result.file());
    json.name("method").value(result.method() == Method.OPTIMAL ? "optimal" : "1967");
    json.name("continuous").value(result.isContinuous());
    json.name("rows").value(result.network().rows());
    json.name("columns").value(result.network().columns());
    summary(result.solution());
    if (result.method() == Method.OPTIMAL) {
      convergence(result.solution());
    } else {
      json.name("optimum").beginObject();
      summary(result.optimum());
      json.endObject();
      json.name("excess").value(result.excess());
      iterations(result.solution());
    }
    nodes(result.solution().assignment(), result.solution());
    end();
  }

  private void end() throws IOException {
    json.endObject();
    pending.append('\n');
    passOn();
  }

  private void summary(Solution solution) throws IOException {
    json.name("cost").value(solution.cost());
    if (solution.lowerBound().isPresent()) {
      json.name("lowerBound").value(solution.lowerBound().getAsDouble());
      json.name("gap").value(solution.gap().orElseThrow());
    }
    json.name("stop").value(solution.stop().name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  private void convergence(Solution solution) throws IOException {
    json.name("convergence").beginArray();
    for (Progress step : solution.convergence()) {
      json.beginObject().name("step").value(step.step()).name("cost").value(step.cost());
      json.name("gap").value(step.gap().orElseThrow()).endObject();
    }
    json.endArray();
  }

  private void iterations(Solution solution) throws IOException {
    json.name("iterations").beginArray();
    for (Iteration iteration : solution.iterations()) {
      json.beginObject().name("number").value(iteration.number());
      json.name("cost").value(iteration.assignment().cost());
      json.name("guarded").value(iteration.guarded());
      nodes(iteration.assignment(), solution);
      json.endObject();
    }
    json.endArray();
  }

  private void nodes(Assignment assignment, Solution solution) throws IOException {
    Network network = assignment.network();
    json.name("nodes").beginArray();
    for (int n = 0; n < network.rows(); n++) {
      for (int m = 0; m < network.columns(); m++) {
        node(assignment, solution, n, m);
      }
      passOn();
    }
    json.endArray();
  }

  private void node(Assignment assignment, Solution solution, int n, int m) throws IOException {
    json.beginObject().name("n").value(n).name("m").value(m);
    for (Flow flow : assignment.network().flows()) {
      json.name(SolveResult.abbreviation(flow)).beginObject();
      number("horizontal", OptionalDouble.of(assignment.horizontal(flow, n, m)));
      number("vertical", OptionalDouble.of(assignment.vertical(flow, n, m)));
      number("share", assignment.share(flow, n, m));
      OptionalDouble price = solution.price(flow, n, m);
      if (price.isPresent()) {
        json.name("price").value(price.getAsDouble());
      }
      json.endObject();
    }
    json.endObject();
  }

  private void number(String name, OptionalDouble number) throws IOException {
    json.name(name);
    if (number.isEmpty()) {
      json.nullValue();
    } else if (number.getAsDouble() == Math.rint(number.getAsDouble())) {
      json.value((long) number.getAsDouble());
    } else {
      json.value(number.getAsDouble());
    }
  }

  private void passOn() {
    out.accept(pending.toString());
    pending.setLength(0);
  }
}
