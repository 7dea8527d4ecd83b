package greenbar.proofread;

import greenbar.card.Card;
import greenbar.card.Diagnostic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The findings of one job. A statement that is mended has one, however many slips it holds. */
final class Notes {
  private final Map<Integer, Finding> mended = new LinkedHashMap<>();
  private final List<Finding> others = new ArrayList<>();

  void add(Finding finding) {
    others.add(finding);
  }

  /** Later suggestions for a statement build on the earlier ones, and so replace them. */
  void mend(int index, Finding finding) {
    mended.merge(
        index, finding, (old, later) -> new Finding(old.diagnostic(), later.suggestions()));
  }

  void forget(int index) {
    mended.remove(index);
  }

  void forgetAfter(Card last) {
    others.removeIf(
        finding -> {
          Card card = finding.diagnostic().place().card();
          return card.file().equals(last.file()) && card.number() > last.number();
        });
  }

  boolean isMended(int index) {
    return mended.containsKey(index);
  }

  List<Suggestion> suggestions(int index) {
    return mended.get(index).suggestions();
  }

  void offerAlso(int index, Suggestion suggestion) {
    List<Suggestion> all = new ArrayList<>(suggestions(index));
    all.add(suggestion);
    mended.put(index, new Finding(mended.get(index).diagnostic(), all));
  }

  /** Tells, with a mended statement, of a fault elsewhere that the same reading mends. */
  void explains(int index, Diagnostic elsewhere) {
    Diagnostic own = mended.get(index).diagnostic();
    if (!own.isError()) {
      String card = " (card " + elsewhere.place().card().number() + ")";
      String message = own.message() + ", and " + elsewhere.message() + card;
      Diagnostic both = new Diagnostic(elsewhere.severity(), own.place(), message, own.advice());
      mended.put(index, new Finding(both, suggestions(index)));
    }
  }

  List<Finding> all() {
    List<Finding> all = new ArrayList<>(mended.values());
    all.addAll(others);
    return all;
  }
}
