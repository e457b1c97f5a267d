package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.NameTable;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Ids;
import graft.internal.semantics.graph.Sort;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about one graph beyond what a {@link HostGraph} holds, such as layout positions:
 * named texts of the graph and of its items. Items are known by their numbers, which a graph never
 * gives to another item, so the extras also fit each graph that a program derives from it.
 */
public final class Extras {
  /** Fits no graph. */
  public static final Extras NONE = new Extras();

  private final Map<String, String> ofGraph = new LinkedHashMap<>();
  private final Map<String, Column> ofNodes = new LinkedHashMap<>();
  private final Map<String, Column> ofEdges = new LinkedHashMap<>();
  private @Nullable Ids owner;
  private @Nullable HostIds nodeIds;
  private @Nullable HostIds edgeIds;

  private @Nullable Kept kept;

  Extras() {}

  Extras(Kept kept) {
    this.kept = kept;
  }

  /** One attribute's values, by item. */
  static final class Column {
    private final NameTable values = new NameTable();

    /** The number of an item's value plus one. */
    private int[] numbers = {};

    void set(int item, byte[] bytes, int from, int to) {
      if (item >= numbers.length) {
        numbers = Arrays.copyOf(numbers, item + item / 2 + 16);
      }
      numbers[item] = values.intern(bytes, from, to) + 1;
    }

    @Nullable String get(int item) {
      return item < numbers.length && numbers[item] > 0 ? values.name(numbers[item] - 1) : null;
    }
  }

  /** Ties the extras to a graph that has got its ids. */
  void attach(HostGraph graph) {
    owner = graph.ids(Sort.NODE);
  }

  /** These extras if the graph stems from theirs, and otherwise none. */
  Extras fitting(HostGraph graph) {
    return graph.ids(Sort.NODE) == owner ? this : NONE;
  }

  /** What to write with the graph: directions in any format, and attributes in their own. */
  Kept kept(HostGraph graph, Format format) {
    Kept own = fitting(graph).kept;
    return own == null ? new Kept(format, "label") : own.in(format);
  }

  /** The edges of this graph that its file gave without a direction. */
  public BitSet undirectedEdges(HostGraph graph) {
    Kept own = fitting(graph).kept;
    return own == null ? new BitSet(0) : own.undirectedEdges(graph);
  }

  void set(String name, String value) {
    ofGraph.put(name, value);
  }

  @Nullable String get(String name) {
    return ofGraph.get(name);
  }

  Column addColumn(Sort sort, String name) {
    Column column = new Column();
    (sort == Sort.NODE ? ofNodes : ofEdges).put(name, column);
    return column;
  }

  @Nullable Column column(Sort sort, String name) {
    return (sort == Sort.NODE ? ofNodes : ofEdges).get(name);
  }

  void setHostIds(HostIds ofItsNodes, HostIds ofItsEdges) {
    nodeIds = ofItsNodes;
    edgeIds = ofItsEdges;
  }

  /** The graph's ids as numbers, if it came from a {@code .host} file. */
  @Nullable HostIds hostIds(Sort sort) {
    return sort == Sort.NODE ? nodeIds : edgeIds;
  }
}
