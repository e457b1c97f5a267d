/**
 * Graphviz's DOT. Start at {@code DotFile} and {@code DotWriter}. {@code DotParser} has the
 * grammar, and {@code DotGraph} the meaning of its statements.
 */
package graft.internal.interpreter.formats.dot;
