/**
 * How like a programmer's work a statement is, among others that are just as sound.
 *
 * <p>May use: number, syntax, proofread.reading.
 */
package greenbar.proofread.idiom;
