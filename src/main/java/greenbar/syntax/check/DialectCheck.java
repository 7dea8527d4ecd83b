package greenbar.syntax.check;

import greenbar.card.Card;
import greenbar.card.Diagnostic;
import greenbar.card.Place;
import greenbar.syntax.SyntaxException;
import greenbar.syntax.source.ForeignSyntax;
import greenbar.syntax.source.SourceCard;
import greenbar.syntax.tree.SourceStatement;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts one refusal, by name, in place of the heap of errors that another FORTRAN's deck draws. */
public final class DialectCheck {
  private static final String CDC = "CDC FORTRAN";
  private static final String DEC = "DEC FORTRAN";
  private static final String BURROUGHS = "Burroughs FORTRAN";
  private static final String F77 = ForeignSyntax.F77;
  private static final String F90 = ForeignSyntax.F90;
  private static final String ONE_A_CARD = "Give each statement a card of its own.";
  private static final String DECIMAL = "Write the number in decimal, or as O17 in DATA.";
  private static final String USE_FORMAT = "Give the label of a FORMAT statement.";
  private static final String COMMENT = "A comment needs a card of its own, with C in column 1.";
  private static final String CONDITION = "(IF\\(.*\\))?";
  private static final int MOST_NAMED = 8;
  private static final int MOST_SEARCHED = 2000;

  /** Only so much of a statement is searched, which bounds the time that a pattern can take. */
  private static final int LONGEST_SEARCH = 200;

  /** The parser's own refusals. */
  private static final Pattern NAMED =
      Pattern.compile("(.+?) is (" + String.join("|", F77, F90, ForeignSyntax.VENDOR) + ")\\b.*");

  /** What marks a dialect. One misread character can give a mark that is not {@code sure}. */
  private record Mark(String feature, String dialect, boolean sure, String advice) {}

  private record Sign(Pattern pattern, Mark mark) {}

  private record Sighting(Mark mark, Place place) {}

  private static final List<Sign> ON_A_CARD =
      List.of(
          unsure(
              "[BDFI]  [ \\d]{2}[ \\d]\\s*\\S.*",
              "a letter in column 1",
              "the type card of 704 and 7090 FORTRAN II",
              "Declare the variables DOUBLE PRECISION or COMPLEX, or the names EXTERNAL."),
          sure(
              "FILE +\\d+ *=.*", "a FILE card", BURROUGHS, "Remove it; --unit connects the units."),
          sure("\\$ *(RE)?SET .*", "a $SET card", BURROUGHS, "Remove it."),
          unsure(" *!.*", "a comment after !", F90, COMMENT));

