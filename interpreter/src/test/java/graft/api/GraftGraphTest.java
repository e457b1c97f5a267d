package graft.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraftGraphTest {
  private static final Options OPTIONS = Options.defaults();

  @Test
  void survivesJGraphT() {
    GraftGraph graph =
        GraftGraph.parse("(a:1:x #red #root)-[e:\"7\" #dashed]->(b), (a)->(b), (b)->(b)");
    Graph<Item, Item> copy = graph.toJGraphT();
    assertThat(copy.vertexSet())
        .containsExactly(new Item("a", List.of(1, "x"), Item.Mark.RED, true), Item.of("b"));
    assertThat(copy.edgeSet())
        .hasSize(3)
        .contains(new Item("e", List.of("7"), Item.Mark.DASHED, false));
    assertThat(GraftGraph.of(copy).isIsomorphicTo(graph)).isTrue();
    copy.removeEdge(Item.of("b"), Item.of("b"));
    assertThat(GraftGraph.of(copy).isIsomorphicTo(graph)).isFalse();
    assertThat(GraftGraph.parse(graph.toString()).isIsomorphicTo(graph)).isTrue();
  }

  @Test
  void readsAnyJGraphTGraphOrSaysWhyNot() {
    Graph<Object, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    graph.addVertex(1);
    graph.addVertex(2);
    graph.addEdge(1, 2);
    assertThat(GraftGraph.of(graph).isIsomorphicTo(GraftGraph.parse("(a)->(b)"))).isTrue();
    assertThat(
            GraftGraph.of(graph, v -> Item.of("v" + v, v), e -> Item.of("e", "x"))
                .isIsomorphicTo(GraftGraph.parse("(a:1)-[:x]->(b:2)")))
        .isTrue();
    graph.addVertex("1");
    assertThatThrownBy(() -> GraftGraph.of(graph))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("two nodes have the id 1");
    assertThatThrownBy(() -> Item.of("a", 0.5))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Double");
  }

  @Test
  void aResultKeepsTheFormatAndTheUnusedAttributes(@TempDir Path folder) throws IOException {
    GraftGraph input =
        GraftGraph.read(
            Files.writeString(folder.resolve("g.csv"), "source,target,weight\na,b,heavy\n"));
    GraftGraph result = GraftFile.parse("program main { skip }").run(input, OPTIONS).graph();
    result.write(folder.resolve("out"), OPTIONS);
    assertThat(result.format()).isSameAs(GraphFormat.named("CSV"));
    assertThat(folder.resolve("out")).content().contains("weight", "heavy");
  }

  @Test
  void aSourceGivesAllItsGraphsOrTheChosenOne() {
    Supplier<GraphSource> source =
        () ->
            GraphSource.of(
                new ByteArrayInputStream(
                    "graph { a -- b } graph { c }".getBytes(StandardCharsets.UTF_8)));
    assertThat(source.get().withBothDirections(true).readAll(OPTIONS))
        .extracting(GraftGraph::edgeCount)
        .containsExactly(2, 0);
    assertThat(source.get().withIndex(2).read(OPTIONS).nodeCount()).isEqualTo(1);
    assertThatThrownBy(() -> source.get().read(OPTIONS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("2 graphs");
  }
}
