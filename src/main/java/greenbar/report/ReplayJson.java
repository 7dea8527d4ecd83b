package greenbar.report;

import com.google.gson.stream.JsonWriter;
import greenbar.compare.thesis.Difference;
import greenbar.compare.thesis.Replay;
import greenbar.compare.thesis.ShareRow;
import greenbar.compare.thesis.Solved;
import greenbar.compare.thesis.Step;
import greenbar.compare.thesis.Written;
import greenbar.network.Solution;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** A replay as JSON. docs/replay.md lists the keys. */
public final class ReplayJson {
  private final StringWriter text = new StringWriter();
  private final JsonWriter json = new JsonWriter(text);

  private ReplayJson() {
    json.setIndent("  ");
  }

  public static String of(List<Replay> replays) {
    try {
      return new ReplayJson().document(replays);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String document(List<Replay> replays) throws IOException {
    json.beginObject().name("agrees").value(replays.stream().allMatch(Replay::agrees));
    json.name("examples").beginArray();
    for (Replay replay : replays) {
      example(replay);
    }
    json.endArray().endObject();
    return text + "\n";
  }

  private void example(Replay replay) throws IOException {
    json.beginObject().name("example").value(replay.example().number());
    json.name("title").value(replay.example().title());
    json.name("appendix").value(replay.example().listing().appendix());
    json.name("machine").value(replay.run().result().compilation().machine().name());
    json.name("agrees").value(replay.agrees());
    json.name("shares").beginArray();
    for (ShareRow row : replay.shares()) {
      share(row);
    }
    json.endArray().name("iterations").beginArray();
    for (Step step : replay.steps()) {
      json.beginObject().name("number").value(step.port().iteration());
      written("replay", step.replay());
      written("port", step.port());
      json.name("agrees").value(step.differences().isEmpty()).endObject();
    }
    json.endArray();
    costs(replay.solved());
    json.name("slips").beginArray();
    for (Replay.Finding finding : replay.findings()) {
      json.beginObject().name("number").value(finding.number());
      json.name("place").value(finding.slip().place());
      json.name("explanation").value(finding.slip().explanation());
      json.name("holds").value(finding.holds()).endObject();
    }
    json.endArray().name("differences").beginArray();
    for (Difference difference : replay.differences()) {
      json.beginObject().name("against").value(word(difference.against()));
      json.name("place").value(difference.place());
      json.name("detail").value(difference.detail()).endObject();
    }
    json.endArray().endObject();
  }

  private void share(ShareRow row) throws IOException {
    json.beginObject().name("label").value(row.junction().label());
    json.name("flow").value(SolveResult.abbreviation(row.junction().flow()));
    json.name("n").value(row.junction().n()).name("m").value(row.junction().m());
    json.name("printed").value(row.printed().map(ReplayJson::fraction).orElse(null));
    json.name("replay").value(row.replay().map(ReplayJson::fraction).orElse(null));
    json.name("port").value(row.port().map(ReplayJson::fraction).orElse(null));
    json.name("optimum").value(row.optimum().map(ReplayJson::fraction).orElse(null));
    json.name("verdict").value(word(row.verdict()));
    json.name("slip").value(row.slip().isPresent() ? (Number) row.slip().getAsInt() : null);
    json.endObject();
  }

  private void written(String name, Written line) throws IOException {
    json.name(name).beginObject().name("shares").beginArray();
    for (BigDecimal percent : line.percents()) {
      json.value(fraction(percent));
    }
    json.endArray().name("cost").value(line.cost()).endObject();
  }

  private void costs(Solved solved) throws IOException {
    json.name("cost").value(solved.port().cost());
    optimum("optimum", solved.optimum());
    optimum("continuousOptimum", solved.continuousOptimum());
    json.name("excess").value(solved.excess());
  }

  private void optimum(String name, Solution solution) throws IOException {
    json.name(name).beginObject().name("cost").value(solution.cost());
    json.name("lowerBound").value(solution.lowerBound().orElseThrow());
    json.name("stop").value(word(solution.stop())).endObject();
  }

  /** Shares run from 0 to 1 in JSON, as they do for {@code solve}. */
  private static BigDecimal fraction(BigDecimal percent) {
    return percent.movePointLeft(2);
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
