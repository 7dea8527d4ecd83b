package greenbar.restore.search;

import greenbar.restore.transcript.Transcript;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Readings that need no run: they suit the glyphs and the program better than the present ones. */
final class Rereading {
  private static final double CLEARLY_LIKELIER = -1;

  /** The reading of a page has heeded its neighbours already. */
  private static final double FAR_LIKELIER = -3;

  /** The most that is paid to make a statement on a page parse. */
  private static final double TO_PARSE = 9;

  private static final String WHY =
      "the glyph is in doubt, and this reading suits the program better";

  private Rereading() {}

  /** Of the changed cards, now that the document's own confusions are known. */
  static Transcript ofChanges(Stage stage) {
    Transcript cards = stage.cards();
    for (int card : stage.cards().changed()) {
      for (Move move : likeliest(stage, List.of(card), CLEARLY_LIKELIER).stream().toList()) {
        cards = cards.with(move.texts(), "");
      }
    }
    return cards;
  }

  /** Of the statements on pages, one slip in each. */
  static Transcript ofPages(Stage stage) {
    Transcript cards = stage.cards();
    for (int card = 1; card <= cards.deckSize(); card++) {
      List<Integer> statement = stage.moves().kinds().statement(card);
      if (statement.get(0) == card && cards.entry(card).isOnGrid()) {
        Optional<Move> better =
            stage.moves().isBroken(card)
                ? likeliest(stage, statement, TO_PARSE)
                : likeliest(
                    stage, statement.stream().filter(cards::isInDoubt).toList(), FAR_LIKELIER);
        cards = better.isEmpty() ? cards : cards.with(better.get().texts(), WHY);
      }
    }
    return cards;
  }

  private static Optional<Move> likeliest(Stage stage, List<Integer> cards, double dearest) {
    return cards.stream()
        .flatMap(card -> stage.moves().of(card, dearest).stream())
        .filter(move -> move.price() <= dearest)
        .min(Comparator.comparingDouble(Move::price));
  }
}
