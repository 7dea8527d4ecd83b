package greenbar.proofread.listing;

import greenbar.card.Card;
import greenbar.proofread.listing.Outline.Parts;
import greenbar.proofread.reading.Layout;
import greenbar.proofread.reading.Layout.Span;
import greenbar.syntax.parse.TrialParser;
import greenbar.syntax.source.Keyword;
import greenbar.syntax.source.SourceCard;
import greenbar.syntax.tree.SourceStatement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Recovers the cards from a scanned or retyped listing, whose columns are lost. */
public final class Listing {
  private static final int FEWEST_MISPLACED = 4;
  private static final double LEAST_SHARE_MISPLACED = 0.2;
  private static final int LONGEST_STATEMENT = 200;
  private static final int NEARLY_FULL = 50;
  private static final int MOST_CONTINUATIONS = 19;
  private static final Pattern COMMENT =
      Pattern.compile(" *([-_~.,'`]?([Cc]|Cc|cC)( +[^ =(].*)?|\\*.*) *");
  private static final Pattern CONTROL = Pattern.compile("// ?[A-Z*]|\\$(IB|JOB|EXEC)");
  private static final Pattern MARK = Pattern.compile(" *[1-9*$&+] *");
  private static final Pattern MARKUP = Pattern.compile("</[a-z]+>|[_^]\\{|\\\\[a-z]{2}");
  private static final Pattern PROSE = Pattern.compile("[\\p{L}\\d$][.,:]? +\\p{L}");

  private record Piece(Card line, Parts parts, boolean continues) {
    String text() {
      return parts.statement().of(line);
    }

    Optional<Keyword> keyword() {
      return continues ? Optional.empty() : Outline.keyword(text(), 0, text().length());
    }
  }

  private final TrialParser trial;
  private final Margins margins;
  private final List<Card> comments = new ArrayList<>();
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Card> passedOver = new ArrayList<>();
  private final Layout layout = new Layout();

