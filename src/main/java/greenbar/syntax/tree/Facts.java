package greenbar.syntax.tree;

import greenbar.syntax.tree.Expression.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What every kind of statement must say about itself, so that checks, estimates and listings need
 * not know the kinds.
 *
 * @param expressions the outermost ones that it evaluates or assigns to, in card order
 * @param targets the labels of executable statements that it names
 * @param format the label of the FORMAT statement that it names
 * @param assigned the variable that it assigns, other than by reading or counting
 */
public record Facts(
    Flow flow,
    List<Expression> expressions,
    List<Label> targets,
    Optional<Label> format,
    Optional<Reference> assigned) {

  /** Where control goes from a statement. */
  public enum Flow {
    NOT_EXECUTED,
    /** It is not executed, but a call can start after it. */
    ENTERS,
    /** The statement did not compile. */
    UNKNOWN,
    GOES_ON,
    /** It opens a range that ends at its target. */
    LOOPS,
    MAY_JUMP,
    /** A test picks one of its targets. */
    CHOOSES,
    JUMPS,
    RETURNS,
    STOPS,
    ENDS_UNIT;

    /** Whether control can pass to the statement after it. */
    public boolean fallsThrough() {
      return switch (this) {
        case NOT_EXECUTED, ENTERS, UNKNOWN, GOES_ON, LOOPS, MAY_JUMP, ENDS_UNIT -> true;
        case CHOOSES, JUMPS, RETURNS, STOPS -> false;
      };
    }
  }

  static Facts of(Flow flow) {
    return new Facts(flow, List.of(), List.of(), Optional.empty(), Optional.empty());
  }

  Facts using(List<Expression> more) {
    return new Facts(flow, joined(expressions, more), targets, format, assigned);
  }

  Facts naming(List<Label> labels) {
    return new Facts(flow, expressions, labels, format, assigned);
  }

  Facts formattedBy(Label label) {
    return new Facts(flow, expressions, targets, Optional.of(label), assigned);
  }

  /** There is one at most, and its new value is the last of the expressions. */
  Facts assigning(Reference variable) {
    if (assigned.isPresent()) {
      throw new IllegalStateException("a statement's facts hold one assigned variable");
    }
    return new Facts(flow, expressions, targets, format, Optional.of(variable));
  }

  /** The facts of a logical IF that holds this statement. */
  Facts under(Expression test) {
    return new Facts(Flow.MAY_JUMP, joined(List.of(test), expressions), targets, format, assigned);
  }

  /** Every label that it names. */
  public List<Label> labels() {
    return format.isEmpty() ? targets : joined(targets, List.of(format.get()));
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    if (first.isEmpty()) {
      return second;
    }
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
