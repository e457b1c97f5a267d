package graft.internal.interpreter.formats.gml;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.ItemFields;
import graft.internal.interpreter.formats.LabelAttributes;
import graft.internal.interpreter.formats.ListedGraph;
import graft.internal.interpreter.formats.Numerals;
import graft.internal.interpreter.formats.PlaceReporter;
import graft.internal.interpreter.formats.PreservedAttributes;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.formats.gml.GmlCursor.Pair;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the graphs of a GML file. Pairs that mean nothing to Graft are kept as they are written.
 */
public final class GmlReader {
  static final String BEFORE = "before";
  static final String IN_GRAPH = "in graph";
  static final String MULTIGRAPH = "multigraph";
  static final String DRAWING = "LabelGraphics";

  /** The kept part that is set if edges state their own direction, as Gephi's do. */
  static final String EDGE_DIRECTIONS = "edge directions";

  private static final Set<String> PARTS = Set.of("graph", "node", "edge", "hyperedge");

  private final Source source;
  private final PlaceReporter places;
  private final List<LabelAttributes> labels;
  private final GmlCursor gml;

  public GmlReader(Source source, ReadState state) {
    this.source = source;
    places = new PlaceReporter(source, state);
    Set<String> ofEdges = Set.of("id", "source", "target", "key", "directed");
    labels = LabelAttributes.bySort(places, Set.of("id"), ofEdges);
    gml = new GmlCursor(places);
  }

  /** Whether a file whose first word, in lower case, ends at this offset is GML. */
  public static boolean opensAt(Source source, String word, int end) {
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
            && (word.equals("creator") || word.equals("version") || word.equals("comment"));
  }

  public List<HostGraph> read() {
    List<HostGraph> graphs = new ArrayList<>();
    List<ListedGraph> listed = new ArrayList<>();
    StringBuilder rest = new StringBuilder();
    for (Pair pair = gml.next(null); pair != null; pair = gml.next(null)) {
      if (pair.key.equals("graph")) {
        ListedGraph graph = new ListedGraph(Format.GML, labels);
        graphs.add(graph(list(pair), graph));
        listed.add(graph);
      } else {
        rest.append(unused(gml.complete(pair))).append('\n');
      }
    }
    if (graphs.isEmpty()) {
      throw source.incomplete("the file holds no 'graph [ ... ]'", "");
    }
    String before = rest.toString();
    for (ListedGraph graph : listed) {
      graph.preserved.setPart(BEFORE, before);
      graph.attach();
    }
    return graphs;
  }

  private HostGraph graph(Pair list, ListedGraph graph) {
    Pair said = null;
    int edges = 0;
    BitSet ownDirection = new BitSet();
    StringBuilder rest = new StringBuilder();
    for (Pair pair = gml.next(list); pair != null; pair = gml.next(list)) {
      gml.complete(pair);
      switch (pair.key) {
        case "node" -> item(Sort.NODE, list(pair), graph);
        case "edge" -> {
          item(Sort.EDGE, list(pair), graph);
          for (Pair child : pair.children) {
            if (isDirection(child)) {
              ownDirection.set(edges);
              if (!isTrue(child)) {
                graph.setUndirected(edges);
              }
            }
          }
          edges++;
        }
        case "directed" -> {
          if (said != null && isTrue(said) != isTrue(pair)) {
            throw source.refusal(pair.start, "'directed' is given twice, with different values");
          }
          said = pair;
        }
        case MULTIGRAPH -> graph.preserved.setPart(MULTIGRAPH, isTrue(pair) ? "1" : "");
        default -> {
          if (pair.key.equalsIgnoreCase("directed")) {
            places.warn(
                pair.start, "'" + pair.key + "' is not read: the key is 'directed', in lower case");
          }
          rest.append("  ").append(unused(pair)).append('\n');
        }
      }
    }
    boolean directed = said != null && isTrue(said);
    for (int edge = 0; !directed && edge < edges; edge++) {
      if (!ownDirection.get(edge)) {
        graph.setUndirected(edge);
      }
    }
    graph.preserved.setPart(EDGE_DIRECTIONS, ownDirection.isEmpty() ? "" : "1");
    graph.preserved.setPart(IN_GRAPH, rest.toString());
    return graph.build(directed);
  }

