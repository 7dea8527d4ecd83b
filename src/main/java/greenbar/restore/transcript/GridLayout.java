package greenbar.restore.transcript;

import greenbar.card.Card;
import greenbar.restore.scan.ScanLine;
import greenbar.syntax.source.SourceCard;
import greenbar.syntax.tree.SourceStatement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.regex.Pattern;

/**
 * Finds the cards on the pages of a listing. Left of them may stand a compiler's line numbers, to
 * their right sequence fields, and between them headings and storage maps.
 */
final class GridLayout {
  private static final int LEFTMOST = -12;
  private static final int INDENT_OF_A_PAGE_NUMBER = 25;
  private static final int EDGE_LINES = 2;
  private static final int CARDS_COMPARED = 20;
  private static final Pattern WORD = Pattern.compile("[A-Z]{2}|[A-Z]\\w* *[=(]|^ *C");
  private static final Pattern FIELD = Pattern.compile("\\S+");
  private static final Pattern BLANK_OR_STRAY = Pattern.compile("| {24,}\\S{1,4}(?<!END|STOP)");
  private static final Pattern CONTROL = Pattern.compile("(\\$[A-Z]|//|/\\*| *MON\\$\\$).*");
  private static final Pattern PAGE_NUMBER =
      Pattern.compile(".*\\bPAGE +\\w{1,5} *|[ .-]*\\d{1,4}[ .-]*");
  private static final Pattern PROSE = Pattern.compile("[^=(),]* \\w+ +\\w+ [^=(),]*");

  private GridLayout() {}

