package graft.internal.interpreter.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceTest {
  private static Source read(byte[] bytes) {
    return EncodedText.read(new ByteArrayInputStream(bytes), "f").decode();
  }

  @Test
  void unicodeEncodingsGiveTheSameBytes() {
    String text = "(a:\"café 😀\")\r\n".repeat(900);
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      for (String mark : List.of("", "\uFEFF")) {
        assertThat(read((mark + text).getBytes(Charset.forName(charset))).bytes())
            .isEqualTo(text.getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  @Test
  void otherEncodingsAreRefusedWithTheFix() {
    assertThatThrownBy(() -> read("a\ncafé".getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageContainingAll("f:2:4", "0xE9", "--encoding");
    assertThatThrownBy(() -> read(new byte[] {-1, -2, 'a', 0, 'b'})).hasMessageContaining("UTF-16");
    assertThatThrownBy(() -> read(new byte[] {-1, -2, 0, 0, 1})).hasMessageContaining("UTF-32");
  }

  @Test
  void placesAgreeWithCounting() {
    Random random = new Random(1);
    List<String> pieces = List.of("a", "é", "😀", "x\n", "x\r\n", "x\r");
    StringBuilder text = new StringBuilder();
    List<int[]> places = new ArrayList<>();
    int[] place = {0, 1, 1};
    for (int i = 0; i < 5000; i++) {
      int pick = random.nextInt(random.nextInt(50) == 0 ? 6 : 3);
      text.append(pieces.get(pick));
      int offset = place[0] + pieces.get(pick).getBytes(StandardCharsets.UTF_8).length;
      place =
          pick < 3
              ? new int[] {offset, place[1], place[2] + 1}
              : new int[] {offset, place[1] + 1, 1};
      places.add(place);
    }
    Source source = Source.of("f", text.toString());
    for (int[] each : places) {
      assertThat(new int[] {each[0], source.line(each[0]), source.column(each[0])}).isEqualTo(each);
    }
  }

  @Test
  void aMissingFileAndAFolderAreBadInput(@TempDir Path folder) {
    assertThatThrownBy(() -> EncodedText.read(folder.resolve("x"), "x"))
        .hasMessage("x: error: no such file");
    assertThatThrownBy(() -> EncodedText.read(folder, "x").decode()).hasMessageContaining("folder");
  }

  @Test
  void findsABadByteWhereverItLiesInLongAscii() {
    for (int at = 0; at < 400; at++) {
      byte[] bytes = new byte[400];
      Arrays.fill(bytes, (byte) 'a');
      bytes[at] = (byte) 0xE9;
      assertThatThrownBy(() -> EncodedText.read(new ByteArrayInputStream(bytes), "f").decode())
          .hasMessageContaining("f:1:" + (at + 1) + ":");
    }
  }
}
