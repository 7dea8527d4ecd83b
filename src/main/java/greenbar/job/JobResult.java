package greenbar.job;

import greenbar.card.Card;
import greenbar.runtime.Run;
import java.util.Optional;

/**
 * A job that has run.
 *
 * @param firstUnread the first data card that is not blank and that the program did not read
 */
public record JobResult(Compilation compilation, Run run, Optional<Card> firstUnread) {
  public boolean endedNormally() {
    return run.ending().error().isEmpty();
  }

  /** Control, source and data cards together. */
  public long cardsRead() {
    Job job = compilation.job();
    return job.controlCards().size() + job.source().size() + run.traffic().cardsRead();
  }
}
