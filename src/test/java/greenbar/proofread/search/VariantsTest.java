package greenbar.proofread.search;

import static org.assertj.core.api.Assertions.assertThat;

import greenbar.Source;
import greenbar.card.Card;
import greenbar.job.JobOptions;
import greenbar.machine.Machines;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantsTest {
  private static final String SOURCE =
      "SUBROUTINE MEAN(A,B,N,S);DIMENSION A(N),B(N);S=0.;K=0;DO 10 I=1,N;K=K+1;T=(A(I)+B(I))*S;"
          + "S=S+T*B(I);10 CONTINUE;DO 20 J=1,K;20 A(J)=A(J)/S;WRITE(6,31)S;31 FORMAT(F9.3);"
          + "IF(S.GT.T)WRITE(6,32)T;32 FORMAT(F8.3);WRITE(6,33)K,N;33 FORMAT(2I5);RETURN;END";

  /** How much odder the second text of a card is than the first. */
  private static double oddness(int card, String present, String other) {
    List<Card> cards = new ArrayList<>();
    Source.cards(SOURCE)
        .lines()
        .forEach(text -> cards.add(new Card("a.f", cards.size() + 1, text)));
    cards.set(card - 1, cards.get(card - 1).withText(Source.cards(present).stripTrailing()));
    String text = Source.cards(other).stripTrailing();
    return new Variants(cards, JobOptions.DEFAULT.compileOptions(Machines.MODERN))
        .weigh(card, List.of(text))
        .get(text);
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3  | S=0.             | S=7.
          5  | DO 10 I=1,N      | DO 10 I=7,N
          6  | K=K+1            | K=K*1
          7  | T=(A(I)+B(I))*S  | T=(A(I)*B(I))*S
          11 | 20 A(J)=A(J)/S   | 20 A(J)=A(I)/S
          14 | IF(S.GT.T)WRITE(6,32)T | IF(S.GT.S)WRITE(6,32)T
          14 | IF(S.GT.T)WRITE(6,32)T | IF(K.GT.T)WRITE(6,32)T
          16 | WRITE(6,33)K,N   | WRITE(6,31)K,N
          16 | WRITE(6,33)K,N   | WRITE(1,33)K,N
          16 | WRITE(6,33)K,N   | WRITE(6,33)N,N
          """)
  void aSlipIsOdderThanWhatProgrammersWrite(int card, String usual, String slip) {
    assertThat(oddness(card, usual, slip)).isPositive();
    assertThat(oddness(card, slip, usual)).isNegative();
  }

  private static Set<String> near(String card, int from, int to) {
    return new Variants(
            List.of(new Card("a.f", 1, card)), JobOptions.DEFAULT.compileOptions(Machines.MODERN))
        .near(card, from, to, at -> "");
  }

  @Test
  void theStretchMayStartBeforeTheCard() {
    assertThat(near("18    X=1.", -5, 3)).contains("10    X=1.");
  }

  @Test
  void aRelationMayBeOneThatTheProgramHasNowhereElse() {
    assertThat(near("      IF(N.GT.0)STOP", 0, 72)).contains("      IF(N.GE.0)STOP");
  }
}
