package greenbar.restore.search;

import greenbar.compare.align.Alignment;
import greenbar.compare.align.Alignment.Row;
import greenbar.compare.align.Alignment.Status;
import greenbar.compare.align.Difference;
import greenbar.compare.align.Difference.Kind;
import greenbar.compare.align.Misreading;
import greenbar.compare.align.Numerals;
import greenbar.restore.search.Misfit.Spot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How well a run explains a printout, row by row. */
public final class Fit {
  static final double ERROR = 30;

  private static final double FAULT = 15;
  private static final double UNREACHED = 20;

  /** Too little to pay for a reading: sound programs read unset variables too. */
  private static final double WARNINGS = 3;

  static final double MISREAD_WORD = 4;
  private static final double WRONG_WORD = 14;
  private static final double MISSING_WORD = 6;
  private static final double SPACING = 5.5;
  private static final double COLUMN_ONE = 4;
  private static final double GAP = 11;
  private static final double GAP_AT_AN_END = 4;

  /** Digits that must agree: this many, and as many again for each doubt. */
  private static final int TELLING_DIGITS = 5;

  private static final int NUMBERS_FOR_A_MISREAD_DIGIT = 20;
  private static final Pattern WORD = Pattern.compile("\\S+");

  /** From the best down. */
  enum Grade {
    RIGHT,
    /** It differs in a way that the printout could be to blame for, or has no line there. */
    DOUBTFUL,
    /** It differs as another machine's arithmetic might. */
    WRONG,
    GRAVE
  }

  /**
   * A row and its grade.
   *
   * @param line the index of its line in the run, or of the next that the run wrote
   * @param printed the same in the printout
   */
  record Scored(Row row, int line, int printed, Grade grade) {
    boolean isPaired() {
      return row.left().isPresent() && row.right().isPresent();
    }

    boolean isRight() {
      return isPaired() && grade == Grade.RIGHT;
    }

    boolean isWrong() {
      return grade.compareTo(Grade.WRONG) >= 0;
    }

    boolean isGrave() {
      return grade == Grade.GRAVE;
    }
  }

  private final Outcome outcome;
  private final Printout printout;
  private final Alignment alignment;

  private final Spacing spacing;

  private final List<Scored> rows = new ArrayList<>();
  private final Gaps gaps = new Gaps(rows);
  private final Map<Integer, Integer> spacedOtherwise = new HashMap<>();
  private final Misfit misfit = new Misfit();

  /** Scores an alignment. Unless it is {@code whole}, what follows its last pair does not count. */
  Fit(Outcome outcome, Printout printout, Alignment alignment, boolean whole) {
    this.outcome = outcome;
    this.printout = printout;
    this.alignment = alignment;
    this.spacing = new Spacing(alignment, outcome.lines(), printout);
    int line = 0;
    int printed = 0;
    int gap = 0;
    boolean begun = false;
    for (Row row : alignment.rows()) {
      line = row.left().map(text -> (int) text.number() - 1).orElse(pastBlanks(line));
      printed = row.right().map(text -> (int) text.number() - 1).orElse(printed);
      Grade grade =
          row.right().isPresent()
              ? charge(row, printed)
              : gap++ == 0 ? Grade.DOUBTFUL : Grade.RIGHT;
      rows.add(new Scored(row, line, printed, grade));
      line += row.left().isPresent() ? 1 : 0;
      printed += row.right().isPresent() ? 1 : 0;
      if (rows.get(rows.size() - 1).isPaired()) {
        chargeGap(gap, begun ? GAP : GAP_AT_AN_END);
        begun = true;
        gap = 0;
      }
    }
    chargeGap(whole ? gap : 0, GAP_AT_AN_END);
    misfit.add(Spot.ENDING, ofEnding(outcome));
    // A printout is mostly paper, so a field one column narrower must not do just as well.
    misfit.add(Spot.LAYOUT, Charge.ofMisreading(spacing.keepsColumnOne() ? COLUMN_ONE : 0));
    gaps.judge(outcome.jobs().size() == 1);
    if (printout.blanks() != Blanks.LOST) {
      gaps.findPlots();
    }
  }

  /** Blank lines have no rows. */
  private int pastBlanks(int from) {
    int line = from;
    while (line < outcome.lines().size() && outcome.lines().get(line).visible().isBlank()) {
      line++;
    }
    return line;
  }

  public static Fit of(Outcome outcome, Printout printout, Effort effort) {
    effort.aligned(outcome.lines().size() + printout.size());
    return new Fit(
        outcome,
        printout,
        printout.align(outcome.jobs(), outcome.lines(), 0, printout.size()),
        true);
  }

