package graft.internal.semantics.canon;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.testkit.Definitions;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SmallGraphsTest {
  private final Canonicaliser plain = new Canonicaliser(Budget.unlimited());

  @Test
  void tellsTheSameGraphsApartAsTheGeneralLabeller() {
    Random random = new Random(1);
    Map<CanonicalForm, ByteBuffer> seen = new HashMap<>();
    for (int round = 0; round < 4000; round++) {
      long seed = random.nextLong();
      HostGraph graph = symmetric(new Random(seed), random);
      CanonicalForm form = plain.of(graph);
      assertThat(plain.of(symmetric(new Random(seed), random)))
          .as("round " + round)
          .isEqualTo(form);
      assertThat(general(form.graph())).isEqualTo(general(graph));
      seen.put(form, general(graph));
    }
    assertThat(new HashSet<>(seen.values())).hasSize(seen.size()).hasSizeGreaterThan(1000);
  }

  @Test
  void followsAGraphInAndOutOfBeingSmall() {
    Random random = new Random(2);
    HostGraph graph = new HostGraph();
    Canonicaliser follower = new Canonicaliser(Budget.unlimited());
    follower.follow(graph);
    for (int round = 0; round < 300; round++) {
      graph.clear();
      int packedLabels = 1 + round % 14;
      for (int i = round % 3 == 0 ? 63 : 5; i > 0; i--) {
        graph.addNode(PackedLabel.ofInteger(random.nextInt(packedLabels * packedLabels)));
      }
      for (int step = 0; step < 40; step++) {
        int checkpoint = graph.checkpoint();
        change(graph, random, PackedLabel.ofInteger(random.nextInt(packedLabels)));
        assertThat(follower.of(graph)).isEqualTo(plain.of(graph));
        if (random.nextInt(4) == 0) {
          graph.rollback(checkpoint);
        } else {
          graph.commit();
        }
      }
    }
  }

  @Test
  void skipsOnlyStepsWhoseResultsOthersGive() {
    Random random = new Random(3);
    HostGraph graph = new HostGraph();
    Canonicaliser follower = new Canonicaliser(Budget.unlimited());
    SymmetryReduction symmetry = follower.follow(graph);
    int redundant = 0;
    int repeats = 0;
    for (int round = 0; round < 400; round++) {
      HostGraph next = symmetric(random, random);
      int nodes = next.nodeCount();
      graph.load(next);
      symmetry.start();
      Set<ByteBuffer> all = new HashSet<>();
      Set<ByteBuffer> taken = new HashSet<>();
      for (int pair = 0; nodes <= 12 && pair < nodes * nodes; pair++) {
        int[] match = {pair / nodes, 0, pair % nodes};
        boolean skipped = symmetry.isRedundant(match, 2);
        int checkpoint = graph.checkpoint();
        symmetry.beforeStep();
        graph.addEdge(match[0], match[2], PackedLabel.ofInteger(1));
        graph.addEdge(match[2], match[0], PackedLabel.ofInteger(1 + round % 2));
        all.add(general(graph));
        if (skipped) {
          redundant++;
        } else if (symmetry.isDuplicate()) {
          repeats++;
        } else {
          taken.add(general(follower.of(graph).graph()));
        }
        graph.rollback(checkpoint);
      }
      assertThat(taken).as("round " + round).isEqualTo(all);
    }
    assertThat(Math.min(redundant, repeats)).isGreaterThan(50);
  }

  private ByteBuffer general(HostGraph graph) {
    int length = plain.encodeAnySize(graph);
    return ByteBuffer.wrap(Arrays.copyOf(plain.bytes(), length));
  }

  private static void change(HostGraph graph, Random random, long packed) {
    List<Integer> nodes = Definitions.items(graph, Sort.NODE);
    List<Integer> edges = Definitions.items(graph, Sort.EDGE);
    int node = nodes.get(random.nextInt(nodes.size()));
    int kind = random.nextInt(9);
    if (kind == 0) {
      graph.addNode(packed);
    } else if (kind == 1 && nodes.size() > 1 && graph.inDegree(node) + graph.outDegree(node) == 0) {
      graph.removeNode(node);
    } else if (kind == 2) {
      graph.relabelNode(node, packed);
    } else if (kind == 3 && !edges.isEmpty()) {
      graph.removeEdge(edges.get(random.nextInt(edges.size())));
    } else if (kind == 4 && !edges.isEmpty()) {
      graph.relabelEdge(edges.get(random.nextInt(edges.size())), packed);
    } else {
      graph.addEdge(node, nodes.get(random.nextInt(nodes.size())), packed);
    }
  }

  /** A forest, a union of permutations or a dense graph, or copies of one, numbered at random. */
  private static HostGraph symmetric(Random shape, Random numbering) {
    int copies = 1 + shape.nextInt(3);
    int size = 1 + shape.nextInt(shape.nextBoolean() ? 8 : 64 / copies);
    int kind = shape.nextInt(4);
    boolean undirected = shape.nextBoolean();
    Set<List<Integer>> edges = new HashSet<>();
    List<Integer> image = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    for (int turn = kind == 0 ? 1 : 1 + shape.nextInt(kind == 3 ? size : 2); turn > 0; turn--) {
      Collections.shuffle(image, shape);
      for (int v = kind == 0 ? 1 : 0; v < size; v++) {
        int w = kind == 0 ? shape.nextInt(v) : image.get(v);
        int packed = kind == 2 ? turn : 0;
        edges.add(List.of(v, w, packed));
        if (undirected) {
          edges.add(List.of(w, v, packed));
        }
      }
    }
    HostGraph graph = new HostGraph();
    List<Integer> numbers = new ArrayList<>();
    for (int v = 0; v < copies * size; v++) {
      numbers.add(graph.addNode(PackedLabel.BLANK));
    }
    Collections.shuffle(numbers, numbering);
    for (int base = 0; base < copies * size; base += size) {
      for (List<Integer> edge : edges) {
        graph.addEdge(
            numbers.get(base + edge.get(0)),
            numbers.get(base + edge.get(1)),
            PackedLabel.ofInteger(edge.get(2)));
      }
    }
    return graph;
  }
}
