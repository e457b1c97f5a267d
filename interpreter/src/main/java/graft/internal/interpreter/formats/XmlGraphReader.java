package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.Encoded;
import graft.internal.interpreter.syntax.Words;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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
  final Reading reading;
  private final Format format;
  private final XmlNames names;

  XmlGraphReader(Format format, Encoded encoded, Reading reading) {
    this.format = format;
    this.reading = reading;
    names = XmlNames.of(format);
    xml = new XmlCursor(XmlProlog.decode(encoded, reading));
  }

  /** Takes note of an element beside the graphs, and says whether to keep it. */
  abstract boolean declaration(XmlElement element, boolean afterGraph);

  /** Reads an item's children into its fields, and removes those that it used. */
  abstract void interpret(
      Sort sort, int item, XmlElement element, ItemFields fields, ListedGraph graph);

  /** Adds what the writer needs to know of the declarations. */
  abstract void describe(Kept kept);

  final List<HostGraph> read() {
    XmlElement root = Objects.requireNonNull(xml.child());
    if (!root.is(format.extension())) {
      throw xml.error(
          root.place, "expected <" + format.extension() + ">, found <" + root.name + ">");
    }
    List<HostGraph> graphs = new ArrayList<>();
    List<Kept> kept = new ArrayList<>();
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    for (XmlElement child = xml.child(); child != null; child = xml.child()) {
      if (child.is("graph")) {
        ListedGraph graph =
            new ListedGraph(
                new Kept(format, reading.options.label()), xml.source, reading, xml::tagOffset);
        graphs.add(outermost(child, graph));
        kept.add(graph.kept);
      } else if (declaration(unused(child), !graphs.isEmpty())) {
        (graphs.isEmpty() ? before : after).append(child.asLine("  "));
      }
    }
    // Whatever follows the root must be well-formed too.
    xml.child();
    if (graphs.isEmpty()) {
      throw xml.error(root.place, "the file holds no graph");
    }
    root.take("xmlns");
    Map<String, String> parts =
        Map.of(
            ROOT_TAG, root.attributesAsXml(), BEFORE, before.toString(), AFTER, after.toString());
    for (int i = 0; i < graphs.size(); i++) {
      parts.forEach(kept.get(i)::setPart);
      describe(kept.get(i));
      kept.get(i).attach(graphs.get(i), reading);
    }
    return graphs;
  }

  private HostGraph outermost(XmlElement element, ListedGraph graph) {
    boolean directed = isDirected(element, true);
    graph.kept.setPart(IN_GRAPH, content(element, directed, graph, Map.of()));
    String id = element.take("id");
    graph.kept.setPart("id", id == null || id.equals("G") ? "" : id);
    // These counts and promises for parsers would go stale.
    element
        .attributes
        .keySet()
        .removeIf(name -> name.startsWith("parse.") || name.equals("edgeids"));
    graph.kept.setPart(GRAPH_TAG, element.attributesAsXml());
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
      } else {
        rest.append(unused(child).asLine("    "));
      }
    }
    return rest.toString();
  }

  private void item(XmlElement element, boolean directed, ListedGraph graph) {
    Sort sort = element.is("node") ? Sort.NODE : Sort.EDGE;
    String id = element.take("id");
    ItemFields fields = new ItemFields(graph, element.place);
    int item;
    if (sort == Sort.NODE) {
      item = graph.addNode(id, element.place);
    } else {
      item =
          graph.addEdge(
              end(element, id, names.source()), end(element, id, names.target()), element.place);
      String own = element.take(names.directed());
      if (!(own == null ? directed : fields.isTrue(names.directed(), own))) {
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
    interpret(sort, item, element, fields, graph);
    graph.finish(sort, item, id, fields, element.place);
    if (!element.attributes.isEmpty() || !element.children.isEmpty()) {
      element.attributes.keySet().removeIf(name -> name.startsWith("parse."));
      StringBuilder rest = new StringBuilder(element.attributesAsXml()).append('>');
      for (XmlElement child : element.children) {
        child.appendTo(rest);
      }
      graph.kept.setRest(sort, item, rest.toString());
    }
  }

  private void nested(XmlElement parent, XmlElement inner, boolean directed, ListedGraph graph) {
    graph.kept.grouped = true;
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
                : "<" + element.name + "> " + Words.string(id);
        throw xml.error(element.place, which + " cannot be read: hyperedges are not supported");
      }
      case "locator" ->
          throw xml.error(element.place, "a <locator> names another file, which is not opened");
      case "node", "edge" ->
          throw xml.error(element.place, "<" + element.name + "> must be a child of <graph>");
      case "data", "attr", "key", "desc", "port", "type" -> {}
      default -> {
        String message = "elements that are not part of the format are passed over";
        if (!reading.hasWarned(message)) {
          reading.warn(xml.source, xml.tagOffset(element.place), message);
        }
      }
    }
    return xml.complete(element);
  }

  private String end(XmlElement edge, @Nullable String id, String attribute) {
    String node = edge.take(attribute);
    if (node == null) {
      String which = id == null ? "this edge" : "the edge " + Words.string(id);
      throw xml.error(edge.place, which + " has no '" + attribute + "'");
    }
    return node;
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
