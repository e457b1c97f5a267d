package graft.internal.interpreter.formats.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.formats.Samples;
import graft.internal.interpreter.source.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
  private final Samples samples = new Samples();

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          {"nodes": [{"id": "a", "label": [1, "1"], "mark": "red", "root": true}]}       ~ a:1:"1" #red #root
          {"edges": [{"source": 2, "target": 1}], "nodes": [{"id": 1}, {"id": 2}]}       ~ 1 2 2>1
          {"graph": {"nodes": 9}, "nodes": [{"id": [0, 1], "w": NaN}], "links": []}      ~ [0,1]
          {"nodes": [{"name": "x"}, {}], "links": [{"source": 1, "target": 0}]}          ~ 0 1 1>0
          {"outcome": "graph", "graph": {"nodes": [{"id": "a"}], "edges": []}}           ~ a
          {"graphs": [{"nodes": {"a": {"label": "x"}}}, {"nodes": {"b": {}}}]}           ~ a:x | b
          [{"nodes": [{"id": "a", "label": null}]}] {"nodes": [{"id": "b", "label": ""}]} ~ a | b:""
          """)
  void readsTheCommonDialects(String text, String expected) {
    assertThat(samples.read(Format.JSON, text)).isEqualTo(expected);
    assertThat(samples.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          {}                                                       ~ expected a graph
          []                                                       ~ holds no graph
          {"nodes": [{"id": 1}, {"id": "1"}]}                      ~ 1:23: error: a second node
          {"nodes": [{"id": 1}, {}]}                               ~ some have none
          {"edges": [{"source": 1, "target": 1}], "nodes": []}     ~ 1:12: error: the source "1"
          {"nodes": [{"id": 1}], "edges": [{"source": 1}]}         ~ has no "target"
          {"nodes": [{"id": 1}], "adjacency": [[{"id": 1}]]}       ~ "adjacency"
          {"nodes": [], "edges": [], "links": []}                  ~ a second list of edges
          {"nodes": [{"id": 1, "label": 1, "label": 2}]}           ~ given twice
          {"nodes": [{"id": 1, "label": {}}]}                      ~ a label must be
          {"nodes": [{"id": 1, "mark": "pink"}]}                   ~ "mark" must be
          {"nodes": [{"id": "\\ud800"}]}                           ~ surrogate
          {"nodes": [{"id": 1}                                     ~ ends too early
          {"nodes": [{"id": 1},]}                                  ~ not valid JSON
          """)
  void refusesWithPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> samples.read(Format.JSON, text))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesDeepNesting() {
    assertThatThrownBy(() -> samples.read(Format.JSON, "{\"x\":" + "[".repeat(100_000)))
        .hasMessageContaining("nested too deeply");
  }

  @Test
  void warnsOnceOfLabelsThatBecomeStrings() {
    String text = "{\"nodes\": [{\"label\": 1.5}, {\"label\": true}]}";
    assertThat(samples.read(Format.JSON, text)).isEqualTo("0:\"1.5\" 1:\"true\"");
    assertThat(samples.warnings).hasSize(1);
  }

  @Test
  void doublesOnlyUndirectedEdges() {
    String rest = "\"nodes\": [{}, {}], \"links\": [{\"source\": 0, \"target\": 1}]}";
    ReadOptions both = new ReadOptions(null, null, true);
    assertThat(samples.read(both, "{\"directed\": false, " + rest)).isEqualTo("0 1 0>1 1>0");
    assertThat(samples.read(both, "{" + rest)).isEqualTo("0 1 0>1");
  }
}
