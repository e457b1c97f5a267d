package graft.internal.semantics.canon;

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
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CanonicaliserTest {
  private final Canonicaliser canonicaliser = new Canonicaliser(Budget.unlimited());
  private final Random random = new Random(1);

  @Test
  void agreesWithTryingEveryPermutation() {
    Map<String, CanonicalForm> forms = new HashMap<>();
    for (int seed = 0; seed < 4000; seed++) {
      HostGraph graph = new Generator(seed).graph(4, 4);
      CanonicalForm form = canonicaliser.of(graph);
      String least = leastText(graph, new ArrayList<>());
      assertThat(forms.computeIfAbsent(least, text -> form)).isEqualTo(form);
      assertThat(leastText(form.graph(), new ArrayList<>())).isEqualTo(least);
    }
    assertThat(new TreeSet<>(forms.values())).hasSameSizeAs(forms.keySet());
  }

  @Test
  void ignoresTheNumberingOfSymmetricGraphs() {
    for (int seed = 0; seed < 1500; seed++) {
      assertInvariant(cover(new Generator(seed).graph(4, seed % 5 == 0 ? 30 : 6), 1 + seed % 6));
    }
  }

  @Test
  void ignoresTheNumberingOfRegularGraphs() {
    for (int round = 0; round < 1500; round++) {
      assertInvariant(cover(graph(1, (a, b) -> true), 2 + round % 20));
      assertInvariant(cover(graph(2, (a, b) -> a <= b), 2 + round % 8));
    }
  }

  @Test
  void countsTheKnownNumbersOfGraphs() {
    assertThat(classes(7, true)).isEqualTo(1044);
    assertThat(classes(4, false)).isEqualTo(218);
  }

  @Test
  void tellsStronglyRegularGraphsApart() {
    BiPredicate<Integer, Integer> rook = (a, b) -> a / 4 == b / 4 ^ a % 4 == b % 4;
    Set<Integer> moves = Set.of(1, 3, 4, 12, 5, 15);
    BiPredicate<Integer, Integer> shrikhande =
        (a, b) -> moves.contains(4 * (a / 4 - b / 4 & 3) + (a - b & 3));
    assertThat(assertInvariant(graph(16, rook)))
        .isNotEqualTo(assertInvariant(graph(16, shrikhande)));
    // The complement of a union is connected and regular, so only the search can tell its parts.
    Set<CanonicalForm> unions = new HashSet<>();
    for (int kinds = 0; kinds < 8; kinds++) {
      int rooks = kinds;
      unions.add(
          assertInvariant(
              graph(
                  48,
                  (a, b) ->
                      a / 16 != b / 16
                          || !((rooks >> a / 16 & 1) == 1 ? rook : shrikhande)
                              .test(a % 16, b % 16))));
    }
    assertThat(unions).hasSize(4);
  }

  @Test
  void handlesLargeAndVerySymmetricGraphs() {
    assertInvariant(graph(400, (a, b) -> a / 20 == b / 20 ^ a % 20 == b % 20));
    assertInvariant(graph(256, (a, b) -> Integer.bitCount(a ^ b) == 1));
    assertInvariant(graph(100, (a, b) -> a / 2 != b / 2));
    assertInvariant(cover(graph(2, (a, b) -> a <= b), 2000));
    int size = 30_000;
    List<IntUnaryOperator> shapes =
        List.of(
            v -> v,
            v -> 0,
            v -> v / 2,
            v -> (v + 1) % size,
            v -> v - v % 3 + (v + 1) % 3,
            v -> random.nextInt(size));
    for (IntUnaryOperator shape : shapes) {
      HostGraph graph = new HostGraph();
      IntStream.range(0, size).forEach(v -> graph.addNode(PackedLabel.BLANK));
      IntStream.range(0, size)
          .forEach(v -> graph.addEdge(v, shape.applyAsInt(v), PackedLabel.BLANK));
      assertInvariant(graph);
    }
  }

  @Test
  void ordersLabelsByValueAndNotByFirstUse() {
    HostGraph graph = new HostGraph();
    List<CanonicalForm> singles = new ArrayList<>();
    for (char letter = 'z'; letter >= 'a'; letter--) {
      long packed = PackedLabel.of(Label.of("first use " + letter));
      graph.addNode(packed);
      HostGraph single = new HostGraph();
      single.addNode(packed);
      singles.add(0, canonicaliser.of(single));
    }
    assertThat(singles).isSorted();
    assertThat(PackedLabel.label(canonicaliser.of(graph).graph().nodeLabel(0)))
        .isEqualTo(Label.of("first use a"));
  }

  @Test
  void keepsExtremeIntegers() {
    for (long value :
        new long[] {-1, Long.MIN_VALUE, Long.MAX_VALUE, -(1L << 58), (1L << 58) - 1}) {
      HostGraph graph = new HostGraph();
      graph.addNode(PackedLabel.ofInteger(value));
      assertThat(canonicaliser.of(graph).graph().nodeLabel(0)).isEqualTo(graph.nodeLabel(0));
    }
  }

  @Test
  void stopsWithItsBudget() {
    Budget budget = Budget.unlimited();
    budget.stop("the time ran out");
    assertThatThrownBy(() -> new Canonicaliser(budget).of(graph(3, (a, b) -> a < b)))
        .isInstanceOf(LimitReached.class);
  }

  private CanonicalForm assertInvariant(HostGraph graph) {
    CanonicalForm form = canonicaliser.of(graph);
    CanonicalForm again = canonicaliser.of(shuffled(graph));
    assertThat(again).isEqualTo(form).hasSameHashCodeAs(form).isEqualByComparingTo(form);
    assertThat(form.graph().edgeCount()).isEqualTo(graph.edgeCount());
    assertThat(canonicaliser.of(form.graph())).isEqualTo(form);
    return form;
  }

  private int classes(int nodes, boolean undirected) {
    List<CanonicalForm> found =
        new ArrayList<>(List.of(canonicaliser.of(graph(nodes, (a, b) -> false))));
    Set<CanonicalForm> seen = new HashSet<>(found);
    for (int i = 0; i < found.size(); i++) {
      HostGraph old = found.get(i).graph();
      Set<Integer> pairs = new HashSet<>();
      Definitions.items(old, Sort.EDGE)
          .forEach(e -> pairs.add(old.source(e) * nodes + old.target(e)));
      for (int pair = 0; pair < nodes * nodes; pair++) {
        if (pair / nodes != pair % nodes && !pairs.contains(pair)) {
          HostGraph graph = old.copy();
          graph.addEdge(pair / nodes, pair % nodes, PackedLabel.BLANK);
          if (undirected) {
            graph.addEdge(pair % nodes, pair / nodes, PackedLabel.BLANK);
          }
          CanonicalForm form = canonicaliser.of(graph);
          if (seen.add(form)) {
            found.add(form);
          }
        }
      }
    }
    return found.size();
  }

  private static HostGraph graph(int nodes, BiPredicate<Integer, Integer> joined) {
    HostGraph graph = new HostGraph();
    IntStream.range(0, nodes).forEach(v -> graph.addNode(PackedLabel.BLANK));
    for (int pair = 0; pair < nodes * nodes; pair++) {
      if (joined.test(pair / nodes, pair % nodes)) {
        graph.addEdge(pair / nodes, pair % nodes, PackedLabel.BLANK);
      }
    }
    return graph;
  }

  /**
   * Copies of the base with their edges crossed over, which counting neighbours cannot tell apart.
   */
  private HostGraph cover(HostGraph base, int copies) {
    HostGraph graph = new HostGraph();
    IntStream.range(0, copies * base.nodeCount())
        .forEach(v -> graph.addNode(base.nodeLabel(v / copies)));
    List<Integer> crossing = new ArrayList<>(IntStream.range(0, copies).boxed().toList());
    for (int edge = 0; edge < base.edgeCount(); edge++) {
      if (copies > 6 || random.nextInt(3) == 0) {
        Collections.shuffle(crossing, random);
      }
      for (int copy = 0; copy < copies; copy++) {
        graph.addEdge(
            base.source(edge) * copies + copy,
            base.target(edge) * copies + crossing.get(copy),
            base.edgeLabel(edge));
      }
    }
    return graph;
  }

  /** An isomorphic graph with other numbers, one of which is unused. */
  private HostGraph shuffled(HostGraph graph) {
    HostGraph copy = new HostGraph();
    int gap = copy.addNode(PackedLabel.BLANK);
    List<Integer> nodes = Definitions.items(graph, Sort.NODE);
    List<Integer> edges = Definitions.items(graph, Sort.EDGE);
    Collections.shuffle(nodes, random);
    Collections.shuffle(edges, random);
    int[] image = new int[graph.nodeLimit()];
    nodes.forEach(v -> image[v] = copy.addNode(graph.nodeLabel(v)));
    edges.forEach(
        e -> copy.addEdge(image[graph.source(e)], image[graph.target(e)], graph.edgeLabel(e)));
    copy.removeNode(gap);
    return copy;
  }

  private static String leastText(HostGraph graph, List<Integer> order) {
    if (order.size() == graph.nodeCount()) {
      return order.stream().map(graph::nodeLabel).toList()
          + " "
          + Definitions.items(graph, Sort.EDGE).stream()
              .map(
                  e ->
                      order.indexOf(graph.source(e))
                          + ">"
                          + order.indexOf(graph.target(e))
                          + ":"
                          + graph.edgeLabel(e))
              .sorted()
              .toList();
    }
    return IntStream.range(0, graph.nodeCount())
        .filter(v -> !order.contains(v))
        .mapToObj(v -> leastText(graph, Stream.concat(order.stream(), Stream.of(v)).toList()))
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }
}
