package greenbar.runtime;

import greenbar.card.Diagnostic;
import greenbar.card.Place;
import java.util.Optional;

/** How a run ended. */
public sealed interface Ending {
  /** How the error starts when a run has had all its statements or its time. */
  String AT_THE_LIMIT = "stopped at the limit of ";

  /** What went wrong; empty if the run ended normally. */
  default Optional<Diagnostic> error() {
    if (this instanceof Faulted fault) {
      return Optional.of(fault.diagnostic());
    }
    return this instanceof UnreadableData data ? Optional.of(data.diagnostic()) : Optional.empty();
  }

  /**
   * The program ended itself.
   *
   * @param how such as "STOP 7", "CALL EXIT" or "END"
   */
  record Stopped(Place place, String how) implements Ending {}

  /** A READ found no more input, which is how many decks of the time ended. */
  record OutOfCards(Place place) implements Ending {}

  /** A fault or a limit stopped it. */
  record Faulted(Diagnostic diagnostic) implements Ending {}

  /** The file of data cards turned out to be unreadable. */
  record UnreadableData(Diagnostic diagnostic) implements Ending {}
}
