/** The Graph Modelling Language. Start at {@code GmlReader} and {@code GmlWriter}. */
package graft.internal.interpreter.formats.gml;
