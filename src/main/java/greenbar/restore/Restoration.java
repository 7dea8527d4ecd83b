package greenbar.restore;

import greenbar.card.Diagnostic;
import greenbar.card.Place;
import greenbar.compare.align.Alignment;
import greenbar.restore.transcript.Entry;
import greenbar.restore.transcript.Transcript;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What came of restoring a listing.
 *
 * @param readings of the listing and its data, in their order
 * @param doubts the cards to hold against the page, the likeliest to be wrong first
 * @param diagnostics what the compiler or {@code check} still finds, and the run's fault
 * @param searchedAll false if the search met its bound
 */
public record Restoration(
    Verdict verdict,
    String machine,
    Transcript cards,
    List<Reading> readings,
    List<Doubt> doubts,
    List<Diagnostic> diagnostics,
    Optional<Evidence> evidence,
    boolean searchedAll) {

  /** Only the first two mean that nothing is left to do. */
  public enum Verdict {
    /** The run agrees with the printout, apart from the printout's own misreadings. */
    VERIFIED,
    /** There is no printout, and {@code check} finds nothing. */
    CHECKED,
    /** The run agrees on another machine, or with other digits. */
    OTHER_MACHINE,
    UNFINISHED
  }

  /** A card that may be wrong, and what it might say instead. */
  public record Doubt(int card, String why, Optional<String> perhaps) {}

  /** Other texts for a card or two, by their numbers, that together fit the printout as well. */
  public record Rival(Map<Integer, String> texts) {}

  /**
   * A number or word of the printout that is not the run's.
   *
   * @param line of the printout, from 1 through all its files
   */
  public record Misprint(int line, int offset, String printed, String written) {}

  /**
   * What the printout shows.
   *
   * @param printout its lines, as they are numbered in the alignment
   * @param wrong the rows that no misreading of the printout explains
   * @param misprints the differences that are taken for the printout's own misreadings
   * @param perhapsOtherData whether the run agrees, but other data would explain its readings too
   * @param otherMachine the flags under which the run would agree
   */
  public record Evidence(
      List<Entry> printout,
      Alignment alignment,
      List<Alignment.Row> wrong,
      List<Misprint> misprints,
      List<Integer> untested,
      List<Rival> rivals,
      boolean allRivals,
      boolean perhapsOtherData,
      Optional<String> otherMachine) {
    /** Where an offset in a line of the printout is in the user's files. */
    public Place place(long line, int offset) {
      return printout.get((int) line - 1).place(offset);
    }
  }

  public boolean isDone() {
    return verdict == Verdict.VERIFIED || verdict == Verdict.CHECKED;
  }
}
