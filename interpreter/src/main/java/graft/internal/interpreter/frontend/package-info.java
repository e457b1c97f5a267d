/**
 * What the parsers of Graft and of GP 2 share. Start at {@code Reporter}, which collects errors.
 * {@code Spelling} spells names and labels, also for the printers, and {@code Suggestions} mends
 * misspelt names by the restricted Damerau-Levenshtein distance.
 */
package graft.internal.interpreter.frontend;
