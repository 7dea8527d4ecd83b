package greenbar.runtime;

import greenbar.machine.Timings;
import greenbar.number.Value;

/** Everything that the compiled statements of one run work on. */
record RunState(
    RunSetup setup,
    Hardware hardware,
    Memory memory,
    Expressions expressions,
    Peripherals peripherals,
    Timings timings) {
  boolean isObserved() {
    return setup.observer().isPresent();
  }

  void announceDecision(Value tested, String outcome) {
    setup.observer().orElseThrow().decided(hardware.processor().statement(), tested, outcome);
  }
}
