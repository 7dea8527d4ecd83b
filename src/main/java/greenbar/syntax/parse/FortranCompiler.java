package greenbar.syntax.parse;

import greenbar.card.Card;
import greenbar.card.Diagnostic;
import greenbar.number.Faults;
import greenbar.number.Numbers;
import greenbar.syntax.CompileOptions;
import greenbar.syntax.Diagnostics;
import greenbar.syntax.check.CallRewriter;
import greenbar.syntax.check.DialectCheck;
import greenbar.syntax.check.FortranTwoCheck;
import greenbar.syntax.check.LinkCheck;
import greenbar.syntax.check.SideEffects;
import greenbar.syntax.check.TypeChecker;
import greenbar.syntax.source.FixedForm;
import greenbar.syntax.source.Heading;
import greenbar.syntax.source.UnitSource;
import greenbar.syntax.tree.Program;
import greenbar.syntax.tree.SourceStatement;
import greenbar.syntax.tree.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Turns source cards into a checked program, reporting every error in one pass. */
public final class FortranCompiler {
  private FortranCompiler() {}

  public static Program compile(List<Card> cards, CompileOptions options) {
    return compile(cards, options, true);
  }

  /** Unless the program is to be {@code loaded}, a subprogram that it lacks may yet come. */
  public static Program compile(List<Card> cards, CompileOptions options, boolean loaded) {
    Diagnostics diagnostics = new Diagnostics(options);
    List<SourceStatement> statements = FixedForm.join(cards, options, diagnostics);
    List<Unit> units =
        units(
            statements,
            options,
            diagnostics,
            loaded ? LinkCheck.Missing.MATTERS_IF_CALLED : LinkCheck.Missing.MAY_YET_COME);
    List<Diagnostic> found = inCardOrder(diagnostics.all(), cards);
    if (found.stream().noneMatch(Diagnostic::isError)) {
      return new Program(units, found, false);
    }
    return DialectCheck.of(statements, found)
        .map(refusal -> new Program(units, List.of(refusal.error()), refusal.sure()))
        .orElse(new Program(units, found, false));
  }

  /** The first half of compiling: the cards joined by their columns. */
  public static List<SourceStatement> join(
      List<Card> cards, CompileOptions options, Consumer<Diagnostic> faults) {
    Diagnostics diagnostics = new Diagnostics(options);
    List<SourceStatement> statements = FixedForm.join(cards, options, diagnostics);
    diagnostics.all().forEach(faults);
    return statements;
  }

  /**
   * The second half, for proofreading: a missing subprogram is an error, and the diagnostics are in
   * the order in which they were found.
   */
  public static Program compileStatements(List<SourceStatement> source, CompileOptions options) {
    Diagnostics diagnostics = new Diagnostics(options);
    List<Unit> units = units(source, options, diagnostics, LinkCheck.Missing.IS_AN_ERROR);
    return new Program(units, diagnostics.all(), false);
  }

  private static List<Unit> units(
      List<SourceStatement> statements,
      CompileOptions options,
      Diagnostics diagnostics,
      LinkCheck.Missing missing) {
    List<UnitSource> sources = UnitSource.split(statements, options, diagnostics);
    Set<String> subprograms = new HashSet<>();
    Set<String> unreadable = new HashSet<>();
    for (UnitSource source : sources) {
      for (Heading entry : source.entries().values()) {
        if (!entry.whole()) {
          unreadable.add(entry.name().text());
        }
        if (entry.kind() != Unit.Kind.MAIN) {
          subprograms.add(entry.name().text());
        }
      }
    }
    Numbers numbers = Numbers.of(options.numbers(), Faults.IGNORED);
    Constants constants = new Constants(numbers, diagnostics);
    BiFunction<UnitSource, TypeChecker, Unit> parser =
        (source, types) ->
            new UnitParser(
                    UnitContext.of(
                        new SymbolTable(diagnostics, subprograms), constants, types, diagnostics))
                .parse(source);
    List<Unit> units = new ArrayList<>();
    for (UnitSource source : sources) {
      Unit unit = parser.apply(source, new TypeChecker(numbers, diagnostics));
      FortranTwoCheck.check(unit, subprograms, options, diagnostics);
      units.add(unit);
    }
    LinkCheck.check(units, unreadable, diagnostics, missing);
    // How a unit's calls come out is known only now that the subprograms have been read.
    Optional<SideEffects> effects = CallRewriter.effectsThatMatter(units, options.dialect());
    if (effects.isPresent()) {
      List<UnitSource> afresh = UnitSource.split(statements, options, diagnostics);
      for (int i = 0; i < units.size(); i++) {
        CallRewriter rewriter = new CallRewriter(units.get(i), effects.get(), diagnostics);
        units.set(
            i,
            rewriter.withConstants(
                parser.apply(
                    afresh.get(i), new TypeChecker(numbers, diagnostics, rewriter::rewrite))));
      }
    }

    return units;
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
