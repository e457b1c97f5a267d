package graft.internal.interpreter.formats.graph6;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.formats.Samples;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class Graph6Test {
  private final Samples samples = new Samples();

  @Test
  void readsEveryLineOfEveryKind() {
    assertThat(samples.read(Format.GRAPH6, ">>graph6<<Bg\r\n\n:Bd \n>>digraph6<<&BW?\n?"))
        .isEqualTo("0 1 2 0>1 1>2 | 0 1 2 0>1 1>2 | 0 1 2 0>1 0>2 | ");
    assertThat(samples.read(new ReadOptions(null, null, true), "A_\n&AO"))
        .isEqualTo("0 1 0>1 1>0 | 0 1 0>1");
  }

  @ParameterizedTest
  @EnumSource(names = {"GRAPH6", "SPARSE6", "DIGRAPH6"})
  void whatIsWrittenReadsBackExactly(Format format) throws IOException {
    for (int seed = 0; seed < 2000; seed++) {
      Random random = new Random(seed * 7919L);
      int huge = format == Format.SPARSE6 && seed == 1 ? 258_048 : 0;
      int nodes = huge + random.nextInt(18) + (seed % 20 == 0 ? 55 : 0);
      HostGraph graph = new HostGraph();
      for (int node = 0; node < nodes; node++) {
        graph.addNode(PackedLabel.BLANK);
      }
      Set<List<Integer>> pairs = new HashSet<>();
      for (int i = nodes == 0 ? 0 : random.nextInt(12); i > 0; i--) {
        int from = random.nextInt(nodes);
        int to = format == Format.DIGRAPH6 ? random.nextInt(nodes) : random.nextInt(from, nodes);
        if (format == Format.SPARSE6
            || (pairs.add(List.of(from, to)) && (from != to || format == Format.DIGRAPH6))) {
          graph.addEdge(from, to, PackedLabel.BLANK);
        }
      }
      String text = samples.write(graph, format);
      HostGraph back = samples.graph(text);
      assertThat(back.nodeCount()).as(text).isEqualTo(nodes);
      assertThat(edges(back)).as(text).containsExactlyInAnyOrderElementsOf(edges(graph));
    }
    assertThat(samples.warnings).isEmpty();
  }

  @Test
  void sparse6MayHaveMorePaddingThanItNeeds() {
    assertThat(samples.read(Format.SPARSE6, ":CcJ~~")).isEqualTo("0 1 2 3 0>1 0>2 1>2");
    assertThatThrownBy(() -> samples.read(Format.DIGRAPH6, "+AG"))
        .hasMessageContaining("early form of digraph6");
  }

  @Test
  void writingWarnsOfWhatIsLost() throws IOException {
    HostGraph graph = samples.graph("(a:x)->(b)->(a)->(a)");
    assertThat(samples.write(graph, Format.GRAPH6)).isEqualTo("A_\n");
    assertThat(samples.warnings)
        .singleElement()
        .asString()
        .contains("node ids", "directions", "labels", "loops", "more than one edge");
  }

  @Test
  void aBadLineIsRefusedBeforeAnyGraphIsUsed() {
    Map.of(
            "Bg\nI?\n",
            ":2:1: error: the line is too short",
            "Bgg",
            "too long",
            "Bh",
            "zeros after the matrix",
            "B1",
            ":1:2: error: expected a character",
            "Bg Bg",
            "the end of the line",
            ":Bd~A",
            "damaged",
            ":~~~~~~~~",
            "too many nodes",
            ":~~??@???\n".repeat(400),
            "too many isolated nodes",
            ";Bd",
            "incremental",
            ">>graph6<<",
            "no graph")
        .forEach(
            (text, error) ->
                assertThatThrownBy(
                        () ->
                            samples.file(
                                text.getBytes(StandardCharsets.UTF_8),
                                new ReadOptions(Format.GRAPH6, null, false)))
                    .hasMessageContaining(error));
  }

  private static List<String> edges(HostGraph graph) {
    List<String> edges = new ArrayList<>();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      edges.add(graph.source(edge) + ">" + graph.target(edge));
    }
    return edges;
  }
}
