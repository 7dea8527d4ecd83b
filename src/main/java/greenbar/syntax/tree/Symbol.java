package greenbar.syntax.tree;

import greenbar.card.Place;
import greenbar.number.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A name in one program unit. It changes only while that unit is compiled. */
public final class Symbol {
  /** What a name stands for. */
  public enum Role {
    /** Declared, but not yet used in a way that decides. */
    UNDECIDED,
    VARIABLE,
    PROCEDURE,
    STATEMENT_FUNCTION,
    NAMELIST
  }

  /** How a name is used at one place. */
  public enum Access {
    DECLARED,
    READ,
    SET,
    /** Given to a subprogram or a NAMELIST, which may read or set it. */
    PASSED,
    CALLED
  }

  /** One appearance of a name. */
  public record Use(Access access, Place place) {}

  /** The extent of one dimension of an array. */
  public sealed interface Bound {
    /** A constant extent. */
    record Fixed(int extent) implements Bound {}

    /** An extent that a variable gives when the subprogram is entered. */
    record Adjustable(Symbol variable, Place place) implements Bound {}
  }

  private final String name;
  private final boolean dummy;
  private final Object identity;
  private final List<Use> uses = new ArrayList<>();
  private Type type;
  private Role role = Role.UNDECIDED;
  private boolean undeclaredArray;
  private boolean inRegister;
  private List<Bound> bounds = List.of();

  public Symbol(String name, Type type, boolean dummy) {
    this(name, type, dummy, new Object());
  }

  private Symbol(String name, Type type, boolean dummy, Object identity) {
    this.name = name;
    this.type = type;
    this.dummy = dummy;
    this.identity = identity;
  }

  /** An equal symbol with no role, bounds or uses yet, for a statement that is parsed later. */
  public Symbol standIn() {
    Symbol other = new Symbol(name, type, dummy, identity);
    other.inRegister = inRegister;
    return other;
  }

  public String name() {
    return name;
  }

  /** Its type in an expression. */
  public Type type() {
    return type.widened();
  }

  /** Its type in core, which may be a short one. */
  public Type storedType() {
    return inRegister ? type() : type;
  }

  /** For a function's result and a statement function's dummy, which are never short. */
  public void keepInRegister() {
    inRegister = true;
  }

  public Role role() {
    return role;
  }

  public boolean isDummy() {
    return dummy;
  }

  public List<Bound> bounds() {
    return bounds;
  }

  public boolean isArray() {
    return !bounds.isEmpty();
  }

  /** Every appearance: the declarations, and then the rest in card order. */
  public List<Use> uses() {
    return Collections.unmodifiableList(uses);
  }

  /** Where the name is first declared or used. */
  public Place place() {
    return uses.get(0).place();
  }

  /** How many elements the constant extents make; 1 for a scalar. */
  public long elements() {
    long elements = 1;
    for (Bound bound : bounds) {
      elements *= bound instanceof Bound.Fixed fixed ? fixed.extent() : 1;
    }
    return elements;
  }

  public long slots() {
    return elements() * storedType().slots();
  }

  /** Whether it is assigned with subscripts but has no DIMENSION, which is an error told once. */
  public boolean isUndeclaredArray() {
    return undeclaredArray;
  }

  public void takeForArray() {
    undeclaredArray = true;
    role = Role.VARIABLE;
  }

  public void setType(Type type) {
    this.type = type;
  }

  public void setRole(Role role) {
    this.role = role;
  }

  public void setBounds(List<Bound> bounds) {
    this.bounds = List.copyOf(bounds);
  }

  public void note(Access access, Place place) {
    uses.add(new Use(access, place));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Symbol symbol && identity.equals(symbol.identity);
  }

  @Override
  public int hashCode() {
    return identity.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
