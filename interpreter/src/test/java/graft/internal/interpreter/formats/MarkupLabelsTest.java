package graft.internal.interpreter.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.graphfiles.GraphFiles;
import graft.internal.interpreter.source.BadInput;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The flags that choose and scale labels, on one graph in each of four formats. */
class MarkupLabelsTest {
  private static final Consumer<HostGraph> RELABEL =
      graph -> {
        graph.relabelNode(0, PackedLabel.BLANK);
        graph.relabelNode(1, PackedLabel.ofInteger(9));
        graph.relabelEdge(0, PackedLabel.ofInteger(8));
      };

  private final Samples samples = new Samples();

  static List<String> files() {
    return List.of(
        "digraph { node [kind=stop]; 1 [label=Ash, size=3]; 1 [kind=hub]; 1 -> 2 [w=2.50, kind=rail] }",
        """
        graph [ directed 1 node [ id 1 label "Ash" size 3 kind "hub" ] node [ id 2 kind "stop" ]
        edge [ source 1 target 2 w 2.50 kind "rail" ] ]
        """,
        """
        <graphml><key id="k" for="all" attr.name="kind" attr.type="string"><default>stop</default></key>
        <key id="l" for="node" attr.name="label" attr.type="string"/>
        <key id="s" for="node" attr.name="size" attr.type="int"/>
        <key id="w" for="edge" attr.name="w" attr.type="double"/><graph edgedefault="directed">
        <node id="1"><data key="l">Ash</data><data key="s">3</data><data key="k">hub</data></node>
        <node id="2"/><edge source="1" target="2"><data key="w">2.50</data><data key="k">rail</data></edge>
        </graph></graphml>
        """,
        """
        <gxl><graph><node id="1"><attr name="label"><string>Ash</string></attr>
        <attr name="size"><int>3</int></attr><attr name="kind"><string>hub</string></attr></node>
        <node id="2"><attr name="kind"><string>stop</string></attr></node>
        <edge from="1" to="2"><attr name="w"><float>2.50</float></attr>
        <attr name="kind"><string>rail</string></attr></edge></graph></gxl>
        """);
  }

  @ParameterizedTest
  @MethodSource("files")
  void severalAttributesMakeAListAndNumbersAreScaled(String file) {
    assertThat(samples.read(flags("kind,size", "kind,w", 10), file))
        .isEqualTo("1:hub:30 2:stop 1>2:rail:25");
    assertThat(samples.read(flags("size", "kind", 0), file)).isEqualTo("1:3 2 1>2:rail");
    assertThat(samples.warnings).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("files")
  void gapsDecimalsAndIdleFlagsEarnAWarning(String file) {
    assertThat(samples.read(flags("size,kind", "w,none", 0), file))
        .isEqualTo("1:3:hub 2:stop 1>2:\"2.50\"");
    assertThat(samples.warnings).hasSize(3);
    assertThat(samples.warnings.toString())
        .contains("has no 'size'", "2.50 is read as a string", "--scale", "attribute 'none'");
    assertThatThrownBy(() -> samples.read(flags("", "w", 1), file))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("2.50 times 1 is not whole");
  }

  @ParameterizedTest
  @MethodSource("files")
  void aDerivedLabelIsWrittenBesideItsAttributes(String file) throws IOException {
    for (ReadOptions flags : List.of(flags("label,size", "kind,w", 10), flags("", "w", 10))) {
      for (Consumer<HostGraph> change : List.<Consumer<HostGraph>>of(graph -> {}, RELABEL)) {
        String written = rewritten(file, flags, change, ReadOptions.DEFAULT);
        assertThat(written).contains("Ash", "2.50", "rail", "hub");
        assertThat(samples.read(flags("kind,size", "kind,w", 10), written))
            .isEqualTo("1:hub:30 2:stop 1>2:rail:25");
      }
    }
    assertThat(rewritten(file, flags("", "w", 10), graph -> {}, ReadOptions.DEFAULT))
        .doesNotContain("graft_label");
  }

  @ParameterizedTest
  @MethodSource("files")
  void eachSortsLabelGoesBackIntoItsOwnAttribute(String file) throws IOException {
    ReadOptions flags = flags("kind", "w", 0);
    assertThat(rewritten(file, flags, graph -> {}, flags)).contains("2.50");
    assertThat(rewritten(file, flags, RELABEL, flags))
        .contains("Ash", "rail")
        .doesNotContain("hub", "2.50");
  }

  @Test
  void aScaledLabelAttributeKeepsItsSpellingAndIsNotScaledTwice() throws IOException {
    ReadOptions flags = flags("", "", 10);
    String file = "graph [ node [ id 1 label 1.5 ] node [ id 2 label \"1.5\" ] ]";
    assertThat(samples.read(flags, file)).isEqualTo("1:15 2:\"1.5\"");
    assertThat(rewritten(file, flags, graph -> {}, flags)).contains("label 1.5");
    assertThat(samples.read(flags, "digraph { a [label=\"1:\\\"2\\\"\", graft_typed=true] }"))
        .isEqualTo("a:10:\"2\"");
  }

  private String rewritten(
      String text, ReadOptions flags, Consumer<HostGraph> change, ReadOptions again)
      throws IOException {
    GraphFile file = samples.file(text.getBytes(StandardCharsets.UTF_8), flags);
    HostGraph graph = file.graphs().get(0);
    change.accept(graph);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GraphFiles.write(graph, file.metadata().get(0), file.format(), out, warning -> {});
    String written = out.toString(StandardCharsets.UTF_8);
    assertThat(samples.read(again, written)).as(written).isEqualTo(Samples.listing(graph));
    return written;
  }

  private static ReadOptions flags(String ofNodes, String ofEdges, long factor) {
    return ReadOptions.DEFAULT.withLabelling(
        new Labelling(names(ofNodes), names(ofEdges), factor == 0 ? null : new Scale(factor)));
  }

  private static List<String> names(String list) {
    return list.isEmpty() ? List.of() : List.of(list.split(",", -1));
  }
}
