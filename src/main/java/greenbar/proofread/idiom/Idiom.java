package greenbar.proofread.idiom;

import greenbar.proofread.idiom.Token.Sort;
import greenbar.proofread.reading.Candidate;
import greenbar.proofread.reading.TrigramModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The traits of a reading of a statement, each of which has a {@link Weights weight}: the kinds of
 * its tokens, how much of it the program says elsewhere, and where its names are set and read.
 */
public final class Idiom {
  private static final int LONGEST_REPEAT = 6;
  private static final int LONGEST_LIKENESS = 9;
  private static final Pattern FIELD =
      Pattern.compile("(?<=[(,/])\\d*P?\\d*([AIFEDGL]\\d+(\\.\\d+)?|(?<=\\d)X)");
  private static final Set<String> TRANSFERS = Set.of("READ", "WRITE");
  private static final double UNSEEN_UNIT = 0.1;

  private final List<List<List<Token>>> units = new ArrayList<>();
  private final List<List<List<String>>> fields = new ArrayList<>();
  private final Map<String, Integer> edited = new HashMap<>();
  private final Map<String, Integer> channels = new HashMap<>();
  private final List<Flow> flows = new ArrayList<>();
  private final Runs words = new Runs(LONGEST_REPEAT);
  private final Runs kinds = new Runs(LONGEST_LIKENESS);

  /** Takes the present readings of each unit's statements. */
  public Idiom(List<List<Candidate>> program) {
    for (List<Candidate> readings : program) {
      List<List<Token>> tokens = readings.stream().map(Token::of).toList();
      units.add(tokens);
      fields.add(readings.stream().map(Idiom::fields).toList());
      flows.add(new Flow(readings, tokens));
      for (int statement = 0; statement < tokens.size(); statement++) {
        learn(units.size() - 1, statement, 1);
      }
    }
  }

  private void learn(int unit, int statement, int change) {
    List<Token> tokens = units.get(unit).get(statement);
    words.learn(Token.words(tokens), change);
    kinds.learn(kinds(tokens, flows.get(unit), statement), change);
    fields.get(unit).get(statement).forEach(field -> edited.merge(field, change, Integer::sum));
    channel(tokens).forEach(each -> channels.merge(each, change, Integer::sum));
  }

  /** For a READ or WRITE with a unit: its keyword, and then that with the unit. */
  private static List<String> channel(List<Token> tokens) {
    for (int at = 0; at + 2 < tokens.size(); at++) {
      String keyword = tokens.get(at).kind();
      if (TRANSFERS.contains(keyword) && tokens.get(at + 1).text().equals("(")) {
        return List.of(keyword, keyword + " " + tokens.get(at + 2).text());
      }
    }
    return List.of();
  }

  /** The more of a program's statements agree on a unit, the odder is one that strays. */
  private List<String> straying(List<Token> tokens) {
    List<String> channel = channel(tokens);
    if (channel.isEmpty()) {
      return List.of();
    }
    double all = channels.getOrDefault(channel.get(0), 0);
    double own = channels.getOrDefault(channel.get(1), 0);
    return Collections.nCopies((int) StrictMath.log((all + 1) / (own + UNSEEN_UNIT)), "stray unit");
  }

  /** A FORMAT's fields, each with its count and then without. */
  private static List<String> fields(Candidate reading) {
    List<String> fields = new ArrayList<>();
    Matcher field =
        FIELD.matcher(reading.isFormat() ? TrigramModel.code(reading.draft().statement()) : "");
    while (field.find()) {
      fields.addAll(List.of(field.group(), "*" + field.group(1)));
    }
    return fields;
  }

