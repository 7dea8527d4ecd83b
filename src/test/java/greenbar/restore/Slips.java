package greenbar.restore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Makes the slips that still compile, with patterns of its own and no table of look-alikes: any
 * digit for another, any operator for another, and a name for one that differs by a character.
 */
final class Slips {
  private static final Pattern TEXT = Pattern.compile("(?<![A-Z0-9])(\\d+)H|'[^']*'?");
  private static final Pattern NAME = Pattern.compile("[A-Z][A-Z0-9]*");
  private static final String DIGITS = "0123456789";
  private static final String OPERATORS = "+-*/";

  private final List<String> cards;
  private final List<String> code = new ArrayList<>();
  private final Random random;

  /** Only the cards up to the last END are touched, and no comment or Hollerith text. */
  Slips(List<String> cards, Random random) {
    this.cards = cards;
    this.random = random;
    int end = cards.size();
    while (end > 0 && !cards.get(end - 1).matches("(?i) {6,}END( .*)?")) {
      end--;
    }
    // The earliest programs have no END, and their data no letters.
    for (int i = 0, noEnd = end == 0 ? cards.size() : 0; i < noEnd; i++) {
      end = cards.get(i).matches(".{0,71}[A-Za-z].*") ? i + 1 : end;
    }
    cards.subList(0, end).forEach(card -> code.add(code(card)));
  }

  private static String code(String card) {
    if (!card.matches("[ \\d]{5}.*") || card.contains("MON$$")) {
      return "";
    }
    StringBuilder code = new StringBuilder(card.substring(0, Math.min(72, card.length())) + " ");
    code.setCharAt(5, ' ');
    for (MatchResult text : TEXT.matcher(code.toString()).results().toList()) {
      int end = text.end() + (text.group(1) == null ? 0 : Integer.parseInt(text.group(1)));
      for (int at = text.start(); at < Math.min(end, code.length()); at++) {
        code.setCharAt(at, ' ');
      }
    }
    return code.toString();
  }

  /** A card's index, and its text with a slip. The three kinds are equally likely. */
  record Slip(int index, String text) {}

  Slip next(int kind) {
    Optional<Slip> slip = Optional.empty();
    for (int tries = 0; slip.isEmpty(); tries++) {
      int index = random.nextInt(code.size());
      int at = random.nextInt(72);
      if (at < code.get(index).length()) {
        slip =
            switch (tries > 100_000 ? 0 : kind % 3) {
              case 0 -> replaced(index, at, DIGITS);
              case 1 -> replaced(index, at, OPERATORS);
              default -> renamed(index, at);
            };
      }
    }
    return slip.get();
  }

  private Optional<Slip> replaced(int index, int at, String kind) {
    char own = code.get(index).charAt(at);
    char other = kind.charAt(random.nextInt(kind.length()));
    return kind.indexOf(own) < 0 || own == other ? Optional.empty() : with(index, at, "" + other);
  }

  private Optional<Slip> renamed(int index, int at) {
    Optional<MatchResult> name =
        NAME.matcher(code.get(index)).results().filter(found -> found.start() == at).findFirst();
    List<String> near =
        name.stream()
            .flatMap(
                own ->
                    NAME.matcher(String.join(" ", code))
                        .results()
                        .map(MatchResult::group)
                        .filter(other -> isOneApart(own.group(), other)))
            .distinct()
            .toList();
    return near.isEmpty()
        ? Optional.empty()
        : with(index, at, near.get(random.nextInt(near.size())));
  }

  private static boolean isOneApart(String one, String other) {
    int apart = one.length() == other.length() ? 0 : 2;
    for (int i = 0; i < one.length() && apart < 2; i++) {
      apart += one.charAt(i) == other.charAt(i) ? 0 : 1;
    }
    return apart == 1;
  }

  private Optional<Slip> with(int index, int at, String text) {
    String card = cards.get(index);
    return Optional.of(
        new Slip(index, card.substring(0, at) + text + card.substring(at + text.length())));
  }
}