  public Listing(List<Card> lines, TrialParser trial) {
    this.trial = trial;
    this.margins = new Margins(lines);
    for (int i = 0; i < lines.size(); i++) {
      take(lines.get(i), margins.text(i));
    }
    int end = endOfSource();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (i < end) {
        layout.move(
            piece.line(), piece.parts().label(), piece.parts().statement(), piece.continues());
      } else {
        passedOver.add(piece.line());
      }
    }
  }

  /** The first statement that is out of its columns, if too many are for it to be a slip. */
  public static Optional<Card> firstMisplaced(List<Card> sample, TrialParser trial) {
    if (Margins.hasLineNumbers(sample)) {
      return sample.stream().filter(card -> !SourceCard.isPassedOver(card)).findFirst();
    }
    List<Card> misplaced = new ArrayList<>();
    int statements = 0;
    Margins margins = new Margins(sample);
    for (int line = 0; line < sample.size(); line++) {
      Card typed = sample.get(line);
      Card card = SourceCard.withoutTabs(typed);
      String text = card.columns(1, SourceStatement.LAST_COLUMN).stripTrailing();
      if (SourceCard.isPassedOver(card)) {
        continue;
      }
      if (misplaced.isEmpty() && SourceCard.isEnd(card)) {
        // What follows a sound program may be data, however it looks.
        break;
      }
      if (text.matches("[ \\d]{5}([^ 0].*|. *\\D.*)")) {
        statements++;
        continue;
      }
      String trimmed = margins.text(line);
      Parts parts = Outline.parts(trimmed, 0, Math.min(trimmed.length(), text.length()));
      if (trial.parse(parts.statement().of(typed), true).parses()) {
        statements++;
        misplaced.add(typed);
      }
    }
    boolean most = misplaced.size() >= 2 && 2 * misplaced.size() > statements;
    boolean many =
        misplaced.size() >= FEWEST_MISPLACED
            && misplaced.size() > LEAST_SHARE_MISPLACED * statements;
    return most || many ? Optional.of(misplaced.get(0)) : Optional.empty();
  }

  public Layout layout() {
    return layout;
  }

  public Recovery recovery(String file) {
    return new Recovery(
        file,
        layout.cards().stream().map(layout::shown).toList(),
        comments,
        passedOver.stream().distinct().sorted(Comparator.comparingInt(Card::number)).toList(),
        margins.found());
  }

  private void take(Card line, String text) {
    if (text.isBlank() || takeContinuation(line, text)) {
      return;
    }
    if (COMMENT.matcher(text).matches()) {
      comments.add(line.withText(text.replaceFirst("^ *[-_~.,'`]?(Cc|cC|.)", "C")));
      return;
    }
    Parts parts = Outline.parts(text, 0, text.length());
    if (CONTROL.matcher(text).lookingAt() || !isStatement(text, parts.statement())) {
      passedOver.add(line);
      return;
    }
    if (MARKUP.matcher(text).find()) {
      // Its labels and statements cannot be told apart, so it stands as one that does not parse.
      int from = Outline.skipBlanks(text, 0, text.length());
      boolean labelled = Outline.starts(text, parts.statement().from(), text.length());
      Parts whole = new Parts(new Span(from, from), new Span(from, text.length()));
      pieces.add(new Piece(line, labelled ? parts : whole, false));
      return;
    }
    // A scanner may run several cards together on one line.
    int firstGap = isSound(text.substring(parts.statement().from())) ? -1 : text.indexOf(' ');
    for (int gap = firstGap; gap >= 0; gap = text.indexOf(' ', gap + 1)) {
      int from = parts.statement().from();
      if (gap > from
          && gap - from < LONGEST_STATEMENT
          && text.charAt(gap - 1) != ' '
          && Outline.isWhole(text, from, gap)) {
        Parts next = Outline.parts(text, gap, text.length());
        if (Outline.starts(text, next.statement().from(), text.length())
            && !text.startsWith("-", Outline.skipBlanks(text, gap, text.length()))) {
          pieces.add(new Piece(line, new Parts(parts.label(), new Span(from, gap)), false));
          parts = next;
        }
      }
    }
    pieces.add(new Piece(line, parts, false));
  }

  private boolean isSound(String statement) {
    return statement.length() <= LONGEST_STATEMENT
        && trial.parse(statement, true).errors().isEmpty();
  }

  /** More than its outline says that a statement starts here. */
  private boolean isRecognised(String text, Span statement) {
    return Outline.keyword(text, statement.from(), text.length()).isPresent()
        || trial.parse(text.substring(statement.from()), true).parses();
  }

  /** The last piece and, up to a bound, those that it continues. */
  private String statementSoFar() {
    int first = pieces.size() - 1;
    while (first > 0
        && pieces.get(first).continues()
        && pieces.size() - first <= MOST_CONTINUATIONS) {
      first--;
    }
    return pieces.subList(first, pieces.size()).stream()
        .map(Piece::text)
        .collect(Collectors.joining());
  }

  /** Page numbers, headings and control cards have neither a keyword nor an equals sign. */
  private static boolean isStatement(String text, Span statement) {
    String rest = text.substring(statement.from());
    if (Outline.starts(text, statement.from(), text.length()) || rest.indexOf('=') >= 0) {
      return true;
    }
    return rest.chars().anyMatch(Character::isLetter)
        && rest.matches(".*[^\\p{L}\\d ].*\\w.*")
        && !PROSE.matcher(rest).find();
  }

  private boolean takeContinuation(Card line, String text) {
    Matcher mark = MARK.matcher(text);
    if (pieces.isEmpty() || !mark.lookingAt() || mark.end() == text.length()) {
      return false;
    }
    String before = pieces.get(pieces.size() - 1).text();
    String soFar = statementSoFar();
    String rest = text.substring(mark.end());
    Span statement = Outline.parts(text, 0, text.length()).statement();
    boolean needed = Outline.isUnfinished(before) || Outline.isOpen(soFar);
    boolean standsAlone =
        Outline.starts(text, statement.from(), text.length())
            && !(Outline.isOpen(soFar)
                && Outline.isUnfinished(before)
                && !isRecognised(text, statement))
            && !(Outline.isOpen(soFar)
                && text.replaceAll("[^()]", "").matches("\\).*|(\\(\\))*\\)+"))
            && !before.matches("(?i) *IF *\\(.*\\) *");
    boolean fragment = rest.matches("[-+*/,.)=].*\\w.*") || before.length() >= NEARLY_FULL;
    if (standsAlone || rest.matches("[\\d.]*") || !(needed || (fragment && isCode(mark, rest)))) {
      return false;
    }
    int from = mark.group().stripTrailing().length();
    pieces.add(
        new Piece(line, new Parts(new Span(from, from), new Span(from, text.length())), true));
    return true;
  }

  private static boolean isCode(Matcher mark, String rest) {
    return !PROSE.matcher(rest).find() && (mark.group().endsWith(" ") || !rest.matches("\\d.*"));
  }

  /** What follows the last END is control cards and data, unless a subprogram starts there. */
  private int endOfSource() {
    for (int i = pieces.size() - 1; i >= 0; i--) {
      Keyword keyword = pieces.get(i).keyword().orElse(null);
      if (keyword == Keyword.END) {
        return i + 1;
      }
      if (keyword == Keyword.SUBROUTINE || keyword == Keyword.FUNCTION) {
        break;
      }
    }
    return pieces.size();
  }
}
