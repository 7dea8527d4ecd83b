package greenbar.restore.search;

import greenbar.restore.search.Hunt.Reach;
import greenbar.restore.search.Stage.Advance;
import greenbar.restore.search.Stage.Ground;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Mends one wrong line after another, until the run agrees, nothing helps, or the work is done. */
final class Descent {
  private static final int MOST_GIVEN_UP = 2;
  private static final int MOST_DOUBTS = 12;

  /** How many hunts are taken up again when one fails: that one, and those that led to it. */
  private static final int MOST_RESUMED = 3;

  /** How many sets each of them may try, for each card, in each round. */
  private static final int[] SETS_FOR_A_CARD = {10, 30, 70};

  /** Of the work that is left. The printout may be to blame, and the next lines need some too. */
  private static final double SHARE_WHEN_STUCK = 0.7;

  /** Of all the work, until a reading is found. A slip can make another machine seem nearer. */
  private static final double SHARE_ON_A_GUESS = 0.35;

  private final Ground home;
  private final Effort effort;

  /** The hunts that led to the present stage, the latest first. */
  private final Deque<Hunt> trail = new ArrayDeque<>();

  private List<Move> nearest = List.of();
  private List<Integer> suspected = List.of();
  private Stage stage;

  /** The lines of the printout before this are left as wrong as they are. */
  private int givenUpTo;

  /** {@code home} is the ground that the user's flags give. */
  Descent(Stage start, Ground home) {
    this.stage = start;
    this.home = home;
    this.effort = home.effort();
  }

  Stage run() {
    int givenUp = 0;
    while (givenUp <= MOST_GIVEN_UP && !effort.isSpent()) {
      Optional<Symptom> symptom = Symptom.first(stage, givenUpTo);
      if (symptom.isEmpty()) {
        break;
      }
      boolean first = givenUp == 0;
      boolean onAGuess = !isHome() && stage.fitted().isEmpty();
      if (effort.within(onAGuess ? SHARE_ON_A_GUESS : 1, () -> mend(symptom.get(), first))) {
        givenUp = 0;
        givenUpTo = 0;
      } else if (symptom.get().row().isEmpty()) {
        break;
      } else {
        // That line may be the printout's own misreading.
        givenUpTo = symptom.get().row().get().printed() + 1 + givenUp++ * Window.MOST_ROWS;
      }
    }
    return stage;
  }

  private boolean mend(Symptom symptom, boolean first) {
    effort.begin("mending " + symptom.where());
    Hunt hunt = symptom.hunt(givenUpTo, effort);
    if (first) {
      trail.push(hunt);
    }
    Optional<Advance> found =
        hunt.run(first ? Reach.SETS : Reach.LIKELY).or(() -> first ? persist() : Optional.empty());
    if (found.isPresent()) {
      stage = found.get().stage().pruned();
      comeHome();
    } else if (first) {
      trail.clear();
      nearest = hunt.nearest();
      suspected = stage.suspects().likeliest(symptom.row()).stream().limit(MOST_DOUBTS).toList();
    }
    while (trail.size() >= MOST_RESUMED) {
      trail.removeLast();
    }
    return found.isPresent();
  }

  private boolean isHome() {
    return stage.ground().options().equals(home.options());
  }

  /** The slip that misled the guess of the machine may have been mended by now. */
  private void comeHome() {
    if (!isHome()) {
      Stage there = stage.on(home);
      if (there.fit().outcome().compiles() && there.fit().agreeing() >= stage.fit().agreeing()) {
        stage = there.pruned();
        trail.clear();
      }
    }
  }

  /**
   * Nothing likely mends the first wrong number, so either several slips hide each other, or an
   * earlier reading was only lucky. The hunts take turns to look for one that gets further.
   */
  private Optional<Advance> persist() {
    double until = effort.share() + SHARE_WHEN_STUCK * (1 - effort.share());
    Stage stuck = stage;
    for (int sets : SETS_FOR_A_CARD) {
      Optional<Advance> modest =
          sets == SETS_FOR_A_CARD[1] ? trail.element().modest() : Optional.empty();
      if (modest
          .filter(found -> !found.stage().pruned().fitted().equals(stuck.fitted()))
          .isPresent()) {
        return modest;
      }
      for (Hunt hunt : trail) {
        Optional<Advance> found =
            hunt.resume(
                sets * MOST_RESUMED / trail.size(),
                () -> effort.share() > until,
                next -> next.stage().getsFurther(stuck, 0));
        if (found.isPresent()) {
          while (!trail.element().equals(hunt)) {
            trail.pop();
          }
          return found;
        }
      }
    }
    return trail.element().lastResort();
  }

  /** For the first wrong number that nothing mended: the readings that came nearest. */
  List<Move> nearest() {
    return nearest;
  }

  /** For the same: the cards likeliest to be behind it. */
  List<Integer> suspected() {
    return suspected;
  }
}
