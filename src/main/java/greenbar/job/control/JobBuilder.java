package greenbar.job.control;

import greenbar.card.Card;
import greenbar.card.CardSource;
import greenbar.card.Diagnostic;
import greenbar.card.Place;
import greenbar.card.UnreadableDeckException;
import greenbar.job.CardQueue;
import greenbar.job.Job;
import greenbar.job.JobOptions;
import greenbar.job.UnitUse;
import greenbar.machine.Device;
import greenbar.machine.Limits;
import greenbar.machine.Machine;
import greenbar.machine.SettingException;
import greenbar.machine.Settings;
import greenbar.syntax.parse.FortranCompiler;
import greenbar.syntax.source.SourceCard;
import greenbar.syntax.tree.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;

/** Gathers one job from a queue of cards, for whichever system's control cards it has. */
final class JobBuilder {
  /**
   * Memory goes by the text, so the limit on cards allows this much of it for each, blanks apart.
   */
  private static final int CHARACTERS_PER_CARD = 25;

  private final CardQueue cards;
  private final Predicate<Card> interrupts;
  private final JobOptions options;
  private final Card firstCard;
  private final List<Card> controlCards = new ArrayList<>();
  private final List<Card> source = new ArrayList<>();

  /** Data that stands ahead of more source or control cards. What stands last is never held. */
  private final List<Card> data = new ArrayList<>();

  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private Optional<Machine> machine = Optional.empty();
  private final Map<Integer, Device> units = new HashMap<>();
  private Optional<Card> otherStep = Optional.empty();
  private boolean dataIsHeld;
  private boolean hasMain;
  private boolean atEnd;
  private boolean hasEndCard;
  private long characters;

  /** A card that {@code interrupts} ends the source and the data, whatever the system. */
  JobBuilder(CardQueue cards, Predicate<Card> interrupts, JobOptions options) {
    this.interrupts = interrupts;
    this.cards = cards;
    this.options = options;
    this.firstCard = cards.peek().orElseThrow();
  }

  void choose(Machine chosen) {
    machine = Optional.of(chosen);
  }

  /** Connects a unit, as a control card asks. */
  void connect(int unit, Device device) {
    units.put(unit, device);
  }

  /** Each installation had unit numbers of its own, so the program's use of them decides. */
  void wireUnits() {
    Machine wired = machine.orElseThrow().with(Settings.units(units));
    if (hasSource()) {
      Program program = FortranCompiler.compile(source, options.compileOptions(wired));
      choose(new UnitUse(program).wire(wired, true).with(Settings.units(units)));
    }
  }

  /** Applies f and k from a control card. Blank text leaves one as it is. */
  void setDigits(String real, String integer, Place place) {
    try {
      choose(machine.orElseThrow().with(Settings.digits(digits(real), digits(integer))));
    } catch (SettingException e) {
      error(place, e.getMessage(), "Correct the control card.");
    } catch (NumberFormatException e) {
      error(
          place,
          "the digits of a real and of an integer must be numbers, not '"
              + real
              + "' and '"
              + integer
              + "'",
          "Correct the control card.");
    }
  }

  private static Optional<Integer> digits(String text) {
    return text.isBlank() ? Optional.empty() : Optional.of(Integer.parseInt(text.strip()));
  }

  Optional<Card> takeControlCard(Predicate<Card> test) {
    Optional<Card> card = cards.takeIf(test);
    card.ifPresent(taken -> keep(taken, controlCards));
    return card;
  }

  void takeControlCards(Predicate<Card> test) {
    while (takeControlCard(test).isPresent()) {
      // The condition takes them.
    }
  }

  /** Whether a card is left that can be this job's. */
  boolean continues() {
    return cards.peek().filter(interrupts.negate()).isPresent();
  }

  /** Passes over the input of a step that is not FORTRAN's or the program's. */
  void passOverStep(Card start, Predicate<Card> endsStep) {
    int before = controlCards.size();
    takeControlCards(endsStep.or(interrupts).negate());
    otherStep = otherStep.or(() -> Optional.of(start));
    int count = controlCards.size() - before;
    warning(
        start.at(1),
        "this step is passed over, with its " + count + (count == 1 ? " card" : " cards"),
        "Greenbar only compiles and runs FORTRAN.");
  }

