/**
 * GraphML, GXL and GEXF, read with StAX through {@code XmlCursor}. Start at {@code XmlGraphReader}
 * and {@code XmlGraphWriter}, which the first two share. GEXF is only read.
 */
package graft.internal.interpreter.formats.xml;
