package greenbar.runtime;

import greenbar.number.Type;

/** One argument of one call. It keeps what it last stood for, so that a call allocates nothing. */
abstract class Argument {
  /** The variable that it is, or a stand-in for an expression. */
  final Variable source;

  /** The first slot, and the one after the last that the callee may use. */
  int base;

  int limit;

  Argument(Variable source) {
    this.source = source;
  }

  /** Works out {@link #base} and {@link #limit}. */
  abstract void evaluate();

  /** Lays the value out for a dummy of a type. Only text needs it. */
  void present(Type type) {}

  /** Points a dummy at this argument. */
  final void bind(Variable dummy) {
    present(dummy.type);
    dummy.base = base;
    dummy.limit = limit;
    dummy.procedure = source.procedure;
  }
}