  private static final List<Sign> IN_A_STATEMENT =
      List.of(
          sure(
              "IF\\((\\.NOT\\.)?(EOF|ENDFILE|UNIT|IOCHECK?)[(,\\d].*",
              "a test of a unit in IF",
              CDC,
              "Give the READ an END= label."),
          sure(CONDITION + "BUFFER(IN|OUT)\\(.*", "BUFFER IN or OUT", CDC, "Use READ and WRITE."),
          sure("OVERLAY\\([^=]*", "OVERLAY", CDC, "Make each overlay a SUBROUTINE."),
          sure(
              "TYPE(INTEGER|REAL|DOUBLE|COMPLEX|LOGICAL)[A-Z].*",
              "TYPE before a type",
              CDC,
              "Remove the word TYPE."),
          sure(".*\\),?RETURNS\\([\\w,]*\\)", "a RETURNS list", CDC, "Pass the labels as &10."),
          sure(
              "FORMAT\\((.*[(,/X]|1H.)?\\*[^*]*[A-Z][^*]*\\*.*",
              "text between asterisks",
              CDC,
              "Put it between apostrophes."),
          sure("DATA\\(+\\w+[^/]*=[^/]*", "DATA with an equals sign", CDC, "Write DATA A /1./."),
          sure(".*[=(,/*+-][0-7]{6,}B\\b.*", "an octal constant with B", CDC, DECIMAL),
          sure(
              CONDITION + "(READ|WRITE|PRINT|PUNCH)(\\(\\w+,\\*?/[,)]|\\*?/,).*",
              "free-field input and output",
              BURROUGHS,
              USE_FORMAT),
          sure(
              CONDITION + "(READ|WRITE|FIND)\\(\\d+=.*",
              "a record number after =",
              BURROUGHS,
              "Write READ (8'K), with a DEFINE FILE."),
          sure("READ\\(.*,(DATA|PARITY)=\\d.*", "DATA= or PARITY=", BURROUGHS, "Write ERR=."),
          sure(
              CONDITION + "(LOCK|PURGE|CLOSE)\\d+|(MONITOR|ZIP)[A-Z(][^=]*",
              "this statement",
              BURROUGHS,
              "Remove it."),
          sure(".*\\.IS\\..*", "the operator .IS.", BURROUGHS, "Write .EQ."),
          sure(
              "OPEN\\(.*\\b(NAME|DEVICE|TYPE|MODE|DIALOG)=.*",
              "this OPEN",
              DEC,
              "Remove it; --data, --tape and --unit connect the units."),
          sure(CONDITION + "(TYPE|ACCEPT)\\*(,.*)?", "TYPE * or ACCEPT *", DEC, USE_FORMAT),
          sure("(BYTE|VIRTUAL)[A-Z][^=]*", "BYTE or VIRTUAL", DEC, "Write LOGICAL*1 or DIMENSION."),
          sure(CONDITION + "REREAD\\d.*", "REREAD", DEC, "BACKSPACE the unit, and READ again."),
          sure(
              CONDITION + "(READ|WRITE)\\(\\w+#.*",
              "a record number after #",
              DEC,
              "Write READ (8'K), with a DEFINE FILE."),
          sure(".*\\.XOR\\..*", "the operator .XOR.", DEC, "Write it with .AND., .OR. and .NOT."),
          sure("FORMAT\\((.*[,'])?\\$\\)", "$ at the end of a format", DEC, "Remove it."),
          sure(
              "FORMAT\\((\\d*[IFEG],)*\\d*[IFEG]\\)",
              "a field without a width",
              DEC,
              "Give each field its width."),
          unsure("[^\"]*[=(,/.]\"[0-7]+([-+*/,.)].*)?", "an octal constant with \"", DEC, DECIMAL),
          unsure(
              "(?!FORMAT)[^']*\\w\\)*;[A-Z][^']*=.*",
              "a second statement after ;",
              DEC,
              ONE_A_CARD),
          unsure("(?!FORMAT)[^']*[\\w.)]![A-Z]{2}.*", "a comment after !", DEC, COMMENT),
          unsure(
              "(?!FORMAT)[^']*[\\w.)]\\$[A-Z][^']*(=.*|TO\\d+|TURN)",
              "a second statement after $",
              CDC,
              ONE_A_CARD),
          unsure(
              "(?!DO\\d)" + CONDITION + "(\\w+(\\([^=()]*\\))?=){2,}[^=]+",
              "a multiple assignment",
              CDC,
              ONE_A_CARD),
          unsure(".*[=(,/*+-][0-7]+B([-+*/,)].*)?", "an octal constant with B", CDC, DECIMAL),
          unsure(
              ".*[=(,/]\\d\\d?[LR][A-Z]+([,/)].*)?", "text after L or R", CDC, "Write it with H."),
          unsure(
              "DATA.*[/,]\\d+\\([^/]*\\)[,/].*",
              "a repeat count before parentheses",
              CDC,
              "Write 2*0. for 2(0.)."),
          unsure(
              "FIND\\(\\w+\\)",
              "FIND without a unit",
              ForeignSyntax.VENDOR,
              "Write FIND (8'K), with a DEFINE FILE."),
          unsure(
              "IF\\(.*\\)\\d+,\\d+",
              "an IF with two labels",
              CDC,
              "Give three, or use a logical IF."),
          unsure(
              "(?!FORMAT).*[\\w)]\\.[AO]\\.[A-Z(.].*",
              "the operator .A. or .O.",
              CDC,
              "Write .AND. or .OR."),
          unsure(
              "[^']*[A-Z]_[A-Z].*",
              "an underscore in a name",
              F90,
              "Use up to six letters and digits."),
          unsure("[^']*\\([^']*:.*", "a colon in a bound or substring", F77, "Arrays start at 1."));

  /** The one error of a deck, and whether no misreading could explain it. */
  public record Refusal(Diagnostic error, boolean sure) {}

