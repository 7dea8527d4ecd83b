package greenbar.proofread.doubt;

import greenbar.proofread.reading.Confusions;
import greenbar.proofread.reading.Edit;
import greenbar.proofread.reading.Manuscript;
import greenbar.proofread.reading.Word;
import greenbar.syntax.tree.Expression;
import greenbar.syntax.tree.Expression.Reference;
import greenbar.syntax.tree.Facts;
import greenbar.syntax.tree.Statement;
import greenbar.syntax.tree.Symbol;
import greenbar.syntax.tree.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a DO's index misread: as another name in the DO, or as a 1 in its range. */
public final class LoopIndexes {
  private static final int LONGEST_RANGE = 200;

  /** A variable or an element, in the statement with this index. */
  private record Use(int statement, Reference reference) {
    Symbol symbol() {
      return reference.symbol();
    }
  }

  private final Doubts doubts;
  private final Manuscript manuscript;
  private final Statement head;
  private final Reference index;
  private final List<Use> uses = new ArrayList<>();

  private LoopIndexes(Doubts doubts, Statement head, List<Statement> range) {
    this.doubts = doubts;
    this.manuscript = doubts.manuscript();
    this.head = head;
    this.index = (Reference) head.action().facts().expressions().get(0);
    for (Statement statement : range) {
      for (Expression outermost : statement.action().facts().expressions()) {
        outermost.walk(
            part -> {
              if (part instanceof Reference reference) {
                uses.add(new Use(manuscript.index(statement), reference));
              }
            });
      }
    }
  }

  public static void check(Unit unit, Doubts doubts) {
    List<Statement> statements = unit.statements();
    Manuscript manuscript = doubts.manuscript();
    for (int at = 0; at < statements.size(); at++) {
      Statement head = statements.get(at);
      Facts facts = head.action().facts();
      Statement end =
          facts.flow() == Facts.Flow.LOOPS
              ? unit.labels().get(facts.targets().get(0).number())
              : null;
      int length = end == null ? 0 : manuscript.index(end) - manuscript.index(head);
      if (length > 0 && length <= LONGEST_RANGE) {
        List<Statement> range = statements.subList(at + 1, at + 1 + length);
        if (range.stream().noneMatch(each -> each.action().isInvalid())) {
          new LoopIndexes(doubts, head, range).check();
        }
      }
    }
  }

  private void check() {
    if (uses.stream().noneMatch(use -> use.symbol().equals(index.symbol()))) {
      otherName();
    } else if (index.symbol().name().equals("I")
        && isOne(head.action().facts().expressions().get(1))) {
      uses.stream().filter(this::isOneForIndex).forEach(this::doubtTheOne);
    }
  }

  /** An index that nothing reads, beside a subscript that looks like it and never changes. */
  private void otherName() {
    int statement = manuscript.index(head);
    String name = index.symbol().name();
    Word word =
        Word.at(
            manuscript.draft(statement).text(), manuscript.offset(index.place()), name.length());
    word.respellings(Confusions.LETTERS_AND_DIGITS, this::isSteadySubscript).stream()
        .filter(
            edits ->
                name.length() > 1 && edits.size() == 1 && edits.get(0).cost() <= Confusions.CLOSE)
        .filter(edits -> manuscript.isInStep(statement) && isOnlyCounted())
        .findFirst()
        .ifPresent(
            edits ->
                doubts.raise(
                    statement,
                    edits,
                    "this loop never reads "
                        + name
                        + ", and "
                        + word.after(edits)
                        + " does not change in it"));
  }

  private boolean isOnlyCounted() {
    return index.symbol().uses().stream().allMatch(use -> use.place().equals(index.place()));
  }

  private boolean isSteadySubscript(String name) {
    Optional<Symbol> subscript =
        uses.stream()
            .flatMap(use -> use.reference().subscripts().stream())
            .flatMap(
                each ->
                    each instanceof Reference plain ? Stream.of(plain.symbol()) : Stream.empty())
            .filter(symbol -> symbol.name().equals(name))
            .findFirst();
    return subscript.isPresent() && !isSetInRange(subscript.get());
  }

  private boolean isSetInRange(Symbol symbol) {
    int first = manuscript.index(head);
    int last = uses.get(uses.size() - 1).statement();
    return symbol.uses().stream()
        .filter(use -> use.access() == Symbol.Access.SET)
        .map(use -> manuscript.index(use.place()))
        .anyMatch(statement -> statement > first && statement <= last);
  }

  /** W(1) where the loop has W(I) on other cards. On one card, as in X(I)-X(1), it is meant. */
  private boolean isOneForIndex(Use use) {
    List<Expression> subscripts = use.reference().subscripts();
    if (subscripts.size() != 1 || !isOne(subscripts.get(0))) {
      return false;
    }
    List<Use> indexed =
        uses.stream()
            .filter(other -> other.symbol().equals(use.symbol()) && isIndexed(other))
            .toList();
    return !indexed.isEmpty()
        && indexed.stream().noneMatch(other -> other.statement() == use.statement())
        && uses.stream().anyMatch(other -> other.statement() == use.statement() && isIndexed(other))
        && use.symbol().uses().stream()
            .noneMatch(
                each ->
                    each.access() == Symbol.Access.PASSED
                        && each.place().equals(use.reference().place()));
  }

  private boolean isIndexed(Use use) {
    return use.reference().subscripts().stream()
        .anyMatch(
            subscript ->
                subscript instanceof Reference plain && plain.symbol().equals(index.symbol()));
  }

  private static boolean isOne(Expression expression) {
    return expression
        .fold(Map.of())
        .filter(value -> value.compareTo(BigDecimal.ONE) == 0)
        .isPresent();
  }

  private void doubtTheOne(Use use) {
    if (manuscript.isInStep(use.statement())) {
      String text = manuscript.draft(use.statement()).text();
      int one = text.indexOf('1', text.indexOf('(', manuscript.offset(use.reference().place())));
      String array = use.symbol().name();
      if (one >= 0) {
        doubts.raise(
            use.statement(),
            List.of(Edit.replace(text, one, 'I')),
            "this is " + array + "(1), and the rest of the loop has " + array + "(I)");
      }
    }
  }
}
