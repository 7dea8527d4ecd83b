package greenbar.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages decks. Most changes keep a card well formed, so that many decks get as far as a run. */
final class DeckDamage {
  private static final String CHARACTERS = "0123456789 ,.()=+-*/'HEDIXA$|\t%\u00e9";
  private static final Pattern NAME = Pattern.compile("\\b[A-Z][A-Z0-9]{0,4}\\b");
  private static final Pattern NUMBER = Pattern.compile("(?<=.{6})\\d+");
  private static final Pattern OPERATOR = Pattern.compile("\\*\\*|[-+*/]");
  private static final List<String> OPERATORS = List.of("+", "-", "*", "/", "**", "**(-1)*");
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "1",
          "2",
          "7",
          "99",
          "9999",
          "99999",
          "2147483647",
          "4294967297",
          "99999999999999999999",
          "1.E99",
          "1.D-99",
          "1E9999999999",
          "(1.,0.)",
          "2HAB",
          ".TRUE.");

  private final List<List<String>> decks;

  DeckDamage(List<String> seeds) {
    this.decks = seeds.stream().map(deck -> deck.lines().toList()).toList();
  }

  String next(Random random) {
    List<String> cards = new ArrayList<>(pick(decks, random));
    for (int changes = 1 + random.nextInt(3); changes > 0 && !cards.isEmpty(); changes--) {
      int at = random.nextInt(cards.size());
      String card = cards.get(at);
      switch (random.nextInt(10)) {
        case 0 -> cards.remove(at);
        case 1 -> cards.add(at, pick(pick(decks, random), random));
        case 2 -> Collections.swap(cards, at, random.nextInt(cards.size()));
        case 3, 4 -> cards.set(at, mistyped(card, random));
        case 5, 6 -> cards.set(at, replaced(card, NUMBER, pick(NUMBERS, random), random));
        case 7 -> cards.set(at, replaced(card, OPERATOR, pick(OPERATORS, random), random));
        default -> cards.set(at, replaced(card, NAME, anyName(cards, random), random));
      }
    }
    return String.join("\n", cards) + "\n";
  }

  private static String mistyped(String card, Random random) {
    int from = random.nextInt(card.length() + 1);
    int to = Math.min(card.length(), from + random.nextInt(3));
    String typed = String.valueOf(CHARACTERS.charAt(random.nextInt(CHARACTERS.length())));
    int times = random.nextInt(20) == 0 ? 60 : random.nextInt(2);
    return card.substring(0, from) + typed.repeat(times) + card.substring(to);
  }

  private static String anyName(List<String> cards, Random random) {
    List<MatchResult> names = NAME.matcher(pick(cards, random)).results().toList();
    return names.isEmpty() ? "X" : pick(names, random).group();
  }

  private static String replaced(String card, Pattern what, String with, Random random) {
    List<MatchResult> found = what.matcher(card).results().toList();
    if (found.isEmpty()) {
      return card;
    }
    MatchResult chosen = pick(found, random);
    return card.substring(0, chosen.start()) + with + card.substring(chosen.end());
  }

  private static <T> T pick(List<T> from, Random random) {
    return from.get(random.nextInt(from.size()));
  }
}