  private DialectCheck() {}

  private static Sign sure(String pattern, String feature, String dialect, String advice) {
    return new Sign(Pattern.compile(pattern), new Mark(feature, dialect, true, advice));
  }

  private static Sign unsure(String pattern, String feature, String dialect, String advice) {
    return new Sign(Pattern.compile(pattern), new Mark(feature, dialect, false, advice));
  }

  /**
   * Empty unless enough of the faulty statements bear a dialect's mark. A poor transcription has a
   * few such marks among many errors.
   *
   * @param diagnostics in card order, with at least one error
   */
  public static Optional<Refusal> of(
      List<SourceStatement> statements, List<Diagnostic> diagnostics) {
    IdentityHashMap<Card, SourceStatement> owners = new IdentityHashMap<>();
    statements.forEach(each -> each.cards().forEach(card -> owners.put(card, each)));
    Set<Card> faulty = new HashSet<>();
    Map<Card, Sighting> sightings = new LinkedHashMap<>();
    for (Diagnostic found : diagnostics) {
      if (found.isError()) {
        Optional<SourceStatement> owner = Optional.ofNullable(owners.get(found.place().card()));
        Card first = owner.map(each -> each.cards().get(0)).orElse(found.place().card());
        faulty.add(first);
        if (faulty.size() <= MOST_SEARCHED && !sightings.containsKey(first)) {
          mark(found, owner)
              .ifPresent(mark -> sightings.put(first, new Sighting(mark, found.place())));
        }
      }
    }
    long sure = sightings.values().stream().filter(each -> each.mark().sure()).count();
    int searched = Math.min(faulty.size(), MOST_SEARCHED);
    boolean surely = 20 * sure >= searched;
    return surely || 2 * sightings.size() > searched
        ? Optional.of(new Refusal(refusal(sightings.values(), faulty.size()), surely))
        : Optional.empty();
  }

  private static Optional<Mark> mark(Diagnostic error, Optional<SourceStatement> statement) {
    if (statement.isEmpty()) {
      return match(ON_A_CARD, error.place().card().columns(1, SourceStatement.LAST_COLUMN));
    }
    Optional<Mark> shown = match(IN_A_STATEMENT, statement.get().text().replace(" ", ""));
    Matcher named = NAMED.matcher(error.message());
    if (!named.matches()
        || shown.filter(mark -> mark.sure() || mark.feature().equals(named.group(1))).isPresent()) {
      return shown;
    }
    return Optional.of(new Mark(named.group(1), named.group(2), true, error.advice()));
  }

  private static Optional<Mark> match(List<Sign> signs, String text) {
    String code = SourceCard.capitals(text.substring(0, Math.min(text.length(), LONGEST_SEARCH)));
    return signs.stream()
        .filter(sign -> sign.pattern().matcher(code).matches())
        .findFirst()
        .map(Sign::mark);
  }

  /** Stands at the first mark of the dialect that has most, a sure one if there is any. */
  private static Diagnostic refusal(Collection<Sighting> sightings, int faulty) {
    Map<String, Integer> votes = new HashMap<>();
    sightings.forEach(each -> votes.merge(each.mark().dialect(), 1, Integer::sum));
    Sighting chosen =
        Collections.max(
            sightings,
            Comparator.comparing((Sighting each) -> each.mark().sure())
                .thenComparing(each -> votes.get(each.mark().dialect())));
    Mark mark = chosen.mark();
    Map<String, Place> others = new LinkedHashMap<>();
    sightings.forEach(each -> others.putIfAbsent(each.mark().feature(), each.place()));
    others.remove(mark.feature());
    List<String> named =
        others.entrySet().stream()
            .limit(MOST_NAMED)
            .map(each -> each.getKey() + " (card " + each.getValue().card().number() + ")")
            .toList();
    String rest =
        faulty == 1
            ? ""
            : " "
                + (faulty - 1)
                + (faulty == 2 ? " more statement fails" : " more statements fail")
                + (named.isEmpty() ? "." : "; the deck also has " + String.join(", ", named) + ".");
    return SyntaxException.foreign(
            chosen.place(), mark.feature(), mark.dialect(), mark.advice() + rest)
        .diagnostic();
  }
}
