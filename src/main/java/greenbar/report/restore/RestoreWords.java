package greenbar.report.restore;

import static greenbar.report.Figures.counted;
import static greenbar.report.Figures.grouped;

import greenbar.compare.align.Alignment;
import greenbar.compare.align.Difference;
import greenbar.report.compare.CompareWords;
import greenbar.restore.Reading;
import greenbar.restore.Restoration;
import greenbar.restore.Restoration.Evidence;
import greenbar.restore.Restoration.Verdict;
import greenbar.restore.transcript.Transcript;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** What the text and the page of a restoration both say. */
final class RestoreWords {
  private RestoreWords() {}

  static String title(Verdict verdict) {
    return switch (verdict) {
      case VERIFIED -> "Verified";
      case CHECKED -> "Checked, but not verified";
      case OTHER_MACHINE -> "Printed by another machine";
      case UNFINISHED -> "Not verified";
    };
  }

  static String sureness(Reading reading) {
    return reading.sure().name().toLowerCase(Locale.ROOT);
  }

  /** The cards of a data file are numbered on their own. */
  static String card(Transcript cards, int card) {
    return card > cards.deckSize() ? "data card " + (card - cards.deckSize()) : "card " + card;
  }

  static List<String> conclusion(Restoration result) {
    List<String> sentences = new ArrayList<>();
    Transcript cards = result.cards();
    long changed = cards.changed().stream().filter(card -> !cards.isDecided(card)).count();
    sentences.add(
        changed == 0
            ? "No card was changed."
            : grouped(changed)
                + " of "
                + counted(cards.size(), "card")
                + (changed == 1 ? " was" : " were")
                + " read otherwise than the scan shows.");
    if (cards.changed().stream().anyMatch(card -> card > cards.deckSize())
        && result.evidence().filter(Evidence::perhapsOtherData).isEmpty()) {
      sentences.add(
          "The data is among them: make sure that it was misread, and is not other data.");
    }
    result
        .evidence()
        .ifPresentOrElse(
            evidence -> sentences.addAll(byPrintout(result, evidence)),
            () ->
                sentences.add(
                    result.isDone()
                        ? "Without a printout, this means only that check finds nothing: a misread digit or name may remain."
                        : "Check still has "
                            + counted(result.diagnostics().size(), "finding")
                            + ", and there is no printout."));
    if (!result.searchedAll()) {
      sentences.add("The search met its limit. Decide some readings, and run it again.");
    }
    return sentences;
  }

  private static List<String> byPrintout(Restoration result, Evidence evidence) {
    Alignment.Totals totals = evidence.alignment().totals();
    List<String> sentences = new ArrayList<>();
    if (totals.paired() > 0) {
      sentences.add("The printout has " + CompareWords.coverage(totals) + ".");
    }
    int misprints = evidence.misprints().size();
    sentences.add(
        switch (result.verdict()) {
          case VERIFIED, CHECKED ->
              "The run agrees with the printout"
                  + (misprints == 0
                      ? "."
                      : ", apart from " + counted(misprints, "misreading") + " of the printout.");
          case OTHER_MACHINE ->
              "The run agrees with the printout under "
                  + evidence.otherMachine().orElseThrow()
                  + ", so nothing was changed to make it agree on this machine.";
          case UNFINISHED -> whyNot(result, evidence);
        });
    long digits = evidence.misprints().stream().filter(RestoreWords::isDigitForDigit).count();
    if (result.isDone() && digits > 0) {
      sentences.add(
          "A digit stands for another in "
              + counted(digits, "misreading")
              + ", which a wrong card could also explain. Hold each against the page.");
    }
    return sentences;
  }

  private static boolean isDigitForDigit(Restoration.Misprint misprint) {
    String printed = misprint.printed();
    String written = misprint.written();
    return printed.length() == written.length()
        && IntStream.range(0, printed.length())
            .anyMatch(
                at ->
                    printed.charAt(at) != written.charAt(at)
                        && Character.isDigit(printed.charAt(at))
                        && Character.isDigit(written.charAt(at)));
  }

  private static String whyNot(Restoration result, Evidence evidence) {
    if (evidence.alignment().totals().leftLines() == 0 && !result.diagnostics().isEmpty()) {
      return "The cards have "
          + counted(result.diagnostics().size(), "error")
          + ", and print nothing.";
    }
    if (evidence.alignment().totals().paired() == 0) {
      return "No line of the printout is the run's. Is it this program's, and is the data given?";
    }
    if (evidence.perhapsOtherData()) {
      return "The run agrees once a card is changed, but the printout could as well be for other data."
          + " If the page bears the reading out, accept it in the record and pass that back with --readings.";
    }
    if (evidence.wrong().isEmpty()) {
      return result.diagnostics().isEmpty()
          ? "Too little of the printout agrees digit for digit to rule out chance, or other data."
          : "The run ends in a fault.";
    }
    boolean slight =
        evidence.wrong().stream()
            .allMatch(
                row ->
                    row.left().isPresent()
                        && row.differences().stream().noneMatch(Difference::isLarge));
    return counted(evidence.wrong().size(), "line")
        + " of the printout "
        + (evidence.wrong().size() == 1 ? "differs" : "differ")
        + " from the run"
        + (slight
            ? ", but only in the last digits, as another machine's arithmetic would make them."
            : ".");
  }

  /** Such as "3, 7-9". */
  static String untested(Transcript cards, List<Integer> untested) {
    String source = ranges(untested.stream().filter(card -> card <= cards.deckSize()).toList());
    String data =
        ranges(
            untested.stream()
                .map(card -> card - cards.deckSize())
                .filter(card -> card > 0)
                .toList());
    if (data.isEmpty()) {
      return source.isEmpty() ? "none" : source;
    }
    return (source.isEmpty() ? "" : source + "; ") + "data " + data;
  }

  private static String ranges(List<Integer> numbers) {
    List<String> ranges = new ArrayList<>();
    for (int first = 0, last = 0; first < numbers.size(); first = ++last) {
      while (last + 1 < numbers.size() && numbers.get(last + 1) == numbers.get(last) + 1) {
        last++;
      }
      ranges.add(numbers.get(first) + (last > first ? "-" + numbers.get(last) : ""));
    }
    return String.join(", ", ranges);
  }
}
