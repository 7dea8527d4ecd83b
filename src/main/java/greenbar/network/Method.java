package greenbar.network;

/** A way to solve a network. */
public enum Method {
  /** Pai's stage-by-stage search, which proves nothing about its answer. */
  PAI_1967,
  /** The least-cost flow, with a checked lower bound. */
  OPTIMAL
}
