package graft.internal.interpreter.formats;

import graft.internal.interpreter.formats.GmlCursor.Pair;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.graph.Surrogates;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the graphs of a GML file. Pairs that mean nothing to Graft are kept as they are written.
 */
final class GmlReader {
  static final String BEFORE = "before";
  static final String IN_GRAPH = "in graph";
  static final String MULTIGRAPH = "multigraph";

  private final Source source;
  private final Reading reading;
  private final GmlCursor gml;

  private GmlReader(Source source, Reading reading) {
    this.source = source;
    this.reading = reading;
    gml = new GmlCursor(source);
  }

  static List<HostGraph> read(Source source, Reading reading) {
    return new GmlReader(source, reading).file();
  }

  /** Whether a file whose first word, in lower case, ends at this offset is GML. */
  static boolean opensAt(Source source, String word, int end) {
    byte[] bytes = source.bytes();
    int at = end;
    while (at < bytes.length && Character.isWhitespace(bytes[at])) {
      at++;
    }
    int next = at < bytes.length ? bytes[at] : -1;
    return word.equals("graph")
        ? next == '['
        : at > end
            && (next == '"' || Character.isDigit(next))
            && (word.equals("creator") || word.equals("version"));
  }

  private List<HostGraph> file() {
    List<HostGraph> graphs = new ArrayList<>();
    List<Kept> kept = new ArrayList<>();
    StringBuilder rest = new StringBuilder();
    for (Pair pair = gml.next(null); pair != null; pair = gml.next(null)) {
      if (pair.key.equals("graph")) {
        String label = reading.options.label();
        Kept itsKept = new Kept(Format.GML, isStructure(Sort.EDGE, label) ? "label" : label);
        ListedGraph graph = new ListedGraph(itsKept, source, reading, place -> (int) place);
        graphs.add(graph(list(pair), graph));
        kept.add(graph.kept);
      } else {
        rest.append(unused(gml.complete(pair))).append('\n');
      }
    }
    if (graphs.isEmpty()) {
      String cause = source.isBlank() ? "the file is empty" : "the file holds no 'graph [ ... ]'";
      throw new BadInput(Diagnostic.error(source.name(), cause));
    }
    String before = rest.toString();
    for (int i = 0; i < graphs.size(); i++) {
      kept.get(i).setPart(BEFORE, before);
      kept.get(i).attach(graphs.get(i), reading);
    }
    return graphs;
  }

  private HostGraph graph(Pair list, ListedGraph graph) {
    boolean directed = false;
    int edges = 0;
    StringBuilder rest = new StringBuilder();
    for (Pair pair = gml.next(list); pair != null; pair = gml.next(list)) {
      gml.complete(pair);
      switch (pair.key) {
        case "node" -> item(Sort.NODE, list(pair), graph);
        case "edge" -> {
          item(Sort.EDGE, list(pair), graph);
          edges++;
        }
        case "directed" -> directed = isTrue(pair, graph);
        case MULTIGRAPH -> graph.kept.setPart(MULTIGRAPH, isTrue(pair, graph) ? "1" : "");
        default -> rest.append("  ").append(unused(pair)).append('\n');
      }
    }
    for (int edge = 0; !directed && edge < edges; edge++) {
      graph.setUndirected(edge);
    }
    graph.kept.setPart(IN_GRAPH, rest.toString());
    return graph.build(directed);
  }

  private void item(Sort sort, Pair list, ListedGraph graph) {
    String id = name(list, "id");
    int item =
        sort == Sort.NODE
            ? graph.addNode(id, list.start)
            : graph.addEdge(end(list, "source"), end(list, "target"), list.start);
    ItemFields fields = new ItemFields(graph, list.start);
    Pair label = null;
    for (Pair pair : list.children) {
      if (pair.key.equals(reading.options.label())) {
        label = pair;
        fields.setLabel(scalar(pair), pair.type);
      }
    }
    StringBuilder rest = new StringBuilder();
    boolean drawn = !reading.options.label().equals("label");
    for (Pair pair : list.children) {
      Pair text = drawn ? null : drawnText(pair, label);
      if (text != null) {
        drawn = true;
        if (label == null) {
          fields.setLabel(scalar(text), text.type);
        }
        rest.append(' ')
            .append(copy(pair.start, text.value))
            .append(Kept.SLOT)
            .append(copy(text.end, pair.end));
      } else if (ItemFields.isOwn(pair.key, graph.kept.label)) {
        fields.setOwn(pair.key, scalar(pair));
      } else if (!pair.key.equals(graph.kept.label) && !isStructure(sort, pair.key)) {
        rest.append(' ').append(unused(pair));
      }
    }
    graph.finish(sort, item, id, fields, list.start);
    graph.kept.setRest(sort, item, rest.toString());
    if (label != null && label.type != ItemFields.Type.STRING && !fields.isTyped()) {
      graph.kept.setSpelling(sort, item, fields.paint(), scalar(label));
    }
  }

  private static boolean isStructure(Sort sort, String key) {
    return key.equals("id")
        || (sort == Sort.EDGE && (key.equals("source") || key.equals("target")));
  }

  /** Where yEd draws the label, if it does so in this pair. */
  private static @Nullable Pair drawnText(Pair pair, @Nullable Pair label) {
    if (pair.key.equals("LabelGraphics")) {
      for (Pair child : pair.children) {
        if (child.key.equals("text")
            && child.text != null
            && (label == null || child.text.equals(label.text))) {
          return child;
        }
      }
    }
    return null;
  }

  private String end(Pair edge, String key) {
    String node = name(edge, key);
    if (node == null) {
      throw gml.error(edge.start, "this edge has no '" + key + "'");
    }
    return node;
  }

  private @Nullable String name(Pair list, String key) {
    String name = null;
    for (Pair pair : list.children) {
      if (pair.key.equals(key)) {
        if (name != null) {
          throw gml.error(pair.start, "'" + key + "' is given twice");
        }
        name = pair.type == ItemFields.Type.INTEGER ? ItemFields.usual(scalar(pair)) : scalar(pair);
      }
    }
    return name;
  }

  private boolean isTrue(Pair pair, ListedGraph graph) {
    return new ItemFields(graph, pair.start).isTrue(pair.key, scalar(pair));
  }

  private Pair list(Pair pair) {
    if (pair.text != null) {
      throw gml.error(pair.value, "expected '[' after '" + pair.key + "'");
    }
    return pair;
  }

  private String scalar(Pair pair) {
    if (pair.text == null) {
      throw gml.error(pair.value, "'" + pair.key + "' must be a number or a string, not a list");
    }
    String fault = Surrogates.fault(pair.text);
    if (fault != null) {
      throw gml.error(pair.value, fault);
    }
    return pair.text;
  }

  /** The text of a pair, unless it would hide a part of the graph. */
  private String unused(Pair pair) {
    if (pair.text == null && Set.of("graph", "node", "edge", "hyperedge").contains(pair.key)) {
      throw gml.error(
          pair.start,
          "this '"
              + pair.key
              + "' cannot be read: a file lists graphs, and a graph lists nodes and edges");
    }
    return copy(pair.start, pair.end);
  }

  private String copy(int from, int to) {
    return GmlText.pairs(source.text(from, to).replace("\r\n", "\n"));
  }
}
