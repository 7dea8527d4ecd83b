package greenbar.restore.search;

import greenbar.compare.align.Alignment;
import greenbar.compare.align.Alignment.Status;
import greenbar.compare.align.Difference;
import greenbar.compare.align.Numerals;
import greenbar.format.Span;
import greenbar.machine.device.Line;
import greenbar.restore.search.Fit.Scored;
import greenbar.restore.search.Misfit.Saving;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Tries a reading cheaply, against a stretch of the printout. The run is stopped as soon as it
 * spoils a line that was right, leaves the first wrong one as it was, or has passed the stretch.
 */
final class Window {
  static final int MOST_ROWS = 14;
  private static final int ENOUGH_DIFFERENCES = 16;
  private static final long ENDLESS = 1_000_000;
  private static final int SLACK = 40;
  private static final int FLOOD = 1000;
  private static final long WORTH_SAVING = 3_000;
  private static final long LEAST_STATEMENTS = 3_000;
  private static final long MOST_WHILE_ENDLESS = 2_000;

  /**
   * What a reading does.
   *
   * @param values of the numbers in view; none if the run wrote other lines than before
   * @param ran as in {@link Outcome}
   * @param changed whether it wrote any line otherwise, as far as it went
   * @param unfinished whether it was still running when its time was up
   */
  record Trial(
      Move move,
      Saving saving,
      Optional<double[]> values,
      BitSet ran,
      long statements,
      boolean changed,
      boolean unfinished) {
    /** The same, for another reading. */
    Trial as(Move other) {
      return new Trial(other, saving, values, ran, statements, changed, unfinished);
    }

    /** Whether it leaves the printout as well explained as it is. */
    boolean fitsAsWell() {
      return saving.saved() > -1 && !unfinished;
    }

    boolean doesTheSameAs(Trial other) {
      return saving.equals(other.saving) && statements == other.statements;
    }
  }

  /** A number of the run, and the printout's in its place. */
  private record Target(
      int line, int field, String written, double value, PrintedNumber figure, Charge charge) {}

  private final Bench bench;
  private final Fit fit;
  private final List<Line> before;
  private final Printout printout;
  private final Effort effort;
  private final BitSet right = new BitSet();
  private final Set<String> lacking = new HashSet<>();
  private final List<Target> targets = new ArrayList<>();
  private final Map<List<String>, Saving> aligned = new HashMap<>();

  /** Lines of the run: the first in view, the last that may stay the same, and the end of view. */
  private int first;

  private int focus = Integer.MAX_VALUE;
  private int horizon;

  /** After this line the run is slow, so it goes on only if it has done some good so far. */
  private int checkpoint = Integer.MAX_VALUE;

  private int firstPrinted;
  private int endPrinted;
  private long statements;
  private Misfit inView;
  private double wrong;

  /** Whether a number in view is paired with the printout's in another field, or with none. */
  private boolean shifted;

  /** All of the printout. */
  Window(Bench bench, Fit fit, Printout printout, Effort effort) {
    this.bench = bench;
    this.fit = fit;
    this.before = fit.outcome().lines();
    this.printout = printout;
    this.effort = effort;
    this.horizon = 2 * before.size() + 3 * printout.size() + SLACK;
    this.endPrinted = printout.size();
    this.statements =
        Math.min(
            fit.outcome().statements(),
            fit.outcome().fault().isPresent() ? 10 * MOST_WHILE_ENDLESS : Long.MAX_VALUE);
  }

  /** Keeps to the stretch that starts at a wrong row. */
  Window at(Scored start, Suspects suspects) {
    int differences = 0;
    int rows = 0;
    int unpaired = 0;
    for (Scored row : fit.rows()) {
      if (row.isRight() && row.printed() < start.printed()) {
        first = row.line() + 1;
        firstPrinted = row.printed() + 1;
      } else if (row.printed() >= start.printed() && row.row().right().isPresent()) {
        if (rows++ == MOST_ROWS || differences >= ENOUGH_DIFFERENCES) {
          endPrinted = row.printed();
          horizon = row.line() + 2 * unpaired + (row.line() >= before.size() ? SLACK : 0);
          break;
        }
        differences += row.row().differences().size();
        unpaired += row.isPaired() ? 0 : 1;
        // An endless run must not be followed far beyond the printout's end.
        horizon = row.line() + 3 * (unpaired + printout.size() - row.printed()) + SLACK;
      }
    }
    focus = start.line();
    int furthest = first + 3 * printout.size() + SLACK;
    if (horizon > furthest + FLOOD
        && (fit.outcome().cutShort() || fit.outcome().fault().isPresent())) {
      // The printout's lines were paired, if at all, far down an endless output.
      horizon = furthest;
      focus = Math.min(focus, horizon - 1);
    }
    statements = suspects.statementsUpTo(horizon - 1);
    if (fit.outcome().fault().isPresent() && statements > ENDLESS) {
      int last = Math.min(focus, before.size() - 1);
      // Even the wrong line may have come only after a slip's long detour.
      boolean detour =
          last >= 0 && fit.outcome().isUnfinished() && suspects.statementsUpTo(last) > ENDLESS;
      last = detour ? first - 1 : last;
      statements = (last < 0 ? 0 : suspects.statementsUpTo(last)) + MOST_WHILE_ENDLESS;
    }
    long toFocus = suspects.statementsUpTo(focus);
    for (int line = focus; line < Math.min(horizon, before.size()) - 1; line++) {
      if (suspects.statementsUpTo(line + 1) > toFocus + WORTH_SAVING) {
        checkpoint = line;
        break;
      }
    }
    return this;
  }

