package greenbar.restore.search;

import greenbar.restore.search.Fit.Scored;
import greenbar.restore.search.Window.Trial;
import greenbar.restore.transcript.Change;
import greenbar.restore.transcript.Transcript;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** The other readings that the printout cannot tell from the present ones. */
public final class Rivals {
  /** The dearest rival worth a mention. */
  private static final double LOOK_ALIKE = 4.6;

  /** The dearest reading that is tried on a card that fed a doubtful row. */
  private static final double ANY_SLIP = 9;

  private static final double MORE_THAN_A_MISREADING = PrintedNumber.MISREAD_DIGIT + 2.5;
  private static final double NEARLY_AS_LIKELY = 2;
  private static final double DEAREST_STAND_IN = 8.5;

  /** Less than this is a tie, and the present reading stays. */
  private static final double LIKELIER = 0.05;

  private static final int MOST_DOUBTFUL_ROWS = 12;

  /** Of all the work allowed. */
  private static final double SHARE = 0.08;

  private final Stage stage;
  private final Transcript cards;
  private final Fit fit;
  private final boolean blemished;
  private final Moves moves;
  private final Map<Integer, Fitting> fitted;
  private final List<Trial> fitting = new ArrayList<>();
  private final List<Trial> standIns = new ArrayList<>();
  private final Set<Integer> unsearched = new HashSet<>();
  private final Set<Integer> acting = new HashSet<>();
  private boolean otherData;

  Rivals(Stage stage) {
    this.stage = stage;
    this.cards = stage.cards();
    this.fit = stage.fit();
    this.blemished = fit.isBlemished();
    this.moves = stage.moves();
    this.fitted = stage.fitted();
  }

  /** Tries the likelier readings of every tested card against the whole printout. */
  void search(Window window, Suspects suspects, Effort effort) {
    acting.addAll(suspects.beyondDeclarations());
    double until = effort.share() + SHARE;
    fitted.entrySet().stream()
        .sorted(Comparator.comparingDouble(change -> -change.getValue().price()))
        .forEach(change -> replace(change.getKey(), window, () -> effort.share() > until));
    lookAlikes(window, suspects, effort);
    otherData = OtherCase.mayExplain(stage, window, effort);
  }

  /** Whether the scanned cards might have printed the printout from other data. */
  boolean allowOtherData() {
    return otherData;
  }

  /**
   * With all else mended, the printout says most about what may stand in for one change. The others
   * are weighed where it was never made, since they would seem odd beside it.
   */
  private void replace(int card, Window window, BooleanSupplier enough) {
    if (enough.getAsBoolean()) {
      unsearched.add(card);
      return;
    }
    Stage undone = stage.freshWithout(card);
    Move own = undone.moves().to(card, cards.text(card));
    Move undoing = Move.of(card, undone.cards().text(card), -own.price());
    double dearest =
        blemished
            ? DEAREST_STAND_IN
            : Math.min(DEAREST_STAND_IN, Math.max(0, own.price()) + NEARLY_AS_LIKELY);
    BitSet ran = undone.fit().outcome().ran();
    for (int other : undone.moves().cardsThatBearOn(ran)) {
      if (enough.getAsBoolean()) {
        unsearched.add(card);
        return;
      }
      for (Move move : undone.moves().of(other, dearest)) {
        if (!move.texts().equals(own.texts())) {
          attempt(undoing.then(move), window).ifPresent(standIns::add);
        }
      }
    }
  }

  private void lookAlikes(Window window, Suspects suspects, Effort effort) {
    double until = effort.share() + SHARE;
    List<Move> first = new ArrayList<>();
    Set<Integer> order = new LinkedHashSet<>(cards.changed());
    Set<Integer> doubtful = new LinkedHashSet<>();
    for (Scored row :
        fit.rows().stream()
            .filter(each -> each.grade() == Fit.Grade.DOUBTFUL)
            .limit(MOST_DOUBTFUL_ROWS)
            .toList()) {
      row.row().differences().forEach(each -> first.addAll(moves.wordFrom(each)));
      doubtful.addAll(suspects.likeliest(Optional.of(row)));
    }
    order.addAll(doubtful);
    order.addAll(suspects.beyondDeclarations());
    order.removeAll(suspects.untested());
    first.forEach(move -> attempt(move, window));
    for (int card : order) {
      if (effort.share() > until) {
        unsearched.add(card);
      } else {
        moves
            .of(card, doubtful.contains(card) ? ANY_SLIP : LOOK_ALIKE)
            .forEach(move -> attempt(move, window));
      }
    }
  }

