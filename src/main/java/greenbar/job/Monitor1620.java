package greenbar.job;

import greenbar.card.Card;
import greenbar.machine.Machines;
import greenbar.syntax.SourceCard;
import java.util.List;
import java.util.Optional;

/** Acts on the 1620 Monitor's cards, whose record marks a text file writes as bars. */
final class Monitor1620 {
  private static final String COLD_START = "3400032007";
  private static final String DIGITS_OPTION = "*FANDK";

  /** These choose listings and where the object program goes, and change no result. */
  private static final List<String> OTHER_OPTIONS =
      List.of(
          "*LDISK",
          "*LIST",
          "*ALLSTATEMENTMAP",
          "*PSTSN",
          "*POBJP",
          "*ARITHMETICTRACE",
          "*IFTRACE",
          "*LOCAL");

  private Monitor1620() {}

  static boolean startsJob(Card card) {
    return isControlCard(card) || code(card).startsWith(DIGITS_OPTION);
  }

  private static boolean isControlCard(Card card) {
    return card.text().startsWith("||") || card.text().startsWith(COLD_START);
  }

  private static String code(Card card) {
    return SourceCard.capitals(card.columns(1, 72)).replace(" ", "");
  }

  /** Reads up to the data of the next program, or past a card that belongs to none. */
  static Job read(CardQueue cards, JobOptions options) {
    JobDraft job = new JobDraft(cards, options);
    job.choose(Machines.IBM_1620);
    boolean executes = true;
    for (Optional<Card> card = nextCard(job); card.isPresent(); card = nextCard(job)) {
      String code = code(card.get());
      if (code.startsWith("||||")) {
        return job.finish(false, any -> true);
      }
      if (code.startsWith("||FOR")) {
        executes = code.startsWith("||FORX");
        break;
      }
      if (code.startsWith("||") && !code.matches("\\|\\|(JOB|PAUS|TYPE).*")) {
        job.unknown(
            card.get().at(1),
            "unknown control card '" + card.get().columns(1, 6).strip() + "'",
            "The Monitor's cards here are JOB, FOR, FORX and the end of job.");
      }
    }
    readOptions(job);
    job.takeSource(Monitor1620::isControlCard);
    job.takeControlCard(card -> code(card).equals("*DATA"));
    return job.finish(executes, Monitor1620::isControlCard);
  }

  private static Optional<Card> nextCard(JobDraft job) {
    return job.takeControlCard(
        card -> isControlCard(card) || (SourceCard.isPassedOver(card) && card.column(1) != '*'));
  }

  private static void readOptions(JobDraft job) {
    for (Optional<Card> card = nextOption(job); card.isPresent(); card = nextOption(job)) {
      String code = code(card.get());
      if (code.startsWith(DIGITS_OPTION)) {
        String digits = code.substring(DIGITS_OPTION.length());
        if (digits.length() == 4) {
          job.setDigits(digits.substring(0, 2), digits.substring(2), card.get().at(7));
        } else {
          job.error(card.get().at(7), "*FANDK needs four digits", "Write it as *FANDK0804.");
        }
      } else if (!code.isEmpty() && OTHER_OPTIONS.stream().noneMatch(code::startsWith)) {
        job.warning(
            card.get().at(1),
            "unknown option card '" + card.get().columns(1, 72).strip() + "' is passed over",
            "Check its spelling; *FANDKffkk is the option that changes results.");
      }
    }
  }

  private static Optional<Card> nextOption(JobDraft job) {
    return job.takeControlCard(card -> card.column(1) == '*' || code(card).isEmpty());
  }
}
