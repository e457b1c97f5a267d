package graft.internal.semantics.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A mutable directed multigraph in primitive arrays. Nodes and edges are numbers, and every change
 * takes constant time. Not safe for several threads, unless all of them only copy it.
 *
 * <p>A {@link #rollback} restores the graph exactly: the numbers, the order of each adjacency list
 * and the numbers that later items get. So a search may apply a rule and undo it in mid-iteration,
 * and a sequence of steps can be replayed on a {@link #copy}.
 */
public final class HostGraph {
  private static final int FIRST_OUT = 0;
  private static final int FIRST_IN = 1;
  private static final int OUT_DEGREE = 2;
  private static final int IN_DEGREE = 3;
  private static final int NODE_FIELDS = 4;

  private static final int SOURCE = 0;
  private static final int TARGET = 1;
  private static final int NEXT_OUT = 2;
  private static final int NEXT_IN = 3;
  private static final int PREVIOUS_OUT = 4;
  private static final int PREVIOUS_IN = 5;
  private static final int EDGE_FIELDS = 6;

  private static final Ids NO_NODE_IDS = Ids.none(Sort.NODE);
  private static final Ids NO_EDGE_IDS = Ids.none(Sort.EDGE);

  final LabelScope scope = LabelScope.ofOwner();
  private @Nullable ComputedLabels computed;
  private final ItemStore nodeStore = new ItemStore();
  private final ItemStore edgeStore = new ItemStore();
  private final UndoLog log = new UndoLog();
  private int[] nodes = new int[NODE_FIELDS * nodeStore.packedLabels.length];
  private int[] edges = new int[EDGE_FIELDS * edgeStore.packedLabels.length];
  private GraphWatcher[] watchers = {};
  private Ids nodeIds = NO_NODE_IDS;
  private Ids edgeIds = NO_EDGE_IDS;
  private @Nullable EdgesByEnds byEnds;
  private long walked;
  private long nodeVersion;
  private long edgeVersion;

  /** The nodes. Callers must not change the set. */
  public ItemSet nodes() {
    return nodeStore.all;
  }

  /** The edges. Callers must not change the set. */
  public ItemSet edges() {
    return edgeStore.all;
  }

  public ItemSet items(Sort sort) {
    return store(sort).all;
  }

  /** The items whose packed label has these bits. The graph keeps the set up to date. */
  public ItemSet index(Sort sort, long mask, long bits) {
    return store(sort).index(mask, bits);
  }

  /**
   * The index of edges by their ends, for a caller that would otherwise walk a list of this length.
   * It is null until such walks have cost several times what building it does.
   */
  public @Nullable EdgesByEnds edgesByEnds(int walk) {
    if (byEnds == null && (walked += walk) > 16L * edgeCount() + 4096) {
      byEnds = EdgesByEnds.of(this);
    }
    return byEnds;
  }

  public int nodeCount() {
    return nodeStore.all.size();
  }

  public int edgeCount() {
    return edgeStore.all.size();
  }

  /** A bound on the node numbers, for sizing arrays. */
  public int nodeLimit() {
    return nodeStore.limit;
  }

  /** A bound on the edge numbers, for sizing arrays. */
  public int edgeLimit() {
    return edgeStore.limit;
  }

  public long nodeLabel(int node) {
    return nodeStore.packedLabels[node];
  }

  public long edgeLabel(int edge) {
    return edgeStore.packedLabels[edge];
  }

  public long packed(Sort sort, int item) {
    return store(sort).packedLabels[item];
  }

  public int source(int edge) {
    return edges[EDGE_FIELDS * edge + SOURCE];
  }

  public int target(int edge) {
    return edges[EDGE_FIELDS * edge + TARGET];
  }

  /** The newest edge that leaves the node, or -1; {@link #nextOut} gives the others. */
  public int firstOut(int node) {
    return nodes[NODE_FIELDS * node + FIRST_OUT];
  }

  public int nextOut(int edge) {
    return edges[EDGE_FIELDS * edge + NEXT_OUT];
  }

  /** The newest edge that enters the node, or -1; {@link #nextIn} gives the others. */
  public int firstIn(int node) {
    return nodes[NODE_FIELDS * node + FIRST_IN];
  }

  public int nextIn(int edge) {
    return edges[EDGE_FIELDS * edge + NEXT_IN];
  }

  public int outDegree(int node) {
    return nodes[NODE_FIELDS * node + OUT_DEGREE];
  }

  public int inDegree(int node) {
    return nodes[NODE_FIELDS * node + IN_DEGREE];
  }

  /** Rises with every change, undoing included. */
  public long version() {
    return nodeVersion + edgeVersion;
  }

  /** Rises with every change to an edge, which is all that paths depend on. */
  public long edgeVersion() {
    return edgeVersion;
  }

  public Ids ids(Sort sort) {
    return sort == Sort.NODE ? nodeIds : edgeIds;
  }

  public String nodeId(int node) {
    return nodeIds.id(node);
  }

  public String edgeId(int edge) {
    return edgeIds.id(edge);
  }

  /** Names the items of a graph that has just been built. A deleted item takes its id with it. */
  public void setIds(Ids ofNodes, Ids ofEdges) {
    nodeIds = ofNodes;
    edgeIds = ofEdges;
    nodeStore.reserved = ofNodes.count();
    edgeStore.reserved = ofEdges.count();
  }

  public void watch(GraphWatcher watcher) {
    watchers = Arrays.copyOf(watchers, watchers.length + 1);
    watchers[watchers.length - 1] = watcher;
  }

  /** Makes room, so that a reader that knows the size does not pay for growing. */
  public void reserve(int nodeCapacity, int edgeCapacity) {
    if (nodeCapacity > nodeStore.packedLabels.length) {
      nodes = Arrays.copyOf(nodes, cells(NODE_FIELDS, nodeCapacity));
      nodeStore.reserve(nodeCapacity);
    }
    if (edgeCapacity > edgeStore.packedLabels.length) {
      edges = Arrays.copyOf(edges, cells(EDGE_FIELDS, edgeCapacity));
      edgeStore.reserve(edgeCapacity);
    }
  }

  /** Adds a node. Until something is deleted, nodes are numbered 0, 1, 2 and so on. */
  public int addNode(long packed) {
    int node = nodeStore.upcoming();
    if (node == nodeStore.packedLabels.length) {
      reserve(2 * node, 0);
    }
    log.record(node == nodeStore.limit ? UndoLog.APPEND_NODE : UndoLog.ADD_NODE, node, 0);
    insertNode(node, packed);
    return node;
  }

  /** Removes a node that has no edges. */
  public void removeNode(int node) {
    if (outDegree(node) + inDegree(node) != 0) {
      throw new IllegalStateException("deleting a node would leave an edge dangling");
    }
    log.record(UndoLog.REMOVE_NODE, node, nodeLabel(node));
    deleteNode(node, false);
  }

  /** Adds an edge. Until something is deleted, edges are numbered 0, 1, 2 and so on. */
  public int addEdge(int source, int target, long packed) {
    int edge = edgeStore.upcoming();
    if (edge == edgeStore.packedLabels.length) {
      reserve(0, 2 * edge);
    }
    log.record(edge == edgeStore.limit ? UndoLog.APPEND_EDGE : UndoLog.ADD_EDGE, edge, 0);
    insertEdge(edge, source, target, -1, -1, packed);
    return edge;
  }

  public void removeEdge(int edge) {
    if (log.isOpen()) {
      int at = EDGE_FIELDS * edge;
      log.push(edges[at + SOURCE], edges[at + TARGET]);
      log.push(edges[at + PREVIOUS_OUT], edges[at + PREVIOUS_IN]);
      log.record(UndoLog.REMOVE_EDGE, edge, edgeLabel(edge));
    }
    deleteEdge(edge, false);
  }

  public void relabelNode(int node, long packed) {
    long before = nodeLabel(node);
    if (before != packed) {
      log.record(UndoLog.RELABEL_NODE, node, before);
      nodeStore.relabel(node, packed);
      nodeChanged(node, before, packed);
    }
  }

  public void relabelEdge(int edge, long packed) {
    long before = edgeLabel(edge);
    if (before != packed) {
      log.record(UndoLog.RELABEL_EDGE, edge, before);
      edgeStore.relabel(edge, packed);
      edgeChanged(edge, before, packed);
    }
  }

  /** Packs a label that a step on this graph has computed. */
  public long pack(Label label) {
    return computed == null ? PackedLabel.of(label) : computed.packed(label);
  }

  /**
   * From now on a label from {@link #pack} may be freed once the graph has lost it. That suits a
   * run, but not a search, which stores the packed labels of earlier graphs.
   */
  public void freeLostLabels() {
    computed = computed == null ? new ComputedLabels(this, log) : computed;
  }

  /** Makes sure that the scope holds the labels which the items have now. */
  void lendLabels(LabelScope borrower) {
    if (borrower != scope || computed != null) {
      borrower.adopt(this);
    }
  }

  /** Tells the graph that each result of {@link #pack} has been put on an item or dropped. */
  public void beginStep() {
    if (computed != null) {
      computed.collectIfDue();
    }
  }

  /** Starts recording changes, until the matching {@link #commit} or {@link #rollback}. Nests. */
  public int checkpoint() {
    return log.open();
  }

  /** Keeps the changes since the innermost checkpoint. */
  public void commit() {
    log.close();
  }

  /** Undoes the changes since the innermost checkpoint, which returned {@code checkpoint}. */
  public void rollback(int checkpoint) {
    int start = log.start(checkpoint);
    while (log.size() > start) {
      undoLast();
    }
    log.close();
  }

  /** The size of the undo log, in words. */
  public int undoSize() {
    return log.size();
  }

  /** Empties the graph and forgets its ids and checkpoints; indexes and watchers stay. */
  public void clear() {
    nodeStore.clear();
    edgeStore.clear();
    replaced(NO_NODE_IDS, NO_EDGE_IDS);
  }

  /** Becomes an exact copy of another graph, without checkpoints; indexes and watchers stay. */
  public void load(HostGraph other) {
    reserve(other.nodeLimit(), other.edgeLimit());
    System.arraycopy(other.nodes, 0, nodes, 0, NODE_FIELDS * other.nodeLimit());
    System.arraycopy(other.edges, 0, edges, 0, EDGE_FIELDS * other.edgeLimit());
    nodeStore.copyFrom(other.nodeStore);
    edgeStore.copyFrom(other.edgeStore);
    other.lendLabels(scope);
    replaced(other.nodeIds, other.edgeIds);
  }

  public HostGraph copy() {
    HostGraph copy = new HostGraph();
    copy.load(this);
    return copy;
  }

  private ItemStore store(Sort sort) {
    return sort == Sort.NODE ? nodeStore : edgeStore;
  }

  private static int cells(int fields, int capacity) {
    if (capacity > (Integer.MAX_VALUE - 8) / fields) {
      throw new OutOfMemoryError("the graph has more items than an array holds");
    }
    return fields * capacity;
  }

  private void undoLast() {
    long head = log.pop();
    long packed = log.pop();
    int item = UndoLog.second(head);
    switch (UndoLog.first(head)) {
      case UndoLog.ADD_NODE -> deleteNode(item, false);
      case UndoLog.APPEND_NODE -> deleteNode(item, true);
      case UndoLog.REMOVE_NODE -> insertNode(item, packed);
      case UndoLog.ADD_EDGE -> deleteEdge(item, false);
      case UndoLog.APPEND_EDGE -> deleteEdge(item, true);
      case UndoLog.REMOVE_EDGE -> {
        long previous = log.pop();
        long ends = log.pop();
        insertEdge(
            item,
            UndoLog.first(ends),
            UndoLog.second(ends),
            UndoLog.first(previous),
            UndoLog.second(previous),
            packed);
      }
      case UndoLog.RELABEL_NODE -> {
        long undone = nodeLabel(item);
        nodeStore.relabel(item, packed);
        nodeChanged(item, undone, packed);
      }
      default -> {
        long undone = edgeLabel(item);
        edgeStore.relabel(item, packed);
        edgeChanged(item, undone, packed);
      }
    }
  }

  private void insertNode(int node, long packed) {
    int at = NODE_FIELDS * node;
    nodes[at + FIRST_OUT] = -1;
    nodes[at + FIRST_IN] = -1;
    nodes[at + OUT_DEGREE] = 0;
    nodes[at + IN_DEGREE] = 0;
    nodeStore.add(node, packed);
    nodeChanged(node, PackedLabel.ABSENT, packed);
  }

  private void deleteNode(int node, boolean retract) {
    long before = nodeLabel(node);
    nodeStore.remove(node, retract);
    nodeChanged(node, before, PackedLabel.ABSENT);
  }

  private void insertEdge(
      int edge, int source, int target, int afterOut, int afterIn, long packed) {
    edges[EDGE_FIELDS * edge + SOURCE] = source;
    edges[EDGE_FIELDS * edge + TARGET] = target;
    link(edge, source, afterOut, 0);
    link(edge, target, afterIn, 1);
    edgeStore.add(edge, packed);
    if (byEnds != null) {
      byEnds.add(edge, source, target);
    }
    edgeChanged(edge, PackedLabel.ABSENT, packed);
  }

  private void deleteEdge(int edge, boolean retract) {
    long before = edgeLabel(edge);
    unlink(edge, source(edge), 0);
    unlink(edge, target(edge), 1);
    edgeStore.remove(edge, retract);
    if (byEnds != null) {
      byEnds.remove(edge, source(edge), target(edge));
    }
    edgeChanged(edge, before, PackedLabel.ABSENT);
  }

  /** Each field for incoming edges follows its outgoing twin, so {@code side} picks the list. */
  private void link(int edge, int node, int previous, int side) {
    int next;
    if (previous < 0) {
      next = nodes[NODE_FIELDS * node + FIRST_OUT + side];
      nodes[NODE_FIELDS * node + FIRST_OUT + side] = edge;
    } else {
      next = edges[EDGE_FIELDS * previous + NEXT_OUT + side];
      edges[EDGE_FIELDS * previous + NEXT_OUT + side] = edge;
    }
    if (next >= 0) {
      edges[EDGE_FIELDS * next + PREVIOUS_OUT + side] = edge;
    }
    edges[EDGE_FIELDS * edge + NEXT_OUT + side] = next;
    edges[EDGE_FIELDS * edge + PREVIOUS_OUT + side] = previous;
    nodes[NODE_FIELDS * node + OUT_DEGREE + side]++;
  }

  private void unlink(int edge, int node, int side) {
    int next = edges[EDGE_FIELDS * edge + NEXT_OUT + side];
    int previous = edges[EDGE_FIELDS * edge + PREVIOUS_OUT + side];
    if (previous < 0) {
      nodes[NODE_FIELDS * node + FIRST_OUT + side] = next;
    } else {
      edges[EDGE_FIELDS * previous + NEXT_OUT + side] = next;
    }
    if (next >= 0) {
      edges[EDGE_FIELDS * next + PREVIOUS_OUT + side] = previous;
    }
    nodes[NODE_FIELDS * node + OUT_DEGREE + side]--;
  }

  private void nodeChanged(int node, long before, long after) {
    nodeVersion++;
    for (GraphWatcher watcher : watchers) {
      watcher.nodeChanged(node, before, after);
    }
  }

  private void edgeChanged(int edge, long before, long after) {
    edgeVersion++;
    for (GraphWatcher watcher : watchers) {
      watcher.edgeChanged(edge, source(edge), target(edge), before, after);
    }
  }

  private void replaced(Ids ofNodes, Ids ofEdges) {
    nodeIds = ofNodes;
    edgeIds = ofEdges;
    edgeVersion++;
    byEnds = null;
    walked = 0;
    log.reset();
    for (GraphWatcher watcher : watchers) {
      watcher.replaced();
    }
  }
}
