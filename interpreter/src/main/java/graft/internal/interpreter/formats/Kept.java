package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Ids;
import graft.internal.semantics.graph.Paint;
import graft.internal.semantics.graph.Sort;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of one graph that Graft does not use, in the spelling of their format, so that its
 * writer can put them back. Nothing is allocated for items that have none.
 */
final class Kept {
  /** Stands where a drawing repeats the label. No XML holds this character, and no kept GML. */
  static final char SLOT = '\uFFFF';

  final Format format;

  /** The attribute that the labels came from. */
  final String label;

  /** Whether the file's edges are undirected by default, and each became one edge. */
  boolean undirected;

  /** Whether the file grouped its nodes, which a writer cannot do again. */
  boolean grouped;

  /** The edges that say the opposite of {@link #undirected}. */
  final BitSet exceptions = new BitSet(0);

  /** The nodes whose ids JSON wrote without quotes. */
  final BitSet bareIds = new BitSet(0);

  /** DOT's attributes, which have defaults and so are no plain texts. */
  @Nullable DotOthers others;

  /** How many edges came from the file. */
  private int edges;

  private final Map<String, String> parts = new HashMap<>();
  private final Extras.@Nullable Column[] rests = new Extras.Column[2];
  private final Extras.@Nullable Column[] spellings = new Extras.Column[2];
  private final long[][] spelt = {{}, {}};

  Kept(Format format, String label) {
    this.format = format;
    this.label = label;
  }

  /** Notes a text of the whole graph, under a name that the format's reader and writer agree on. */
  void setPart(String name, String text) {
    if (!text.isEmpty()) {
      parts.put(name, text);
    }
  }

  String part(String name) {
    return parts.getOrDefault(name, "");
  }

  void setRest(Sort sort, int item, String text) {
    if (!text.isEmpty()) {
      set(rests, sort, item, text);
    }
  }

  /** The item's other attributes; empty if it has none. */
  String rest(Sort sort, int item) {
    Extras.Column column = rests[sort.ordinal()];
    String text = column == null ? null : column.get(item);
    return text == null ? "" : text;
  }

  /** Notes how the file spelt a label, where a writer would spell it otherwise. */
  void setSpelling(Sort sort, int item, long paint, String text) {
    set(spellings, sort, item, text);
    if (item >= spelt[sort.ordinal()].length) {
      spelt[sort.ordinal()] = Arrays.copyOf(spelt[sort.ordinal()], item + item / 2 + 16);
    }
    spelt[sort.ordinal()][item] = paint & Paint.LABEL_BITS;
  }

  /** The noted spelling, if the item still has that label. */
  @Nullable String spelling(Sort sort, int item, long paint) {
    Extras.Column column = spellings[sort.ordinal()];
    String text = column == null ? null : column.get(item);
    return text != null && spelt[sort.ordinal()][item] == (paint & Paint.LABEL_BITS) ? text : null;
  }

  /** Gives an edge the attributes of the edge that it mirrors. */
  void mirror(int edge, int opposite, long paint) {
    setRest(Sort.EDGE, opposite, rest(Sort.EDGE, edge));
    String text = spelling(Sort.EDGE, edge, paint);
    if (text != null) {
      setSpelling(Sort.EDGE, opposite, paint, text);
    }
  }

  /** Whether each edge came from the file. One that a program made has a direction to lose. */
  boolean hasOnlyOldEdges(HostGraph graph) {
    return edges >= graph.edgeLimit() || graph.edges().next(edges) < 0;
  }

  boolean staysUndirected(HostGraph graph) {
    return undirected && hasOnlyOldEdges(graph);
  }

  BitSet undirectedEdges(HostGraph graph) {
    BitSet all = new BitSet();
    for (int edge = graph.edges().next(0);
        edge >= 0 && edge < edges;
        edge = graph.edges().next(edge + 1)) {
      all.set(edge, undirected != exceptions.get(edge));
    }
    return all;
  }

  /** What a writer of this format can use: another format's attributes mean nothing to it. */
  Kept in(Format written) {
    if (written == format) {
      return this;
    }
    Kept directions = new Kept(written, "label");
    directions.undirected = undirected;
    directions.exceptions.or(exceptions);
    directions.edges = edges;
    return directions;
  }

  void warnOfGroups(Consumer<Diagnostic> warnings) {
    if (grouped) {
      String message =
          "subgraphs are not written: their nodes and edges stay, but not the grouping";
      warnings.accept(new Diagnostic(false, "", 0, 0, message, null));
    }
  }

  /** Hands these attributes to the reading of a graph that is complete, if there are any. */
  void attach(HostGraph graph, Reading reading) {
    int edge = Sort.EDGE.ordinal();
    int node = Sort.NODE.ordinal();
    boolean ofEdges =
        rests[edge] != null || spellings[edge] != null || !exceptions.isEmpty() || others != null;
    boolean ofNodes = rests[node] != null || spellings[node] != null || !bareIds.isEmpty();
    if (ofEdges || ofNodes || undirected || grouped || !parts.isEmpty() || !label.equals("label")) {
      edges = graph.edgeCount();
      if (graph.ids(Sort.EDGE).count() < edges) {
        // A graph hands out the numbers of deleted edges again, unless its ids cover them.
        graph.setIds(graph.ids(Sort.NODE), Ids.of(Sort.EDGE, edges, item -> null));
      }
      reading.keep(graph, new Extras(this));
    }
  }

  private static void set(Extras.@Nullable Column[] columns, Sort sort, int item, String text) {
    Extras.Column column = columns[sort.ordinal()];
    if (column == null) {
      column = new Extras.Column();
      columns[sort.ordinal()] = column;
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    column.set(item, bytes, 0, bytes.length);
  }
}
