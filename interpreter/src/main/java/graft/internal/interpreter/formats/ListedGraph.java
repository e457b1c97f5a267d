package graft.internal.interpreter.formats;

import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.NameTable;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A graph whose file lists each node once, and edges before or after their ends. */
public final class ListedGraph {
  private static final int ENDS = 0;
  private static final int LABEL = 1;
  private static final int PLACE = 2;
  private static final int FIELDS = 3;

  public final PreservedAttributes preserved;
  private final List<LabelAttributes> labels;
  private final PlaceReporter places;
  private final GraphBuilder builder = new GraphBuilder();

  private final Map<Integer, String> exactIds = new HashMap<>();
  private final BitSet undirected = new BitSet();

  /** Every name that a node has or an edge mentions, and for each its node plus one. */
  private final NameTable names = new NameTable();

  private int[] nodes = new int[16];
  private long[] edges = new long[16 * FIELDS];
  private int edgeCount;

  /** The label attributes are by sort. */
  public ListedGraph(Format format, List<LabelAttributes> labels) {
    this.labels = labels;
    places = labels.get(0).places;
    preserved = new PreservedAttributes(format);
  }

  public int addNode(@Nullable String id, long place) {
    if (id == null) {
      throw places.error(place, "this node has no id");
    }
    int name = name(id);
    if (nodes[name] != 0) {
      throw places.error(place, "a second node has the id " + Spelling.string(id));
    }
    builder.nodeNames.intern(id);
    nodes[name] = builder.graph.addNode(PackedLabel.BLANK) + 1;
    return nodes[name] - 1;
  }

  public int addEdge(String from, String to, long place) {
    if (FIELDS * edgeCount == edges.length) {
      edges = Arrays.copyOf(edges, FIELDS * (edgeCount + edgeCount / 2));
    }
    edges[FIELDS * edgeCount + ENDS] = (long) name(from) << Integer.SIZE | name(to);
    edges[FIELDS * edgeCount + PLACE] = place;
    return edgeCount++;
  }

  /** Adds a copy of a finished edge that runs the other way. */
  public void addOpposite(int edge) {
    long ends = edges[FIELDS * edge + ENDS];
    String from = names.name((int) ends);
    String to = names.name((int) (ends >>> Integer.SIZE));
    int opposite = addEdge(from, to, edges[FIELDS * edge + PLACE]);
    edges[FIELDS * opposite + LABEL] = edges[FIELDS * edge + LABEL];
  }

  public void setUndirected(int edge) {
    undirected.set(edge);
  }

  /** Gives an item what its attributes say, and returns its packed label. */
  public long finish(Sort sort, int item, @Nullable String id, ItemFields fields, long place) {
    long packed = fields.packed();
    if (fields.isKept()) {
      preserved.setSpelling(sort, item, packed, "");
    }
    String exact = fields.exactId;
    if (sort == Sort.NODE) {
      builder.graph.relabelNode(item, packed);
      if (exact != null) {
        exactIds.put(item, exact);
      }
      return packed;
    }
    edges[FIELDS * item + LABEL] = packed & ~PackedLabel.ROOT_BIT;
    String name = exact != null ? exact : id;
    if (name != null && !builder.nameEdge(item, name)) {
      places.warn(place, "several edges have the same id; the first keeps it");
    }
    return packed;
  }

  /** The graph; the caller then calls {@link #attach}. */
  public HostGraph build(boolean directedByDefault) {
    HostGraph graph = builder.graph;
    graph.reserve(0, edgeCount);
    for (int at = 0; at < FIELDS * edgeCount; at += FIELDS) {
      int from = end((int) (edges[at + ENDS] >>> Integer.SIZE), "source", edges[at + PLACE]);
      graph.addEdge(
          from, end((int) edges[at + ENDS], "target", edges[at + PLACE]), edges[at + LABEL]);
    }
    edges = new long[0];
    preserved.setDirections(graph, undirected, directedByDefault, places.state.options);
    return builder.build((exactIds.isEmpty() ? builder.nodeNames : exactNames())::name);
  }

  /** Hands over what was kept, once the whole file is read. */
  public void attach() {
    for (LabelAttributes ofSort : labels) {
      preserved.setLabel(ofSort.sort, ofSort.written());
    }
    preserved.attach(builder.graph, places.state);
  }

  private NameTable exactNames() {
    NameTable ids = new NameTable();
    for (int node = 0; node < builder.nodeNames.size(); node++) {
      String id = exactIds.getOrDefault(node, builder.nodeNames.name(node));
      if (ids.intern(id) != node) {
        String message = "by graft_id, a second node has the id " + Spelling.string(id);
        throw new BadInput(places.source.name(), message);
      }
    }
    return ids;
  }

  private int name(String id) {
    int name = names.intern(id);
    if (name == nodes.length) {
      nodes = Arrays.copyOf(nodes, name + name / 2);
    }
    return name;
  }

  private int end(int name, String role, long place) {
    if (nodes[name] == 0) {
      String id = Spelling.string(names.name(name));
      throw places.error(place, "the " + role + " " + id + " of this edge is the id of no node");
    }
    return nodes[name] - 1;
  }
}
