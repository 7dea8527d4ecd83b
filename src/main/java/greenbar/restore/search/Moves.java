package greenbar.restore.search;

import greenbar.card.Card;
import greenbar.compare.align.Difference;
import greenbar.proofread.reading.Confusions;
import greenbar.proofread.search.Variants;
import greenbar.restore.transcript.Change;
import greenbar.restore.transcript.Prices;
import greenbar.restore.transcript.Transcript;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The other readings of each card, and their prices. */
final class Moves {
  static final int FEW_SLIPS = 2;

  /** How much the fit of a reading to its unit can usually make up for its price. */
  private static final double LIKELIEST = 6;

  /** A long DATA statement is slow to weigh, and one number in it is as likely as another. */
  private static final double IN_A_TABLE = 2;

  private static final double SHARE_FOR_A_CURE = 0.6;

  /**
   * A listing is likelier to be at fault if it has shown a slip, or its printout has shown none.
   */
  private static final double SHARE_AFTER_A_SLIP = 0.35;

  private static final double LEAST_FOR_A_CURE = 5;
  private static final Pattern OF_A_NUMBER = Pattern.compile("[-+*., \\d]*");
  private static final String OF_DATA = Confusions.DIGITS + ".-+E";

  private final Transcript cards;
  private final Bench bench;
  private final Printout printout;
  private final Effort effort;
  private final Prices prices;
  private final CardKinds kinds;

  /** The surprise that there is a slip in any one place, in a document with so many. */
  private final double site;

  /** Whether the listing is likelier to be at fault than its printout. */
  private final boolean toBlame;

  private final Map<Integer, Map<String, Double>> priced = new HashMap<>();
  private final Map<Integer, Integer> jobOfCard = new HashMap<>();
  private final Map<Integer, Variants> variants = new HashMap<>();

  private final Map<Integer, Map<String, Double>> echoed = new HashMap<>();

  /** By a card's number and text. A change to one card seldom alters another's readings. */
  private final Map<String, Map<String, Double>> weighed;

  Moves(Stage stage, Stage.Ground ground) {
    this.printout = ground.printout();
    this.cards = stage.cards();
    this.bench = stage.bench();
    this.effort = ground.effort();
    this.weighed = ground.weighed();
    this.prices = cards.prices();
    this.toBlame =
        OtherCase.showsASlip(cards, bench)
            || (!stage.fit().isClean() && !stage.fit().misfit().hasMisreadings());
    this.site = Math.max(3, StrictMath.log(bench.characters() / (2.0 + cards.changed().size())));
    for (int job = 0; job < bench.jobs().size(); job++) {
      for (Card card : bench.jobs().get(job).code()) {
        jobOfCard.putIfAbsent(card.number(), job);
      }
    }
    this.kinds = new CardKinds(stage.fit().outcome());
  }

  /** Whether a card is part of a statement that does not parse. */
  boolean isBroken(int card) {
    return jobOfCard.containsKey(card) && !source(card).parses(card);
  }

  Nudges nudges() {
    return new Nudges(cards, kinds);
  }

  CardKinds kinds() {
    return kinds;
  }

  /** What a reading must save, since it is one of so many that could have been tried. */
  double cost(Move move) {
    return move.price() + site * move.slips() - echo(move);
  }

  /** Less is asked of one that leaves nothing wrong: every other number is evidence for it too. */
  double costOfCure(Move move) {
    return Math.max(
        LEAST_FOR_A_CURE, (toBlame ? SHARE_AFTER_A_SLIP : SHARE_FOR_A_CURE) * cost(move));
  }

  /** What such a one must save to be beyond chance, if it is all that the listing shows amiss. */
  double costOfProof(Move move) {
    return SHARE_FOR_A_CURE * cost(move);
  }

  /** Whether slips have been found already, so that several more may hide each other. */
  boolean isDamaged() {
    return cards.changed().size() > FEW_SLIPS;
  }

  /** What the {@link Echoes} of a reading tell. */
  double echo(Move move) {
    double echo = 0;
    for (Map.Entry<Integer, String> other : move.texts().entrySet()) {
      echo += echoed.getOrDefault(other.getKey(), Map.of()).getOrDefault(other.getValue(), 0.0);
    }
    return echo;
  }

  Optional<Move> together(Move one, Move other) {
    return one.and(other, cards);
  }

  /**
   * A card's readings up to a price, or a little beyond with an {@link #echo}; the cheapest first.
   */
  List<Move> of(int card, double dearest) {
    if (cards.isDecided(card) || dearest + LIKELIEST < 0) {
      return List.of();
    }
    Map<String, Double> texts = priced.computeIfAbsent(card, this::priced);
    ToDoubleFunction<String> limit = text -> dearest + echoed.get(card).get(text);
    Map<String, Double> known =
        oddness(
            card,
            texts.keySet().stream()
                .filter(text -> texts.get(text) <= limit.applyAsDouble(text) + LIKELIEST));
    List<Move> moves = new ArrayList<>();
    texts.forEach(
        (text, price) -> {
          double all = price + known.getOrDefault(text, Double.POSITIVE_INFINITY);
          if (all <= limit.applyAsDouble(text)) {
            moves.add(Move.of(card, text, all));
          }
        });
    moves.sort(Comparator.comparingDouble(Move::price));
    return moves;
  }

