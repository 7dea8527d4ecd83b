package greenbar.report;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import greenbar.card.Card;
import greenbar.card.Diagnostic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.apache.commons.io.output.StringBuilderWriter;

/** JSON that is passed on as it is written, and that can be closed wherever it has got to. */
final class JsonStream {
  private static final int BATCH = 1 << 13;

  private interface Step {
    void take() throws IOException;
  }

  private enum Scope {
    OBJECT,
    ROW,
    ARRAY
  }

  private final StringBuilder pending = new StringBuilder();
  private final JsonWriter json = new JsonWriter(new StringBuilderWriter(pending));
  private final Deque<Scope> scopes = new ArrayDeque<>();
  private final Consumer<String> out;

  JsonStream(Consumer<String> out) {
    this.out = out;
    json.setFormattingStyle(FormattingStyle.PRETTY);
  }

  JsonStream name(String name) {
    return take(() -> json.name(name));
  }

  JsonStream object() {
    scopes.push(Scope.OBJECT);
    return take(json::beginObject);
  }

  /** An object that is written on one line. Rows do not nest. */
  JsonStream row() {
    scopes.push(Scope.ROW);
    take(json::beginObject);
    json.setFormattingStyle(FormattingStyle.COMPACT);
    return this;
  }

  JsonStream array(String name) {
    scopes.push(Scope.ARRAY);
    return name(name).take(json::beginArray);
  }

  JsonStream end() {
    Scope scope = scopes.pop();
    take(scope == Scope.ARRAY ? json::endArray : json::endObject);
    if (scope == Scope.ROW) {
      json.setFormattingStyle(FormattingStyle.PRETTY);
    }
    if (scopes.isEmpty()) {
      pending.append('\n');
    }
    if (scopes.isEmpty() || pending.length() > BATCH) {
      passOn();
    }
    return this;
  }

  /** Ends all that is open inside the outermost object. */
  JsonStream unwind() {
    while (scopes.size() > 1) {
      end();
    }
    return this;
  }

  JsonStream put(String name, String text) {
    return take(() -> json.name(name).value(text));
  }

  JsonStream put(String name, long number) {
    return name(name).add(number);
  }

  JsonStream put(String name, double number) {
    return take(() -> json.name(name).value(number));
  }

  JsonStream put(String name, boolean truth) {
    return take(() -> json.name(name).value(truth));
  }

  JsonStream add(long number) {
    return take(() -> json.value(number));
  }

  JsonStream at(Card card) {
    return put("file", card.file()).put("card", card.number());
  }

  JsonStream diagnostic(Diagnostic diagnostic) {
    row().put("severity", diagnostic.isError() ? "error" : "warning");
    at(diagnostic.place().card()).put("column", diagnostic.place().column());
    return put("message", diagnostic.message()).put("advice", diagnostic.advice()).end();
  }

  void passOn() {
    String text = pending.toString();
    pending.setLength(0);
    out.accept(text);
  }

  private JsonStream take(Step step) {
    try {
      step.take();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