  static Charge ofEnding(Outcome outcome) {
    if (!outcome.compiles()) {
      return Charge.ofMisreading(FAULT + UNREACHED + ERROR * outcome.errors().size());
    }
    return outcome.fault().isEmpty()
        ? Charge.ofMisreading(WARNINGS * (1 - StrictMath.pow(0.5, outcome.warnings())))
        : new Charge(FAULT, true, FAULT + UNREACHED * (1 - outcome.reached()));
  }

  /** A printout may be a fragment, so that lines which it lacks cost little, and are not wrong. */
  private void chargeGap(int lines, double cost) {
    if (lines > 0) {
      misfit.add(Spot.LAYOUT, Charge.ofMisreading(cost + 2 * StrictMath.log(lines)));
    }
  }

  private Grade charge(Row row, int printed) {
    String text = row.right().orElseThrow().text();
    if (row.left().isEmpty()) {
      WORD.matcher(text)
          .results()
          .forEach(
              word ->
                  misfit.add(new Spot(printed, word.start()), missing(word.group()), word.group()));
      return row.status() == Status.RIGHT_ONLY ? Grade.GRAVE : Grade.RIGHT;
    }
    Grade grade = Grade.RIGHT;
    for (Difference difference : row.differences()) {
      Charge charge = cost(difference);
      misfit.add(
          spot(row, difference),
          charge,
          difference.left().text() + " " + difference.right().text());
      Grade own =
          !isMisreading(difference)
              ? (difference.isLarge() ? Grade.GRAVE : Grade.WRONG)
              : charge.cost() > PrintedNumber.BLEMISH ? Grade.DOUBTFUL : Grade.RIGHT;
      grade = own.compareTo(grade) > 0 ? own : grade;
    }
    int lost = alignment.totals().numbersShorter() == 0 ? 0 : Spacing.digitsLost(row);
    if (lost > 0) {
      misfit.add(new Spot(printed, -1), PrintedNumber.missing(lost));
      return Grade.GRAVE;
    }
    int odd = spacing.differences(row) + (lost < 0 ? 1 : 0) + (followsOtherwise(row) ? 1 : 0);
    // Blanks that were counted from the margin are seldom wrong.
    boolean sure = printout.blanks() == Blanks.FROM_THE_MARGIN && lost == 0;
    if (odd > 0 || Spacing.slack(row) == 0) {
      misfit.addSpacing(printed, odd * (sure ? 2 * SPACING : SPACING));
    }
    if (odd > 0) {
      spacedOtherwise.put(rows.size(), odd);
      return grade == Grade.RIGHT ? Grade.DOUBTFUL : grade;
    }
    return grade;
  }

  private boolean followsOtherwise(Row row) {
    return !rows.isEmpty()
        && rows.get(rows.size() - 1).isPaired()
        && spacing.skipsOtherwise(rows.get(rows.size() - 1).row, row);
  }

  static Spot spot(Row row, Difference difference) {
    Alignment.Text line = row.right().orElseThrow();
    return new Spot(
        (int) line.number() - 1, line.text().lastIndexOf(' ', difference.right().start()) + 1);
  }

  private static Charge missing(String word) {
    return 2 * word.chars().filter(Character::isDigit).count() >= word.length()
        ? PrintedNumber.missing(PrintedNumber.digits(word).length())
        : new Charge(MISSING_WORD, false, WRONG_WORD + 1);
  }

  private Charge cost(Difference difference) {
    String written = difference.left().text();
    String printed = difference.right().text();
    double own = PrintedNumber.valueOf(written);
    if (!Double.isNaN(own)) {
      Charge charge = new PrintedNumber(printed, written).against(written, own);
      boolean byItsGlyphs = !charge.misread() && difference.kind() == Kind.MISREAD;
      return byItsGlyphs ? Charge.ofMisreading(PrintedNumber.MISREAD_DIGIT) : charge;
    }
    if (isMisreading(difference)) {
      return Charge.ofMisreading(printout.prefers(printed, written) ? WRONG_WORD : MISREAD_WORD);
    }
    return difference.field() > 0 ? missing(printed) : new Charge(WRONG_WORD, false, WRONG_WORD);
  }

  /** Beside {@code compare}'s kind: a last digit for its look-alike, or a letter of a heading. */
  public static boolean isMisreading(Difference difference) {
    String written = Numerals.squeezed(difference.left().text());
    String printed = Numerals.squeezed(difference.right().text());
    if (difference.field() == 0 && isNumber(difference) && Numerals.parse(printed).isPresent()) {
      // A tape's lines have no fields, and their numbers must not pass for misspelt words.
      return Misreading.ofNumber(written, printed);
    }
    return difference.kind() == Kind.MISREAD
        || (difference.kind() == Kind.LAST_DIGIT && Misreading.ofNumber(written, printed))
        || (difference.field() == 0
            && Math.max(written.length(), printed.length()) <= 2
            && PrintedNumber.digits(printed).isEmpty()
            && !printed.equals("-"));
  }

