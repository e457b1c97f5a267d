package graft.internal.interpreter.formats;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.interpreter.graphfiles.GraphFiles;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LabelWarningsTest {
  private static final String GML = "graph [ node [ id 1 ] edge [ source 1 target 1 %s ] ]";

  @Test
  void everyFormatNamesTheFirstMissingAttribute() {
    String json = "{\"nodes\": [1], \"edges\": [{\"source\": 1, \"target\": 1, \"c\": 3}]}";
    String gap =
        "--edge-label: this edge has no 'a', so the later values of its label move forward";
    assertThat(warnings(Format.JSON, json, "a", "b", "c")).contains(gap);
    assertThat(warnings(Format.CSV, "source,target,c\n1,1,3\n", "a", "b", "c")).contains(gap);
    assertThat(warnings(Format.GML, String.format(GML, "c 3"), "a", "b", "c")).contains(gap);
  }

  @Test
  void tablesAndMarkupWarnAlikeOfADecimal() {
    assertThat(warnings(Format.CSV, "source,target,a\n1,1,2.5\n1,1,3.5\n", "a"))
        .isEqualTo(warnings(Format.GML, String.format(GML, "a 2.5"), "a"))
        .singleElement()
        .asString()
        .contains("2.5 is read as a string", "--scale");
  }

  private static List<String> warnings(Format format, String text, String... edgeLabel) {
    List<String> messages = new ArrayList<>();
    Labelling labelling = new Labelling(List.of(), List.of(edgeLabel), null);
    GraphFiles.read(
        "-",
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
        ReadOptions.DEFAULT.withFormat(format).withLabelling(labelling),
        warning -> messages.add(warning.message()));
    return messages;
  }
}
