package graft.internal.interpreter.formats;

/**
 * The names in which GraphML and GXL differ: of an edge's ends and direction, and of its default.
 */
record XmlNames(String source, String target, String directed, String mode) {
  static XmlNames of(Format format) {
    return format == Format.GXL
        ? new XmlNames("from", "to", "isdirected", "edgemode")
        : new XmlNames("source", "target", "directed", "edgedefault");
  }
}
