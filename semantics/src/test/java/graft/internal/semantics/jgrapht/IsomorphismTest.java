package graft.internal.semantics.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IsomorphismTest {
  private static final Budget BUDGET = Budget.unlimited();

  @Test
  void agreesWithBruteForceByVf2AndByPinning() {
    int isomorphic = 0;
    for (int seed = 0; seed < 3000; seed++) {
      Generator generator = new Generator(seed);
      Random random = generator.random();
      int nodes = 1 + random.nextInt(6);
      int degree = 1 + random.nextInt(3);
      HostGraph first = seed % 2 == 0 ? generator.graph(5, 6) : regular(nodes, degree, random);
      HostGraph second =
          shuffled(seed % 2 == 0 || seed % 3 == 0 ? first : regular(nodes, degree, random), random);
      if (seed % 4 == 0 && second.edgeCount() > 0) {
        long packed = random.nextBoolean() ? second.edgeLabel(0) : generator.packed(Sort.EDGE);
        int source = second.source(0);
        second.removeEdge(0);
        second.addEdge(source, random.nextInt(second.nodeCount()), packed);
      }
      boolean expected = bruteForce(first, second, new ArrayList<>());
      isomorphic += expected ? 1 : 0;
      for (int largestForVf2 : new int[] {0, 10, 1000}) {
        assertThat(new Isomorphism(BUDGET, largestForVf2).isomorphic(first, second))
            .as("seed %d", seed)
            .isEqualTo(expected);
      }
    }
    assertThat(isomorphic).isBetween(1000, 2500);
  }

  @Test
  void comparesTheLabelsOfLoops() {
    HostGraph first = cycles(1);
    HostGraph second = cycles(1);
    second.relabelEdge(0, PackedLabel.of(Label.of("a")));
    assertThat(Isomorphism.test(first, second, BUDGET)).isFalse();
  }

  @Test
  void decidesLargeSymmetricGraphs() {
    Random random = new Random(1);
    HostGraph ring = cycles(20_000);
    assertThat(Isomorphism.test(ring, shuffled(ring, random), BUDGET)).isTrue();
    assertThat(Isomorphism.test(ring, cycles(10_000, 10_000), BUDGET)).isFalse();
    HostGraph cubic = regular(200, 3, random);
    assertThat(Isomorphism.test(cubic, shuffled(cubic, random), BUDGET)).isTrue();
  }

  @Test
  void tellsTheRookGraphFromShrikhandes() {
    HostGraph rook = torus(new int[][] {{0, 1}, {0, 2}, {0, 3}, {1, 0}, {2, 0}, {3, 0}});
    HostGraph shrikhande = torus(new int[][] {{0, 1}, {0, 3}, {1, 0}, {3, 0}, {1, 1}, {3, 3}});
    assertThat(Isomorphism.test(rook, shrikhande, BUDGET)).isFalse();
    assertThat(Isomorphism.test(shrikhande, shuffled(shrikhande, new Random(1)), BUDGET)).isTrue();
  }

  @Test
  void stopsWithItsBudget() {
    Budget stopped = Budget.unlimited();
    stopped.stop("time");
    assertThatThrownBy(() -> Isomorphism.test(cycles(5), cycles(5), stopped))
        .isInstanceOf(LimitReached.class);
  }

  private static HostGraph blankNodes(int count) {
    HostGraph graph = new HostGraph();
    IntStream.range(0, count).forEach(node -> graph.addNode(PackedLabel.BLANK));
    return graph;
  }

  private static HostGraph cycles(int... lengths) {
    HostGraph graph = blankNodes(IntStream.of(lengths).sum());
    for (int length : lengths) {
      int first = graph.edgeCount();
      for (int i = 0; i < length; i++) {
        graph.addEdge(first + i, first + (i + 1) % length, PackedLabel.BLANK);
      }
    }
    return graph;
  }

  private static HostGraph torus(int[][] moves) {
    HostGraph graph = blankNodes(16);
    for (int node = 0; node < 16; node++) {
      for (int[] move : moves) {
        graph.addEdge(node, (node / 4 + move[0]) % 4 * 4 + (node + move[1]) % 4, PackedLabel.BLANK);
      }
    }
    return graph;
  }

  /** Refinement learns next to nothing from a graph whose degrees are all equal. */
  private static HostGraph regular(int nodes, int degree, Random random) {
    HostGraph graph = blankNodes(nodes);
    for (int round = 0; round < degree; round++) {
      List<Integer> targets = Definitions.items(graph, Sort.NODE);
      Collections.shuffle(targets, random);
      for (int node = 0; node < nodes; node++) {
        graph.addEdge(node, targets.get(node), PackedLabel.BLANK);
      }
    }
    return graph;
  }

  private static HostGraph shuffled(HostGraph graph, Random random) {
    List<Integer> nodes = Definitions.items(graph, Sort.NODE);
    List<Integer> edges = Definitions.items(graph, Sort.EDGE);
    Collections.shuffle(nodes, random);
    Collections.shuffle(edges, random);
    HostGraph copy = new HostGraph();
    int[] image = new int[graph.nodeLimit()];
    nodes.forEach(node -> image[node] = copy.addNode(graph.nodeLabel(node)));
    edges.forEach(
        edge ->
            copy.addEdge(
                image[graph.source(edge)], image[graph.target(edge)], graph.edgeLabel(edge)));
    return copy;
  }

  private static boolean bruteForce(HostGraph first, HostGraph second, List<Integer> images) {
    if (images.size() == first.nodeCount()) {
      return edges(first, images::get).equals(edges(second, node -> node));
    }
    for (int image = 0; image < second.nodeCount(); image++) {
      if (!images.contains(image) && second.nodeLabel(image) == first.nodeLabel(images.size())) {
        images.add(image);
        if (bruteForce(first, second, images)) {
          return true;
        }
        images.remove(images.size() - 1);
      }
    }
    return false;
  }

  private static List<Long> edges(HostGraph graph, IntUnaryOperator image) {
    return Definitions.items(graph, Sort.EDGE).stream()
        .map(
            edge ->
                (graph.edgeLabel(edge) * 8 + image.applyAsInt(graph.source(edge))) * 8
                    + image.applyAsInt(graph.target(edge)))
        .sorted()
        .toList();
  }
}
