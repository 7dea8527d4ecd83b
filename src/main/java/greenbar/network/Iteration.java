package greenbar.network;

/**
 * One pass of the 1967 method through every stage: one line of a listing's output.
 *
 * @param number counted from 1
 * @param assignment the flows, shares and true cost at the end of the pass
 * @param costOneStepPast the cost of the last trial of the last stage, one step past its best.
 *     Appendix IV prints this in place of the true cost.
 * @param guarded false as long as the method runs as the listings do; true from the first pass in
 *     which they would choose a negative or unbalanced flow, or divide by zero
 */
public record Iteration(
    int number, Assignment assignment, double costOneStepPast, boolean guarded) {}
