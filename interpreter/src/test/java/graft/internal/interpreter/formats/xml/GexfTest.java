package graft.internal.interpreter.formats.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.GraphFile;
import graft.internal.interpreter.formats.Labelling;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.formats.Samples;
import graft.internal.interpreter.formats.Scale;
import graft.internal.interpreter.source.BadInput;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class GexfTest {
  private static final String TOWNS =
      """
      <gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz" version="1.3">
      <meta><creator>x</creator></meta><graph defaultedgetype="directed" mode="static">
      <attributes class="node"><attribute id="0" title="kind" type="string"><default>stop</default>
      </attribute><attribute id="1" title="size" type="integer"/></attributes>
      <attributes class="edge"><attribute id="0" title="type" type="string"/></attributes>
      <nodes><node id="a" label="7"><attvalues><attvalue for="0" value="hub"/>
      <attvalue for="1" value="3"/></attvalues><viz:color r="1" g="2" b="3"/></node>
      <node id="b" label="B"/></nodes>
      <edges><edge id="e" source="a" target="b" type="directed" weight="2.5" label="x">
      <attvalues><attvalue for="0" value="rail"/></attvalues></edge>
      <edge source="b" target="a"/></edges></graph></gexf>
      """;
  private static final String PAIR = "<nodes><node id='a'/><node id='b'/></nodes>";

  private final Samples samples = new Samples();

  @Test
  void labelsComeFromTagsAttributesAndDefaults() {
    assertThat(samples.read(Format.GEXF, TOWNS)).isEqualTo("a:\"7\" b:B a>b:x b>a");
    Labelling chosen =
        new Labelling(List.of("kind", "size"), List.of("weight", "type"), new Scale(10));
    assertThat(samples.read(ReadOptions.DEFAULT.withLabelling(chosen), TOWNS))
        .isEqualTo("a:hub:30 b:stop a>b:25:rail b>a:10");
    assertThat(samples.warnings).isEmpty();
  }

  @Test
  void edgesAreUndirectedUnlessTheySayOtherwise() {
    String file =
        gexf(
            PAIR
                + "<edges><edge source='a' target='b'/><edge source='a' target='a' type='directed'/>"
                + "<edge source='b' target='a' type='mutual' label='m'/></edges>");
    GraphFile read = samples.file(file.getBytes(StandardCharsets.UTF_8), ReadOptions.DEFAULT);
    assertThat(Samples.listing(read.graphs().get(0))).isEqualTo("a b a>b a>a b>a:m a>b:m");
    assertThat(read.metadata().get(0).undirectedEdges(read.graphs().get(0))).hasToString("{0}");
    assertThat(samples.read(ReadOptions.DEFAULT.withBothDirections(true), file))
        .isEqualTo("a b a>b a>a b>a:m a>b:m b>a");
  }

  @Test
  void hierarchyAndTimeAreFlattenedWithAWarning() {
    String file =
        gexf(
            "<nodes><node id='a' start='1'><nodes><node id='b'/></nodes>"
                + "<edges><edge source='b' target='b'/></edges></node></nodes>");
    assertThat(samples.read(Format.GEXF, file)).isEqualTo("a b b>b");
    assertThat(samples.warnings).hasSize(2);
    assertThat(samples.warnings.toString()).contains("over time", "hierarchy");
  }

  @Test
  void attributesMayBeDeclaredLate() {
    String file =
        gexf(
            "<nodes><node id='a'><attvalues><attvalue id='0' value='04'/></attvalues></node></nodes>"
                + "<attributes class='node'><attribute id='0' title='n' type='long'/></attributes>");
    assertThat(samples.read(ReadOptions.DEFAULT.withLabel("n"), file)).isEqualTo("a:4");
  }

  @Test
  void aValueMayStandAloneAndANumberMayBeNull() {
    String file =
        gexf(
            "<attributes class='node'><attribute id='n' type='int'/></attributes><nodes>"
                + "<node id='a'><attvalue for='n' value='1'/></node>"
                + "<node id='b'><attvalue for='n' value='null'/></node></nodes>");
    assertThat(samples.read(ReadOptions.DEFAULT.withLabel("n"), file)).isEqualTo("a:1 b");
    assertThat(samples.warnings).isEmpty();
  }

  @Test
  void whatCannotBeReadIsRefused() {
    refused(PAIR + "<links><link source='a' target='b'/></links>", "<link> cannot be read");
    refused(PAIR + "<edges><edge source='a' target='c'/></edges>", "the id of no node");
    refused(PAIR + "<edges><edge source='a' target='b' type='x'/></edges>", "or mutual");
    refused(
        "<nodes><node id='a'><attvalues><attvalue for='label' value='1' end='2'/>"
            + "<attvalue for='label' value='2' start='2'/></attvalues></node></nodes>",
        "several values");
  }

  private void refused(String content, String message) {
    assertThatThrownBy(() -> samples.read(Format.GEXF, gexf(content)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  private static String gexf(String content) {
    return "<gexf><graph>" + content + "</graph></gexf>";
  }
}
