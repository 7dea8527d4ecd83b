package greenbar.restore.transcript;

import greenbar.card.Card;
import greenbar.syntax.source.SourceCard;
import greenbar.syntax.tree.SourceStatement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The cards of a deck as they are read so far, numbered from 1, and after them those of its data
 * file. It never changes.
 */
public final class Transcript {
  /** A card, and why it is not as its entry has it. */
  private record Line(Entry entry, String text, String why) {}

  private final String name;
  private final List<Line> lines;
  private final int deckSize;
  private final boolean dataApart;

  private Transcript(String name, List<Line> lines, int deckSize, boolean dataApart) {
    this.name = name;
    this.lines = lines;
    this.deckSize = deckSize;
    this.dataApart = dataApart;
  }

  /** {@code name} is the file that the cards will bear. */
  public static Transcript of(String name, List<Entry> deck, Optional<List<Entry>> data) {
    List<Line> lines = new ArrayList<>();
    deck.forEach(entry -> entry.cards().forEach(text -> lines.add(new Line(entry, text, ""))));
    int deckSize = lines.size();
    for (Entry entry : data.orElse(List.of())) {
      entry.cards().forEach(text -> lines.add(new Line(entry, text, "")));
    }
    return new Transcript(name, lines, deckSize, data.isPresent());
  }

  /** With other texts on some cards. A card that was changed before keeps that reason too. */
  public Transcript with(Map<Integer, String> texts, String why) {
    List<Line> changed = new ArrayList<>(lines);
    texts.forEach(
        (card, text) -> {
          Line line = lines.get(card - 1);
          String both = line.why.contains(why) ? line.why : line.why + "; then " + why;
          changed.set(card - 1, new Line(line.entry, text, isChanged(card) ? both : why));
        });
    return new Transcript(name, changed, deckSize, dataApart);
  }

  public String name() {
    return name;
  }

  public int size() {
    return lines.size();
  }

  public int deckSize() {
    return deckSize;
  }

  public List<Card> all() {
    return cards(1, size());
  }

  public List<Card> deck() {
    return cards(1, deckSize);
  }

  /** The data file's cards, if there is one. */
  public Optional<List<Card>> data() {
    return dataApart ? Optional.of(cards(deckSize + 1, size())) : Optional.empty();
  }

  private List<Card> cards(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(card -> new Card(name, card, lines.get(card - 1).text))
        .toList();
  }

  public Entry entry(int card) {
    return lines.get(card - 1).entry;
  }

  /** What a card says, with its tabs expanded. */
  public String text(int card) {
    return expanded(lines.get(card - 1).text);
  }

  /** What the scan shows of it, in the same way. */
  public String scan(int card) {
    return expanded(entry(card).scan());
  }

  private String expanded(String text) {
    return SourceCard.withoutTabs(new Card(name, 1, text)).text().stripTrailing();
  }

  public String why(int card) {
    return lines.get(card - 1).why;
  }

  public boolean isDecided(int card) {
    return entry(card).decided().isPresent();
  }

  public boolean isChanged(int card) {
    return !text(card).equalsIgnoreCase(scan(card));
  }

  /** The cards that differ from the scan by more than letter case. */
  public List<Integer> changed() {
    return IntStream.rangeClosed(1, size()).filter(this::isChanged).boxed().toList();
  }

  public boolean isDataChanged() {
    return IntStream.rangeClosed(deckSize + 1, size())
        .anyMatch(card -> isChanged(card) || isDecided(card));
  }

  public Prices prices() {
    return new Prices(this);
  }

  /** How much dearer any text is than the one that a card has now. */
  public ToDoubleFunction<String> pricing(Prices prices, int card) {
    String scan = scan(card);
    double present = prices.of(entry(card), scan, text(card));
    return text -> prices.of(entry(card), scan, text) - present;
  }

  /** Whether a glyph of its statement could be something else. */
  public boolean isInDoubt(int card) {
    return IntStream.range(0, SourceStatement.LAST_COLUMN)
        .anyMatch(at -> !entry(card).rivals(at).isEmpty());
  }

  /** What else the glyph at an offset of a card could be. */
  public String rivals(int card, int offset) {
    return entry(card).rivals(offset).keySet().stream()
        .map(String::valueOf)
        .collect(Collectors.joining());
  }
}
