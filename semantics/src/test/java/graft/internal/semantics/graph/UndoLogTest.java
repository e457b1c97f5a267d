package graft.internal.semantics.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UndoLogTest {
  private static final int NODES = 20;

  private record Saved(int checkpoint, List<Object> items) {}

  @Test
  void forgetsRepeatedRelabellingsAndStillRestoresEachCheckpoint() {
    Random random = new Random(1);
    HostGraph graph = new HostGraph();
    for (int node = 0; node < NODES; node++) {
      graph.addNode(PackedLabel.BLANK);
      graph.addEdge(node, random.nextInt(node + 1), PackedLabel.BLANK);
    }
    Deque<Saved> open = new ArrayDeque<>();
    for (int round = 0; round < 60; round++) {
      for (int more = open.isEmpty() ? 6 : random.nextInt(3); more > 0; more--) {
        open.push(new Saved(graph.checkpoint(), items(graph)));
      }
      for (int changes = random.nextInt(60_000); changes > 0; changes--) {
        change(graph, random);
      }
      assertThat(graph.undoSize()).isLessThan(200_000);
      if (random.nextBoolean()) {
        open.pop();
        graph.commit();
      } else {
        restore(graph, open.pop());
      }
    }
    while (!open.isEmpty()) {
      restore(graph, open.pop());
    }
  }

  private static void change(HostGraph graph, Random random) {
    int item = random.nextInt(NODES);
    long packed = PackedLabel.ofInteger(random.nextInt());
    if (random.nextInt(500) == 0) {
      graph.removeEdge(item);
      graph.addEdge(random.nextInt(NODES), random.nextInt(NODES), packed);
    } else if (random.nextBoolean()) {
      graph.relabelNode(item, packed);
    } else {
      graph.relabelEdge(item, packed);
    }
  }

  private static void restore(HostGraph graph, Saved saved) {
    graph.rollback(saved.checkpoint());
    assertThat(items(graph)).isEqualTo(saved.items());
  }

  private static List<Object> items(HostGraph graph) {
    List<Object> items = new ArrayList<>();
    for (int i = 0; i < NODES; i++) {
      items.add(List.of(graph.nodeLabel(i), graph.edgeLabel(i), graph.source(i), graph.nextOut(i)));
    }
    return items;
  }
}
