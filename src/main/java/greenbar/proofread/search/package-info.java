/**
 * The search for the likeliest reading of each statement, and the evidence that guides it.
 *
 * <p>May use: card, number, format, syntax, machine, proofread.reading, proofread.idiom.
 */
package greenbar.proofread.search;
