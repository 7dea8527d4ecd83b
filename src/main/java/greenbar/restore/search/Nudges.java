package greenbar.restore.search;

import greenbar.card.Card;
import greenbar.compare.align.Numerals;
import greenbar.restore.search.Misfit.Saving;
import greenbar.restore.search.Window.Trial;
import greenbar.restore.transcript.Change;
import greenbar.restore.transcript.Transcript;
import greenbar.syntax.source.SourceCard;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the readings of a constant tell of its others. If one changes nothing, so does any that is
 * nearer; if one spoils a right line, so does any that is further off. A table has thousands.
 */
final class Nudges {
  private static final String REAL = "(\\d+\\.\\d*|\\.\\d+)([ED][-+]?\\d+)?";

  /** A small integer is more often a label, a code or a count than a quantity. */
  private static final Pattern QUANTITY = Pattern.compile("(?i)(?<![A-Z\\d.])" + REAL);

  private static final Pattern IN_A_TABLE =
      Pattern.compile("(?i)(?<![A-Z\\d.(])(" + REAL + "|\\d{3,}(?![H*]))");

  private static final Pattern BOUND = Pattern.compile("(?<=[(, ])\\d+(?= *[,)])");

  /** A constant, by its card and offset, and a direction from it. */
  private record Way(int card, int offset, boolean up) {}

  private record Nudge(Way way, BigDecimal size) {}

  private record Known(BigDecimal size, Trial trial) {}

  private final Transcript cards;
  private final CardKinds kinds;
  private final Map<Way, Known> furthestIdle = new HashMap<>();
  private final Map<Way, Known> nearestSpoiling = new HashMap<>();

  Nudges(Transcript cards, CardKinds kinds) {
    this.cards = cards;
    this.kinds = kinds;
  }

  /** What a reading does, which is {@code run} only if that does not follow from earlier ones. */
  Optional<Trial> attempt(Move move, Supplier<Optional<Trial>> run, Predicate<Trial> idle) {
    Nudge nudge = nudge(move).orElse(null);
    if (nudge == null) {
      return run.get();
    }
    Known further = furthestIdle.get(nudge.way);
    if (further != null && nudge.size.compareTo(further.size) <= 0) {
      return Optional.of(further.trial.as(move));
    }
    Known nearer = nearestSpoiling.get(nudge.way);
    if (nearer != null && nudge.size.compareTo(nearer.size) >= 0) {
      return Optional.of(nearer.trial.as(move));
    }
    Optional<Trial> trial = run.get();
    trial.filter(idle).ifPresent(each -> furthestIdle.put(nudge.way, new Known(nudge.size, each)));
    trial
        .filter(each -> each.saving().equals(Saving.SPOILT))
        .ifPresent(each -> nearestSpoiling.put(nudge.way, new Known(nudge.size, each)));
    return trial;
  }

  private Optional<Nudge> nudge(Move move) {
    if (move.slips() != 1 || !kinds.isSource(move.texts().firstKey())) {
      return Optional.empty();
    }
    int card = move.texts().firstKey();
    String present = statementField(cards.text(card));
    String other = statementField(move.texts().get(card));
    Pattern numbers = kinds.isInATable(card) ? IN_A_TABLE : kinds.declares(card) ? BOUND : QUANTITY;
    int at = Change.spanning(present, other).fromOffset();
    Matcher was = numbers.matcher(present);
    while (was.find() && was.start() <= at) {
      if (at <= was.end()) {
        Matcher is = numbers.matcher(other).region(was.start(), other.length());
        boolean alone =
            is.lookingAt() && other.substring(is.end()).equals(present.substring(was.end()));
        return Numerals.parse(alone ? is.group() : "")
            .flatMap(
                value ->
                    Numerals.parse(was.group())
                        .map(own -> value.subtract(own, MathContext.DECIMAL128)))
            .map(step -> new Nudge(new Way(card, was.start(), step.signum() > 0), step.abs()));
      }
    }
    return Optional.empty();
  }

  private static String statementField(String text) {
    return SourceCard.statementField(new Card("", 1, text)).stripTrailing();
  }
}
