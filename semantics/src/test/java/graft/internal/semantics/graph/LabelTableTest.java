package graft.internal.semantics.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LabelTableTest {
  private record Saved(int checkpoint, Label[] labels) {}

  /** The plain counterpart is an array of the labels themselves. */
  @Test
  void aGraphThatFreesLabelsKeepsWhatItHasOrCanGetBack() {
    Random random = new Random(1);
    HostGraph graph = new HostGraph();
    graph.freeLostLabels();
    Label[] labels = {Label.BLANK, Label.BLANK};
    graph.addEdge(graph.addNode(PackedLabel.BLANK), 0, PackedLabel.BLANK);
    Deque<Saved> saved = new ArrayDeque<>();
    for (int step = 0; step < 30_000; step++) {
      graph.beginStep();
      int choice = random.nextInt(400);
      if (choice == 0) {
        saved.push(new Saved(graph.checkpoint(), labels.clone()));
      } else if (choice == 1 && !saved.isEmpty()) {
        graph.rollback(saved.peek().checkpoint());
        labels = saved.pop().labels();
      } else if (choice % 2 == 0) {
        labels[0] = Label.of("n".repeat(4000) + random.nextInt(5000));
        graph.relabelNode(0, graph.pack(labels[0]));
      } else {
        labels[1] = Label.of(random.nextLong());
        graph.removeEdge(0);
        graph.addEdge(0, 0, graph.pack(labels[1]));
      }
      if (step % 1500 == 0) {
        System.gc();
      }
      assertThat(PackedLabel.label(graph.nodeLabel(0))).isEqualTo(labels[0]);
      assertThat(PackedLabel.label(graph.edgeLabel(0))).isEqualTo(labels[1]);
    }
  }

  @Test
  void theNumberOfAFreedLabelIsNoOtherLabels() throws InterruptedException {
    long stale = LabelScope.within(() -> PackedLabel.of(Label.of("soon lost")));
    System.gc();
    Thread.sleep(50);
    LabelScope.within(
        () -> {
          for (int i = 0; i < 100_000; i++) {
            assertThat(PackedLabel.of(Label.of("later " + i))).isNotEqualTo(stale);
          }
          return assertThatThrownBy(() -> PackedLabel.label(stale)).hasMessageContaining("freed");
        });
  }

  @Test
  void threadsAgreeOnPackedLabelsWhileTheTableGrows() {
    List<HostGraph> graphs =
        IntStream.range(0, 4)
            .parallel()
            .mapToObj(unused -> LabelScope.within(LabelTableTest::many))
            .toList();
    System.gc();
    for (HostGraph graph : graphs) {
      for (int node = 0; node < graph.nodeCount(); node++) {
        assertThat(graph.nodeLabel(node)).isEqualTo(graphs.get(0).nodeLabel(node));
        assertThat(PackedLabel.label(graph.nodeLabel(node)).text())
            .isEqualTo("node " + node % 20_000);
      }
    }
  }

  private static HostGraph many() {
    HostGraph graph = new HostGraph();
    for (int node = 0; node < 60_000; node++) {
      graph.addNode(PackedLabel.of(Label.of("node " + node % 20_000)));
    }
    return graph;
  }
}
