package greenbar.syntax;

import greenbar.number.NumberRules;

/**
 * Everything besides the cards that decides how a program compiles.
 *
 * @param lenient whether a broken {@link Rule} is a warning instead of an error
 * @param maxContinuations the most continuation cards in a statement
 * @param maxNesting the deepest parentheses in a statement
 */
public record CompileOptions(
    Dialect dialect, NumberRules numbers, boolean lenient, int maxContinuations, int maxNesting) {}
