package greenbar.restore;

import static greenbar.restore.Damage.assertMended;
import static greenbar.restore.Damage.changed;
import static greenbar.restore.Damage.program;
import static greenbar.restore.Damage.texts;
import static org.assertj.core.api.Assertions.assertThat;

import greenbar.card.Card;
import greenbar.machine.Machines;
import greenbar.restore.Restoration.Verdict;
import greenbar.restore.scan.ScanLine;
import greenbar.restore.transcript.Columns;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What is known of a page's glyphs decides which readings are believed. */
class DoubtfulGlyphTest {
  /** Lines of a page, in which every {@code read} could nearly as well be {@code rival}. */
  private static List<ScanLine> page(List<String> lines, char read, char rival) {
    List<ScanLine> page = new ArrayList<>();
    for (String line : lines) {
      List<Map<Character, Double>> rivals =
          line.chars()
              .mapToObj(c -> c == read ? Map.of(rival, 1.0) : Map.<Character, Double>of())
              .toList();
      page.add(
          new ScanLine(new Card("page", page.size() + 1, line), true, rivals, Optional.empty()));
    }
    return page;
  }

  private static List<String> withoutPrintout(Specimen program, List<ScanLine> listing) {
    Documents documents = new Documents(Columns.of(listing), Optional.empty(), Optional.empty());
    return texts(Restorer.restore("p.f", documents, program.options(), task -> {}).cards().deck());
  }

  @Test
  void aStatementThatDoesNotParseTakesItsGlyphsRival() {
    Specimen sound = program("A=2.;B=A-1.5;PRINT 5,B;5 FORMAT(F9.2);END", Machines.MODERN);

    assertThat(withoutPrintout(sound, page(changed(sound.cards(), "A-1>A=1"), '=', '-')))
        .isEqualTo(sound.cards());
  }

  @Test
  void clearCardsAreNotBentToMakeUpForALostOne() {
    // The card that set G5, and the one that declared FS, were on another page.
    Specimen part =
        program(
            "DO 7 K=1,9;G4=SQRT(G5);7 FS(K+1)=G4;GO TO 1;PRINT 5,FS(2);5 FORMAT(F9.2);END",
            Machines.MODERN);

    assertThat(withoutPrintout(part, page(part.cards(), '?', '?'))).isEqualTo(part.cards());
  }

  @Test
  void aPrintoutsLineIsMisreadOnlyIfItsGlyphsAreInDoubt() {
    Specimen table =
        program(
            "DO 9 I=3,9;X=I;Y=SQRT(X);9 PRINT 8,I,Y;8 FORMAT(I3,1H:,F9.5);END", Machines.MODERN);
    List<String> printout = changed(table.paper(), "1.732>1.432");
    List<ScanLine> listing = Specimen.typed("p.f", table.cards());

    assertThat(table.restore(listing, page(printout, '4', '7')).verdict())
        .isEqualTo(Verdict.VERIFIED);
    assertThat(table.restore(listing, page(printout, '4', '1')).verdict())
        .isEqualTo(Verdict.UNFINISHED);
  }

  @Test
  void curledAndDoubledQuotesArePlain() {
    Specimen sound =
        program("PRINT 5;5 FORMAT(' ONE');PRINT 6;6 FORMAT(' TWO');END", Machines.MODERN);

    assertMended(sound, "ONE'>ONE’ TWO'>TWO\"");
  }
}