  /** Takes the data, so that the cards behind it can be read; false if its end is out of sight. */
  boolean holdData(Predicate<Card> endsData) {
    Optional<List<Card>> all = cards.allUpTo(endsData.or(interrupts));
    dataIsHeld = all.isPresent() && data.size() < options.limits().sourceCards();
    if (dataIsHeld) {
      all.get().forEach(card -> data.add(cards.take().orElseThrow()));
    }
    return dataIsHeld;
  }

  /** The control card that comes next, if only blank and comment cards stand before it. */
  Optional<Card> nextControlCard(Predicate<Card> isControlCard) {
    return cards
        .find(isControlCard.or(card -> !SourceCard.isPassedOver(card)))
        .filter(isControlCard);
  }

  /** Takes that card, and those before it. */
  void takeThrough(Card control) {
    takeControlCards(card -> !card.equals(control));
    takeControlCard(control::equals);
  }

  /** Takes the cards ahead as source, unless they are data. Says whether it did. */
  boolean takeAnySource(Predicate<Card> isOwnControlCard) {
    boolean isSource = !atEnd || sourceGoesOn(isOwnControlCard.or(interrupts));
    if (isSource) {
      takeSource(isOwnControlCard);
    }
    return isSource;
  }

  boolean hasWholeProgram() {
    return atEnd && hasMain;
  }

  /** Whether it has done anything but read control cards. */
  boolean hasSteps() {
    return hasSource() || otherStep.isPresent();
  }

  private void keep(Card card, List<Card> list) {
    long most = options.limits().sourceCards();
    if (controlCards.size() + source.size() + (list == data ? data.size() : 0) >= most) {
      throw new UnreadableDeckException(
          card.at(1),
          "the job has more than " + most + " source and control cards",
          "Look for a lost END card, or raise --max-cards.");
    }
    list.add(card);
  }

  private void keepSource(Card card) {
    keep(card, source);
    if (SourceCard.isPassedOver(card)) {
      return;
    }
    hasMain |= (atEnd || characters == 0) && !SourceCard.startsSubprogram(card);
    atEnd = SourceCard.isEnd(card);
    hasEndCard |= atEnd;
    characters += Math.max(1, card.unpadded(7, 72).replace(" ", "").length());
    long most = options.limits().sourceCards();
    if (characters / CHARACTERS_PER_CARD > Math.max(most, Limits.DEFAULT.sourceCards())) {
      throw new UnreadableDeckException(
          card.at(1),
          "the job's statements fill more than " + most + " cards of ordinary length",
          "Raise --max-cards, and give Java more memory.");
    }
  }

  /** Takes program units up to a control card, or up to the data after the last END. */
  void takeSource(Predicate<Card> isOwnControlCard) {
    Predicate<Card> isControlCard = isOwnControlCard.or(interrupts);
    if (controlCards.isEmpty()
        && source.isEmpty()
        && cards.find(DataBoundary::hasLetter).isPresent()) {
      takeData(DataBoundary.dataAtStart(cards.upTo(DataBoundary::hasLetter)));
    }
    for (Optional<Card> card = cards.takeIf(isControlCard.negate());
        card.isPresent();
        card = cards.takeIf(isControlCard.negate())) {
      keepSource(card.get());
      if (atEnd && !SourceCard.isPassedOver(card.get()) && !sourceGoesOn(isControlCard)) {
        return;
      }
      if (!hasEndCard && dataFollowsWithoutEnd(isControlCard)) {
        atEnd = true;
        return;
      }
    }
  }

  /** The 704's programs and the 1401's had no END, so a card of numbers starts their data. */
  private boolean dataFollowsWithoutEnd(Predicate<Card> isControlCard) {
    Optional<Card> next = cards.peek();
    if (next.isEmpty()
        || !DataBoundary.hasOnlyNumbers(next.get())
        || SourceCard.isPassedOver(next.get())
        || !DataBoundary.comesToADeadEnd(source)) {
      return false;
    }
    hasEndCard =
        cards.find(isControlCard.or(SourceCard::isEnd)).filter(SourceCard::isEnd).isPresent();
    return !hasEndCard;
  }

