package graft.internal.interpreter.formats.xml;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.ItemFields;
import graft.internal.interpreter.formats.LabelAttributes;
import graft.internal.interpreter.formats.ListedGraph;
import graft.internal.interpreter.formats.PlaceReporter;
import graft.internal.interpreter.formats.PreservedAttributes;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.source.EncodedText;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What GraphML and GXL share: graphs of nodes and edges, in which further graphs may nest. A nested
 * graph's items join the outermost graph. An item's unused XML is kept as its attributes, {@code >}
 * and its content.
 */
abstract class XmlGraphReader {
  static final String ROOT_TAG = "root tag";
  static final String GRAPH_TAG = "graph tag";
  static final String IN_GRAPH = "in graph";
  static final String BEFORE = "before";
  static final String AFTER = "after";

  final XmlCursor xml;
  final PlaceReporter places;

  /** By sort. */
  final List<LabelAttributes> labels;

  private final Format format;
  private final XmlNames names;
  private boolean keysAreRead;

  XmlGraphReader(Format format, EncodedText encoded, ReadState state) {
    this.format = format;

    names = XmlNames.of(format);
    xml = new XmlCursor(XmlProlog.decode(encoded, state));
    places = new PlaceReporter(xml.source, state, xml::tagOffset);
    labels = LabelAttributes.bySort(places, Set.of(), Set.of());
  }

  /** Takes note of a declaration, and says whether to keep it. */
  boolean declare(XmlElement key) {
    return true;
  }

  /** Reads an item's children into its fields, and removes those that a writer makes anew. */
  abstract void interpret(
      Sort sort, int item, XmlElement element, ItemFields fields, PreservedAttributes preserved);

  /** Adds what the writer needs to know of the declarations. */
  void describe(PreservedAttributes preserved) {}

  public final List<HostGraph> read() {
    XmlElement root = xml.root(format.extension());
    List<HostGraph> graphs = new ArrayList<>();
    List<ListedGraph> listed = new ArrayList<>();
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    // Keys belong before the graphs. Where some come later, all are fetched first.
    boolean late = xml.mayFollow("key", "graph");
    for (XmlElement child = xml.child(); child != null; child = xml.child()) {
      if (late && !child.is("desc") && !keysAreRead) {
        xml.all("key").forEach(key -> before.append(declare(key) ? key.asLine("  ") : ""));
        keysAreRead = true;
      }
      if (child.is("graph")) {
        ListedGraph graph = new ListedGraph(format, labels);
        graphs.add(outermost(child, graph));
        listed.add(graph);
      } else if (!unused(child).is("key") || (!late && declare(child))) {
        (graphs.isEmpty() ? before : after).append(child.asLine("  "));
      }
    }
    xml.end(root, graphs);
    root.take("xmlns");
    Map<String, String> parts =
        Map.of(
            ROOT_TAG, root.attributesAsXml(), BEFORE, before.toString(), AFTER, after.toString());
    for (ListedGraph graph : listed) {
      parts.forEach(graph.preserved::setPart);
      describe(graph.preserved);
      graph.attach();
    }
    return graphs;
  }

  private HostGraph outermost(XmlElement element, ListedGraph graph) {
    boolean directed = isDirected(element, true);
    graph.preserved.setPart(IN_GRAPH, content(element, directed, graph, Map.of()));
    String id = element.take("id");
    graph.preserved.setPart("id", id == null || id.equals("G") ? "" : id);
    // These counts and promises for parsers would go stale.
    element.take("edgeids");
    element.attributes.keySet().removeIf(name -> name.startsWith("parse."));
    graph.preserved.setPart(GRAPH_TAG, element.attributesAsXml());
    return graph.build(directed);
  }

