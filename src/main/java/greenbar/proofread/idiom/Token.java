package greenbar.proofread.idiom;

import greenbar.number.Type;
import greenbar.proofread.reading.Candidate;
import greenbar.proofread.reading.Confusions;
import greenbar.proofread.reading.Mention;
import greenbar.proofread.reading.Mention.Way;
import greenbar.proofread.reading.TrigramModel;
import greenbar.syntax.source.Keyword;
import greenbar.syntax.tree.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A word or mark of a statement.
 *
 * @param kind what it has in common with others. A mark or keyword is itself, but {@code [ ; ]}
 *     stand for the parentheses and commas of subscripts and arguments. I and X are integer and
 *     other variables, M and A such arrays, F a function and # a label. A constant is 0, 1 or 2, or
 *     d with one other digit and n with more; a real one has a point after that.
 * @param way what the statement does with a name or label
 */
record Token(String text, String kind, Sort sort, Optional<Way> way) {
  /** Stands before and after the words of a statement. */
  static final String END = "$";

  private static final Pattern WORD =
      Pattern.compile(
          "\\*\\*|\\.[A-Z]{2,5}\\.|(\\d+(\\.(?![A-Z]{2,5}\\.)\\d*)?|\\.\\d+)([ED][-+]?\\d+)?|[A-Z]+|.");

  /** The broad kinds. */
  enum Sort {
    NAME,
    LABEL,
    CONSTANT,
    MARK
  }

  /** None for a FORMAT, or a statement that does not parse. */
  static List<Token> of(Candidate reading) {
    List<Token> tokens = new ArrayList<>();
    if (reading.isBroken() || reading.isFormat()) {
      return tokens;
    }
    String code = TrigramModel.code(reading.draft().statement());
    Map<Integer, Token> named = named(reading, code);
    Deque<Boolean> lists = new ArrayDeque<>();
    Matcher word = WORD.matcher(code);
    for (int at = 0; at < code.length(); at += tokens.get(tokens.size() - 1).text.length()) {
      int end = at + 1;
      while (end < code.length() && !named.containsKey(end)) {
        end++;
      }
      if (named.containsKey(at)) {
        tokens.add(named.get(at));
      } else {
        String text = word.region(at, end).lookingAt() ? word.group() : code.substring(at, at + 1);
        tokens.add(unnamed(text, tokens, lists));
      }
    }
    return tokens;
  }

  /** The names and labels, by their offsets among the statement's characters that are not blank. */
  private static Map<Integer, Token> named(Candidate reading, String code) {
    String text = reading.draft().text();
    int[] offsets = new int[text.length() + 1];
    for (int at = reading.draft().start(); at < text.length(); at++) {
      offsets[at + 1] = offsets[at] + (text.charAt(at) == ' ' ? 0 : 1);
    }
    Map<String, String> kinds = new HashMap<>();
    reading.result().symbols().forEach(symbol -> kinds.put(symbol.name(), kind(symbol)));
    Map<Integer, Token> named = new HashMap<>();
    for (Mention name : reading.names()) {
      named.put(
          offsets[name.offset()],
          new Token(name.word(), kinds.get(name.word()), Sort.NAME, Optional.of(name.way())));
    }
    for (Mention label : reading.labels()) {
      int at = offsets[label.offset()];
      at = Math.max(at, code.indexOf(label.word(), at));
      named.put(at, new Token(label.word(), "#", Sort.LABEL, Optional.of(label.way())));
    }
    return named;
  }

  private static String kind(Symbol symbol) {
    boolean whole = symbol.type() == Type.INTEGER;
    if (symbol.isArray()) {
      return whole ? "M" : "A";
    }
    return symbol.role() == Symbol.Role.PROCEDURE || symbol.role() == Symbol.Role.STATEMENT_FUNCTION
        ? "F"
        : whole ? "I" : "X";
  }

  /** {@code lists} tells of each open parenthesis whether it follows a name. */
  private static Token unnamed(String text, List<Token> before, Deque<Boolean> lists) {
    char first = text.charAt(0);
    if (Confusions.isDigit(first)
        || (first == '.' && text.length() > 1 && Confusions.isDigit(text.charAt(1)))) {
      return new Token(text, constant(text), Sort.CONSTANT, Optional.empty());
    }
    String kind = text;
    if (first == '(') {
      lists.push(
          !before.isEmpty() && List.of("M", "A", "F").contains(before.get(before.size() - 1).kind));
      kind = lists.peek() ? "[" : "(";
    } else if (first == ')' && !lists.isEmpty()) {
      kind = lists.pop() ? "]" : ")";
    } else if (first == ',' && !lists.isEmpty() && lists.peek()) {
      kind = ";";
    } else if (Confusions.isLetter(first)) {
      kind =
          Keyword.starting(text).filter(word -> word.code().equals(text)).isPresent() ? text : "F";
    }
    return new Token(text, kind, Sort.MARK, Optional.empty());
  }

  private static String constant(String text) {
    String digits = significant(text);
    boolean whole = text.chars().allMatch(c -> Confusions.isDigit((char) c));
    String units = mantissa(text).replaceFirst("\\.0*$", "");
    String kind =
        digits.isEmpty()
            ? "0"
            : units.equals("1") || units.equals("2")
                ? units
                : (whole ? text : digits).length() == 1 ? "d" : "n";
    return whole ? kind : kind + ".";
  }

  private static String mantissa(String constant) {
    int exponent = Math.max(constant.indexOf('E'), constant.indexOf('D'));
    return exponent < 0 ? constant : constant.substring(0, exponent);
  }

  /** A constant's digits, from the first that is not 0 to the last. */
  static String significant(String constant) {
    String digits = mantissa(constant).replace(".", "");
    int from = 0;
    int to = digits.length();
    while (from < to && digits.charAt(from) == '0') {
      from++;
    }
    while (from < to && digits.charAt(to - 1) == '0') {
      to--;
    }
    return digits.substring(from, to);
  }

  static List<String> words(List<Token> tokens) {
    List<String> words = new ArrayList<>(List.of(END));
    tokens.forEach(token -> words.add(token.text()));
    words.add(END);
    return words;
  }

  boolean isWhole() {
    return kind.equals("I") || kind.equals("M");
  }

  boolean sets() {
    return way.filter(each -> each.gives() || each == Way.UPDATED).isPresent();
  }

  boolean reads() {
    return way.filter(each -> each == Way.READ || each == Way.PASSED).isPresent();
  }

  boolean counts() {
    return way.filter(Way.COUNTED::equals).isPresent();
  }
}
