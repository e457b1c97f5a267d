package graft.internal.interpreter.formats.xml;

import graft.internal.interpreter.formats.Format;

/**
 * The names in which GraphML and GXL differ: of an edge's ends and direction, of its default, and
 * of the element that holds a value.
 */
record XmlNames(String source, String target, String directed, String mode, String value) {
  static XmlNames of(Format format) {
    return format == Format.GXL
        ? new XmlNames("from", "to", "isdirected", "edgemode", "attr")
        : new XmlNames("source", "target", "directed", "edgedefault", "data");
  }
}
