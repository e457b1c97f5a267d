package graft.internal.semantics.canon;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PortableFormsTest {
  private static final List<Label> LABELS =
      List.of(
          Label.BLANK,
          Label.of("a"),
          Label.of("b"),
          Label.of(-3),
          Label.of(Long.MIN_VALUE),
          new Label(List.of(new Atom.Int(1), new Atom.Text(""))));

  private final Canonicaliser canonicaliser = new Canonicaliser(Budget.unlimited());

  @Test
  void aFormComesBackWithItsBytesAndItsHash() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      HostGraph graph = new HostGraph();
      int nodes = 1 + random.nextInt(seed % 3 == 0 ? 90 : 6);
      IntStream.range(0, nodes).forEach(node -> graph.addNode(packed(random)));
      for (int left = random.nextInt(2 * nodes); left > 0; left--) {
        graph.addEdge(random.nextInt(nodes), random.nextInt(nodes), packed(random));
      }
      PortableForms portable = new PortableForms(LABELS.subList(0, random.nextInt(LABELS.size())));
      byte[] form = portable.of(graph, canonicaliser);
      int length = portable.toLocal(form, 0, form.length);
      assertThat(Arrays.copyOf(portable.bytes(), length))
          .isEqualTo(Arrays.copyOf(canonicaliser.bytes(), canonicaliser.encode(graph)));
      assertThat(portable.hash()).isEqualTo(canonicaliser.hash());
    }
  }

  @Test
  void theBytesDoNotDependOnTheNumbersOfLabels() {
    // The second pair gets its numbers in the other order.
    List.of("first x", "first y", "second y", "second x")
        .forEach(text -> PackedLabel.of(Label.of(text)));
    assertThat(form("first")).isEqualTo(form("second"));
  }

  private byte[] form(String prefix) {
    List<Label> labels = List.of(Label.of(prefix + " x"), Label.of(prefix + " y"));
    HostGraph graph = new HostGraph();
    graph.addEdge(
        graph.addNode(PackedLabel.of(labels.get(0))),
        graph.addNode(PackedLabel.of(labels.get(1))),
        PackedLabel.of(labels.get(1)));
    return new PortableForms(labels).of(graph, canonicaliser);
  }

  private static long packed(Random random) {
    return PackedLabel.of(
        LABELS.get(random.nextInt(LABELS.size())),
        Mark.values()[random.nextInt(2)],
        random.nextInt(9) == 0);
  }
}