  /** Call this once, before any trial. */
  Window open() {
    for (Scored row : fit.rows()) {
      if (row.isRight() && row.line() < focus) {
        right.set(row.line());
      } else if (row.row().left().isEmpty()) {
        lacking.add(Numerals.squeezed(row.row().right().orElseThrow().text()));
      }
    }
    fit.rows().stream()
        .filter(
            row ->
                row.isPaired()
                    && row.row().status() != Status.RIGHT_ONLY
                    && row.line() >= first
                    && row.line() < horizon
                    && row.printed() < endPrinted)
        .forEach(this::aim);
    inView = misfitOf(before.subList(first, Math.min(horizon, before.size())));
    wrong =
        fit.outcome().compiles()
            ? fit.misfit().wrong(firstPrinted, endPrinted)
                - passedOver()
                + (fit.outcome().fault().isPresent() ? ending(fit.outcome()).cost() : 0)
            : Fit.ERROR;
    return this;
  }

  private void aim(Scored row) {
    Line line = before.get(row.line());
    shifted |=
        row.row().differences().stream()
            .anyMatch(each -> each.left().text().isEmpty() || each.right().text().isEmpty());
    for (int field = 0; field < line.fields().size(); field++) {
      Span span = line.fields().get(field);
      String written = written(line, field);
      double value = PrintedNumber.valueOf(written);
      Optional<Difference> difference =
          row.row().differences().stream()
              .filter(
                  each ->
                      each.field() > 0
                          && each.left().start() >= span.start()
                          && each.left().start() < span.end())
              .findFirst();
      PrintedNumber figure =
          new PrintedNumber(difference.map(each -> each.right().text()).orElse(written), written);
      Charge charge =
          difference.map(each -> fit.misfit().at(Fit.spot(row.row(), each))).orElse(Charge.NONE);
      if (!Double.isNaN(value)) {
        Charge own = figure.against(written, value);
        targets.add(
            new Target(
                row.line(),
                field,
                written,
                value,
                figure,
                new Charge(Math.min(own.cost(), charge.cost()), own.misread(), own.distance())));
      }
    }
  }

  /** Page headings and the like, which no reading will explain. */
  private double passedOver() {
    return fit.rows().stream()
        .filter(
            row ->
                row.row().left().isEmpty()
                    && !row.isWrong()
                    && row.printed() >= firstPrinted
                    && row.printed() < endPrinted)
        .mapToDouble(row -> fit.misfit().wrong(row.printed(), row.printed() + 1))
        .sum();
  }

  private static String written(Line line, int field) {
    Span span = line.fields().get(field);
    int end = Math.min(span.end(), line.text().length());
    return line.text().substring(Math.min(span.start(), end), end).strip();
  }

  /** Whether the run ended in view, so that nobody knows how long a sound one takes. */
  boolean isAtAFault() {
    return fit.outcome().fault().isPresent() && horizon > before.size();
  }

  /**
   * Whether a trial ran new statements, where the run ended before it wrote the line in question.
   */
  boolean isFurtherIn(Trial trial) {
    return focus >= before.size()
        && trial.ran.stream().anyMatch(card -> !fit.outcome().ran().get(card));
  }

  /** What is wrong in view, beyond what the printout's own misreadings may explain. */
  double misfit() {
    return wrong;
  }

  double[] written() {
    return targets.stream().mapToDouble(Target::value).toArray();
  }

  /** The printout's numbers, as far as every trial goes. */
  double[] printed() {
    return targets.stream()
        .mapToDouble(target -> target.line > checkpoint ? Double.NaN : target.figure.value())
        .toArray();
  }

