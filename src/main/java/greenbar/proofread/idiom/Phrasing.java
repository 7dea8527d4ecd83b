package greenbar.proofread.idiom;

import greenbar.proofread.idiom.Token.Sort;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The traits that a statement has by itself, whatever the rest of the program says. */
final class Phrasing {
  private static final int MOST_DIGITS = 5;
  private static final Set<String> LISTS = Set.of("CALL", "READ", "WRITE", "PRINT", "PUNCH");
  private static final Pattern ITEM =
      Pattern.compile("(?<=[,)] )[A-Z]\\w*( \\([^()]*\\))?(?= [,$]| \\) \\$)");
  static final Set<String> RELATIONS = Set.of(".EQ.", ".NE.", ".LT.", ".LE.", ".GT.", ".GE.");
  private static final Set<String> OPENERS = Set.of("(", "=", ".AND.", ".OR.", ".NOT.");
  private static final Set<String> CLOSERS = Set.of(")", Token.END, ".AND.", ".OR.");
  private static final List<String> BY_STRENGTH = List.of("+-", "*/", "**");

  private Phrasing() {}

  /** Whether a list of arguments or of output has the same variable or element twice. */
  static boolean repeatsAnItem(List<Token> tokens) {
    if (tokens.isEmpty() || !LISTS.contains(tokens.get(0).kind())) {
      return false;
    }
    Set<String> items = new HashSet<>();
    Matcher item = ITEM.matcher(String.join(" ", Token.words(tokens)));
    while (item.find()) {
      if (!items.add(item.group())) {
        return true;
      }
    }
    return false;
  }

  /** How an assignment to an element uses its own array, if it does. */
  static Optional<String> element(List<Token> tokens) {
    List<String> texts = Token.words(tokens);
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

  /** A test seldom starts with a constant, and never compares a thing with itself. */
  static void relation(List<String> texts, List<Token> tokens, int at, Consumer<String> traits) {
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
  static void operands(Token left, String mark, Token right, Consumer<String> traits) {
    String between = mark.startsWith(".") ? "compared" : "+-/".contains(mark) ? "combined" : mark;
    if (left.text().equals(right.text())) {
      traits.accept("twice " + between);
    } else if (left.isWhole() != right.isWhole()) {
      traits.accept("mixed " + between);
    }
  }

  static void constant(Token token, String place, Consumer<String> traits) {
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
  static void group(List<String> sorts, int open, Consumer<String> traits) {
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
}
