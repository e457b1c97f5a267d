package graft.internal.interpreter.formats.gml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.GraphFile;
import graft.internal.interpreter.formats.PreservedAttributes;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.formats.Samples;
import graft.internal.interpreter.graphfiles.GraphFiles;
import graft.internal.interpreter.source.BadInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GmlKeysTest {
  private static String rewritten(String text) throws IOException {
    GraphFile file =
        new Samples()
            .file(text.getBytes(StandardCharsets.UTF_8), new ReadOptions(Format.GML, null, false));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GraphFiles.write(file.graphs().get(0), file.metadata().get(0), Format.GML, out, warning -> {});
    return out.toString(StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"größe", "שם", "名", "𝑥", "a\177"})
  void anUnusedKeyBeyondAsciiIsWrittenAsItWasRead(String key) throws IOException {
    String written =
        rewritten("K 1 graph [ K 2 node [ id 0 K \"é#\" more [ # \"\n K 3 ] ] ]".replace("K", key));
    assertThat(written).contains(key + " 1", key + " 2", key + " \"&#233;#\"", key + " 3");
    assertThat(rewritten(written)).isEqualTo(written);
  }

  @Test
  void whatCouldNotBeWrittenAgainIsNoKey() {
    for (String key : List.of("¿", "\uFEFFa", "a" + PreservedAttributes.SLOT)) {
      assertThatThrownBy(() -> rewritten("graph [ " + key + " 1 ]"))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("expected a");
    }
  }
}
