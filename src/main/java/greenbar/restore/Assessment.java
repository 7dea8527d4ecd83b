package greenbar.restore;

import greenbar.card.Diagnostic;
import greenbar.compare.align.Alignment;
import greenbar.compare.align.Difference;
import greenbar.proofread.Proof;
import greenbar.proofread.reading.Finding;
import greenbar.restore.Reading.Sureness;
import greenbar.restore.Restoration.Doubt;
import greenbar.restore.Restoration.Evidence;
import greenbar.restore.Restoration.Misprint;
import greenbar.restore.Restoration.Rival;
import greenbar.restore.Restoration.Verdict;
import greenbar.restore.search.Fit;
import greenbar.restore.search.Move;
import greenbar.restore.search.Outcome;
import greenbar.restore.search.Search;
import greenbar.restore.transcript.Entry;
import greenbar.restore.transcript.Transcript;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Says what a search has shown, and what it has not. */
final class Assessment {
  private static final String DECIDED = "the user decided it";
  private static final int MOST_PRINTED_LINES = 20;

  private final Documents documents;
  private final Search search;
  private final Transcript cards;
  private final Outcome outcome;
  private final boolean searchedAll;
  private final Map<Integer, Doubt> doubts = new LinkedHashMap<>();

  Assessment(Documents documents, Search search, boolean searchedAll) {
    this.documents = documents;
    this.search = search;
    this.cards = search.cards();
    this.outcome = search.fit().outcome();
    this.searchedAll = searchedAll;
  }

  /** With no printout, {@code check} has the last word. */
  Restoration by(Proof proof) {
    List<Diagnostic> left = proof.findings().stream().map(Finding::diagnostic).toList();
    left.forEach(this::doubt);
    List<Reading> readings = readings(this::unproved);
    return restoration(
        left.isEmpty() ? Verdict.CHECKED : Verdict.UNFINISHED, readings, left, Optional.empty());
  }

  Restoration by(List<Entry> printout, Optional<String> otherMachine) {
    boolean agrees = search.agrees() && otherMachine.isEmpty();
    List<Integer> perhapsOtherData = agrees ? search.perhapsOtherData() : List.of();
    perhapsOtherData.forEach(
        card ->
            doubt(
                card,
                "this card was misread, or the printout is for other data",
                Optional.empty()));
    boolean verified = agrees && perhapsOtherData.isEmpty();
    List<Diagnostic> left = new ArrayList<>(outcome.errors());
    outcome.fault().ifPresent(left::add);
    if (!agrees && otherMachine.isEmpty()) {
      outcome.errors().forEach(this::doubt);
      search
          .nearest()
          .forEach(
              move ->
                  doubt(
                      move, "this reading brings the run nearer, but not near enough to prove it"));
      outcome.fault().ifPresent(this::doubt);
      search
          .suspected()
          .forEach(
              card -> doubt(card, "it bears on the first line that is wrong", Optional.empty()));
    }
    NavigableSet<Integer> untested = search.untested();
    List<Move> rivals = search.rivals().all();
    List<Reading> readings =
        readings(
            card -> {
              if (!agrees || untested.contains(card) || !search.rivals().areKnownFor(card)) {
                return unproved(card);
              }
              Optional<Move> rival =
                  rivals.stream().filter(move -> search.rivals().contests(move, card)).findFirst();
              rival.ifPresent(move -> doubt(move, "another reading fits the printout as well"));
              return rival.isEmpty() && verified ? Sureness.PROVED : Sureness.DOUBTFUL;
            });
    readings.addAll(ofPrintout(printout));
    Evidence evidence =
        new Evidence(
            printout,
            search.fit().alignment(),
            outcome.compiles() ? search.fit().wrongRows() : List.of(),
            misprints(search.fit().alignment()),
            List.copyOf(untested),
            rivals.stream().map(move -> new Rival(move.texts())).distinct().toList(),
            search.rivals().areAllKnown(),
            !perhapsOtherData.isEmpty(),
            otherMachine);
    Verdict verdict =
        verified
            ? Verdict.VERIFIED
            : otherMachine.isPresent() ? Verdict.OTHER_MACHINE : Verdict.UNFINISHED;
    return restoration(verdict, readings, left, Optional.of(evidence));
  }

