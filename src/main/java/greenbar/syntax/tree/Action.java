package greenbar.syntax.tree;

import greenbar.format.Format;
import greenbar.syntax.tree.Expression.Reference;
import greenbar.syntax.tree.Facts.Flow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a statement does. Most passes need only its {@link Facts}; one that treats every kind in a
 * way of its own is a {@link Visitor}.
 */
public sealed interface Action {
  Facts facts();

  <R> R accept(Visitor<R> visitor);

  /** A pass with a method for each kind of statement. */
  interface Visitor<R> {
    R visit(Invalid action);

    R visit(Declaration action);

    R visit(Entry action);

    R visit(FormatDefinition action);

    R visit(Assignment action);

    R visit(GoTo action);

    R visit(ComputedGoTo action);

    R visit(AssignLabel action);

    R visit(AssignedGoTo action);

    R visit(ArithmeticIf action);

    R visit(LogicalIf action);

    R visit(IndicatorIf action);

    R visit(SenseLight action);

    R visit(Do action);

    R visit(Continue action);

    R visit(CallSubroutine action);

    R visit(Return action);

    R visit(End action);

    R visit(Stop action);

    R visit(Pause action);

    R visit(Transfer action);

    R visit(MoveTape action);

    R visit(DefineFile action);

    R visit(Find action);
  }

  default Flow flow() {
    return facts().flow();
  }

  default boolean isExecutable() {
    Flow flow = flow();
    return flow != Flow.NOT_EXECUTED && flow != Flow.ENTERS;
  }

  default boolean isInvalid() {
    return flow() == Flow.UNKNOWN;
  }

  /** The statement under a logical IF, or else this one. */
  default Action unconditional() {
    return this;
  }

  /** The reading or writing that it does, under a logical IF or not. */
  default Optional<Transfer> transfer() {
    return Optional.empty();
  }

  /** The format, if it is a FORMAT statement. */
  default Optional<Format> definedFormat() {
    return Optional.empty();
  }