  private boolean sourceGoesOn(Predicate<Card> isControlCard) {
    Optional<Card> next = cards.find(isControlCard.or(card -> !SourceCard.isPassedOver(card)));
    if (next.filter(isControlCard.negate()).isEmpty()) {
      return false;
    }
    if (SourceCard.startsSubprogram(next.get()) || !hasMain) {
      return true;
    }
    Predicate<Card> endsSearch = isControlCard.or(Forgo::isTitle).or(SourceCard::isEnd);
    if (cards.find(endsSearch).filter(SourceCard::isEnd).isEmpty()) {
      return false;
    }
    OptionalInt before = DataBoundary.dataBeforeUnit(cards.upTo(SourceCard::isEnd), source);
    takeData(before.orElse(0));
    return before.isPresent();
  }

  private void takeData(int count) {
    for (int i = 0; i < count; i++) {
      keep(cards.take().orElseThrow(), data);
    }
  }

  /** Whether some unit starts without a subprogram's heading. */
  static boolean hasMainProgram(List<Card> source) {
    boolean atStart = true;
    for (Card card : source) {
      if (!SourceCard.isPassedOver(card)) {
        if (atStart && !SourceCard.startsSubprogram(card)) {
          return true;
        }
        atStart = SourceCard.isEnd(card);
      }
    }
    return false;
  }

  /** Makes an earlier step's program this one's, for a job that runs it twice. */
  void reuse(Job earlier) {
    machine = earlier.machine();
    earlier.source().forEach(this::keepSource);
  }

  Optional<Machine> machine() {
    return machine;
  }

  /** Warns of a subprogram whose control cards set f or k unlike its program's. */
  static Diagnostic otherDigits(Place place) {
    return Diagnostic.warning(
        place,
        "the program's parts are compiled with different f or k; Greenbar uses the main program's",
        "Give every compilation the same f and k.");
  }

  void add(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  List<Card> source() {
    return source;
  }

  Place start() {
    return firstCard.at(1);
  }

  boolean hasSource() {
    return !source.isEmpty();
  }

  void error(Place place, String message, String advice) {
    diagnostics.add(Diagnostic.error(place, message, advice));
  }

  void warning(Place place, String message, String advice) {
    diagnostics.add(Diagnostic.warning(place, message, advice));
  }

  /** A control card that is not understood might have changed the result. */
  void unknown(Place place, String message, String advice) {
    if (options.lenient()) {
      warning(place, message, advice);
    } else {
      error(place, message, advice + " --lenient passes over it.");
    }
  }

  Job finish(boolean executes, Predicate<Card> isOwnControlCard) {
    if (!hasSource()) {
      otherStep.ifPresent(
          card -> error(card.at(1), "this job has no FORTRAN source", "Leave it out of the file."));
    }
    MainPrograms programs = new MainPrograms(source);
    Optional<Integer> chosen = options.program().flatMap(programs::find);
    if (chosen.isEmpty() && programs.count() > (options.program().isPresent() ? 0 : 1)) {
      add(programs.refusal(options.program()));
    }
    int program = chosen.orElse(0);
    Predicate<Card> endsData = isOwnControlCard.or(interrupts);
    if (programs.count() > 1) {
      data.removeIf(card -> !programs.owns(program, card));
      if (program + 1 < programs.count()) {
        while (!dataIsHeld && cards.takeIf(endsData.negate()).isPresent()) {
          // This is the last program's data.
        }
      }
    }
    CardQueue hopper = dataIsHeld ? new CardQueue(CardSource.of(List.of())) : cards;
    hopper.putBack(data);
    Predicate<Card> ends = dataIsHeld ? card -> false : endsData;
    if (executes) {
      warnOfBlankCard(hopper, ends);
    }
    cards.residue().ifPresent(diagnostics::add);
    CardSource all = hopper.until(ends);
    Job job =
        new Job(
            firstCard, machine, Optional.empty(), controlCards, source, diagnostics, executes, all);
    boolean named = machine.isPresent() || options.machine().isPresent();
    boolean selects =
        programs.count() > 1 || (programs.repeatsAName() && (!named || chosen.isPresent()));
    return selects ? programs.select(program, job) : job;
  }

  private void warnOfBlankCard(CardQueue hopper, Predicate<Card> endsData) {
    Optional<Card> blank = hopper.peek().filter(card -> card.text().isBlank());
    if (blank.isPresent()
        && hopper.find(card -> !card.text().isBlank()).filter(endsData.negate()).isPresent()) {
      warning(
          blank.get().at(1),
          "this blank card is the first data card, and reads as zeros",
          "Remove it if it only sets the data apart.");
    }
  }
}
