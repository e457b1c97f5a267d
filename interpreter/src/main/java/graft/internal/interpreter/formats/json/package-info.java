/**
 * Graphs in JSON: node-link data, and the dialects of Cytoscape and graphology. Start at {@code
 * JsonReader} and {@code JsonWriter}. {@code JsonGraphs} writes a graph inside a report.
 */
package graft.internal.interpreter.formats.json;
