package graft.internal.interpreter.draw;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FrameLayoutTest {
  private static Diagram.Node node(String key, String label, Emphasis emphasis) {
    return new Diagram.Node(key, key, label, Mark.UNMARKED, false, emphasis);
  }

  private static Diagram.Edge edge(String source, String target, String label) {
    return new Diagram.Edge("0", source, target, label, Mark.UNMARKED, true, Emphasis.NONE);
  }

  private static HostGraph path(int nodes) {
    HostGraph graph = new HostGraph();
    graph.addNode(PackedLabel.BLANK);
    for (int i = 1; i < nodes; i++) {
      graph.addEdge(i - 1, graph.addNode(PackedLabel.BLANK), PackedLabel.BLANK);
    }
    return graph;
  }

  @Test
  void nodesStayInPlaceWithRoomForTheirWidestText() throws Exception {
    Diagram.Node b = node("b", "", Emphasis.NONE);
    String wide = "a much longer label";
    Diagram first =
        new Diagram(List.of(node("a", "", Emphasis.NONE), b), List.of(edge("a", "b", "")));
    Diagram second =
        new Diagram(
            List.of(node("a", wide, Emphasis.CHANGED), b, node("c", "", Emphasis.CREATED)),
            List.of(edge("c", "a", "")));
    FrameLayout layout = FrameLayout.of(List.of(first, second));
    Drawn before = Drawn.of(layout.svg(first));
    Drawn after = Drawn.of(layout.svg(second));
    assertThat(after.shapes()).startsWith(before.shapes().toArray(Box[]::new));
    assertThat(after.get("viewBox")).isEqualTo(before.get("viewBox"));
    assertThat(before.shapes().get(0).width()).isGreaterThan(MonospacedText.width(wide));
    assertThat(after.all("line").get(0).get("d"))
        .as("an edge whose key is used again")
        .isNotEqualTo(before.all("line").get(0).get("d"));
  }

  @Test
  void randomGraphsAreDrawnWholeApartAndTheSameEachTime() throws Exception {
    for (int seed = 0; seed < 60; seed++) {
      HostGraph graph = new Generator(seed).graph(7, 14);
      Diagram diagram = whole(graph);
      String svg = FrameLayout.of(List.of(diagram)).svg(diagram);
      assertThat(svg).isEqualTo(FrameLayout.of(List.of(diagram)).svg(diagram));
      Drawn drawn = Drawn.of(svg);
      assertThat(drawn.all("line").stream().map(line -> line.get("d")))
          .hasSize(graph.edgeCount())
          .doesNotHaveDuplicates();
      List<Box> shapes = drawn.shapes();
      assertThat(shapes).hasSize(graph.nodeCount());
      for (Box box : shapes) {
        assertThat(box.x()).isBetween(0.0, drawn.number("width") - box.width());
        assertThat(box.y()).isBetween(0.0, drawn.number("height") - box.height());
        assertThat(shapes)
            .filteredOn(
                other ->
                    2 * Math.abs(other.centre().x() - box.centre().x())
                            < other.width() + box.width()
                        && 2 * Math.abs(other.centre().y() - box.centre().y())
                            < other.height() + box.height())
            .hasSize(1);
      }
    }
  }

  @Test
  void textStaysText() throws Exception {
    Map<String, String> shown =
        Map.of(
            "</script><script>",
            "</script><script>",
            "a&amp;\"'",
            "a&amp;\"'",
            "]]><!--",
            "]]><!--",
            "日本語 😀",
            "日本語 😀",
            "a\0\n" + (char) 0xD800 + (char) 0xFFFF,
            "a\\u0000\\u000a\\ud800\\uffff",
            "😀".repeat(99),
            "😀".repeat(16) + "…");
    for (Map.Entry<String, String> text : shown.entrySet()) {
      String raw = text.getKey();
      Diagram diagram =
          new Diagram(List.of(node(raw, raw, Emphasis.NONE)), List.of(edge(raw, raw, raw)));
      String svg = FrameLayout.of(List.of(diagram)).svg(diagram);
      assertThat(svg).doesNotContain("<script", "</script", " id=");
      assertThat(Drawn.of(svg).texts()).hasSize(3).containsOnly(text.getValue());
    }
  }

  @Test
  void tooLargeAFrameShowsWhatIsEmphasised() throws Exception {
    Diagram whole = whole(path(5000));
    List<Diagram.Node> nodes = new ArrayList<>(whole.nodes());
    nodes.set(4000, node("4000", "", Emphasis.OFFENDING));
    Diagram frame = new Diagram(nodes, whole.edges());
    assertThat(Drawn.of(FrameLayout.of(List.of(frame)).svg(frame)).texts())
        .contains("4000", "!", "Showing 100 of 5000 nodes and 99 of 4999 edges.");
  }

  @Test
  void aNeighbourhoodSpreadsBothWaysAndThenToOtherComponents() {
    HostGraph graph = path(9);
    int alone = graph.addNode(PackedLabel.BLANK);
    assertThat(VisiblePart.nodes(graph, List.of(4, 77, -1), 5)).containsExactly(4, 5, 3, 6, 2);
    assertThat(Diagram.around(graph, List.of(4), 5).edges()).hasSize(4);
    assertThat(VisiblePart.nodes(graph, List.of(alone), 3)).containsExactly(alone, 0, 1);
    assertThat(VisiblePart.nodes(graph, List.of(7, 1, 4), 2)).containsExactly(7, 1);
  }

  @Test
  void aLargeGraphIsDrawnAroundItsRoot() throws Exception {
    HostGraph graph = path(100_000);
    graph.relabelNode(70_000, PackedLabel.ROOT_BIT);
    Drawn drawn = Drawn.of(Pictures.graph(graph));
    assertThat(drawn.all("ring")).hasSize(1);
    assertThat(drawn.texts()).contains("Showing 100 of 100000 nodes and 99 of 99999 edges.");
  }

  @Test
  void leavingOutEdgesIsolatesNoNode() throws Exception {
    HostGraph graph = path(2);
    for (int i = 0; i < 1000; i++) {
      graph.addEdge(0, 1, PackedLabel.BLANK);
    }
    graph.addEdge(1, graph.addNode(PackedLabel.BLANK), PackedLabel.of(Label.of("last")));
    assertThat(Drawn.of(Pictures.graph(graph)).texts())
        .contains("last", "Showing 3 of 3 nodes and 250 of 1002 edges.");
  }

  private static Diagram whole(HostGraph graph) {
    return Diagram.around(graph, List.of(), graph.nodeCount());
  }
}
