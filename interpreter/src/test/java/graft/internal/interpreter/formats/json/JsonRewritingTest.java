package graft.internal.interpreter.formats.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.GraphFile;
import graft.internal.interpreter.formats.Labelling;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.formats.Samples;
import graft.internal.interpreter.formats.Scale;
import graft.internal.interpreter.graphfiles.GraphFiles;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Labels from chosen attributes, and what a JSON file says once it is written again. */
class JsonRewritingTest {
  private static final String ROADS =
      """
      {"nodes": [{"id": "a", "label": "old", "name": "Ash", "metadata": {"size": 3}},
                 {"id": "b", "metadata": {"size": 4}}],
       "edges": [{"source": "a", "target": "b", "km": 2.50, "lanes": [1, "2"]}]}
      """;

  private final Samples samples = new Samples();

  @Test
  void severalAttributesMakeAListAndStay() throws IOException {
    ReadOptions options = labelled(List.of("name", "size"), List.of("lanes", "km"), new Scale(10));
    String listing = "a:Ash:30 b:40 a>b:10:\"2\":25";
    assertThat(samples.read(options, ROADS)).isEqualTo(listing);
    assertThat(samples.warnings).singleElement().asString().contains("has no 'name'");
    String written = rewritten(ROADS, options, graph -> {});
    assertThat(written).contains("\"original_label\": \"old\"", "\"km\": 2.50", "{\"size\": 3}");
    assertThat(samples.read(Format.JSON, written)).isEqualTo(listing);
    assertThat(samples.read(options, written)).isEqualTo(listing);
  }

  @Test
  void oneAttributeTakesTheLabelBack() throws IOException {
    ReadOptions options = labelled(List.of("size"), List.of("km"), null);
    String written = rewritten(ROADS, options, graph -> graph.relabelNode(0, PackedLabel.BLANK));
    assertThat(samples.warnings).singleElement().asString().contains("--scale");
    assertThat(written).contains("\"label\": \"old\"", "\"km\": 2.50");
    assertThat(samples.read(options, written)).isEqualTo("a b:4 a>b:\"2.50\"");
  }

  @Test
  void aScaleMustLeaveWholeNumbers() throws IOException {
    assertThatThrownBy(() -> samples.read(labelled(List.of(), List.of("km"), new Scale(3)), ROADS))
        .hasMessageContaining("3:49: error: --scale: 2.50 times 3");
    String text = "{\"nodes\": [{\"label\": 0.5}, {\"label\": \"0.5\"}]}";
    assertThat(rewritten(text, labelled(List.of(), List.of(), new Scale(2)), graph -> {}))
        .contains("\"label\": 1, \"original_label\": 0.5}", "\"label\": \"0.5\"}");
  }

  @Test
  void otherDialectsAreWrittenFlatAndLoseNothing() throws IOException {
    String gephi =
        """
        {"options": {"type": "undirected"}, "nodes": [{"key": "a", "attributes": {"id": 5, "x": 1}}],
         "edges": [{"key": "k", "source": "a", "target": "a", "attributes": {"source": "web"}}]}
        """;
    assertThat(rewritten(gephi, ReadOptions.DEFAULT, graph -> {}))
        .isEqualTo(
            """
            {"directed": false, "multigraph": true, "options": {"type": "undirected"}, "nodes": [
              {"id": "a", "key": "a", "original_id": 5, "x": 1}
            ], "edges": [
              {"id": "k", "source": "a", "target": "a", "key": "k", "original_source": "web"}
            ]}
            """);
    String cytoscape =
        "[{\"data\": {\"id\": \"a\", \"group\": 2, \"locked\": true}, \"group\": \"nodes\", \"locked\": true, \"classes\": \"c\"}]";
    assertThat(rewritten(cytoscape, ReadOptions.DEFAULT, graph -> {}))
        .contains("{\"id\": \"a\", \"group\": 2, \"locked\": true, \"classes\": \"c\"}");
  }

  @Test
  void parallelEdgesNeverShareAKey() throws IOException {
    String text =
        """
        {"directed": false, "nodes": [{"id": 1}], "links": [{"source": 1, "target": 1},
         {"source": 1, "target": 1, "key": 0}, {"source": 1, "target": 1, "key": 7.0}]}
        """;
    ReadOptions both = ReadOptions.DEFAULT.withBothDirections(true);
    String written = rewritten(text, both, graph -> graph.addEdge(0, 0, PackedLabel.BLANK));
    assertThat(written.lines().filter(line -> line.contains("source")))
        .map(line -> line.replaceAll(".*\"target\": 1|}.*", ""))
        .containsExactly(
            "",
            ", \"original_key\": 0",
            ", \"key\": 7.0",
            "",
            ", \"original_key\": 0",
            ", \"original_key\": 7.0",
            "");
  }

  @Test
  void directionsFromOtherFormatsStay() throws IOException {
    assertThat(rewritten("graph { a -- b }", ReadOptions.DEFAULT, graph -> {}))
        .startsWith("{\"directed\": false, \"multigraph\": true, ");
    String mixed =
        """
        <graphml><graph edgedefault="undirected"><node id="a"/><edge source="a" target="a"/>
        <edge source="a" target="a" directed="true"/></graph></graphml>
        """;
    assertThat(rewritten(mixed, ReadOptions.DEFAULT, graph -> {}))
        .startsWith("{\"directed\": true, ")
        .contains("\"target\": \"a\", \"directed\": false},\n", "\"target\": \"a\"}\n]");
  }

  private static ReadOptions labelled(List<String> ofNodes, List<String> ofEdges, Scale scale) {
    return ReadOptions.DEFAULT.withLabelling(new Labelling(ofNodes, ofEdges, scale));
  }

  private String rewritten(String text, ReadOptions options, Consumer<HostGraph> change)
      throws IOException {
    GraphFile file = samples.file(text.getBytes(StandardCharsets.UTF_8), options);
    change.accept(file.graphs().get(0));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GraphFiles.write(file.graphs().get(0), file.metadata().get(0), Format.JSON, out, warning -> {});
    return out.toString(StandardCharsets.UTF_8);
  }
}