  /** How odd a card's readings are, some texts among them; infinitely, if one brings a fault. */
  private Map<String, Double> oddness(int card, Stream<String> texts) {
    Map<String, Double> known =
        weighed.computeIfAbsent(card + " " + cards.text(card), key -> new HashMap<>());
    List<String> fresh = texts.filter(text -> !known.containsKey(text)).toList();
    if (!fresh.isEmpty()) {
      boolean data = !jobOfCard.containsKey(card);
      boolean weighs = !data && !kinds.isInATable(card);
      double otherwise = weighs ? Double.POSITIVE_INFINITY : data ? 0 : IN_A_TABLE;
      fresh.forEach(text -> known.put(text, otherwise));
      if (weighs) {
        effort.weighed((fresh.size() + 4) * kinds.statement(card).size());
        known.putAll(source(card).weigh(card, fresh));
      }
    }
    return known;
  }

  /** The reading that gives a card a text. */
  Move to(int card, String text) {
    oddness(card, Stream.of(text));
    return Move.of(card, text, price(card, text));
  }

  /** The source and data cards whose readings could change a run in which some cards ran. */
  List<Integer> cardsThatBearOn(BitSet ran) {
    return bench.jobs().stream()
        .flatMap(job -> Stream.concat(job.code().stream(), job.data().stream()))
        .map(Card::number)
        .filter(card -> kinds.bearsOn(card, ran))
        .toList();
  }

  /** The price of a text for a card, as far as it is known. */
  double price(int card, String text) {
    double oddness =
        weighed.getOrDefault(card + " " + cards.text(card), Map.of()).getOrDefault(text, 0.0);
    return cards.pricing(prices, card).applyAsDouble(text)
        + (Double.isInfinite(oddness) ? 0 : oddness)
        - echoed.getOrDefault(card, Map.of()).getOrDefault(text, 0.0);
  }

  private Map<String, Double> priced(int card) {
    Set<String> texts = jobOfCard.containsKey(card) ? ofSource(card) : ofData(card);
    if (kinds.isInATable(card)) {
      texts.removeIf(text -> !keepsItsShape(Change.spanning(cards.text(card), text)));
    }
    texts.add(cards.scan(card));
    texts.removeIf(cards.text(card)::equalsIgnoreCase);
    effort.weighed(texts.size() / 6);
    Echoes echoes = new Echoes(printout, cards.text(card));
    echoed.put(card, texts.stream().collect(Collectors.toMap(text -> text, echoes::of)));
    ToDoubleFunction<String> price = cards.pricing(prices, card);
    Map<String, Double> priced = new LinkedHashMap<>();
    texts.forEach(text -> priced.put(text, price.applyAsDouble(text)));
    return priced;
  }

  /** A table's readings are not weighed, so those that could hardly parse are left out here. */
  private static boolean keepsItsShape(Change change) {
    return change.from().chars().anyMatch(Character::isLetter)
        || OF_A_NUMBER.matcher(change.from() + change.to()).matches();
  }

  private Set<String> ofSource(int card) {
    Variants source = source(card);
    String text = cards.text(card);
    Set<String> texts = new LinkedHashSet<>(near(source, card, text, 0, Card.COLUMNS));
    // An earlier reading may have been wrong, and the right one is near the scan, not near that.
    for (Change change : Change.between(text, cards.scan(card))) {
      int at = change.fromOffset();
      Variants.spliced(text, at, change.from().length(), change.to())
          .ifPresent(
              undone -> {
                texts.add(undone);
                texts.addAll(near(source, card, undone, at - 6, at + 3));
              });
      texts.addAll(
          near(source, card, cards.scan(card), change.toOffset() - 2, change.toOffset() + 3));
    }
    return texts;
  }

  private Variants source(int card) {
    return variants.computeIfAbsent(jobOfCard.get(card), this::variants);
  }

  private Variants variants(int job) {
    Bench.Loaded loaded = bench.jobs().get(job);
    List<Card> source =
        loaded.code().stream().map(card -> card.withText(cards.text(card.number()))).toList();
    effort.weighed(2 * source.size());
    return new Variants(source, bench.rules(job));
  }

  private Set<String> near(Variants source, int card, String text, int from, int to) {
    return source.near(
        text, from, to, at -> prices.lookAlikes(text.charAt(at)) + cards.rivals(card, at));
  }

  /** Only look-alikes, in their columns: any data can be made to give some printout. */
  private Set<String> ofData(int card) {
    String text = cards.text(card);
    Set<String> texts = new LinkedHashSet<>();
    for (int at = 0; at < text.length(); at++) {
      char typed = text.charAt(at);
      String alike = typed == ' ' ? "" : prices.lookAlikes(typed) + cards.rivals(card, at);
      for (int k = 0; k < alike.length(); k++) {
        char meant = alike.charAt(k);
        if (OF_DATA.indexOf(meant) >= 0) {
          texts.add(text.substring(0, at) + meant + text.substring(at + 1));
        }
      }
    }

    return texts;
  }

  /** Where a card has a word that the run wrote, the word that the printout has instead. */
  List<Move> wordFrom(Difference difference) {
    String written = difference.left().text();
    List<Move> moves = new ArrayList<>();
    if (written.isEmpty() || !Double.isNaN(PrintedNumber.valueOf(written))) {
      return moves;
    }
    for (int card = 1; card <= cards.size(); card++) {
      int number = card;
      String text = cards.text(card);
      for (int at = text.indexOf(written);
          at >= 0 && !cards.isDecided(card);
          at = text.indexOf(written, at + 1)) {
        Variants.spliced(text, at, written.length(), difference.right().text())
            .ifPresent(
                read ->
                    moves.add(
                        Move.of(number, read, cards.pricing(prices, number).applyAsDouble(read))));
      }
    }
    return moves;
  }
}