  static List<Entry> of(List<ScanLine> lines) {
    List<Entry> entries = new ArrayList<>();
    List<Boolean> atEdge = new ArrayList<>();
    for (int first = 0, end = 0; first < lines.size(); first = end) {
      String name = lines.get(first).line().file();
      do {
        end++;
      } while (end < lines.size() && lines.get(end).line().file().equals(name));
      List<ScanLine> page = lines.subList(first, end);
      int origin = best(page, GridLayout::soundness);
      if (!entries.isEmpty() && !hasWords(page)) {
        origin = best(page, likeTheLastOf(entries));
      }
      for (int i = first; i < end; i++) {
        entries.add(Entry.of(lines.get(i), origin, cut(lines.get(i), origin, Card.COLUMNS).text()));
        atEdge.add(i < first + EDGE_LINES || i >= end - EDGE_LINES);
      }
    }
    int lastEnd = entries.size() - 1;
    while (lastEnd >= 0 && !SourceCard.isEnd(source(entries.get(lastEnd)))) {
      lastEnd--;
    }
    if (lastEnd < 0) {
      // The earliest programs have no END, and their data no letters.
      lastEnd = entries.size() - 1;
      while (lastEnd >= 0 && !hasWord(entries.get(lastEnd).origin())) {
        lastEnd--;
      }
    }
    boolean betweenUnits = true;
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Card card = source(entry);
      boolean data = lastEnd >= 0 && i > lastEnd && !hasStatements(entries, lastEnd + 1);
      if (data
          ? isPageNumber(entry, atEdge.get(i))
          : isFurniture(entry, atEdge.get(i), betweenUnits)) {
        entries.set(i, Entry.passedOver(entry.origin()));
      } else if (!data) {
        entries.set(i, Entry.of(entry.origin(), entry.shift(), card.text()));
        betweenUnits =
            SourceCard.isEnd(card) || (betweenUnits && !SourceCard.looksLikeStatement(card));
      }
    }
    return entries;
  }

  /** The last END may have been misread, or lost. */
  private static boolean hasStatements(List<Entry> entries, int from) {
    return entries.stream()
            .skip(from)
            .limit(5)
            .map(GridLayout::source)
            .filter(SourceCard::looksLikeStatement)
            .count()
        > 1;
  }

  private static Card source(Entry entry) {
    return cut(entry.origin(), entry.shift(), SourceStatement.LAST_COLUMN);
  }

  private static Card cut(ScanLine line, int origin, int width) {
    Card padded = line.line().withText(" ".repeat(Math.max(0, -origin)) + line.line().text());
    int first = Math.max(0, origin) + 1;
    return padded.withText(padded.unpadded(first, first + width - 1).stripTrailing());
  }

  private static boolean hasWords(List<ScanLine> page) {
    return page.stream().filter(GridLayout::hasWord).count()
        > Math.min(EDGE_LINES, page.size() / 4);
  }

  private static boolean hasWord(ScanLine line) {
    return WORD.matcher(line.line().text()).find();
  }

  /** A page of numbers has no statements to go by, but its fields end where those before did. */
  private static ToIntBiFunction<ScanLine, Integer> likeTheLastOf(List<Entry> before) {
    int[] ends = new int[Card.COLUMNS + 1];
    for (Entry entry : before.subList(Math.max(0, before.size() - CARDS_COMPARED), before.size())) {
      if (!hasWord(entry.origin())) {
        FIELD.matcher(entry.scan()).results().forEach(field -> ends[field.end()]++);
      }
    }
    return (line, origin) ->
        FIELD
            .matcher(line.line().text())
            .results()
            .mapToInt(
                field ->
                    field.start() < origin || field.end() - origin > Card.COLUMNS
                        ? 0
                        : ends[field.end() - origin])
            .sum();
  }

  /** The offset of column 1 that suits the lines of a page best. */
  private static int best(List<ScanLine> page, ToIntBiFunction<ScanLine, Integer> suits) {
    int best = 0;
    int most = 0;
    int width = page.stream().mapToInt(line -> line.line().text().length()).max().orElse(0);
    for (int origin = LEFTMOST; origin < width; origin++) {
      int score = 0;
      for (ScanLine line : page) {
        score += suits.applyAsInt(line, origin);
      }
      best = score > most ? origin : best;
      most = Math.max(score, most);
    }
    return best;
  }

  private static int soundness(ScanLine line, int origin) {
    Card card = cut(line, origin, SourceStatement.LAST_COLUMN);
    if (origin > 0 && line.line().column(origin) != ' ') {
      return 0;
    }
    if (card.column(1) == 'C') {
      return Character.isLetter(card.column(2)) ? 1 : 4;
    }
    if (SourceCard.looksLikeStatement(card)) {
      boolean labelled = !card.columns(1, 5).isBlank();
      return 4 + (card.column(SourceStatement.FIRST_COLUMN) == ' ' ? 0 : 1) + (labelled ? 2 : 0);
    }
    return card.columns(1, 5).isBlank() && Character.isDigit(card.column(6)) ? 1 : 0;
  }

  private static boolean isPageNumber(Entry entry, boolean atEdge) {
    String line = entry.origin().line().text();
    boolean amidst =
        line.contains("PAGE")
            || line.matches(" *- ?\\d+ ?-")
            || line.startsWith(" ".repeat(INDENT_OF_A_PAGE_NUMBER));
    return atEdge && amidst && PAGE_NUMBER.matcher(line).matches();
  }

  private static boolean isFurniture(Entry entry, boolean atEdge, boolean betweenUnits) {
    Card card = source(entry);
    String line = entry.origin().line().text();
    if (BLANK_OR_STRAY.matcher(card.text()).matches()
        || (atEdge && PAGE_NUMBER.matcher(line).matches() && !isContinuation(card))) {
      return true;
    }
    boolean cutThrough =
        entry.shift() > 0 && Character.isLetter(entry.origin().line().column(entry.shift()));
    if (cutThrough || SourceCard.isPassedOver(card) || CONTROL.matcher(card.text()).matches()) {
      return cutThrough;
    }
    if (SourceCard.looksLikeStatement(card) || (isContinuation(card) && !betweenUnits)) {
      return false;
    }
    boolean wordInLabel = card.columns(1, 6).chars().filter(Character::isLetter).count() > 2;
    boolean code = card.text().matches(" {6}.*[A-Z].*[(,=].*");
    return wordInLabel || (betweenUnits && !code) || (atEdge && PROSE.matcher(line).matches());
  }

  private static boolean isContinuation(Card card) {
    return card.columns(1, 5).isBlank() && SourceCard.isContinuation(card);
  }
}
