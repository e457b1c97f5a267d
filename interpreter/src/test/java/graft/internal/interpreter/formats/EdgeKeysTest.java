package graft.internal.interpreter.formats;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeKeysTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void adjacencyListsShowTheParallelEdgesThatKeysFind(boolean directed) {
    Random random = new Random(1);
    int multigraphs = 0;
    for (int round = 0; round < 1000; round++) {
      HostGraph graph = new HostGraph();
      for (int node = 0; node < 4; node++) {
        graph.addNode(PackedLabel.BLANK);
      }
      EdgeKeys keys = new EdgeKeys(directed);
      boolean parallel = false;
      for (int count = 0; count < 4; count++) {
        int edge = graph.addEdge(random.nextInt(4), random.nextInt(4), PackedLabel.BLANK);
        parallel |= keys.first(graph.source(edge), graph.target(edge), "", edge) != edge;
      }
      assertThat(EdgeKeys.hasParallelEdges(graph, directed)).isEqualTo(parallel);
      multigraphs += parallel ? 1 : 0;
    }
    assertThat(multigraphs).isBetween(100, 900);
  }
}
