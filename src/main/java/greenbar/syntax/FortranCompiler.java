package greenbar.syntax;

import greenbar.card.Card;
import greenbar.card.Diagnostic;
import greenbar.number.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns source cards into a checked program, reporting every error in one pass. */
public final class FortranCompiler {
  private FortranCompiler() {}

  public static Program compile(List<Card> cards, CompileOptions options) {
    Findings findings = new Findings(options);
    List<UnitSource> sources =
        UnitSource.split(FixedForm.join(cards, options, findings), options, findings);
    Set<String> subprograms = new HashSet<>();
    for (UnitSource source : sources) {
      if (source.heading().kind() != Unit.Kind.MAIN) {
        subprograms.add(source.heading().name().text());
      }
    }
    Constants constants = new Constants(options.numbers(), findings);
    Typing typing = new Typing(Numbers.of(options.numbers(), fault -> {}), findings);
    List<Unit> units = new ArrayList<>();
    for (UnitSource source : sources) {
      Scope scope = new Scope(findings, subprograms);
      units.add(new UnitParser(new UnitContext(scope, constants, typing, findings)).parse(source));
    }
    LinkCheck.check(units, findings);
    return new Program(units, inCardOrder(findings.all(), cards));
  }

  private static List<Diagnostic> inCardOrder(List<Diagnostic> found, List<Card> cards) {
    if (found.size() < 2) {
      return found;
    }
    Map<String, Integer> files = new HashMap<>();
    cards.forEach(card -> files.putIfAbsent(card.file(), files.size()));
    return found.stream()
        .sorted(
            Comparator.comparingInt((Diagnostic each) -> files.get(each.place().card().file()))
                .thenComparingInt(each -> each.place().card().number())
                .thenComparingInt(each -> each.place().column()))
        .toList();
  }
}
