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
