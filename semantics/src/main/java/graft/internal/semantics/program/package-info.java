/**
 * Graph programs and their contracts as data. Start at {@link Command} and {@link Program}. The
 * packages {@code run} and {@code explore} execute them.
 */
package graft.internal.semantics.program;