  private static boolean isNumber(Difference difference) {
    return difference.field() > 0 || Numerals.parse(difference.left().text()).isPresent();
  }

  static boolean isGrave(Difference difference) {
    return difference.isLarge() && !isMisreading(difference);
  }

  public Outcome outcome() {
    return outcome;
  }

  public Alignment alignment() {
    return alignment;
  }

  List<Scored> rows() {
    return rows;
  }

  /** The rows among the results that are spaced otherwise, or that only one side has. */
  List<Scored> oddRows() {
    int last = rows.size() - 1;
    while (last >= 0 && rows.get(last).row.right().isEmpty()) {
      last--;
    }
    return IntStream.rangeClosed(gaps.firstResult(), last)
        .filter(i -> spacedOtherwise.containsKey(i) || !rows.get(i).isPaired())
        .mapToObj(rows::get)
        .toList();
  }

  /** How many such rows there are, counting each way in which one is spaced otherwise. */
  int oddities() {
    return oddRows().size() + spacedOtherwise.values().stream().mapToInt(ways -> ways - 1).sum();
  }

  /** Whether lines are odd or have other words, in a printout that shows no other damage. */
  boolean isBlemished() {
    List<Difference> all = rows.stream().flatMap(row -> row.row.differences().stream()).toList();
    return printout.blanks() == Blanks.FROM_THE_MARGIN
        && all.stream().noneMatch(Fit::isNumber)
        && !(all.isEmpty() && oddRows().isEmpty());
  }

  Misfit misfit() {
    return misfit;
  }

  /** How far the printout is explained from one of its lines on, as a number that grows. */
  long reach(int from) {
    for (Scored row : rows) {
      if (row.isGrave() && row.printed >= from) {
        int offset =
            row.row.differences().stream()
                .filter(Fit::isGrave)
                .mapToInt(each -> each.right().start())
                .min()
                .orElse(0);
        // A line that is wrong from its first number on is no better than a missing one.
        boolean begun = !row.row.right().orElseThrow().text().substring(0, offset).isBlank();
        return ((long) row.printed << 32) + (begun ? offset : 0);
      }
    }
    return Long.MAX_VALUE;
  }

  /** How many lines of the printout come before the first that is wrong. */
  long agreeing() {
    return rows.stream()
        .filter(Scored::isWrong)
        .mapToLong(Scored::printed)
        .min()
        .orElse(printout.size());
  }

  /** The rows that are more than the printout's misreadings could be. */
  public List<Row> wrongRows() {
    return rows.stream().filter(Scored::isWrong).map(Scored::row).toList();
  }

  boolean isMostlyWrong() {
    return rows.stream().filter(Scored::isWrong).count()
        > rows.stream().filter(Scored::isRight).count();
  }

  /** The misreadings of the printout that change a digit, and so could be real differences. */
  public List<Difference> misreadDigits() {
    return alignment.rows().stream()
        .flatMap(row -> row.differences().stream())
        .filter(
            each ->
                isNumber(each) && isMisreading(each) && cost(each).cost() > PrintedNumber.BLEMISH)
        .toList();
  }

  /** Whether nothing differs that a misreading of the printout would not explain. */
  boolean isClean() {
    return outcome.compiles()
        && outcome.fault().isEmpty()
        && rows.stream().noneMatch(Scored::isWrong);
  }

  /**
   * Whether the run agrees with the printout, and in more than could be chance.
   *
   * @param fitted how many readings were chosen to make it so
   */
  public boolean agrees(int fitted) {
    Alignment.Totals totals = alignment.totals();
    List<Difference> misread = misreadDigits();
    Set<String> seen = new HashSet<>();
    // A scanner seldom spoils one number twice in the same way. Other data does.
    boolean repeated =
        misread.stream()
            .filter(each -> !PrintedNumber.digits(each.left().text()).isEmpty())
            .anyMatch(each -> !seen.add(each.left().text() + " " + each.right().text()));
    int doubts = fitted + misread.size();
    boolean telling =
        totals.numbersWritten() == 0
            ? totals.paired() >= totals.leftOnly()
            : totals.digitsCompared() >= TELLING_DIGITS * (1L + doubts)
                || (doubts == 0 && totals.numbersCompared() == totals.numbersWritten());
    return isClean()
        && totals.paired() > 0
        && telling
        && !repeated
        && gaps.areFewUnclaimed()
        && misread.size() <= 1 + totals.numbersCompared() / NUMBERS_FOR_A_MISREAD_DIGIT
        && totals.paired() >= Math.min(totals.leftOnly(), totals.passedOver());
  }
}
