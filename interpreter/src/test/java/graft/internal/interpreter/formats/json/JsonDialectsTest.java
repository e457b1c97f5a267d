package graft.internal.interpreter.formats.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.GraphFile;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.formats.Samples;
import graft.internal.interpreter.source.BadInput;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonDialectsTest {
  private final Samples samples = new Samples();

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          {"nodes": [{"key": "1", "attributes": {"label": "x", "id": 7}}, {"key": "0"}], "edges": [{"key": "e", "source": "0", "target": "1", "attributes": {"label": 3, "source": "web"}}]} ~ 1:x 0 0>1:3
          {"nodes": [{"key": "b"}, {"key": "a"}]} ~ b a
          {"data": {"name": "net"}, "elements": {"edges": [{"data": {"source": "b", "target": "a", "label": "x"}}], "nodes": [{"data": {"id": "a"}, "position": {"x": 1}}, {"data": {"id": "b"}}]}} ~ a b b>a:x
          {"data": [], "elements": {"nodes": [{"data": {"id": "1"}}, {"data": {"id": "0"}}], "edges": [{"data": {"source": 0, "target": 1}}]}} ~ 1 0 0>1
          {"elements": [{"data": {"source": "a", "target": "a"}}, {"data": {"id": "a"}}, {"group": "nodes", "data": {"id": "b", "source": "web"}}]} ~ a b a>a
          [{"data": {"id": "a", "label": 1}}, {"group": "edges", "data": {"source": "a", "target": "a"}}] ~ a:1 a>a
          {"nodes": [{"data": {"id": "a"}}], "edges": [{"data": {"source": "a", "target": "a"}}]} ~ a a>a
          {"nodes": {"1": {"id": "1"}, "2": {}}, "rels": {"7": {"start": {"id": "2"}, "end": {"id": "1"}}}} ~ 1 2 2>1
          {"relationships": [{"startNode": "b", "endNode": "a"}], "nodes": [{"id": "a"}, {"id": "b"}]} ~ a b b>a
          {"data": {"vertices": ["a", "b"], "edges": [["b", "a"]]}} ~ a b b>a
          {"nodes": [{"id": 1}, {"id": 2}], "edges": [{"from": 2, "to": 1, "source": "web"}]} ~ 1 2 2>1
          {"nodes": [{"id": 1}, {"id": 2}], "edges": [{"from": 2, "to": 1, "source": 1, "target": 2}]} ~ 1 2 1>2
          """)
  void readsOtherTools(String text, String expected) {
    assertThat(samples.read(Format.JSON, text)).isEqualTo(expected);
    assertThat(samples.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          {"name": "oak"}, {"name": "elm"}           ~ "elm"         ~ "oak"           ~ oak elm elm>oak
          {"name": "1"}, {"name": "0"}               ~ "0"           ~ "1"             ~ 1 0 0>1
          {"name": "1"}, {"name": "0"}               ~ 0             ~ 1               ~ 0 1 0>1
          {"name": "x"}, {"name": "x"}               ~ "1"           ~ "0"             ~ 0 1 1>0
          {"code": "x"}, {"code": "y"}               ~ "y"           ~ "x"             ~ x y y>x
          {"name": 7}, {"name": 1}                   ~ 1             ~ 7               ~ 7 1 1>7
          {"label": 1}, {"label": 0}                 ~ 0             ~ 1               ~ 0:1 1:0 0>1
          {"key": "x"}, {"key": "x"}                 ~ 1             ~ 0               ~ 0 1 1>0
          {"_id": "b"}, {"_id": "a"}                 ~ "a"           ~ "b"             ~ b a a>b
          {"id": "p"}, {"id": "q"}                   ~ 1             ~ 0               ~ p q q>p
          {"id": 1}, {"id": 0}                       ~ 0             ~ 1               ~ 1 0 0>1
          {"id": "1"}, {"id": "2"}                   ~ 2             ~ 1               ~ 1 2 2>1
          {"id": 1, "name": "x"}, {"id": 2, "name": "y"} ~ "y"       ~ "x"             ~ 1 2 2>1
          {"id": "a"}, {"id": "b"}                   ~ {"id": "b", "index": 0} ~ {"id": "a"} ~ a b b>a
          {"name": "x"}, {"name": "y"}               ~ {"index": 1}  ~ {"index": 0}    ~ 0 1 1>0
          {"id": 2}, {"id": 10.0}                    ~ 2.0           ~ 1e1             ~ 2 10.0 2>10.0
          {"id": "2"}, {"id": 2.0}                   ~ 2             ~ "2"             ~ 2 2.0 2.0>2
          {"id": [1.0, 2]}, {"id": 0.50}             ~ [1, 2.0]      ~ 0.5             ~ [1.0,2] 0.50 [1.0,2]>0.50
          """)
  void findsTheEnds(String nodes, String source, String target, String expected) {
    assertThat(samples.read(Format.JSON, linked(nodes, source, target))).isEqualTo(expected);
    assertThat(samples.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          {"id": "1"}, {"id": "0"}          ~ 0     ~ 1     ~ by "id" or by position
          {"code": "1"}, {"code": "0"}      ~ "0"   ~ "1"   ~ by position or by "code"
          {"name": 1}, {"name": 0}          ~ 0     ~ 1     ~ by position or by "name"
          {"key": "1"}, {"key": "0"}        ~ 0     ~ 1     ~ by position or by "key"
          {"id": 1}, {"id": 2}              ~ 0     ~ 1     ~ all ends would fit by position, but
          {"name": "x"}, {"name": "x"}      ~ "x"   ~ "x"   ~ a second node has the name "x"
          {"key": "0"}, {"key": "0"}        ~ "0"   ~ "0"   ~ a second node has the key "0"
          {"key": "1"}, {"key": "2"}        ~ "0"   ~ "1"   ~ the source "0" is the name
          {"name": "x"}, {}                 ~ "x"   ~ "x"   ~ but this node has none
          {"name": "x"}, {"name": "y"}      ~ "x"   ~ "z"   ~ the target "z" is the name
          {"id": "a"}, {"id": "b"}          ~ "0"   ~ "1"   ~ the source "0" is the id of no node
          {"id": "a"}, {"id": "b"}          ~ "a"   ~ 1     ~ the target "1" is the id of no node
          {"id": 2}, {"id": 2.0}            ~ 2     ~ 2     ~ a second node has the id "2.0"
          {"id": 2.0}, {"id": 2}            ~ 2     ~ 2     ~ a second node has the id "2"
          """)
  void refusesEndsThatAreInDoubt(String nodes, String source, String target, String message) {
    assertThatThrownBy(() -> samples.read(Format.JSON, linked(nodes, source, target)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void keysOutrankPositionsWithAWarning() {
    assertThat(samples.read(Format.JSON, linked("{\"key\": 1}, {\"key\": 0}", "0", "1")))
        .isEqualTo("1 0 0>1");
    assertThat(samples.warnings).singleElement().asString().contains("or by position");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          {"nodes": {"a": {}, "b": {}}, "uses": {"x": {"from": "a", "to": "b"}}} ~ "uses" may hold
          {"nodes": {"a": {}, "b": {}}, "uses": {"a": ["b"]}} ~ "uses" may hold
          {"nodes": {"a": {}, "b": {}}, "boss": {"a": "b"}} ~ "boss" may hold
          {"graph": {"edges": [{"source": "a", "target": "a"}]}, "nodes": ["a"]} ~ "graph" may hold
          {"graph": {"nodes": ["a"]}, "edges": [["a", "a"]]} ~ "edges" has no "nodes" beside it
          {"graphs": [{"nodes": ["a"]}, {"edges": [["a", "a"]]}]} ~ "edges" has no "nodes" beside it
          {"nodes": [{"id": "a", "knows": ["b", "z"]}, {"id": "b"}]} ~ "knows" may hold
          {"nodes": [{"id": 1, "knows": [2]}, {"id": 2}]} ~ "knows" may hold
          {"nodes": [{"id": 1}, {"id": 2, "parent": 1}]} ~ "parent" may hold
          {"nodes": [{"name": "a", "imports": ["a"]}]} ~ "imports" may hold
          {"nodes": {"a": {"b": 3}, "b": {}}} ~ "b" may hold
          {"graph": {"nodes": ["a"]}, "uses": [{"from": "a", "to": "a"}]} ~ "uses" may hold
          {"graph": [], "nodes": [{"id": 0}], "adjacency": [[{"id": 0}]]} ~ "adjacency" may hold
          {"id": 1, "children": [{"id": 2}]} ~ a tree of "children"
          {"nodes": [], "hyperedges": []} ~ hyperedges
          {"nodes": ["a"], "edges": {"a": ["a", "a"]}} ~ expected an edge
          {"nodes": ["a"], "edges": [["a", "a", "a"]]} ~ expected an edge
          {"nodes": ["a"], "edges": [], "arcs": [["a", "a"]]} ~ "arcs" is a second list
          {"nodes": ["a"], "rels": [["a", "a"]], "arcs": [{"from": "a", "to": "a"}]} ~ "arcs" is a second list
          {"nodes": ["a"], "edges": [{"from": "a", "to": "a", "start": 1, "end": 2}]} ~ "from" and "to", or "start" and "end"
          """)
  void refusesEdgesThatItWouldLose(String text, String message) {
    assertThatThrownBy(() -> samples.read(Format.JSON, text))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          {"nodes": [{"id": 0, "pos": [0, 1], "size": 1}, {"id": 1, "tags": ["x"]}], "meta": {"version": 1}} ~ 0
          {"graph": {"source": "a", "target": "a"}, "nodes": ["a"], "edges": [["a", "a"]], "relations": ["x"]} ~ 0
          {"nodes": [{"id": "a", "children": ["a"]}], "edges": [["a", "a"]]} ~ 0
          {"nodes": [{"id": "a", "children": ["a"]}], "edges": []} ~ 1
          {"nodes": [{"id": "a", "edges": [{"from": 1, "to": 2}]}], "edges": [["a", "a"]]} ~ 1
          {"nodes": ["a"], "edges": [["a", "a"]], "demands": [{"source": "a", "target": "a"}]} ~ 1
          """)
  void warnsOfWhatLooksLikeEdgesBesideTheList(String text, int warnings) {
    samples.read(Format.JSON, text);
    assertThat(samples.warnings).hasSize(warnings).allMatch(w -> w.contains("seems to hold edges"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          "options": {"type": "undirected"} ~ "w": 1             ~ {0, 1}
          "options": {"type": "mixed"}      ~ "undirected": true ~ {1}
          "directed": true                  ~ "directed": false  ~ {1}
          "directed": false                 ~ "directed": true   ~ {0}
          """)
  void recordsUndirectedEdges(String header, String flag, String expected) {
    String text =
        """
        {%s, "nodes": ["a", "b"], "edges": [["a", "b"], {"source": "b", "target": "b", %s}]}"""
            .formatted(header, flag);
    GraphFile file = samples.file(text.getBytes(StandardCharsets.UTF_8), ReadOptions.DEFAULT);
    assertThat(file.metadata().get(0).undirectedEdges(file.graphs().get(0))).hasToString(expected);
    assertThat(samples.read(ReadOptions.DEFAULT.withBothDirections(true), text))
        .isEqualTo(
            "a b a>b b>b"
                + (expected.contains("0") ? " b>a" : "")
                + (expected.contains("1") ? " b>b" : ""));
  }

  @Test
  void readsWhatOnlyTheParsersGuardsRefuse() {
    String digits = "7".repeat(2000);
    StringBuilder text = new StringBuilder("{\"" + "k".repeat(60_000) + "\": " + digits);
    text.append(", \"nodes\": {");
    for (int node = 0; node < 8192; node++) {
      String bits = Integer.toBinaryString(8192 + node).substring(1);
      text.append("\"switch_state_").append(bits).append("\": {}, ");
    }
    text.append("\"z\": {\"label\": ").append(digits).append("}}}");
    assertThat(samples.read(Format.JSON, text.toString()).split(" ", -1))
        .hasSize(8193)
        .endsWith("z:\"" + digits + "\"");
  }

  private static String linked(String nodes, String source, String target) {
    return "{\"nodes\": [%s], \"links\": [{\"source\": %s, \"target\": %s}]}"
        .formatted(nodes, source, target);
  }
}
