/**
 * Prints conditions, terms, rules, commands and graphs in Graft's syntax, and conditions in LaTeX
 * too. Start at {@link graft.internal.interpreter.print.Printer}. {@code ConditionText} chooses the
 * words, and {@code LineLayout} the brackets and line breaks.
 */
package graft.internal.interpreter.print;
