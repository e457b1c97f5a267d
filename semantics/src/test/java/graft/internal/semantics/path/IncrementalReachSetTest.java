package graft.internal.semantics.path;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.testkit.Changes;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IncrementalReachSetTest {
  @Test
  void containsWhatABreadthFirstSearchFinds() {
    int answers = 0;
    for (int seed = 0; seed < 3000; seed++) {
      Generator generator = new Generator(seed);
      Random random = generator.random();
      HostGraph graph = generator.graph(7, 9);
      graph.addNode(PackedLabel.BLANK);
      EdgeFilter filter =
          EdgeFilter.of(graph, seed % 3 != 0, seed % 5 == 0 ? List.of(Label.BLANK) : List.of(), 0);
      boolean backward = random.nextBoolean();
      IncrementalReachSet reachSet =
          new IncrementalReachSet(filter, new Meter(Budget.unlimited()), backward);
      StepwiseBfs bfs = new StepwiseBfs(filter, backward, null);
      for (int round = 0; round < 30; round++) {
        if (round % 10 == 0 && graph.nodeCount() > 0) {
          reachSet.build(graph.nodes().next(0));
        }
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
          Changes.make(graph, generator);
        }
        for (int node : Definitions.items(graph, Sort.NODE)) {
          if (reachSet.isCurrentFor(node)) {
            answers++;
            bfs.start(node);
            int found = 0;
            while (found != StepwiseBfs.DONE) {
              found = bfs.advance();
            }
            assertThat(reachSet.members().size()).as("seed %d", seed).isEqualTo(bfs.visited.size());
            for (int i = 0; i < bfs.visited.size(); i++) {
              assertThat(reachSet.members().contains(bfs.visited.get(i)))
                  .as("seed %d", seed)
                  .isTrue();
            }
          }
        }
      }
    }
    assertThat(answers).isGreaterThan(50_000);
  }
}
