package graft.internal.interpreter.formats.host;

import graft.internal.interpreter.formats.FileMetadata;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;

/**
 * Reads GP 2's host graphs: {@code [ position | nodes | edges ]}, where a node is {@code (id(R),
 * label position)} and an edge is {@code (id, source, target, label)}. Positions and {@code (R)}
 * are optional; positions go to the {@link HostDetails}.
 */
public final class HostReader {
  private final HostGraph graph = new HostGraph();
  private final HostCursor in;
  private final HostLabels labels;
  private final HostLines lines;
  private final boolean shortCuts;
  private final ReadState state;
  private final HostDetails details = new HostDetails();
  private boolean edgeIdRepeated;

  /** Without short cuts, every item goes through the cursor. */
  public HostReader(Source source, ReadState state, boolean shortCuts) {
    this.lines = new HostLines(source.bytes());
    this.shortCuts = shortCuts;
    this.in = new HostCursor(source, 0);
    this.labels = new HostLabels(in);
    this.state = state;
  }

  /** Whether the bracket at this offset opens a host graph, and not a JSON array. */
  public static boolean opensAt(Source source, int bracket) {
    int next = new HostCursor(source, bracket + 1).peek();
    return next == '(' || next == '|' || next == '<';
  }

  public HostGraph read() {
    in.expect('[', "'[' to open the graph");
    if (in.take('<')) {
      details.graphX = in.source.text(coordinate(), in.at);
      in.expect(',', "',' between the coordinates");
      details.graphY = in.source.text(coordinate(), in.at);
      in.expect('>', "'>' to close the position");
      in.expect('|', "'|' after the graph's position");
    }
    int nodes = in.countItems();
    graph.reserve(withSpare(nodes), 0);
    HostIds nodeIds = new HostIds(nodes);
    while (opensOtherNode(nodeIds)) {
      node(nodeIds);
    }
    in.expect('|', "a node, or the '|' that ends the nodes");
    int edges = in.countItems();
    graph.reserve(0, withSpare(edges));
    HostIds edgeIds = new HostIds(edges);
    while (opensOtherEdge(nodeIds, edgeIds)) {
      edge(nodeIds, edgeIds);
    }
    in.expect(']', "an edge, or the ']' that closes the graph");
    if (in.peek() != HostCursor.END) {
      throw in.expected("the end of the file after the graph");
    }
    graph.setIds(nodeIds.finish(Sort.NODE), edgeIds.finish(Sort.EDGE));
    details.nodeIds = nodeIds;
    details.edgeIds = edgeIds;
    state.keep(graph, new FileMetadata(details));
    return graph;
  }

  /** A program that adds a few items should not make the graph's arrays double. */
  private static int withSpare(int count) {
    return count + count / 64;
  }

  /** Reads plain nodes, and then the parenthesis of any other. */
  private boolean opensOtherNode(HostIds ids) {
    boolean more = shortCuts;
    while (more) {
      more = plainNode(ids);
    }
    return in.take('(');
  }

  private boolean opensOtherEdge(HostIds nodeIds, HostIds ids) {
    boolean more = shortCuts;
    while (more) {
      more = plainEdge(nodeIds, ids);
    }
    return in.take('(');
  }

  private boolean plainNode(HostIds ids) {
    int end = lines.read(in.at, 1);
    if (end < 0 || !ids.addIfHighest(lines.ids[0])) {
      return false;
    }
    graph.addNode(lines.packed);
    in.at = end;
    return true;
  }

  private boolean plainEdge(HostIds nodeIds, HostIds ids) {
    int end = lines.read(in.at, 3);
    if (end < 0) {
      return false;
    }
    int source = nodeIds.find(lines.ids[1]);
    int target = nodeIds.find(lines.ids[2]);
    if (source < 0 || target < 0 || !ids.addIfHighest(lines.ids[0])) {
      return false;
    }
    graph.addEdge(source, target, lines.packed);
    in.at = end;
    return true;
  }

  private void node(HostIds ids) {
    in.peek();
    int start = in.at;
    if (!ids.add(in.id(ids, "the node's id"))) {
      throw in.source.refusal(start, "there is already a node '" + in.wordAt(start) + "'");
    }
    long root = 0;
    if (in.take('(')) {
      in.expect('R', "'R', as in (R) for a root");
      in.expect(')', "')' to close (R)");
      root = PackedLabel.ROOT_BIT;
    }
    in.expect(',', "',' and the node's label");
    int node = graph.addNode(labels.packed() | root);
    if (in.take('<')) {
      position(node);
    }
    if (in.peek() == ',') {
      throw in.source.refusal(in.at, "a node has only an id and a label; edges come after a '|'");
    }
    in.expect(')', "')' to close the node");
  }

  private void position(int node) {
    details.xs.set(node, in.text, coordinate(), in.at);
    in.expect(',', "',' between the coordinates");
    details.ys.set(node, in.text, coordinate(), in.at);
    in.expect('>', "'>' to close the position");
  }

  /** Passes a coordinate, and gives its start. */
  private int coordinate() {
    in.peek();
    int start = in.at;
    in.skipCoordinate();
    return start;
  }

  private void edge(HostIds nodeIds, HostIds ids) {
    in.peek();
    int start = in.at;
    if (!ids.add(in.id(ids, "the edge's id")) && !edgeIdRepeated) {
      edgeIdRepeated = true;
      String message = "there is already an edge '" + in.wordAt(start) + "'";
      state.warn(in.source, start, message + "; each edge that repeats an id gets a new one");
    }
    in.expect(',', "',' and the edge's source");
    int source = end(nodeIds);
    in.expect(',', "',' and the edge's target");
    int target = end(nodeIds);
    in.expect(',', "',' and the edge's label");
    graph.addEdge(source, target, labels.packed());
    in.expect(')', "')' to close the edge");
  }

  private int end(HostIds nodeIds) {
    in.peek();
    int start = in.at;
    int node = nodeIds.find(in.id(nodeIds, "a node's id"));
    if (node < 0) {
      throw in.source.refusal(start, "the graph has no node '" + in.wordAt(start) + "'");
    }
    return node;
  }
}
