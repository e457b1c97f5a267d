package graft.internal.interpreter.formats;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.interpreter.graphfiles.GraphFiles;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Directions across formats, and the keys by which NetworkX tells parallel edges apart. */
class MarkupDirectionsTest {
  private static final List<Format> MARKUP =
      List.of(Format.DOT, Format.GML, Format.GRAPHML, Format.GXL);
  private static final ReadOptions ONCE = ReadOptions.DEFAULT;
  private static final ReadOptions BOTH = ONCE.withBothDirections(true);

  private final Samples samples = new Samples();

  @Test
  void anUndirectedGraphStaysSoBetweenAnyTwoFormats() throws IOException {
    for (Format from : MARKUP) {
      String file = converted("graph { a -- b -- c }", ONCE, from, graph -> {});
      assertThat(undirected(file, BOTH).isEmpty()).isTrue();
      for (Format to : MARKUP) {
        assertThat(undirected(converted(file, ONCE, to, graph -> {}), ONCE)).hasToString("{0, 1}");
        assertThat(undirected(converted(file, BOTH, to, graph -> {}), ONCE)).hasToString("{}");
      }
    }
    assertThat(samples.warnings).isEmpty();
  }

  @Test
  void aMixedGraphStaysMixedOrEarnsAWarning() throws IOException {
    String mixed =
        graphml("undirected", "source='a' target='b' directed='true'", "source='b' target='a'");
    for (Format to : List.of(Format.GML, Format.GRAPHML, Format.GXL)) {
      assertThat(undirected(converted(mixed, ONCE, to, graph -> {}), ONCE)).hasToString("{1}");
      String grown = converted(mixed, ONCE, to, graph -> graph.addEdge(0, 0, PackedLabel.BLANK));
      assertThat(undirected(grown, ONCE)).hasToString("{1}");
    }
    assertThat(samples.warnings).isEmpty();
    assertThat(converted(mixed, ONCE, Format.DOT, graph -> {}))
        .contains("a -> b;", "b -> a [dir=none];");
    assertThat(samples.warnings).singleElement().asString().contains("written as directed");
  }

  @Test
  void aDefaultThatEveryEdgeOverridesIsNoMixture() throws IOException {
    String file = graphml("directed", "source='a' target='b' directed='false'");
    assertThat(converted(file, ONCE, Format.DOT, graph -> {})).contains("a -- b");
    assertThat(converted(file, ONCE, Format.GXL, graph -> {})).contains("edgemode=\"undirected\"");
  }

  @Test
  void noGraphmlIdMeetsADefaultKey() throws IOException {
    String file =
        graphml(
            "undirected",
            "source='a' target='b'",
            "id='0' source='b' target='a'",
            "id='00' source='a' target='b'",
            "source='a' target='a'");
    assertThat(converted(file, ONCE, Format.GRAPHML, graph -> {}))
        .contains("<edge id=\"e0\"", "<edge id=\"0\"", "\"00\"</data>")
        .contains("<edge source=\"a\" target=\"a\"")
        .doesNotContain("id=\"00\"");
  }

  @Test
  void graphmlIdsOutrankKeysThatWereCopied() throws IOException {
    String file =
        "<graphml><key id='k' for='edge' attr.name='key'/><graph edgedefault='undirected'>"
            + "<node id='a'/><edge source='a' target='a'><data key='k'>x</data></edge></graph></graphml>";
    assertThat(converted(file, BOTH, Format.GRAPHML, graph -> {}))
        .contains("id=\"e0\"", "id=\"e1\"");
  }

  @Test
  void aGmlKeyThatIsTakenIsLeftOut() throws IOException {
    String file =
        """
        graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ]
        edge [ source 2 target 1 key 0 ] edge [ source 1 target 1 key 5 ] ]
        """;
    assertThat(converted(file, ONCE, Format.GML, graph -> {}))
        .contains("multigraph 1", "source 2 target 1 ]", "key 5");
    assertThat(converted(file, BOTH, Format.GML, graph -> {}))
        .containsOnlyOnce("key 5")
        .containsOnlyOnce("key 0");
  }

  private BitSet undirected(String text, ReadOptions options) {
    GraphFile file = samples.file(text.getBytes(StandardCharsets.UTF_8), options);
    return file.metadata().get(0).undirectedEdges(file.graphs().get(0));
  }

  private String converted(String text, ReadOptions options, Format to, Consumer<HostGraph> change)
      throws IOException {
    GraphFile file = samples.file(text.getBytes(StandardCharsets.UTF_8), options);
    HostGraph graph = file.graphs().get(0);
    change.accept(graph);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GraphFiles.write(graph, file.metadata().get(0), to, out, w -> samples.warnings.add(w.render()));
    return out.toString(StandardCharsets.UTF_8);
  }

  private static String graphml(String mode, String... edges) {
    return "<graphml><graph edgedefault='"
        + mode
        + "'><node id='a'/><node id='b'/><edge "
        + String.join("/><edge ", edges)
        + "/></graph></graphml>";
  }
}
