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
  void holdsWhatAFloodFinds() {
    int answers = 0;
    for (int seed = 0; seed < 3000; seed++) {
      Generator generator = new Generator(seed);
      Random random = generator.random();
      HostGraph graph = generator.graph(7, 9);
      graph.addNode(PackedLabel.BLANK);
      EdgeFilter lanes =
          EdgeFilter.of(graph, seed % 3 != 0, seed % 5 == 0 ? List.of(Label.BLANK) : List.of(), 0);
      boolean backward = random.nextBoolean();
      IncrementalReachSet territory =
          new IncrementalReachSet(lanes, new Meter(Budget.unlimited()), backward);
      StepwiseBfs flood = new StepwiseBfs(lanes, backward);
      for (int round = 0; round < 30; round++) {
        if (round % 10 == 0 && graph.nodeCount() > 0) {
          territory.settle(graph.nodes().next(0));
        }
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
          Changes.make(graph, generator);
        }
        for (int node : Definitions.items(graph, Sort.NODE)) {
          if (territory.isThatOf(node)) {
            answers++;
            flood.start(node);
            int found = 0;
            while (found != StepwiseBfs.DONE) {
              found = flood.advance();
            }
            assertThat(territory.members().size()).as("seed %d", seed).isEqualTo(flood.size());
            for (int i = 0; i < flood.size(); i++) {
              assertThat(territory.members().contains(flood.node(i))).as("seed %d", seed).isTrue();
            }
          }
        }
      }
    }
    assertThat(answers).isGreaterThan(50_000);
  }
}
