package graft.internal.semantics.graph;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.testkit.Changes;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HostGraphTest {
  @Test
  void rollbackRestoresNumbersOrderIndexesAndFutureNumbers() {
    for (int seed = 0; seed < 500; seed++) {
      Generator generator = new Generator(seed);
      HostGraph graph = generator.graph(5, 6);
      ItemSet roots = graph.index(Sort.NODE, PackedLabel.ROOT_BIT, PackedLabel.ROOT_BIT);
      change(graph, generator);
      HostGraph before = graph.copy();
      int outer = graph.checkpoint();
      change(graph, generator);
      graph.checkpoint();
      change(graph, generator);
      graph.commit();
      graph.rollback(outer);
      assertThat(graph.undoSize()).isZero();
      change(graph, new Generator(-seed));
      change(before, new Generator(-seed));
      assertThat(layout(graph)).as("seed %d", seed).isEqualTo(layout(before));
      assertThat(members(roots))
          .isEqualTo(
              Definitions.items(graph, Sort.NODE).stream()
                  .filter(node -> PackedLabel.isRoot(graph.nodeLabel(node)))
                  .toList());
    }
  }

  @Test
  void aNewItemNeverTakesAnIdFromTheInput() {
    HostGraph graph = new HostGraph();
    List<String> given = List.of("n3", "n999999999999999999", "n_4");
    given.forEach(id -> graph.addNode(PackedLabel.BLANK));
    graph.setIds(Ids.of(Sort.NODE, 3, given::get), Ids.none(Sort.EDGE));
    graph.removeNode(0);
    List<String> made =
        IntStream.range(0, 5)
            .mapToObj(i -> graph.nodeId(graph.addNode(PackedLabel.BLANK)))
            .toList();
    assertThat(made).doesNotHaveDuplicates().doesNotContainAnyElementsOf(given);
  }

  @Test
  void packingKeepsEveryLabelAndOrdersThemByValue() {
    List<Label> ascending =
        List.of(
            Label.BLANK,
            Label.of(Long.MIN_VALUE),
            Label.of(-1),
            Label.of(0),
            new Label(List.of(new Atom.Int(0), new Atom.Text("x"))),
            Label.of(1L << 58),
            Label.of(Long.MAX_VALUE),
            Label.of(""),
            Label.of("0"));
    for (int i = 0; i < ascending.size(); i++) {
      long packed = PackedLabel.of(ascending.get(i), Mark.DASHED, true);
      assertThat(
              List.of(
                  PackedLabel.label(packed), PackedLabel.mark(packed), PackedLabel.isRoot(packed)))
          .isEqualTo(List.of(ascending.get(i), Mark.DASHED, true));
      for (Label later : ascending.subList(i + 1, ascending.size())) {
        assertThat(PackedLabel.compare(packed, PackedLabel.of(later))).isNegative();
      }
    }
  }

  @Test
  void itemSetsAgreeWithATreeSet() {
    Random random = new Random(1);
    for (int bound : new int[] {70, 5000, 600_000}) {
      ItemSet set = new ItemSet();
      TreeSet<Integer> expected = new TreeSet<>();
      for (int i = 0; i < 3000; i++) {
        int item = random.nextInt(bound);
        Integer next = expected.ceiling(item);
        assertThat(set.next(item)).isEqualTo(next == null ? -1 : next);
        if (next != null && random.nextInt(5) < 3) {
          set.remove(next);
          expected.remove(next);
        } else {
          set.add(item);
          expected.add(item);
        }
        assertThat(set.size()).isEqualTo(expected.size());
      }
    }
  }

  private static void change(HostGraph graph, Generator generator) {
    for (int i = 0; i < 12; i++) {
      Changes.make(graph, generator);
    }
  }

  private static List<Integer> members(ItemSet set) {
    return IntStream.iterate(set.next(0), item -> item >= 0, item -> set.next(item + 1))
        .boxed()
        .toList();
  }

  private static String layout(HostGraph graph) {
    StringBuilder text = new StringBuilder(Definitions.describe(graph));
    for (int node : members(graph.nodes())) {
      text.append(
          IntStream.iterate(graph.firstOut(node), edge -> edge >= 0, graph::nextOut)
              .boxed()
              .toList());
      text.append(
          IntStream.iterate(graph.firstIn(node), edge -> edge >= 0, graph::nextIn)
              .boxed()
              .toList());
      text.append(graph.outDegree(node)).append('/').append(graph.inDegree(node));
    }
    return text.toString();
  }
}
