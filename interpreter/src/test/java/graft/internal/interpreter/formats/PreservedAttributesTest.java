package graft.internal.interpreter.formats;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.interpreter.graphfiles.GraphFiles;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class PreservedAttributesTest {
  private static final String YED =
      """
      <graphml xmlns:y="http://www.yworks.com/xml/graphml">
      <key id="n" for="node" yfiles.type="nodegraphics"/>
      <key id="e" for="edge" yfiles.type="edgegraphics"/>
      <key id="r" for="graphml" yfiles.type="resources"/>
      <graph><node id="a"><data key="n"><y:ShapeNode><y:Geometry x="1"/>\
      <y:NodeLabel hasText="true">old<y:LabelModel/> </y:NodeLabel></y:ShapeNode></data></node>
      <edge source="a" target="a"><data key="e"><y:Arc><y:Path/></y:Arc></data></edge>
      </graph><data key="r"><y:Resources/></data></graphml>
      """;

  private final Samples samples = new Samples();

  @Test
  void dotKeepsResolvedDefaultsPortsAndHtml() throws IOException {
    String dot =
        """
        graph g { rankdir=LR; charset="utf-8"; node [shape=box]; edge [key=k]
          a [label=<<b>x</b>>, tooltip=<t>]; { node [shape=oval] b [label="l\\l"] }
          a [shape="a \\"b"]; a:p:n -- b [weight=2]; a -- b }
        """;
    assertThat(rewritten(dot, null, graph -> {}))
        .isEqualTo(
            """
            graph g {
              graph [rankdir=LR];
              a [label=<<b>x</b>>, shape="a \\"b", tooltip=<t>];
              b [label="l\\l", shape=oval];
              a -- b [weight=2, tailport="p:n"];
              a -- b;
            }
            """);
    assertThat(rewritten(dot, null, graph -> graph.relabelNode(0, PackedLabel.of(Label.of("<i>")))))
        .contains("a [label=\"<i>\", shape");
    assertThat(samples.warnings).isEmpty();
  }

  @Test
  void aNewEdgeInheritsNothingAndMakesTheGraphDirected() throws IOException {
    Consumer<HostGraph> reverse =
        graph -> {
          graph.removeEdge(0);
          graph.addEdge(1, 0, PackedLabel.BLANK);
        };
    assertThat(rewritten("strict graph { a -- b [w=2] }", null, reverse))
        .isEqualTo("digraph {\n  a;\n  b;\n  b -> a;\n}\n");
    String gml = "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 w 2.5 ] ]";
    assertThat(rewritten(gml, null, graph -> {})).contains("directed 0", "w 2.5");
    assertThat(rewritten(gml, null, reverse)).contains("directed 1").doesNotContain("2.5");
  }

  @Test
  void labelsGoBackIntoTheAttributeThatTheyCameFrom() throws IOException {
    Consumer<HostGraph> seven =
        graph -> graph.relabelNode(0, PackedLabel.of(Label.of("7"), Mark.RED, false));
    assertThat(rewritten("digraph { a [label=x, color=red]; b [color=\"a\\b\"] }", "color", seven))
        .contains("graft_typed_color=true, graft_mark=red, label=x]", "b [color=\"a\\b\"]");
    String json =
        "{\"nodes\": [{\"id\": 1, \"w\": 2, \"label\": \"x\"}, {\"id\": 2, \"w\": 1.50}]}";
    assertThat(rewritten(json, "w", seven))
        .contains("\"w\": \"7\", \"mark\": \"red\", \"label\": \"x\"}", "{\"id\": 2, \"w\": 1.50}");
    assertThat(rewritten(json, "id", graph -> {}))
        .contains("{\"id\": 1, \"label\": 1, \"w\": 2, \"original_label\": \"x\"}");
    String graphml =
        """
        <graphml><key id="d" for="node" attr.name="w" attr.type="double"/>
        <graph><node id="a"><data key="d">1.5</data></node></graph></graphml>
        """;
    assertThat(rewritten(graphml, "w", graph -> {}))
        .contains("attr.name=\"w\" attr.type=\"double\"");
    assertThat(rewritten(graphml, "w", seven)).contains("attr.name=\"w\" attr.type=\"string\"");
  }

  @Test
  void theColourOfAMarkGoesWithTheMark() throws IOException {
    String dot =
        "digraph { a [graft_mark=red, color=red, graft_root=true, peripheries=2] b [color=tan] }";
    Consumer<HostGraph> move =
        graph -> {
          graph.relabelNode(0, PackedLabel.BLANK);
          graph.relabelNode(1, PackedLabel.of(Label.BLANK, Mark.RED, false));
        };
    assertThat(rewritten(dot, null, move)).contains("  a;\n  b [graft_mark=red, color=tan];");
  }

  @Test
  void theLastOfManyDefaultsHolds() throws IOException {
    StringBuilder dot = new StringBuilder("digraph { node [shape=box]");
    for (int i = 0; i < 100; i++) {
      dot.append(" node [width=").append(i).append("] n").append(i);
    }
    assertThat(rewritten(dot + "}", null, graph -> {}))
        .contains("n17 [shape=box, width=17]", "n99 [shape=box, width=99]");
  }

  @Test
  void jsonKeepsNestedValuesAndTheShapeThatNetworkxReads() throws IOException {
    String json =
        """
        {"directed": false, "multigraph": false, "graph": {"name": "a \\" ]"},
         "nodes": [{"id": [0, 1], "pos": {"x": [1e3,
            null]}}], "links": [{"source": [0, 1], "target": [0, 1], "w": 2}], "z": 1}
        """;
    assertThat(rewritten(json, null, graph -> {}))
        .isEqualTo(
            """
            {"directed": false, "multigraph": false, "graph": {"name": "a \\" ]"}, "nodes": [
              {"id": [0,1], "pos": {"x": [1e3, null]}}
            ], "links": [
              {"id": "e0", "source": [0,1], "target": [0,1], "w": 2}
            ], "z": 1}
            """);
    assertThat(rewritten(json, null, graph -> graph.addEdge(0, 0, PackedLabel.BLANK)))
        .startsWith("{\"directed\": true, \"multigraph\": true");
  }

  @Test
  void yedDrawingsStayAndShowTheNewLabels() throws IOException {
    Consumer<HostGraph> change =
        graph -> {
          graph.relabelNode(0, PackedLabel.of(Label.of("<new>")));
          graph.relabelEdge(0, PackedLabel.of(Label.of("7")));
          graph.addNode(PackedLabel.of(Label.of(" ")));
        };
    assertThat(samples.read(Format.GRAPHML, YED)).contains("old");
    assertThat(rewritten(YED, null, change))
        .contains(
            "<y:Geometry x=\"1\"/><y:NodeLabel>&lt;new&gt;<y:LabelModel/>",
            "</y:EdgeLabel></y:Arc>",
            "<y:Resources/>")
        .doesNotContain("old", "attr.name=\"label\"");
    String gml =
        "Creator \"yFiles\" graph [ node [ id 0 label \"old\" LabelGraphics [ text \"old\" x 1 ] ] edge [ source 0 target 0 ] ]";
    assertThat(rewritten(gml, null, change))
        .contains("Creator", "[ text \"<new>\" x 1 ]")
        .doesNotContain("old");
  }

  @Test
  void aDrawingDoesNotStandInForALabelThatWasCleared() throws IOException {
    Consumer<HostGraph> clear = graph -> graph.relabelNode(0, PackedLabel.BLANK);
    String gml = "graph [ node [ id 0 label \"a\" LabelGraphics [ text \"old\" ] ] ]";
    String graphml =
        YED.replace(
            "<graph><node id=\"a\">",
            "<key id='label' for='node'/><graph><node id='a'><data key='label'>a</data>");
    for (String file : List.of(gml, graphml)) {
      assertThat(rewritten(file, null, clear)).contains("old");
    }
  }

  @Test
  void xmlKeepsKeysPortsAndDirections() throws IOException {
    String graphml =
        """
        <graphml><key id="label" for="all" attr.name="w"><default>1</default></key>
        <graph id="g" edgedefault="undirected" parse.nodes="1"><data key="label">3</data>
        <node id="a"><port name="p"/></node><edge source="a" target="a" directed="true" sourceport="p"/>
        </graph></graphml>
        """;
    assertThat(rewritten(graphml, null, graph -> graph.relabelNode(0, PackedLabel.ofInteger(1))))
        .contains(
            "<default>1<",
            "<graph id=\"g\" edgedefault=\"undirected\">",
            ">3<",
            "<port name=\"p\"/><data key=\"label_\">1<",
            "directed=\"true\" sourceport=\"p\"");
    String gxl =
        """
        <gxl><graph role="graph"><attr name="$version"><string>curly</string></attr>
        <node id="a"><attr name="label"><float>1.5</float></attr><attr name="x"><int>3</int></attr></node>
        </graph></gxl>
        """;
    assertThat(rewritten(gxl, null, graph -> {}))
        .contains("role=\"graph\"", "curly", "<float>1.5", "<int>3");
  }

  @Test
  void lostGroupsEarnAWarning() throws IOException {
    rewritten("digraph { subgraph cluster_a { a } }", null, graph -> {});
    rewritten("<graphml><graph><node id='a'><graph/></node></graph></graphml>", null, graph -> {});
    assertThat(samples.warnings).hasSize(2).allMatch(warning -> warning.contains("grouping"));
  }

  /** The file, written again after a change; it must read back as the changed graph. */
  private String rewritten(String text, String label, Consumer<HostGraph> change)
      throws IOException {
    GraphFile file =
        samples.file(text.getBytes(StandardCharsets.UTF_8), new ReadOptions(null, label, false));
    HostGraph graph = file.graphs().get(0);
    change.accept(graph);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GraphFiles.write(
        graph, file.metadata().get(0), file.format(), out, w -> samples.warnings.add(w.render()));
    String written = out.toString(StandardCharsets.UTF_8);
    assertThat(samples.read(new ReadOptions(null, label, false), written))
        .as(written)
        .isEqualTo(Samples.listing(graph));
    return written;
  }
}
