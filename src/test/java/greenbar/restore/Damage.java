package greenbar.restore;

import static org.assertj.core.api.Assertions.assertThat;

import greenbar.Source;
import greenbar.card.Card;
import greenbar.job.JobOptions;
import greenbar.machine.Limits;
import greenbar.machine.Machine;
import java.util.List;
import java.util.Optional;

/** Small programs, and slips to put in them. */
final class Damage {
  private Damage() {}

  /** Takes pairs such as {@code OLD>NEW}, with blanks between them. */
  static List<String> changed(List<String> lines, String slips) {
    String text = String.join("\n", lines);
    for (String slip : slips.split(" ", -1)) {
      String[] parts = slip.split(">", -1);
      assertThat(text).contains(parts[0]);
      text = text.replace(parts[0], parts[1]);
    }
    return text.lines().toList();
  }

  static List<String> texts(List<Card> cards) {
    return cards.stream().map(Card::text).toList();
  }

  static Specimen program(String statements, Machine machine) {
    return new Specimen(
        "p.f",
        Source.cards(statements).lines().toList(),
        Optional.empty(),
        JobOptions.DEFAULT.on(machine).within(Limits.DEFAULT.withStatements(200_000)));
  }

  static void assertMended(Specimen sound, String slips) {
    Restoration result = sound.with(changed(sound.cards(), slips)).restore(sound.paper());

    assertThat(texts(result.cards().deck())).isEqualTo(sound.cards());
  }
}
