package greenbar.restore;

import greenbar.card.Card;
import greenbar.card.UnreadableDeckException;
import greenbar.job.JobOptions;
import greenbar.machine.Limits;
import greenbar.restore.search.Effort;
import greenbar.restore.search.OtherMachines;
import greenbar.restore.search.Printout;
import greenbar.restore.search.Search;
import greenbar.restore.transcript.Proofreading;
import greenbar.restore.transcript.Transcript;
import greenbar.syntax.source.SourceCard;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Mends a listing with {@code check}'s readings, and then by its printout. */
public final class Restorer {
  private static final long USUAL_STATEMENTS = 30_000_000;
  private static final long USUAL_PAGES = 150;

  private final Documents documents;
  private final JobOptions options;
  private final Effort effort;
  private final Transcript scanned;
  private final Printout printout;

  private Restorer(String name, Documents documents, JobOptions given, Consumer<String> progress) {
    this.documents = documents;
    this.scanned = Transcript.of(name, documents.listing(), documents.data());
    this.effort =
        new Effort(
            (int) scanned.deck().stream().filter(card -> !SourceCard.isPassedOver(card)).count(),
            progress);
    this.printout = new Printout(documents.printout().orElse(List.of()), scanned.all());
    this.options = given.within(limits(given.limits(), printout.size()));
  }

  /** Endless runs are common here, so the usual limits are lower, and none is one of time. */
  private static Limits limits(Limits given, int printedLines) {
    boolean chosen =
        given.statements() != Limits.DEFAULT.statements() && given.statements() != Long.MAX_VALUE;
    return given
        .withStatements(chosen ? given.statements() : USUAL_STATEMENTS)
        .withPages(
            given.pages() == Limits.DEFAULT.pages()
                ? USUAL_PAGES + printedLines / 10
                : given.pages());
  }

  /**
   * Restores a listing.
   *
   * @param name the file that the cards will be written to
   * @param progress is told what is going on, many times a second
   * @throws UnreadableDeckException if the listing has no program
   */
  public static Restoration restore(
      String name, Documents documents, JobOptions options, Consumer<String> progress) {
    return new Restorer(name, documents, options, progress).restore();
  }

  private Restoration restore() {
    effort.begin("running the listing as it stands");
    Search search = new Search(scanned, printout, options, effort);
    if (search.fit().outcome().jobs().isEmpty()) {
      Card first =
          documents.listing().isEmpty()
              ? new Card(scanned.name(), 1, "")
              : documents.listing().get(0).origin().line();
      throw new UnreadableDeckException(
          first.at(1),
          "this holds no FORTRAN statements",
          "Check that the listing, and not its printout, comes first.");
    }
    boolean guided = documents.printout().isPresent();
    Optional<String> other = guided ? otherMachine(search, false) : Optional.empty();
    if (other.isEmpty() && !search.agrees()) {
      search.reread();
    }
    if (other.isEmpty() && !search.agrees()) {
      effort.begin("proofreading");
      Transcript proofread =
          Proofreading.mend(Proofreading.withPlainQuotes(search.cards()), options);
      if (guided && search.fit().outcome().compiles()) {
        search.consider(proofread);
      } else {
        search = new Search(Proofreading.inCapitals(proofread), printout, options, effort);
        search.revise();
        search.mendErrors();
      }
      other = guided && !search.cards().equals(scanned) ? otherMachine(search, false) : other;
    }
    if (guided && other.isEmpty()) {
      Optional<JobOptions> nearer =
          search.agrees()
              ? Optional.empty()
              : OtherMachines.nearer(search.cards(), search.fit(), printout, options, effort);
      nearer.ifPresent(search::moveTo);
      search.mendResults();
      if (nearer.isPresent()) {
        search.moveTo(options);
        if (otherMachine(search, false).isEmpty()) {
          search.mendResults();
        }
      }
      other = otherMachine(search, true);
    }
    if (guided && other.isEmpty()) {
      search.withdrawGuesses();
      search.mendLayout();
      search.weighRivals();
    }
    Assessment assessment = new Assessment(documents, search, !effort.isSpent());
    return guided
        ? assessment.by(printout.entries(), other)
        : assessment.by(Proofreading.check(search.cards(), options));
  }

  private Optional<String> otherMachine(Search search, boolean lastResort) {
    return search.agrees() && search.fit().misreadDigits().isEmpty()
        ? Optional.empty()
        : OtherMachines.explaining(
            search.cards(), search.fit(), printout, options, effort, lastResort);
  }
}
