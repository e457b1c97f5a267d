package graft.internal.interpreter.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.source.BadInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XmlAndGmlTest {
  private final Samples samples = new Samples();

  @Test
  void graphmlHasKeysWithTypesAndDefaults() {
    String file =
        """
        <graphml><key id="a" for="node" attr.name="label" attr.type="string"><default>7</default></key>
        <key id="b" for="edge" attr.name="Edge Label" attr.type="int"/>
        <graph><edge source="y" target="x" sourceport="p"><data key="b"> +04 </data></edge>
        <node id="x"><graph><node id="y"/></graph><data key="a">R&amp;<![CDATA[<D]]></data></node></graph>
        <graph><node id="x"><data key="a"/></node></graph></graphml>
        """;
    assertThat(samples.read(Format.GRAPHML, file))
        .isEqualTo(listing("(x:\"R&<D\") (y:\"7\")-[:4]->(x)") + " | x");
    assertThat(samples.warnings).isEmpty();
  }

  @Test
  void onlyUndirectedEdgesAreDoubled() {
    ReadOptions both = new ReadOptions(null, null, true);
    assertThat(
            samples.read(
                both,
                """
        <graphml><graph edgedefault="undirected"><node id="a"/><node id="b"/><node id="c"/>
        <edge source="a" target="b"/><edge source="b" target="c" directed="true"/></graph></graphml>
        """))
        .isEqualTo("a b c a>b b>c b>a");
    assertThat(
            samples.read(
                both,
                """
        <gxl><graph edgemode="defaultdirected"><node id="a"/><node id="b"/>
        <edge from="a" to="b" isdirected="false"/><edge from="a" to="a"/></graph></gxl>
        """))
        .isEqualTo("a b a>b a>a b>a");
    assertThat(
            samples.read(both, "graph [ edge [ source 1 target 02 ] node [ id 1 ] node [ id 2 ] ]"))
        .isEqualTo("1 2 1>2 2>1");
  }

  @Test
  void gxlHasListsAndGmlHasEntities() {
    String gxl =
        "<gxl><graph><node id='a'><attr name='label'><seq><int>1</int><string>2</string></seq></attr></node></graph></gxl>";
    assertThat(samples.read(Format.GXL, gxl)).isEqualTo(listing("(a:1:\"2\")"));
    String gml =
        "# c\ngraph [ node [ id \"a\" label \"&eacute;&yuml;&#x41;&no; &\" ] ] graph [ node [ id 1 label 7 ] ]";
    assertThat(samples.read(Format.GML, gml))
        .isEqualTo(listing("(a:\"éÿA&no; &\")") + " | " + listing("(1:7)"));
  }

  @Test
  void declaredEncodingsAreHonoured() {
    for (String name : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252", "ISO-8859-15")) {
      String file = "<?xml version='1.0' encoding='" + name + "'?>" + graphml("<node id='é€'/>");
      GraphFile read = samples.file(file.getBytes(Charset.forName(name)), ReadOptions.DEFAULT);
      assertThat(read.graphs().get(0).nodeId(0)).isEqualTo("é€");
    }
    assertThat(samples.warnings).isEmpty();
  }

  @Test
  void noOtherFileIsRead(@TempDir Path folder) throws IOException {
    Path dtd = Files.writeString(folder.resolve("a.dtd"), "<!ENTITY x 'inside'>");
    String named = "<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>";
    assertThat(samples.read(Format.GRAPHML, named + graphml("<node id='a'/>"))).isEqualTo("a");
    refused(named + graphml("<node id='a&x;'/>"), "not valid XML");
    refused(named + graphml("<desc>&x;</desc>"), "not valid XML");
    refused(
        "<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + dtd.toUri() + "'>]>" + graphml(""), "entities");
    refused(graphml("<locator href='a.dtd'/>"), "not opened");
  }

  @Test
  void faultsHaveTheirPlaceAndPrintNothing() {
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      refused(
          graphml("\r\n<node id='😀é'/><edge id='e' source='a'/>"),
          ":2:16: error: the edge \"e\" has no 'target'");
      refused(graphml("\n <edge source='a' target='a'/>"), ":2:2: error: the source \"a\"");
      refused(graphml("<node id='a'/><node id='a'/>"), "a second node");
      refused(graphml("<hyperedge id='h'/>"), "<hyperedge> \"h\"");
      refused(graphml("\n<node id='a'>"), ":2:16: error: not valid XML");
      refused(graphml("") + "<graphml/>", "not valid XML");
      refused(graphml("<desc>".repeat(300)), "nested too deeply");
      refused("<?xml version='1.1'?>" + graphml("<node id='&#1;'/>"), "XML 1.1");
      refused("<!DOCTYPE graphml [", "never closed");
      refused("\n<?xml version='1.0'?>" + graphml(""), ":2:1: error: not valid XML: no blank");
      refused("<svg/>", "expected <graphml>");
      refused("<gxl><graph><rel/></graph></gxl>", "hyperedges");
      refused(
          "graph [ node [ id 1 ]\n edge [ source 1 ] ]", ":2:2: error: this edge has no 'target'");
      refused("graph [ node [ id 1 graph [ ] ] ]", "cannot be read");
      refused("graph [ node [ id 1 ]", "never closed");
      refused("graph [" + " a [".repeat(300), "nested too deeply");
    } finally {
      System.setErr(err);
    }
    assertThat(printed.size()).isZero();
  }

  @Test
  void graphmlKeysMayComeLate() {
    String key =
        "<key id='k' for='node' attr.name='label' attr.type='int'><default>1</default></key>";
    String items = "<node id='a'><data key='k'>02</data></node><node id='b'/>";
    assertThat(
            samples.read(
                Format.GRAPHML, "<graphml><graph>" + items + "</graph>" + key + "</graphml>"))
        .isEqualTo("a:2 b:1");
    String edge = "<edge source='a' target='b'><data key='k'>3</data></edge>";
    assertThat(samples.read(Format.GRAPHML, graphml(items + key + edge)))
        .isEqualTo("a:2 b:1 a>b:3");
    assertThat(samples.warnings).isEmpty();
  }

  @Test
  void gmlHasBareWordsWideBlanksAndWholeReals() {
    String file =
        "graph [\n\u00A0node [ id k-1 label oak\n] node [ id\u00A02.0 ] edge [ source k-1 target 2 ] edge [ source 2e0 target 2 ] ]";
    assertThat(samples.read(Format.GML, file)).isEqualTo("k-1:oak 2 k-1>2 2>2");
    assertThat(samples.warnings).isEmpty();
    samples.read(Format.GML, "graph [ Directed 1 node [ id 1 label New York City ] ]");
    assertThat(samples.warnings.toString()).contains("first blank", "lower case");
  }

  @Test
  void gmlErrorsNameTheirCause() {
    refused("graph [ node [ id 1 w 1,5 ] ]", "found '1,5'");
    refused("graph [ node [ id 1 label\n name \"a\" ] ]", "after 'label'");
    refused("graph [ node [ id 1 label Route 66 ] ]", "put the value in quotes");
    refused("graph [ node [ id 1 label \"a \\\"b\\\" c\" ] ]", "&quot;");
    refused("graph [ \u200Bnode [ id 1 ] ]", "U+200B");
    refused("graph [ directed 1 directed 0 ]", "twice");
  }

  @Test
  void noNodeOrEdgeIsPassedOverInSilence() {
    refused(graphml("<nodes><node id='a'/></nodes>"), "has no <nodes> here");
    refused(graphml("<node id='a'/><link source='a' target='a'/>"), "looks like a node or an edge");
    refused("<gxl><graph><Node id='a'/></graph></gxl>", "looks like a node or an edge");
    refused("graph [ nodes [ node [ id 1 ] ] ]", "cannot be read");
    refused("graph [ Node [ id 1 ] ]", "cannot be read");
    refused("graph [ node [ id 1 ] Edge [ source 1 target 1 ] ]", "cannot be read");
    samples.graph(
        graphml("<node id='a'><data key='d'><y:Arrows source='no' target='no'/></data></node>"));
    assertThat(samples.warnings).isEmpty();
    samples.graph("graph [ node [ id 1 ] link [ source 1 target 1 ] ]");
    samples.graph(
        graphml(
            "<node id='a' label='x'><data key='d'><graph><node id='b'/></graph></data></node>"));
    assertThat(samples.warnings.toString())
        .contains("is no edge", "inside <data>", "not read from a tag");
  }

  private void refused(String file, String message) {
    assertThatThrownBy(() -> samples.graph(file))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  private String listing(String pattern) {
    return samples.read(Format.GRAPH, pattern);
  }

  private static String graphml(String items) {
    return "<graphml><graph>" + items + "</graph></graphml>";
  }
}