  /** Whether the statement beside one sets the same element, as only a slip makes it. */
  private static boolean isOverwritten(List<Token> tokens, List<List<Token>> unit, int statement) {
    List<String> texts = Token.words(tokens);
    int equals = texts.indexOf("=");
    for (int beside : List.of(statement - 1, statement + 1)) {
      List<String> other =
          beside >= 0 && beside < unit.size() ? Token.words(unit.get(beside)) : List.of();
      if (equals > 2
          && tokens.get(0).sort() == Sort.NAME
          && other.indexOf("=") == equals
          && other.subList(0, equals).equals(texts.subList(0, equals))) {
        List<String> later = beside < statement ? texts : other;
        if (later.lastIndexOf(texts.get(1)) == 1) {
          return true;
        }
      }
    }
    return false;
  }

  /** The traits of some readings of a statement, which is no evidence for itself. */
  public List<List<String>> traits(int unit, int statement, List<Candidate> readings) {
    learn(unit, statement, -1);
    List<List<String>> all = new ArrayList<>();
    for (Candidate reading : readings) {
      List<String> traits = new ArrayList<>();
      List<Token> tokens = Token.of(reading);
      boolean runs = reading.action().isExecutable();
      describe(tokens, kinds(tokens, flows.get(unit), statement), runs, traits::add);
      if (runs) {
        flows.get(unit).describe(tokens, statement, traits::add);
      } else {
        flows.get(unit).describeDeclared(tokens, statement, traits::add);
      }
      if (isOverwritten(tokens, units.get(unit), statement)) {
        traits.add("sets an element twice");
      }
      traits.addAll(straying(tokens));
      Phrasing.element(tokens).ifPresent(traits::add);
      if (Phrasing.repeatsAnItem(tokens)) {
        traits.add("lists an item twice");
      }
      for (String field : fields(reading)) {
        traits.add(
            (field.startsWith("*") ? "width " : "field ")
                + (edited.getOrDefault(field, 0) > 0 ? "known" : "new"));
      }
      all.add(traits);
    }
    learn(unit, statement, 1);
    return all;
  }

  private void describe(
      List<Token> tokens, List<String> sorts, boolean runs, Consumer<String> traits) {
    List<String> texts = Token.words(tokens);
    String place = runs ? "" : texts.get(1).equals("DATA") ? "data " : "declared ";
    for (int at = 1; at < texts.size() && !tokens.isEmpty(); at++) {
      Sort sort = at <= tokens.size() ? tokens.get(at - 1).sort() : Sort.MARK;
      traits.accept(place + "repeats " + sort + " " + words.matched(texts, at));
      traits.accept(place + "surprise " + sort + " " + words.surprise(texts, at));
      if (sort == Sort.CONSTANT) {
        Phrasing.constant(tokens.get(at - 1), place, traits);
      }
      if (runs) {
        traits.accept("resembles " + kinds.matched(sorts, at));
        String pair = sorts.get(at - 1) + " " + sorts.get(at);
        traits.accept(pair);
        if (at > 1) {
          traits.accept(sorts.get(at - 2) + " " + pair);
        }
        if (at > 1 && Phrasing.RELATIONS.contains(sorts.get(at))) {
          Phrasing.relation(texts, tokens, at, traits);
        }
        if (at > 2 && sort == Sort.NAME && tokens.get(at - 3).sort() == Sort.NAME) {
          Phrasing.operands(tokens.get(at - 3), sorts.get(at - 1), tokens.get(at - 1), traits);
        }
        if (sorts.get(at).equals("(")
            && sorts.get(at - 1).length() < 3
            && !sorts.get(at - 1).equals("IF")) {
          Phrasing.group(sorts, at, traits);
        }
      }
    }
  }

  /** L is the index of a loop that the statement is in, and T the name that it assigns. */
  private static List<String> kinds(List<Token> tokens, Flow flow, int statement) {
    List<String> kinds = new ArrayList<>(List.of(Token.END));
    String target = "";
    for (Token token : tokens) {
      boolean name = token.sort() == Sort.NAME;
      kinds.add(
          name && token.text().equals(target)
              ? "T"
              : name && flow.isIndex(token.text(), statement) ? "L" : token.kind());
      target = target.isEmpty() && token.sets() && !token.reads() ? token.text() : target;
    }
    kinds.add(Token.END);
    return kinds;
  }
}
