package greenbar.network;

/** Why a method stopped. The flow is feasible whatever the reason. */
public enum Stop {
  /** The lower bound meets the cost. */
  PROVEN,
  /** The optimal method left a gap between the cost and the lower bound. */
  BEST_FOUND,
  /** The 1967 method's shares were the same in two iterations running. */
  SETTLED,
  /** The 1967 method came back to the shares of an earlier iteration, and would go round again. */
  CYCLE,
  /** The 1967 method used all the work that {@link Solver#withEffort} allows. */
  WORK_LIMIT
}
