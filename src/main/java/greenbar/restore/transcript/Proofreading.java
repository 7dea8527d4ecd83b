package greenbar.restore.transcript;

import greenbar.card.Card;
import greenbar.card.CardSource;
import greenbar.job.JobOptions;
import greenbar.proofread.Proof;
import greenbar.proofread.Proofreader;
import greenbar.proofread.reading.Correction;
import greenbar.proofread.reading.Finding;
import greenbar.proofread.reading.Suggestion;
import greenbar.proofread.search.Variants;
import greenbar.syntax.source.SourceCard;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Takes {@code check}'s first suggestions, for as long as it has new ones. */
public final class Proofreading {
  private static final int MOST_ROUNDS = 4;
  private static final double DOUBTFUL_GLYPH = 3.5;

  private Proofreading() {}

  public static Proof check(Transcript cards, JobOptions options) {
    return Proofreader.check(Map.of(cards.name(), () -> CardSource.of(cards.deck())), options);
  }

  public static Transcript mend(Transcript scanned, JobOptions options) {
    Transcript cards = scanned;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Set<Integer> touched = new HashSet<>();
      Prices prices = scanned.prices();
      for (Finding finding : check(cards, options).findings()) {
        Transcript before = cards;
        Map<Integer, String> texts =
            finding.suggestions().stream()
                .flatMap(suggestion -> taken(suggestion, before).stream())
                .filter(
                    read ->
                        read.entrySet().stream()
                            .allMatch(card -> suitsItsGlyphs(card, before, prices)))
                .findFirst()
                .filter(read -> read.keySet().stream().noneMatch(touched::contains))
                .filter(read -> read.entrySet().stream().noneMatch(card -> undoes(card, before)))
                .orElse(Map.of());
        // A finding that shares its suggestion with another must not fall back on its second.
        boolean stale =
            finding.suggestions().stream()
                .limit(1)
                .flatMap(first -> first.corrections().stream())
                .anyMatch(correction -> touched.contains(correction.place().card().number()));
        if (!texts.isEmpty() && !stale) {
          cards = cards.with(texts, finding.diagnostic().message());
          touched.addAll(texts.keySet());
        }
      }
      if (touched.isEmpty()) {
        break;
      }
    }
    return cards;
  }

  /**
   * {@code check} cannot see the page, and will bend many sound cards to make up for a lost one.
   */
  private static boolean suitsItsGlyphs(
      Map.Entry<Integer, String> card, Transcript cards, Prices prices) {
    int slips = Change.between(cards.text(card.getKey()), card.getValue()).size();
    return !cards.entry(card.getKey()).isOnGrid()
        || cards.pricing(prices, card.getKey()).applyAsDouble(card.getValue())
            < slips * DOUBTFUL_GLYPH;
  }

  private static boolean undoes(Map.Entry<Integer, String> card, Transcript cards) {
    return card.getValue().equals(cards.scan(card.getKey()));
  }

  /** The cards as a suggestion would have them; empty if one is the user's, or would overflow. */
  public static Optional<Map<Integer, String>> taken(Suggestion suggestion, Transcript cards) {
    Map<Integer, String> texts = new TreeMap<>();
    List<Correction> corrections = suggestion.corrections();
    for (int i = corrections.size() - 1; i >= 0; i--) {
      Correction correction = corrections.get(i);
      int card = correction.place().card().number();
      int at = correction.place().column() - 1;
      String text = texts.getOrDefault(card, cards.text(card));
      Optional<String> read =
          suggestion.movesText()
              ? Optional.of(
                  correction.read()
                      + text.substring(Math.min(text.length(), correction.found().length())))
              : Variants.spliced(text, at, correction.found().length(), correction.read());
      if (read.isEmpty() || cards.isDecided(card)) {
        return Optional.empty();
      }
      texts.put(card, read.get().stripTrailing());
    }
    return Optional.of(texts);
  }

  /** A scanner curls or doubles a quote, and then the text of a FORMAT never ends. */
  public static Transcript withPlainQuotes(Transcript cards) {
    Map<Integer, String> plain = new TreeMap<>();
    for (Card card : cards.deck()) {
      String text = cards.text(card.number());
      String read = text.replaceAll("[‘’]", "'");
      String undoubled = read.replaceAll("'?[\"“”]'?", "'");
      read = isOpen(read) && !isOpen(undoubled) ? undoubled : read;
      if (!read.equals(text) && !cards.isDecided(card.number()) && !SourceCard.isPassedOver(card)) {
        plain.put(card.number(), read);
      }
    }
    return cards.with(plain, "the scanner curled or doubled a quote");
  }

  private static boolean isOpen(String text) {
    return text.chars().filter(c -> c == '\'').count() % 2 == 1;
  }

  /** A scanner's small letters are capitals, in a listing that is otherwise all capitals. */
  public static Transcript inCapitals(Transcript cards) {
    Map<Integer, String> capitals = new TreeMap<>();
    for (int card = 1; card <= cards.deckSize(); card++) {
      String text = cards.text(card);
      if (!cards.isDecided(card) && !text.equals(SourceCard.capitals(text))) {
        capitals.put(card, SourceCard.capitals(text));
      }
    }
    return 2 * capitals.size() < cards.deckSize() ? cards.with(capitals, "") : cards;
  }
}
