package greenbar.restore.search;

import greenbar.card.Card;
import greenbar.card.Diagnostic;
import greenbar.compare.align.Alignment.Status;
import greenbar.compare.align.Difference;
import greenbar.restore.search.Fit.Scored;
import greenbar.restore.search.Provenance.Moment;
import greenbar.syntax.tree.Action;
import greenbar.syntax.tree.Facts.Flow;
import greenbar.syntax.tree.Statement;
import greenbar.syntax.tree.Unit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which cards could be behind a wrong row, and which ones the printout does not test at all. */
final class Suspects {
  /** What each kind of doubt adds to the price of a reading, when deciding what to try first. */
  private static final double DECIDED = 1.5;

  private static final double FAULTED = -5;
  private static final double FED_ITS_LINE = 0.5;
  private static final double DECLARED = 3;

  /** A declaration's readings take several times as long to try. */
  private static final double RECOMPILED = 2;

  private static final double ONLY_RAN = 3.5;
  private static final double NOT_YET_RUN = 7;
  private static final double LONG_AGO = 1.5;
  private static final double ALSO_FED_A_RIGHT_NUMBER = 1.5;
  private static final double PROVED = 2;

  /** The most that is added for a card that fed the number in question. */
  static final double FED = LONG_AGO + ALSO_FED_A_RIGHT_NUMBER + PROVED;

  /** A statement, and the card of the FORMAT that it uses, or 0. */
  private record Known(Statement statement, int card, int format) {}

  private final Fit fit;
  private final Provenance trace;
  private final List<Known> statements = new ArrayList<>();
  private final List<Card> data = new ArrayList<>();

  Suspects(Bench bench, Fit fit, Effort effort) {
    this.fit = fit;
    this.trace = Provenance.of(bench, fit.outcome(), effort);
    bench.jobs().forEach(job -> data.addAll(job.data()));
    fit.outcome().jobs().forEach(job -> job.program().units().forEach(this::learn));
  }

  private void learn(Unit unit) {
    for (Statement statement : unit.statements()) {
      int format =
          statement
              .action()
              .facts()
              .format()
              .map(label -> unit.labels().get(label.number()))
              .map(Provenance::card)
              .orElse(0);
      statements.add(new Known(statement, Provenance.card(statement), format));
    }
  }

  /** How many statements the run took to write a line; all of them, if that is not known. */
  long statementsUpTo(int line) {
    return line < trace.lines() ? trace.at(line).statements() : fit.outcome().statements();
  }

  /** The cards that may be behind an error, each with how unlikely that is. */
  NavigableMap<Integer, Double> of(Diagnostic error) {
    int place = error.place().card().number();
    return byCard(
        known ->
            known.statement.source().cards().stream().anyMatch(card -> card.number() == place)
                ? 0
                : known.statement.action().isExecutable() ? NOT_YET_RUN : DECLARED);
  }

  /** The cards that fed a wrong row or led to it, the likeliest first. */
  List<Integer> likeliest(Optional<Scored> row) {
    if (row.filter(
            each ->
                each.isPaired()
                    && each.row().differences().isEmpty()
                    && each.row().status() != Status.RIGHT_ONLY)
        .isPresent()) {
      // Only its spacing or its number of digits differs.
      return formatsOf(row.get().line(), row.get().line());
    }
    Map<Integer, Double> doubts = of(row);
    return doubts.keySet().stream()
        .filter(card -> doubts.get(card) <= FED)
        .sorted(Comparator.comparing(doubts::get))
        .toList();
  }

  /** The cards of the FORMATs that wrote the lines from one up to and with another. */
  List<Integer> formatsOf(int first, int last) {
    Set<Integer> writers =
        fit.outcome().lines().stream()
            .limit(last + 1L)
            .skip(Math.max(0, first))
            .map(line -> line.origin().card().number())
            .collect(Collectors.toSet());
    List<Integer> formats =
        statements.stream()
            .filter(known -> writers.contains(known.card))
            .map(Known::format)
            .toList();
    return cards(
        statements.stream().filter(known -> formats.contains(known.card)).map(Known::statement));
  }

  /** The same for a row that is wrong, or with none for the fault that ended the run. */
  NavigableMap<Integer, Double> of(Optional<Scored> row) {
    int line = row.map(Scored::line).orElse(Integer.MAX_VALUE);
    int lastRight = -1;
    BitSet fedRight = new BitSet();
    for (Scored each : fit.rows()) {
      if (each.isRight() && each.line() < trace.lines()) {
        trace.at(each.line()).fields().forEach(fedRight::or);
        lastRight = each.line() < line ? each.line() : lastRight;
      }
    }
    BitSet fed = fed(row);
    BitSet fedItsLine = new BitSet();
    for (Difference other : row.map(each -> each.row().differences()).orElse(List.of())) {
      List<BitSet> fields = trace.at(line).fields();
      fedItsLine.or(
          other.field() > 0 && other.field() <= fields.size()
              ? fields.get(other.field() - 1)
              : fed);
    }
    BitSet decided = new BitSet();
    BitSet ran = new BitSet();
    BitSet lately = new BitSet();
    for (int i = 0; i <= Math.min(line, trace.lines()); i++) {
      decided.or(trace.at(i).decisions());
      ran.or(trace.at(i).ran());
      lately.or(i > lastRight ? trace.at(i).ran() : lately);
    }
    BitSet proved = new BitSet();
    for (int i = 0; i <= lastRight; i++) {
      proved.or(trace.at(i).ran());
    }
    // The more that has gone right, the likelier is a card that has only now had its turn.
    double stale = PROVED * Math.min(1, StrictMath.log10(lastRight + 2.0) / 2);
    double fresh = stale * proved.cardinality() / Math.max(1, ran.cardinality());
    boolean unfollowed = !trace.isWhole() && line >= trace.lines();
    ToDoubleFunction<Integer> doubt =
        card ->
            (fed.get(card)
                    ? 0
                    : fedItsLine.get(card)
                        ? FED_ITS_LINE
                        : decided.get(card)
                            ? DECIDED
                            : ran.get(card) || unfollowed ? ONLY_RAN : NOT_YET_RUN)
                + (lately.get(card) || !ran.get(card) ? 0 : LONG_AGO)
                + (proved.get(card) ? stale * fresh / PROVED : ran.get(card) ? -fresh : 0)
                + (fedRight.get(card) ? ALSO_FED_A_RIGHT_NUMBER : 0);
    NavigableMap<Integer, Double> cards = ofSource(doubt, fed);
    fit.outcome()
        .fault()
        .filter(fault -> line >= fit.outcome().lines().size())
        .ifPresent(
            fault -> cards.computeIfPresent(fault.place().card().number(), (card, own) -> FAULTED));
    data.stream()
        .filter(card -> ran.get(card.number()))
        .forEach(card -> cards.put(card.number(), doubt.applyAsDouble(card.number())));
    return cards;
  }

