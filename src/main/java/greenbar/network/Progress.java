package greenbar.network;

import java.util.OptionalDouble;

/**
 * One step of a solve. The optimal method's steps before its last are estimates, taken on flows
 * that need not balance yet.
 *
 * @param step counted from 1
 * @param gap the relative gap to the lower bound; empty for the 1967 method, which has no bound
 */
public record Progress(int step, double cost, OptionalDouble gap) {}
