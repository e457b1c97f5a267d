package graft.api;

import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.jgrapht.JGraphTGraphs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;

/** Copies to and from JGraphT, in a class of its own so that only its users load that library. */
final class JGraphTCopies {
  private JGraphTCopies() {}

  static <V, E> HostGraph from(
      Graph<V, E> graph, Function<? super V, Item> asNode, Function<? super E, Item> asEdge) {
    Function<E, JGraphTGraphs.Item> edges =
        edge -> {
          Item item = asEdge.apply(edge);
          if (item.root()) {
            throw new BadInputException("", "the edge " + item.id() + " cannot be a root");
          }
          return inward(item);
        };
    try {
      return JGraphTGraphs.fromJGraphT(graph, vertex -> inward(asNode.apply(vertex)), edges);
    } catch (IllegalArgumentException e) {
      BadInputException refusal = new BadInputException("", String.valueOf(e.getMessage()));
      refusal.initCause(e);
      throw refusal;
    }
  }

  static <V, E> HostGraph from(Graph<V, E> graph) {
    int[] edges = {0};
    return from(
        graph,
        vertex -> vertex instanceof Item item ? item : Item.of(String.valueOf(vertex)),
        edge -> edge instanceof Item item ? item : Item.of("e" + edges[0]++));
  }

  static Graph<Item, Item> to(HostGraph host) {
    Graph<JGraphTGraphs.Item, JGraphTGraphs.Item> inner = JGraphTGraphs.toJGraphT(host);
    Graph<Item, Item> graph = new DirectedPseudograph<>(null, null, false);
    Map<String, Item> nodes = new HashMap<>();
    for (JGraphTGraphs.Item node : inner.vertexSet()) {
      graph.addVertex(nodes.computeIfAbsent(node.id(), id -> outward(node)));
    }
    for (JGraphTGraphs.Item edge : inner.edgeSet()) {
      graph.addEdge(
          nodes.get(inner.getEdgeSource(edge).id()),
          nodes.get(inner.getEdgeTarget(edge).id()),
          outward(edge));
    }
    return graph;
  }

  private static JGraphTGraphs.Item inward(Item item) {
    List<Atom> atoms = new ArrayList<>();
    for (Object atom : item.label()) {
      atoms.add(atom instanceof Long number ? new Atom.Int(number) : new Atom.Text((String) atom));
    }
    Mark mark =
        switch (item.mark()) {
          case UNMARKED -> Mark.UNMARKED;
          case RED -> Mark.RED;
          case GREEN -> Mark.GREEN;
          case BLUE -> Mark.BLUE;
          case GREY -> Mark.GREY;
          case DASHED -> Mark.DASHED;
        };
    return new JGraphTGraphs.Item(item.id(), new Label(atoms), mark, item.root());
  }

  private static Item outward(JGraphTGraphs.Item item) {
    List<Object> atoms = new ArrayList<>();
    for (Atom atom : item.label().atoms()) {
      atoms.add(atom instanceof Atom.Text text ? text.value() : (Object) ((Atom.Int) atom).value());
    }
    Item.Mark mark =
        switch (item.mark()) {
          case UNMARKED -> Item.Mark.UNMARKED;
          case RED -> Item.Mark.RED;
          case GREEN -> Item.Mark.GREEN;
          case BLUE -> Item.Mark.BLUE;
          case GREY -> Item.Mark.GREY;
          case DASHED -> Item.Mark.DASHED;
        };
    return new Item(item.id(), atoms, mark, item.root());
  }
}
