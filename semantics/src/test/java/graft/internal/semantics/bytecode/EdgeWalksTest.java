package graft.internal.semantics.bytecode;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.Meter;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EdgeWalksTest {
  @Test
  void theIndexGivesTheEdgesThatAWalkGives() {
    Random random = new Random(1);
    int nodes = 40;
    HostGraph graph = new HostGraph();
    IntStream.range(0, nodes).forEach(node -> graph.addNode(PackedLabel.BLANK));
    Meter meter = new Meter(Budget.unlimited());
    for (int round = 0; round < 20_000; round++) {
      int source = random.nextInt(nodes);
      int target = random.nextInt(nodes);
      if (graph.edgeCount() > 1200 + random.nextInt(400)) {
        graph.removeEdge(graph.edges().nextAround(random.nextInt(graph.edgeLimit())));
      } else {
        graph.addEdge(random.nextInt(nodes), random.nextInt(nodes), PackedLabel.BLANK);
      }
      int[] walked =
          IntStream.iterate(graph.firstOut(source), edge -> edge >= 0, graph::nextOut)
              .filter(edge -> graph.target(edge) == target)
              .toArray();
      int[] found =
          IntStream.iterate(
                  EdgeWalks.between(graph, meter, source, target, -1),
                  edge -> edge >= 0,
                  edge -> EdgeWalks.between(graph, meter, source, target, edge))
              .toArray();
      assertThat(found).isEqualTo(walked);
    }
    assertThat(graph.edgesByEnds(0)).isNotNull();
  }
}