  /** A statement that did not compile. It keeps its label, so that jumps to it draw no error. */
  record Invalid() implements Action {
    @Override
    public Facts facts() {
      return Facts.of(Flow.UNKNOWN);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A heading, specification, DATA or statement function. */
  record Declaration() implements Action {
    @Override
    public Facts facts() {
      return Facts.of(Flow.NOT_EXECUTED);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** ENTRY. */
  record Entry() implements Action {
    @Override
    public Facts facts() {
      return Facts.of(Flow.ENTERS);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** FORMAT. */
  record FormatDefinition(Format format) implements Action {
    @Override
    public Facts facts() {
      return Facts.of(Flow.NOT_EXECUTED);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Optional<Format> definedFormat() {
      return Optional.of(format);
    }
  }

  /** An assignment, whose value is already of the target's type. */
  record Assignment(Reference target, Expression value) implements Action {
    @Override
    public Facts facts() {
      return Facts.of(flow()).using(List.of(target, value)).assigning(target);
    }

    /** Most statements are assignments, and every pass asks this of each. */
    @Override
    public Flow flow() {
      return Flow.GOES_ON;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** GO TO. */
  record GoTo(Label target) implements Action {
    @Override
    public Facts facts() {
      return Facts.of(Flow.JUMPS).naming(List.of(target));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** GO TO (10, 20), I. It goes on if the index is out of range. */
  record ComputedGoTo(List<Label> targets, Expression index) implements Action {
    @Override
    public Facts facts() {
      return Facts.of(Flow.MAY_JUMP).using(List.of(index)).naming(targets);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** ASSIGN 10 TO I. */
  record AssignLabel(Label target, Reference variable) implements Action {
    @Override
    public Facts facts() {
      return Facts.of(Flow.GOES_ON).naming(List.of(target)).assigning(variable);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** GO TO I, (10, 20). The list may be absent. */
  record AssignedGoTo(Reference variable, List<Label> targets) implements Action {
    @Override
    public Facts facts() {
      return Facts.of(Flow.JUMPS).naming(targets);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** IF (X) with its labels for negative, zero and positive. */
  record ArithmeticIf(Expression test, List<Label> targets) implements Action {
    @Override
    public Facts facts() {
      return Facts.of(Flow.CHOOSES).using(List.of(test)).naming(targets);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** IF (L) statement. */
  record LogicalIf(Expression test, Action consequent) implements Action {
    @Override
    public Facts facts() {
      return consequent.facts().under(test);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Action unconditional() {
      return consequent;
    }

    @Override
    public Optional<Transfer> transfer() {
      return consequent.transfer();
    }
  }

  /** IF (SENSE SWITCH 1), IF DIVIDE CHECK and the like, with labels for on and off. */
  record IndicatorIf(Indicator indicator, Optional<Expression> number, List<Label> targets)
      implements Action {
    @Override
    public Facts facts() {
      return Facts.of(Flow.CHOOSES).using(number.stream().toList()).naming(targets);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** SENSE LIGHT. */
  record SenseLight(Expression number) implements Action {
    @Override
    public Facts facts() {
      return Facts.of(Flow.GOES_ON).using(List.of(number));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** DO. */
  record Do(Label end, LoopControl control) implements Action {
    @Override
    public Facts facts() {
      return Facts.of(Flow.LOOPS).using(control.expressions()).naming(List.of(end));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** CONTINUE. */
  record Continue() implements Action {
    @Override
    public Facts facts() {
      return Facts.of(Flow.GOES_ON);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** CALL, with the labels of its alternate returns. */
  record CallSubroutine(Expression.Call call, List<Label> returns) implements Action {
    @Override
    public Facts facts() {
      return Facts.of(Flow.GOES_ON).using(List.of(call)).naming(returns);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** RETURN, with the number of an alternate return if it has one. */
  record Return(Optional<Expression> alternate) implements Action {
    @Override
    public Facts facts() {
      return Facts.of(Flow.RETURNS).using(alternate.stream().toList());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** END, which returns or stops if control reaches it. */
  record End() implements Action {
    @Override
    public Facts facts() {
      return Facts.of(Flow.ENDS_UNIT);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** STOP, with its number or text if it has one. */
  record Stop(String code) implements Action {
    @Override
    public Facts facts() {
      return Facts.of(Flow.STOPS);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** PAUSE, with its number or text if it has one. */
  record Pause(String code) implements Action {
    @Override
    public Facts facts() {
      return Facts.of(Flow.GOES_ON);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Any statement that reads or writes. */
  record Transfer(
      boolean input,
      Channel channel,
      RecordLayout layout,
      List<ListItem> items,
      Optional<Label> atEnd,
      Optional<Label> onError)
      implements Action {
    @Override
    public Facts facts() {
      List<Label> exits = new ArrayList<>();
      atEnd.ifPresent(exits::add);
      onError.ifPresent(exits::add);
      List<Expression> used = new ArrayList<>(channel.expressions());
      for (ListItem item : items) {
        used.addAll(item.expressions());
      }
      Facts facts = Facts.of(Flow.GOES_ON).naming(exits).using(used);
      return layout instanceof RecordLayout.Labelled labelled
          ? facts.formattedBy(labelled.format())
          : facts;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Optional<Transfer> transfer() {
      return Optional.of(this);
    }
  }

  /** REWIND, BACKSPACE or END FILE. */
  record MoveTape(Motion motion, Expression unit) implements Action {
    @Override
    public Facts facts() {
      return Facts.of(Flow.GOES_ON).using(List.of(unit));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** DEFINE FILE, which holds from the start of the run. */
  record DefineFile(List<DiskFile> files) implements Action {
    @Override
    public Facts facts() {
      return Facts.of(Flow.NOT_EXECUTED);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** FIND. */
  record Find(Channel.Direct position) implements Action {
    @Override
    public Facts facts() {
      return Facts.of(Flow.GOES_ON).using(position.expressions());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Something on the console that a program can test. */
  enum Indicator {
    SWITCH,
    LIGHT,
    OVERFLOW,
    DIVIDE_CHECK
  }

  /** What a {@link MoveTape} does. */
  enum Motion {
    REWIND,
    BACKSPACE,
    END_FILE
  }
}
