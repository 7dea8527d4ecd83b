package greenbar.proofread.idiom;

import greenbar.proofread.idiom.Token.Sort;
import greenbar.proofread.reading.Candidate;
import greenbar.proofread.reading.TrigramModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private static final int MOST_DIGITS = 5;
  private static final Pattern FIELD =
      Pattern.compile("(?<=[(,/])\\d*P?\\d*([AIFEDGL]\\d+(\\.\\d+)?|(?<=\\d)X)");
  private static final Set<String> LISTS = Set.of("CALL", "READ", "WRITE", "PRINT", "PUNCH");
  private static final Pattern ITEM =
      Pattern.compile("(?<=[,)] )[A-Z]\\w*( \\([^()]*\\))?(?= [,$]| \\) \\$)");
  private static final Set<String> RELATIONS =
      Set.of(".EQ.", ".NE.", ".LT.", ".LE.", ".GT.", ".GE.");
  private static final Set<String> OPENERS = Set.of("(", "=", ".AND.", ".OR.", ".NOT.");
  private static final Set<String> CLOSERS = Set.of(")", "$", ".AND.", ".OR.");
  private static final String END = "$";
  private static final Set<String> TRANSFERS = Set.of("READ", "WRITE");
  private static final double UNSEEN_UNIT = 0.1;
  private static final List<String> BY_STRENGTH = List.of("+-", "*/", "**");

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
    words.learn(words(tokens), change);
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
    List<String> texts = words(tokens);
    int equals = texts.indexOf("=");
    for (int beside : List.of(statement - 1, statement + 1)) {
      List<String> other =
          beside >= 0 && beside < unit.size() ? words(unit.get(beside)) : List.of();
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

  /** Whether a list of arguments or of output has the same variable or element twice. */
  private static boolean repeatsAnItem(List<Token> tokens) {
    Set<String> items = new HashSet<>();
    return !tokens.isEmpty()
        && LISTS.contains(tokens.get(0).kind())
        && ITEM.matcher(String.join(" ", words(tokens)))
            .results()
            .anyMatch(item -> !items.add(item.group()));
  }

  /** How an assignment to an element uses its own array, if it does. */
  private static Optional<String> element(List<Token> tokens) {
    List<String> texts = words(tokens);
    int equals = texts.indexOf("=");
    if (equals <= 2 || tokens.get(0).sort() != Sort.NAME) {
      return Optional.empty();
    }
    List<String> value = texts.subList(equals + 1, texts.size() - 1);
    int own = Collections.indexOfSubList(value, texts.subList(1, equals));
    if (own < 0) {
      return Optional.of("element from its fellows").filter(trait -> value.contains(texts.get(1)));
    }
    return Optional.of(
        value.size() == equals - 1
            ? "element from itself"
            : own == 0 ? "element updated" : "element reused");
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
      element(tokens).ifPresent(traits::add);
      if (repeatsAnItem(tokens)) {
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
    List<String> texts = words(tokens);
    String place = runs ? "" : texts.get(1).equals("DATA") ? "data " : "declared ";
    for (int at = 1; at < texts.size() && !tokens.isEmpty(); at++) {
      Sort sort = at <= tokens.size() ? tokens.get(at - 1).sort() : Sort.MARK;
      traits.accept(place + "repeats " + sort + " " + words.matched(texts, at));
      traits.accept(place + "surprise " + sort + " " + words.surprise(texts, at));
      if (sort == Sort.CONSTANT) {
        constant(tokens.get(at - 1), place, traits);
      }
      if (runs) {
        traits.accept("resembles " + kinds.matched(sorts, at));
        String pair = sorts.get(at - 1) + " " + sorts.get(at);
        traits.accept(pair);
        if (at > 1) {
          traits.accept(sorts.get(at - 2) + " " + pair);
        }
        if (at > 1 && RELATIONS.contains(sorts.get(at))) {
          relation(texts, tokens, at, traits);
        }
        if (at > 2 && sort == Sort.NAME && tokens.get(at - 3).sort() == Sort.NAME) {
          operands(tokens.get(at - 3), sorts.get(at - 1), tokens.get(at - 1), traits);
        }
        if (sorts.get(at).equals("(")
            && sorts.get(at - 1).length() < 3
            && !sorts.get(at - 1).equals("IF")) {
          group(sorts, at, traits);
        }
      }
    }
  }

  /** A test seldom starts with a constant, and never compares a thing with itself. */
  private static void relation(
      List<String> texts, List<Token> tokens, int at, Consumer<String> traits) {
    int from = at;
    for (int depth = 0; from > 1 && (depth > 0 || !OPENERS.contains(texts.get(from - 1))); ) {
      String text = texts.get(--from);
      depth += text.equals(")") ? 1 : text.equals("(") ? -1 : 0;
    }
    int end = at + 1 + at - from;
    if (end < texts.size()
        && texts.subList(from, at).equals(texts.subList(at + 1, end))
        && CLOSERS.contains(texts.get(end))) {
      traits.accept("compared with itself");
    } else if (from == at - 1 && tokens.get(from - 1).sort() == Sort.CONSTANT) {
      traits.accept("constant compared");
    }
  }

  /** Two names with one mark between them are seldom the same, or of two types. */
  private static void operands(Token left, String mark, Token right, Consumer<String> traits) {
    String between = mark.startsWith(".") ? "compared" : "+-/".contains(mark) ? "combined" : mark;
    if (left.text().equals(right.text())) {
      traits.accept("twice " + between);
    } else if (left.isWhole() != right.isWhole()) {
      traits.accept("mixed " + between);
    }
  }

  private static void constant(Token token, String place, Consumer<String> traits) {
    String text = token.text();
    String digits = Token.significant(text);
    traits.accept(place + "digits " + Math.min(MOST_DIGITS, digits.length()));
    if (!digits.isEmpty()) {
      traits.accept(
          place
              + (digits.length() == 1
                  ? "digit " + digits
                  : digits.endsWith("5") ? "halves" : "uneven"));
    }
    if (text.length() > 1 && text.charAt(0) == '0' && text.charAt(1) != '.') {
      traits.accept("leading zero");
    }
    int exponent = Math.max(text.indexOf('E'), text.indexOf('D'));
    if (exponent > 0) {
      exponent(text.substring(exponent + 1), traits);
    }
  }

  private static void exponent(String power, Consumer<String> traits) {
    int digits = power.replaceFirst("^[-+]?0*", "").length();
    traits.accept(
        digits == 0 ? "no exponent" : power.startsWith("-") ? "negative exponent" : "exponent");
    if (digits > 1) {
      traits.accept("large exponent");
    }
  }

  /** Parentheses mostly hold a weaker operator than those beside them. */
  private static void group(List<String> sorts, int open, Consumer<String> traits) {
    int inside = BY_STRENGTH.size();
    int depth = 0;
    int at = open;
    do {
      String kind = sorts.get(at++);
      depth +=
          kind.equals("(") || kind.equals("[") ? 1 : kind.equals(")") || kind.equals("]") ? -1 : 0;
      inside = depth == 1 && strength(kind) >= 0 ? Math.min(inside, strength(kind)) : inside;
    } while (depth > 0 && at < sorts.size() - 1);
    String before = sorts.get(open - 1);
    int outside = Math.max(strength(before), strength(sorts.get(at)));
    boolean needed = inside < outside || (inside == strength(before) && "-/".contains(before));
    traits.accept(needed ? "needed parentheses" : "idle parentheses " + inside);
  }

  private static int strength(String kind) {
    for (int strength = 0; strength < BY_STRENGTH.size(); strength++) {
      if (BY_STRENGTH.get(strength).contains(kind)) {
        return strength;
      }
    }
    return -1;
  }

  private static List<String> words(List<Token> tokens) {
    List<String> words = new ArrayList<>(List.of(END));
    tokens.forEach(token -> words.add(token.text()));
    words.add(END);
    return words;
  }

  /** L is the index of a loop that the statement is in, and T the name that it assigns. */
  private static List<String> kinds(List<Token> tokens, Flow flow, int statement) {
    List<String> kinds = new ArrayList<>(List.of(END));
    String target = "";
    for (Token token : tokens) {
      boolean name = token.sort() == Sort.NAME;
      kinds.add(
          name && token.text().equals(target)
              ? "T"
              : name && flow.isIndex(token.text(), statement) ? "L" : token.kind());
      target = target.isEmpty() && token.sets() && !token.reads() ? token.text() : target;
    }
    kinds.add(END);
    return kinds;
  }
}
