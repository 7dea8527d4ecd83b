package greenbar.restore.search;

import greenbar.card.Card;
import greenbar.syntax.tree.Action;
import greenbar.syntax.tree.Statement;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What kind of statement each source card is part of. */
final class CardKinds {
  private static final int CARDS_OF_A_TABLE = 3;

  /** For each card of an executable statement, that statement's first. */
  private final Map<Integer, Integer> firstCards = new HashMap<>();

  private final Set<Integer> declarations = new HashSet<>();
  private final Set<Integer> tables = new HashSet<>();
  private final Map<Integer, List<Integer>> statements = new HashMap<>();

  CardKinds(Outcome compiled) {
    compiled.jobs().stream()
        .flatMap(job -> job.program().units().stream())
        .flatMap(unit -> unit.statements().stream())
        .forEach(this::learn);
  }

  private void learn(Statement statement) {
    List<Integer> cards = statement.source().cards().stream().map(Card::number).toList();
    for (Card card : statement.source().cards()) {
      statements.put(card.number(), cards);
      if (cards.size() >= CARDS_OF_A_TABLE && statement.isData()) {
        tables.add(card.number());
      }
      if (declares(statement)) {
        declarations.add(card.number());
      }
      if (statement.action().isExecutable()) {
        firstCards.put(card.number(), Provenance.card(statement));
      }
    }
  }

  static boolean declares(Statement statement) {
    Action action = statement.action();
    return !action.isExecutable() && action.definedFormat().isEmpty() && !statement.isData();
  }

  boolean declares(int card) {
    return declarations.contains(card);
  }

  boolean runs(int card) {
    return firstCards.containsKey(card);
  }

  boolean isSource(int card) {
    return statements.containsKey(card);
  }

  /** Whether it is part of a long DATA statement. */
  boolean isInATable(int card) {
    return tables.contains(card);
  }

  /** The cards of its statement. */
  List<Integer> statement(int card) {
    return statements.getOrDefault(card, List.of(card));
  }

  /** Whether a reading could change a run in which the statements on some cards ran. */
  boolean bearsOn(Move move, BitSet ran) {
    for (int card : move.texts().keySet()) {
      if (bearsOn(card, ran)) {
        return true;
      }
    }
    return false;
  }

  boolean bearsOn(int card, BitSet ran) {
    return !runs(card) || ran.get(firstCards.get(card));
  }
}
