package graft.internal.semantics.match;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.eval.MatchQuery;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.eval.MatchVisitor;
import graft.internal.semantics.graph.HostGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.GraphMapping;
import org.jgrapht.alg.isomorphism.VF2SubgraphIsomorphismInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jspecify.annotations.Nullable;

/**
 * Matches with JGraphT's VF2, which finds induced subgraphs of simple graphs. So each edge becomes
 * a vertex between its ends: the induced matches of that encoding are exactly the injective ones. A
 * vertex is numbered like a slot, 2i for a node and 2j + 1 for an edge. Every change to the graph
 * costs a new encoding, so this is for comparison on small graphs.
 */
final class Vf2Matcher implements Matcher {
  private final MatchEnvironment env;
  private final HostGraph graph;
  private @Nullable Graph<Integer, DefaultEdge> encoded;
  private long version;

  /** Returns the interface, so that verifying the caller loads no class of JGraphT. */
  static Matcher on(MatchEnvironment env) {
    return new Vf2Matcher(env);
  }

  private Vf2Matcher(MatchEnvironment env) {
    this.env = env;
    graph = env.graph();
  }

  @Override
  public MatchSearch search(MatchQuery query) {
    List<PlanOp> filters = new ArrayList<>();
    for (int node : query.deletedNodes()) {
      filters.add(new PlanOp.TestItem(node, 0, 0, new int[0], query.degree(node)));
    }
    for (Condition conjunct : Conditions.conjuncts(query.filter())) {
      filters.add(new PlanOp.Filter(conjunct));
    }
    MatchSearch filter = new PlanInterpreter(filters, query.pattern().inner(), env);
    return (slots, visitor) ->
        orient(query, new ArrayList<>(), slots, match -> filter.find(match, visitor));
  }

  /** VF2 knows only directed edges, so it runs once for each way to turn the others. */
  private boolean orient(
      MatchQuery query, List<Boolean> turned, int[] slots, MatchVisitor visitor) {
    if (turned.size() == query.pattern().edges().size()) {
      return find(query.pattern(), turned, slots, visitor);
    }
    Pattern.Edge edge = query.pattern().edges().get(turned.size());
    for (boolean turn :
        edge.directed() || edge.source() == edge.target() ? List.of(false) : List.of(false, true)) {
      List<Boolean> longer = new ArrayList<>(turned);
      longer.add(turn);
      if (orient(query, longer, slots, visitor)) {
        return true;
      }
    }
    return false;
  }

  private boolean find(Pattern pattern, List<Boolean> turned, int[] slots, MatchVisitor visitor) {
    if (pattern.isEmpty()) {
      return visitor.stopsAt(slots);
    }
    env.meter().tick();
    Graph<Integer, DefaultEdge> wanted = new SimpleDirectedGraph<>(DefaultEdge.class);
    for (int slot : pattern.slots()) {
      wanted.addVertex(slot);
    }
    for (int i = 0; i < turned.size(); i++) {
      Pattern.Edge edge = pattern.edges().get(i);
      connect(
          wanted,
          turned.get(i) ? edge.target() : edge.source(),
          pattern.edgeSlot(i),
          turned.get(i) ? edge.source() : edge.target());
    }
    Comparator<Integer> fits = (vertex, slot) -> fits(pattern, slots, vertex, slot) ? 0 : 1;
    Iterator<GraphMapping<Integer, DefaultEdge>> mappings =
        new VF2SubgraphIsomorphismInspector<>(host(), wanted, fits, null, false).getMappings();
    while (mappings.hasNext()) {
      GraphMapping<Integer, DefaultEdge> mapping = mappings.next();
      for (int slot : pattern.slots()) {
        slots[slot] = Slot.index(mapping.getVertexCorrespondence(slot, false));
      }
      if (visitor.stopsAt(slots)) {
        return true;
      }
    }
    return false;
  }

  private boolean fits(Pattern pattern, int[] slots, int vertex, int slot) {
    env.meter().tick();
    int item = Slot.index(vertex);
    if (Slot.isNode(vertex) != Slot.isNode(slot)) {
      return false;
    } else if (pattern.context().binds(slot)) {
      return slots[slot] == item;
    }
    for (int bound = slot & 1; pattern.context().binds(bound); bound += 2) {
      if (slots[bound] == item) {
        return false;
      }
    }
    return pattern.item(slot).spec().admits(graph.packed(Slot.sort(slot), item));
  }

  private Graph<Integer, DefaultEdge> host() {
    env.meter().add((long) graph.nodeCount() + graph.edgeCount());
    if (encoded == null || version != graph.version()) {
      Graph<Integer, DefaultEdge> host = new SimpleDirectedGraph<>(DefaultEdge.class);
      for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
        host.addVertex(Slot.node(node));
      }
      for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
        connect(
            host, Slot.node(graph.source(edge)), Slot.edge(edge), Slot.node(graph.target(edge)));
      }
      encoded = host;
      version = graph.version();
    }
    return encoded;
  }

  private static void connect(
      Graph<Integer, DefaultEdge> encoding, int source, int edge, int target) {
    encoding.addVertex(source);
    encoding.addVertex(edge);
    encoding.addVertex(target);
    encoding.addEdge(source, edge);
    encoding.addEdge(edge, target);
  }
}