  private void item(Sort sort, Pair list, ListedGraph graph) {
    String id = name(list, "id");
    int item =
        sort == Sort.NODE
            ? graph.addNode(id, list.start)
            : graph.addEdge(end(list, "source"), end(list, "target"), list.start);
    LabelAttributes wanted = labels.get(sort.ordinal());
    ItemFields fields = new ItemFields(wanted, list.start);
    Pair label = null;
    for (Pair pair : list.children) {
      if (wanted.reads(pair.key)) {
        label = pair.key.equals(wanted.names.get(0)) ? pair : label;
        fields.set(pair.key, scalar(pair), pair.type);
      }
    }
    StringBuilder rest = new StringBuilder();
    boolean drawn = false;
    for (Pair pair : list.children) {
      Pair text = drawn ? null : drawnText(pair, wanted.derived ? null : label);
      drawn |= text != null;
      if (text != null && fields.lacks(LabelAttributes.USUAL)) {
        fields.set(LabelAttributes.USUAL, scalar(text), text.type);
      }
      if (text != null && !wanted.keeps(LabelAttributes.USUAL) && wanted.usual) {
        rest.append(' ')
            .append(copy(pair.start, text.value))
            .append(PreservedAttributes.SLOT)
            .append(copy(text.end, pair.end));
      } else if (sort == Sort.EDGE
          && pair.key.equals("key")
          && pair.text != null
          && !graph.preserved.keys.has(item)) {
        graph.preserved.keys.set(item, copy(pair.value, pair.end));
      } else if (!isStructure(sort, pair) && wanted.keeps(pair.key)) {
        rest.append(' ').append(unused(pair));
      }
    }
    long packed = graph.finish(sort, item, id, fields, list.start);
    graph.preserved.setRest(sort, item, rest.toString());
    if (label != null && label.type != ItemFields.Type.STRING && fields.isVerbatim()) {
      graph.preserved.setSpelling(sort, item, packed, scalar(label));
    }
  }

  private static boolean isDirection(Pair pair) {
    return pair.key.equals("directed") && ("0".equals(pair.text) || "1".equals(pair.text));
  }

  private static boolean isStructure(Sort sort, Pair pair) {
    return pair.key.equals("id")
        || (sort == Sort.EDGE
            && (pair.key.equals("source") || pair.key.equals("target") || isDirection(pair)));
  }

  /** Where yEd draws the label, if it does so in this pair. */
  private static @Nullable Pair drawnText(Pair pair, @Nullable Pair label) {
    if (pair.key.equals(DRAWING)) {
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
      throw source.refusal(edge.start, "this edge has no '" + key + "'");
    }
    return node;
  }

  private @Nullable String name(Pair list, String key) {
    String name = null;
    for (Pair pair : list.children) {
      if (pair.key.equals(key)) {
        if (name != null) {
          throw source.refusal(pair.start, "'" + key + "' is given twice");
        }
        name =
            switch (pair.type) {
              case INTEGER -> Numerals.usual(scalar(pair));
              case OTHER -> GmlText.whole(scalar(pair));
              default -> scalar(pair);
            };
      }
    }
    return name;
  }

  private boolean isTrue(Pair pair) {
    return ItemFields.isTrue(pair.key, scalar(pair), places, pair.start);
  }

  private Pair list(Pair pair) {
    if (pair.text != null) {
      throw source.refusal(pair.value, "expected '[' after '" + pair.key + "'");
    }
    return pair;
  }

  private String scalar(Pair pair) {
    if (pair.text == null) {
      throw source.refusal(
          pair.value, "'" + pair.key + "' must be a number or a string, not a list");
    }
    return source.wellFormed(pair.text, pair.value);
  }

  /** The text of a pair, unless it would hide a part of the graph. */
  private String unused(Pair pair) {
    refuseItems(pair, true);
    return copy(pair.start, pair.end);
  }

  private void refuseItems(Pair pair, boolean outermost) {
    if (pair.text != null) {
      return;
    }
    boolean ends = has(pair, "source") && has(pair, "target");
    boolean named = PARTS.contains(pair.key.toLowerCase(Locale.ROOT));
    if ((outermost && PARTS.contains(pair.key))
        || (named && (ends || has(pair, "id") || has(pair, "node")))) {
      String rule =
          "a file lists each 'graph', and a graph lists each 'node' and 'edge', in lower case";
      throw source.refusal(pair.start, "this '" + pair.key + "' cannot be read: " + rule);
    }
    if (ends) {
      places.warn(
          pair.start, "a list with 'source' and 'target' is no edge unless its key is 'edge'");
    }
    for (Pair child : pair.children) {
      refuseItems(child, false);
    }
  }

  private static boolean has(Pair list, String key) {
    for (Pair child : list.children) {
      if (child.key.equalsIgnoreCase(key)) {
        return true;
      }
    }
    return false;
  }

  private String copy(int from, int to) {
    return GmlText.pairs(source.text(from, to).replace("\r\n", "\n"));
  }
}