  /** Reads the items of a graph, and gives the rest of its content. */
  private String content(
      XmlElement element, boolean directed, ListedGraph graph, Map<String, String> prefixes) {
    StringBuilder rest = new StringBuilder();
    for (XmlElement child = xml.child(); child != null; child = xml.child()) {
      if (child.is("node") || child.is("edge")) {
        prefixes.forEach(child.attributes::putIfAbsent);
        item(child, directed, graph);
      } else if (child.is("graph")) {
        nested(element, child, directed, graph);
      } else if (!unused(child).is("key")) {
        rest.append(child.asLine("    "));
      }
    }
    return rest.toString();
  }

  private void item(XmlElement element, boolean directed, ListedGraph graph) {
    Sort sort = element.is("node") ? Sort.NODE : Sort.EDGE;
    String id = element.take("id");
    ItemFields fields = new ItemFields(labels.get(sort.ordinal()), element.place);
    int item;
    if (sort == Sort.NODE) {
      item = graph.addNode(id, element.place);
    } else {
      String source = xml.edgeEnd(element, id, names.source());
      item = graph.addEdge(source, xml.edgeEnd(element, id, names.target()), element.place);
      String own = element.take(names.directed());
      if (!(own == null
          ? directed
          : ItemFields.isTrue(names.directed(), own, places, element.place))) {
        graph.setUndirected(item);
      }
    }
    for (XmlElement child = xml.child(); child != null; child = xml.child()) {
      if (child.is("graph")) {
        element.take("yfiles.foldertype");
        nested(element, child, directed, graph);
      } else {
        element.children.add(unused(child));
      }
    }
    interpret(sort, item, element, fields, graph.preserved);
    for (String name : labels.get(sort.ordinal()).names) {
      if (fields.lacks(name) && element.attributes.containsKey(name)) {
        String cause = "the format holds values in <" + names.value() + "> elements";
        places.warn(element.place, "'" + name + "' is not read from a tag: " + cause);
      }
    }
    graph.finish(sort, item, id, fields, element.place);
    if (!element.attributes.isEmpty() || !element.children.isEmpty()) {
      element.attributes.keySet().removeIf(name -> name.startsWith("parse."));
      StringBuilder rest = new StringBuilder(element.attributesAsXml()).append('>');
      for (XmlElement child : element.children) {
        child.appendTo(rest);
      }
      graph.preserved.setRest(sort, item, rest.toString());
    }
  }

  private void nested(XmlElement parent, XmlElement inner, boolean directed, ListedGraph graph) {
    graph.preserved.grouped = true;
    Map<String, String> prefixes = new LinkedHashMap<>(parent.attributes);
    prefixes.putAll(inner.attributes);
    prefixes.keySet().removeIf(name -> !name.startsWith("xmlns:"));
    content(inner, isDirected(inner, directed), graph, prefixes);
  }

  /** Completes an element that is no graph or item, unless it would hide a part of the graph. */
  private XmlElement unused(XmlElement element) {
    switch (element.localName) {
      case "hyperedge", "rel" -> {
        String id = element.take("id");
        String which =
            id == null
                ? "this <" + element.name + ">"
                : "<" + element.name + "> " + Spelling.string(id);
        throw xml.error(element.place, which + " cannot be read: hyperedges are not supported");
      }
      case "locator" ->
          throw xml.error(element.place, "a <locator> names another file, which is not opened");
      case "node", "edge" ->
          throw xml.error(element.place, "<" + element.name + "> must be a child of <graph>");
      case "data", "attr", "key", "desc", "port", "type" ->
          XmlExtensions.checkValue(xml.complete(element), places);
      default -> XmlExtensions.check(xml.complete(element), places);
    }
    return element;
  }

  private boolean isDirected(XmlElement graph, boolean otherwise) {
    String mode = graph.take(names.mode());
    return mode == null
        ? otherwise
        : switch (mode) {
          case "directed", "defaultdirected" -> true;
          case "undirected", "defaultundirected" -> false;
          default ->
              throw xml.error(graph.place, "'" + names.mode() + "' must be directed or undirected");
        };
  }
}
