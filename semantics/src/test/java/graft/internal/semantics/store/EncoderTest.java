package graft.internal.semantics.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.Label;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class EncoderTest {
  @Test
  void whatIsWrittenIsReadFromMemoryAndFromAStream() {
    Random random = new Random(1);
    int[] ints = random.ints(50_001).toArray();
    long[] longs = random.longs(20_003).toArray();
    byte[] bytes = new byte[300_007];
    random.nextBytes(bytes);
    Label label = new Label(List.of(new Atom.Int(Long.MIN_VALUE), new Atom.Text("é𝄞")));
    Consumer<Encoder> content =
        out -> {
          out.count(-1);
          out.ints(ints, ints.length);
          out.number(Long.MAX_VALUE);
          out.bytes(bytes);
          out.word(-5);
          out.longs(longs, longs.length);
          out.labels(List.of(label, Label.BLANK));
        };
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    Encoder streaming = new Encoder(stream);
    content.accept(streaming);
    streaming.flush();
    byte[] written = Encoder.bytesOf(content);
    assertThat(stream.toByteArray()).isEqualTo(written);
    for (Decoder in :
        List.of(new Decoder(written), new Decoder(new ByteArrayInputStream(written)))) {
      assertThat(in.count()).isEqualTo(-1);
      assertThat(in.ints()).isEqualTo(ints);
      assertThat(in.number()).isEqualTo(Long.MAX_VALUE);
      assertThat(in.bytes()).isEqualTo(bytes);
      assertThat(in.word()).isEqualTo(-5);
      assertThat(in.longs()).isEqualTo(longs);
      assertThat(in.labels()).containsExactly(label, Label.BLANK);
      assertThatThrownBy(in::count).isInstanceOf(UncheckedIOException.class);
    }
  }
}