  /** Empty if it does not compile. */
  Optional<Trial> attempt(Move move, int patience) {
    Lookout lookout = new Lookout();
    long limit = 2 * statements + LEAST_STATEMENTS;
    Outcome outcome = bench.run(move.texts(), patience * limit, lookout);
    int written = outcome.lines().size();
    if (!outcome.compiles() && fit.outcome().compiles()) {
      return Optional.empty();
    }
    Optional<double[]> values = Optional.empty();
    Saving saving;
    if (lookout.spoilt || written < (lookout.changed ? first : right.length())) {
      saving = Saving.SPOILT;
    } else if (outcome.cutShort() && !lookout.changed) {
      saving = Saving.NONE;
    } else if (lookout.useless
        || (outcome.compiles()
            && isLaidOutAsBefore(outcome.lines(), Math.min(horizon, before.size())))) {
      values = Optional.of(written());
      saving =
          saving(outcome.lines(), values.get())
              .plus(
                  lookout.useless
                      ? Saving.NONE
                      : Saving.of(ending(fit.outcome()), ending(outcome)));
    } else {
      saving = byLines(outcome);
    }
    boolean unfinished = outcome.isUnfinished() && !saving.equals(Saving.SPOILT);
    return Optional.of(
        new Trial(
            move,
            saving,
            values,
            outcome.ran(),
            outcome.statements(),
            lookout.changed,
            unfinished));
  }

  private final class Lookout implements Bench.Watcher {
    private boolean changed;
    private boolean spoilt;
    private boolean useless;

    @Override
    public boolean wrote(List<Line> lines) {
      int line = lines.size() - 1;
      boolean same =
          line < before.size()
              && before.get(line).device() == lines.get(line).device()
              && before.get(line).text().equals(lines.get(line).text());
      if (!same && !changed) {
        String text = Numerals.squeezed(lines.get(line).visible());
        // A line that the run lacked moves the right ones down, and spoils none.
        spoilt =
            right.get(line)
                && !text.equals(Numerals.squeezed(before.get(line).visible()))
                && !Numerals.squeezed(lines.get(line).text())
                    .equals(Numerals.squeezed(before.get(line).text()))
                && !lacking.contains(text);
      }
      changed |= !same;
      useless =
          line == checkpoint
              && isLaidOutAsBefore(lines, line + 1)
              && saving(lines, written()).saved() <= 0;
      return !spoilt && !useless && (changed || line < focus) && line + 1 < horizon;
    }
  }

  /** Whether the lines in view differ only in their numbers, so that their pairing still holds. */
  private boolean isLaidOutAsBefore(List<Line> lines, int end) {
    if (shifted || lines.size() != end) {
      return false;
    }
    int next = 0;
    for (int i = first; i < end; i++) {
      Line old = before.get(i);
      Line now = lines.get(i);
      StringBuilder masked = new StringBuilder(now.text());
      boolean sameLength =
          old.device() == now.device()
              && old.text().length() == now.text().length()
              && old.fields().size() == now.fields().size();
      for (; next < targets.size() && targets.get(next).line == i; next++) {
        Span span = old.fields().get(targets.get(next).field);
        if (sameLength
            && span.end() <= masked.length()
            && span.field().equals(now.fields().get(targets.get(next).field).field())) {
          masked.replace(span.start(), span.end(), old.text().substring(span.start(), span.end()));
        }
      }
      if (!sameLength || !old.text().contentEquals(masked)) {
        return false;
      }
    }
    return true;
  }

  /** What the numbers of some lines save. Their values are put among the others. */
  private Saving saving(List<Line> lines, double[] values) {
    Saving saving = Saving.NONE;
    for (int i = 0; i < values.length && targets.get(i).line < lines.size(); i++) {
      Target target = targets.get(i);
      String written = written(lines.get(target.line), target.field);
      if (!written.equals(target.written)) {
        values[i] = PrintedNumber.valueOf(written);
        saving = saving.plus(Saving.of(target.charge, target.figure.against(written, values[i])));
      }
    }
    return saving;
  }

  private Charge ending(Outcome outcome) {
    return outcome.lines().size() >= horizon ? Charge.NONE : Fit.ofEnding(outcome);
  }

  private Saving byLines(Outcome outcome) {
    List<Line> lines = outcome.lines().subList(first, Math.min(horizon, outcome.lines().size()));
    return aligned
        .computeIfAbsent(
            lines.stream().map(Line::text).toList(), key -> inView.savedBy(misfitOf(lines)))
        .plus(Saving.of(ending(fit.outcome()), ending(outcome)));
  }

  private Misfit misfitOf(List<Line> lines) {
    effort.aligned(lines.size() + endPrinted - firstPrinted);
    Alignment alignment = printout.align(List.of(), lines, firstPrinted, endPrinted);
    return new Fit(Outcome.ofLines(lines), printout, alignment, endPrinted == printout.size())
        .misfit();
  }
}