  /** A FORMAT shares the doubt of the statements that use it. */
  private NavigableMap<Integer, Double> ofSource(ToDoubleFunction<Integer> doubt, BitSet fed) {
    NavigableMap<Integer, Double> formats = new TreeMap<>();
    statements.forEach(
        known -> formats.merge(known.format, doubt.applyAsDouble(known.card), Math::min));
    return byCard(
        known -> {
          if (formats.containsKey(known.card)) {
            return formats.get(known.card);
          }
          boolean declares = !known.statement.action().isExecutable() && !fed.get(known.card);
          return declares
              ? DECLARED + (known.statement.isData() ? 0 : RECOMPILED)
              : doubt.applyAsDouble(known.card);
        });
  }

  /** The cards behind the first wrong number of a row, or else behind its line. */
  private BitSet fed(Optional<Scored> row) {
    Moment moment = trace.at(row.map(Scored::line).orElse(Integer.MAX_VALUE));
    BitSet fed = new BitSet();
    Optional<Difference> first =
        row.stream()
            .flatMap(each -> each.row().differences().stream())
            .filter(each -> !row.get().isGrave() || Fit.isGrave(each))
            .findFirst();
    int field = first.map(Difference::field).orElse(0);
    if (field > 0 && field <= moment.fields().size()) {
      fed.or(moment.fields().get(field - 1));
    } else if (row.isEmpty() || row.get().line() >= trace.lines()) {
      moment.fields().forEach(fed::or);
    }
    row.flatMap(each -> each.row().left())
        .flatMap(text -> text.origin())
        .ifPresent(place -> fed.set(place.card().number()));
    if (row.filter(each -> each.isPaired() && each.row().status() != Status.RIGHT_ONLY).isEmpty()) {
      fed.or(moment.decisions());
    }
    return fed;
  }

  /** The source cards that do something: a larger DIMENSION is no rival worth a mention. */
  List<Integer> beyondDeclarations() {
    return cards(
        statements.stream().map(Known::statement).filter(each -> !CardKinds.declares(each)));
  }

  private static List<Integer> cards(Stream<Statement> statements) {
    return statements
        .flatMap(each -> each.source().cards().stream())
        .map(Card::number)
        .distinct()
        .toList();
  }

  private NavigableMap<Integer, Double> byCard(ToDoubleFunction<Known> doubt) {
    NavigableMap<Integer, Double> cards = new TreeMap<>();
    for (Known known : statements) {
      double own = doubt.applyAsDouble(known);
      known.statement.source().cards().forEach(card -> cards.put(card.number(), own));
    }
    return cards;
  }

  /** The cards that bear on no line that the printout has. Declarations are not judged. */
  NavigableSet<Integer> untested() {
    BitSet tested = new BitSet();
    int last = -1;
    for (Scored row : fit.rows()) {
      if (row.isPaired() && row.line() < trace.lines()) {
        trace.at(row.line()).fields().forEach(tested::or);
        row.row()
            .left()
            .flatMap(text -> text.origin())
            .ifPresent(place -> tested.set(place.card().number()));
        last = row.line() == fit.outcome().lines().size() - 1 ? trace.lines() : row.line();
      }
    }
    BitSet ran = new BitSet();
    for (int i = 0; i <= last; i++) {
      tested.or(trace.at(i).decisions());
      ran.or(trace.at(i).ran());
    }
    for (Known known : statements) {
      Action action = known.statement.action();
      boolean steers = action.facts().assigned().isEmpty() && action.transfer().isEmpty();
      boolean formality = CardKinds.declares(known.statement) || action.flow() == Flow.ENDS_UNIT;
      tested.set(
          known.card, tested.get(known.card) || formality || (steers && ran.get(known.card)));
      tested.set(known.format, tested.get(known.format) || tested.get(known.card));
    }
    NavigableSet<Integer> untested = new TreeSet<>();
    byCard(known -> tested.get(known.card) ? 1 : 0)
        .forEach(
            (card, is) -> {
              if (is == 0) {
                untested.add(card);
              }
            });
    data.stream()
        .filter(card -> !tested.get(card.number()) && !card.text().isBlank())
        .forEach(card -> untested.add(card.number()));
    return untested;
  }
}