  private Restoration restoration(
      Verdict verdict, List<Reading> readings, List<Diagnostic> left, Optional<Evidence> evidence) {
    String machine = outcome.jobs().get(0).machine().description();
    return new Restoration(
        verdict,
        machine,
        cards,
        readings,
        List.copyOf(doubts.values()),
        left,
        evidence,
        searchedAll);
  }

  private Sureness unproved(int card) {
    Optional<Move> rival = search.rivals().beforeAnyRun(card);
    boolean outweighed = search.fitted().contains(card);
    rival
        .filter(move -> !outweighed)
        .ifPresent(move -> doubt(move, "another reading is about as likely"));
    return doubts.containsKey(card) ? Sureness.DOUBTFUL : Sureness.LIKELY;
  }

  private void doubt(Diagnostic found) {
    doubt(found.place().card().number(), found.message(), Optional.empty());
  }

  private void doubt(Move move, String why) {
    move.texts().forEach((card, text) -> doubt(card, why, Optional.of(text)));
  }

  private void doubt(int card, String why, Optional<String> perhaps) {
    if (card <= cards.size()) {
      doubts.putIfAbsent(card, new Doubt(card, why, perhaps));
    }
  }

  private List<Reading> readings(IntFunction<Sureness> sureness) {
    List<Reading> readings = new ArrayList<>();
    int card = 1;
    for (Entry entry :
        Stream.concat(documents.listing().stream(), documents.data().stream().flatMap(List::stream))
            .toList()) {
      int number = entry.cards().isEmpty() ? 0 : card;
      if (entry.decided().isPresent()) {
        readings.add(new Reading(entry, number, entry.cards(), DECIDED, Sureness.DECIDED));
      } else if (entry.passedOver()) {
        readings.add(
            new Reading(
                entry, 0, List.of(), "it is no FORTRAN, and was passed over", Sureness.LIKELY));
      } else if (cards.isChanged(card)) {
        readings.add(
            new Reading(
                entry, card, List.of(cards.text(card)), cards.why(card), sureness.apply(card)));
      } else if (doubts.containsKey(card)) {
        readings.add(
            new Reading(
                entry, card, List.of(cards.text(card)), doubts.get(card).why(), Sureness.DOUBTFUL));
      }
      card += entry.cards().size();
    }
    return readings;
  }

  /** A page's text cannot be edited, so its lines that differ can be retyped in the record. */
  private List<Reading> ofPrintout(List<Entry> lines) {
    List<Reading> readings = new ArrayList<>();
    for (Entry entry : documents.printout().orElseThrow()) {
      entry
          .decided()
          .ifPresent(read -> readings.add(new Reading(entry, 0, read, DECIDED, Sureness.DECIDED)));
    }
    search.fit().wrongRows().stream()
        .map(row -> lines.get((int) row.right().orElseThrow().number() - 1))
        .filter(
            entry ->
                entry.origin().strip().isPresent()
                    && entry.decided().isEmpty()
                    && outcome.compiles())
        .limit(MOST_PRINTED_LINES)
        .forEach(
            entry ->
                readings.add(
                    new Reading(
                        entry,
                        0,
                        entry.cards(),
                        "this line of the printout is not the run's",
                        Sureness.DOUBTFUL)));
    return readings;
  }

  private static List<Misprint> misprints(Alignment alignment) {
    List<Misprint> misprints = new ArrayList<>();
    for (Alignment.Row row : alignment.rows()) {
      for (Difference each : row.differences()) {
        if (Fit.isMisreading(each)) {
          int line = (int) row.right().orElseThrow().number();
          misprints.add(
              new Misprint(line, each.right().start(), each.right().text(), each.left().text()));
        }
      }
    }
    return misprints;
  }
}
