package greenbar.number;

/** The library functions that depend on how a type is represented. */
interface Functions {
  Value apply(Operation operation, Value argument);

  Value apply(Operation operation, Value first, Value second);
}
