package greenbar.proofread.listing;

import greenbar.card.Card;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes off what a listing prints beside the statements: the compiler's line numbers on the left,
 * and columns 73 to 80 on the right. Each is known by counting up from line to line.
 */
final class Margins {
  private static final Pattern LINE_NUMBER =
      Pattern.compile(" *([I1l][S5]N *)?(?=[^ ]*\\d)([\\dOoIl]{1,5})( +|$)");
  private static final Pattern LABELLED = Pattern.compile("\\d{1,5} +[A-Za-z].*");
  private static final Pattern SEQUENCE =
      Pattern.compile("(?<![^ ])([A-Z][A-Z0-9]{0,4}? {0,4})??(\\d{2,8})$");
  private static final Pattern SET_OFF = Pattern.compile(" {3,}[^ ].{0,8}$");

  /** A scanner garbles a run of noughts, and may make more characters of them. */
  private static final Pattern GARBLED =
      Pattern.compile("(?<=[^ ]) {3,}([^ \\w] +)?(?=.*\\d)[\\w@©]{5}[\\w@© ]{1,5}[\\w@©]$");

  private static final Pattern PLAINLY_A_SEQUENCE =
      Pattern.compile(
          "(?<=[^ ]) {3,}(?=\\w{8}$)[A-Z0-9]{0,5}\\d{3,}$"
              + "|(?<=[^ =]) {12,}([A-Z]\\w{0,4} *)?\\d{2,8}$"
              + "|(?<=[^ =]) {12,}(?=[A-Z]{3}\\w*\\d)\\w{7,10}$");
  private static final Pattern SPECKS = Pattern.compile("(?<=[^ ])( {8,}[.:;‘’`~_|]{1,2})+$");
  private static final int FEWEST_RISES = 3;
  private static final int LONGEST_STEP = 100;

  /** The end of a line that may be its sequence field. */
  private record Tail(String tag, int tagFrom, int from, long number) {
    static final Tail NONE = new Tail("", 0, 0, -1);

    static Tail of(String text) {
      Matcher tail = SEQUENCE.matcher(text).region(Math.max(0, text.length() - 10), text.length());
      if (!tail.useTransparentBounds(true).find()) {
        return NONE;
      }
      String tag = tail.group(1) == null ? "" : tail.group(1).strip();
      return new Tail(tag, tail.start(), tail.start(2), Long.parseLong(tail.group(2)));
    }

    boolean follows(Tail before) {
      return before.number >= 0 && number > before.number && number <= before.number + LONGEST_STEP;
    }
  }

  private final List<String> texts = new ArrayList<>();
  private final List<String> found = new ArrayList<>();

  Margins(List<Card> lines) {
    lines.forEach(line -> texts.add(line.text().replace('\t', ' ').stripTrailing()));
    if (hasLineNumbers(lines)) {
      found.add("the compiler's line numbers");
      texts.replaceAll(Margins::withoutLineNumber);
    }
    List<String> whole = List.copyOf(texts);
    removeSequenceFields();
    if (!texts.equals(whole)) {
      found.add("the sequence numbers");
    }
    List<String> specked = List.copyOf(texts);
    texts.replaceAll(
        text -> text.length() > 2 * Card.COLUMNS ? text : text.substring(0, startOf(SPECKS, text)));
    if (!texts.equals(specked)) {
      found.add("the specks beside the lines");
    }
  }

  /** A line with blanks for its margins, so that its columns stay. */
  String text(int line) {
    return texts.get(line);
  }

  List<String> found() {
    return found;
  }

  /** Some programs label every statement in turn, so ISN or a second number must show too. */
  static boolean hasLineNumbers(List<Card> lines) {
    int rises = 0;
    int statements = 0;
    int last = -1;
    boolean distinct = false;
    for (Card line : lines) {
      Matcher number = LINE_NUMBER.matcher(line.text());
      statements += line.text().matches("(?! *[Cc] ).*[A-Za-z].*") ? 1 : 0;
      if (number.lookingAt()) {
        int value =
            Integer.parseInt(number.group(2).replaceAll("[Oo]", "0").replaceAll("[Il]", "1"));
        boolean rise = value == last + 1 || value == last + 2;
        rises += rise ? 1 : 0;
        distinct |=
            rise
                && (number.group(1) != null
                    || startsWithLabel(line.text().substring(number.end())));
        last = value;
      }
    }
    return distinct && rises >= FEWEST_RISES && 2 * rises >= statements;
  }

  private static boolean startsWithLabel(String text) {
    return LABELLED.matcher(text).matches()
        && Outline.starts(
            text, Outline.parts(text, 0, text.length()).statement().from(), text.length());
  }

  /** A continuation card gets no number, and its mark must stay. */
  private static String withoutLineNumber(String text) {
    Matcher number = LINE_NUMBER.matcher(text);
    if (!number.lookingAt()) {
      return text;
    }
    String rest = text.substring(number.end());
    boolean numbered =
        number.group(1) != null
            || number.group(2).length() > 1
            || startsWithLabel(rest)
            || Outline.starts(rest, 0, rest.length());
    return numbered ? (" ".repeat(number.end()) + rest).stripTrailing() : text;
  }

  private void removeSequenceFields() {
    List<Integer> lines = new ArrayList<>();
    List<Tail> tails = new ArrayList<>(List.of(Tail.NONE));
    int rises = 0;
    for (int line = 0; line < texts.size(); line++) {
      String text = texts.get(line);
      if (text.length() <= 2 * Card.COLUMNS && text.chars().anyMatch(Character::isLetter)) {
        lines.add(line);
        tails.add(Tail.of(text));
        rises += tails.get(lines.size()).follows(tails.get(lines.size() - 1)) ? 1 : 0;
      }
    }
    tails.add(Tail.NONE);
    boolean sequenced = rises >= FEWEST_RISES && 2 * rises >= lines.size();
    long setOff = lines.stream().filter(line -> GARBLED.matcher(texts.get(line)).find()).count();
    boolean garbled = setOff >= FEWEST_RISES && 2 * setOff >= lines.size();
    for (int i = 0; i < lines.size(); i++) {
      String text = texts.get(lines.get(i));
      int end =
          sequenced
              ? endOfStatement(text, tails.subList(i, i + 3))
              : startOf(PLAINLY_A_SEQUENCE, text);
      end = garbled ? Math.min(end, startOf(GARBLED, text)) : end;
      texts.set(lines.get(i), text.substring(0, end).stripTrailing());
    }
  }

  /** Where a scanner has closed the gap, only the neighbouring lines tell the field from code. */
  private static int endOfStatement(String text, List<Tail> around) {
    Tail own = around.get(1);
    if (!own.follows(around.get(0)) && !around.get(2).follows(own)) {
      int gap = startOf(SET_OFF, text);
      return text.substring(gap).chars().anyMatch(Character::isDigit) && gap > 0
          ? gap
          : text.length();
    }
    boolean tagged = own.tag().equals(around.get(0).tag()) || own.tag().equals(around.get(2).tag());
    return tagged ? own.tagFrom() : own.from();
  }

  private static int startOf(Pattern field, String text) {
    Matcher matcher = field.matcher(text);
    return matcher.find() ? matcher.start() : text.length();
  }
}
