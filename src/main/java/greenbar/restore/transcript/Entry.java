package greenbar.restore.transcript;

import greenbar.card.Place;
import greenbar.restore.scan.ScanLine;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A card's worth of a scan.
 *
 * @param shift how far right of its card's columns the line stands
 * @param scan what the scan shows, in card columns
 * @param passedOver whether it is a heading or the like, and no card
 * @param decided the cards that the user says it is, which nothing may change
 */
public record Entry(
    ScanLine origin, int shift, String scan, boolean passedOver, Optional<List<String>> decided) {
  static Entry of(ScanLine origin, int shift, String scan) {
    return new Entry(origin, shift, scan, false, Optional.empty());
  }

  public static Entry whole(ScanLine origin) {
    return of(origin, 0, origin.line().text());
  }

  static Entry passedOver(ScanLine origin) {
    return new Entry(origin, 0, origin.line().text(), true, Optional.empty());
  }

  public Entry decidedAs(List<String> cards) {
    return new Entry(origin, shift, scan, passedOver, Optional.of(cards));
  }

  /** The cards that it stands for before any mending. */
  public List<String> cards() {
    return decided.orElse(passedOver ? List.of() : List.of(scan));
  }

  /** Whether it was read from a page in fixed pitch. */
  public boolean isOnGrid() {
    return origin.onGrid();
  }

  /** Where an offset in the card is in the user's file. */
  public Place place(int offset) {
    return origin.line().at(Math.max(1, offset + shift + 1));
  }

  /** What else the glyph at an offset could be. */
  public Map<Character, Double> rivals(int offset) {
    int column = offset + shift;
    return column >= 0 && column < origin.rivals().size() ? origin.rivals().get(column) : Map.of();
  }
}