  private Optional<Trial> attempt(Move move, Window window) {
    Optional<Trial> trial = window.attempt(move, 1).filter(Trial::fitsAsWell);
    trial.ifPresent(fitting::add);
    return trial;
  }

  /** One that explains more than the printout's misreadings would. */
  Optional<Move> better() {
    return fitting.stream()
        .filter(trial -> trial.saving().saved() >= leastSaving(trial.move()))
        .min(Comparator.comparingDouble(Rivals::oddness))
        .map(Trial::move);
  }

  /** Where the printout shows hardly any damage, what little differs may be the listing's slip. */
  private double leastSaving(Move move) {
    boolean spotless = fit.misfit().total() <= Moves.FEW_SLIPS * PrintedNumber.MISREAD_DIGIT;
    // A scanner does not turn one FORMAT's words into another's.
    boolean steers = blemished && moves.kinds().runs(move.texts().firstKey());
    if (spotless && move.slips() == 1 && steers) {
      return Fit.MISREAD_WORD;
    }
    return spotless && !fitted.isEmpty() && move.price() - moves.echo(move) <= LOOK_ALIKE
        ? PrintedNumber.MISREAD_DIGIT
        : Math.max(
            move.price() < 0 ? PrintedNumber.MISREAD_DIGIT : MORE_THAN_A_MISREADING,
            moves.costOfCure(move));
  }

  /** One that fits as well as a change that was made, and is likelier. */
  Optional<Move> likelier() {
    return standIns.stream()
        .filter(trial -> oddness(trial) < -LIKELIER)
        .filter(trial -> fitted.keySet().stream().anyMatch(card -> contests(trial.move(), card)))
        .min(Comparator.comparingDouble(Rivals::oddness))
        .map(Trial::move);
  }

  private static double oddness(Trial trial) {
    return trial.move().price() - trial.saving().saved();
  }

  /** The likeliest first. Those that would explain a misreading of the printout may be dearer. */
  public List<Move> all() {
    return fitting.stream()
        .filter(trial -> trial.move().price() <= LOOK_ALIKE || trial.saving().saved() > 1)
        .sorted(Comparator.comparingDouble(Rivals::oddness))
        .map(Trial::move)
        .filter(
            move ->
                move.texts().keySet().stream()
                    .anyMatch(
                        card ->
                            contests(move, card)
                                || (acting.contains(card) && !isRespelling(move, card))))
        .toList();
  }

  public boolean areAllKnown() {
    return unsearched.isEmpty();
  }

  public boolean areKnownFor(int card) {
    return !unsearched.contains(card);
  }

  /** A reading of a changed card that is nearly as likely, whatever a run would say. */
  public Optional<Move> beforeAnyRun(int card) {
    return moves.of(card, NEARLY_AS_LIKELY).stream()
        .filter(move -> contests(move, card))
        .findFirst();
  }

  /** Whether a rival takes back part of a card's reading, and does not only add another. */
  public boolean contests(Move rival, int card) {
    String scan = cards.scan(card);
    return rival.texts().containsKey(card)
        && !isRespelling(rival, card)
        && !slips(scan, rival.texts().get(card)).containsAll(slips(scan, cards.text(card)));
  }

  private static List<String> slips(String scan, String text) {
    return Change.between(scan, text).stream()
        .map(each -> each.fromOffset() + each.from() + " " + each.to())
        .toList();
  }

  /** 01 is 1, +I is I, and as a value to assign 0. is 0. */
  private boolean isRespelling(Move move, int card) {
    return plain(move.texts().get(card)).equals(plain(cards.text(card)));
  }

  private static String plain(String text) {
    return text.replace(" ", "")
        .replaceFirst("(=\\d+)\\.0*$", "$1")
        .replaceAll("(?<![\\w.])0+(?=\\.?\\d)|(?<=[(,=])\\+", "");
  }
}
