/**
 * McKay's graph6, sparse6 and digraph6. {@code Graph6Line} has the encodings; {@code Graph6File}
 * reads and {@code Graph6Writer} writes them.
 */
package graft.internal.interpreter.formats.graph6;
