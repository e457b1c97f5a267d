package graft.internal.semantics.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Ids;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.jgrapht.JGraphTGraphs.Item;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;

class JGraphTGraphsTest {
  @Test
  void keepsEverythingThereAndBack() {
    for (int seed = 0; seed < 200; seed++) {
      HostGraph graph = new Generator(seed).graph(5, 8);
      graph.setIds(
          Ids.of(Sort.NODE, graph.nodeCount(), node -> "node " + node),
          Ids.of(Sort.EDGE, graph.edgeCount(), edge -> "edge " + edge));
      if (graph.edgeCount() > 1) {
        graph.removeEdge(0);
      }
      Graph<Item, Item> view = JGraphTGraphs.toJGraphT(graph);
      assertThat(view.edgeSet()).hasSize(graph.edgeCount());
      assertThat(byId(JGraphTGraphs.fromJGraphT(view, node -> node, edge -> edge)))
          .isEqualTo(byId(graph));
    }
  }

  @Test
  void takesAnyGraphButRefusesRepeatedIds() {
    Graph<String, String> graph = new SimpleGraph<>(null, null, false);
    graph.addVertex("a");
    graph.addVertex("b");
    graph.addEdge("b", "a", "e");
    Function<String, Item> named = id -> new Item(id, Label.BLANK, Mark.UNMARKED, false);
    assertThat(byId(JGraphTGraphs.fromJGraphT(graph, named, named)))
        .containsExactly("a 0", "b 0", "e b a 0");
    assertThatThrownBy(() -> JGraphTGraphs.fromJGraphT(graph, id -> named.apply("x"), named))
        .hasMessage("two nodes have the id x");
  }

  private static List<String> byId(HostGraph graph) {
    return Stream.concat(
            Definitions.items(graph, Sort.NODE).stream()
                .map(node -> graph.nodeId(node) + " " + graph.nodeLabel(node)),
            Definitions.items(graph, Sort.EDGE).stream()
                .map(
                    edge ->
                        String.join(
                            " ",
                            graph.edgeId(edge),
                            graph.nodeId(graph.source(edge)),
                            graph.nodeId(graph.target(edge)),
                            "" + graph.edgeLabel(edge))))
        .toList();
  }
}
