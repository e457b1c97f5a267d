package graft.internal.interpreter.graphfiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.GraphFile;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.formats.Samples;
import graft.internal.interpreter.source.AtomicFile;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.EncodedText;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.interpreter.syntax.Sources;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every format, and programs, in the encodings that people's tools save. */
class SavedFilesTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private final Samples samples = new Samples();

  private String read(String text, Charset saved, Charset named) {
    ReadOptions options = new ReadOptions(null, null, false).withEncoding(named);
    return Samples.listing(samples.file(text.getBytes(saved), options).graphs().get(0));
  }

  @ParameterizedTest
  @MethodSource("graft.internal.interpreter.formats.Format#writable")
  void marksLineEndsAndGzipChangeNothing(Format format, @TempDir Path folder) throws IOException {
    String text = samples.write(samples.graph("(a:\"café €\")-[:\"naïve\"]->(b)"), format);
    String clean = samples.read(format, text);
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        byte[] bytes = ("\uFEFF" + text.replace("\n", end)).getBytes(Charset.forName(charset));
        Path path = folder.resolve("g." + format.extension() + ".gz");
        AtomicFile.write(path, out -> out.write(bytes));
        assertThat(Files.readAllBytes(path)).startsWith(0x1F, 0x8B);
        GraphFile file =
            GraphFiles.read(path.toString(), System.in, ReadOptions.DEFAULT, warning -> {});
        assertThat(Samples.listing(file.graphs().get(0))).as(charset).isEqualTo(clean);
      }
    }
  }

  @Test
  void aCodePageIsGuessedWithAWarningOrNamed() {
    assertThat(read("from;to\n€;Zoë", WINDOWS, null)).isEqualTo("€ Zoë €>Zoë");
    assertThat(samples.warnings).singleElement().asString().contains(":2:1:", "1252", "--encoding");
    samples.warnings.clear();
    Charset polish = Charset.forName("windows-1250");
    assertThat(read("(Łódź)", polish, polish)).isEqualTo("Łódź");
    assertThat(read("\uFEFF(Łódź)", StandardCharsets.UTF_8, polish)).isEqualTo("Łódź");
    assertThat(samples.warnings).isEmpty();
    read("from,to\né,b", StandardCharsets.UTF_8, polish);
    assertThat(samples.warnings).singleElement().asString().contains("looks like UTF-8");
  }

  @Test
  void doubtfulBytesAreRefused() {
    Charset bytes = StandardCharsets.ISO_8859_1;
    assertThatThrownBy(() -> read("(\u00C3\u00A9)\n(é)", bytes, null))
        .hasMessageContainingAll(":2:2:", "line 1 has UTF-8");
    assertThatThrownBy(() -> read("(a)\n(\u0081)", bytes, null))
        .hasMessageContainingAll(":2:2:", "0x81", "--encoding");
    assertThatThrownBy(() -> read("\u00EF\u00BB\u00BF(é)", bytes, null))
        .hasMessageContaining("0xE9");
  }

  @Test
  void decomposedAccentsStayAndEarnAWarning() {
    assertThat(read("(q\u0301)", StandardCharsets.UTF_8, null)).isEqualTo("q\u0301");
    assertThat(samples.warnings).isEmpty();
    assertThat(read("(é)(e\u0301)", StandardCharsets.UTF_8, null)).isEqualTo("é e\u0301");
    assertThat(samples.warnings).singleElement().asString().contains(":1:5:", "NFC");
  }

  @Test
  void programsAndTheirImportsMayDifferInEncoding(@TempDir Path folder) throws IOException {
    Path main = Files.writeString(folder.resolve("a.graft"), "import \"b.graft\" graph é { }");
    Files.writeString(folder.resolve("b.graft"), "graph ë { }", WINDOWS);
    List<Diagnostic> warnings = new ArrayList<>();
    assertThat(Loader.load(main, "a.graft", new Sources(false), WINDOWS, warnings::add).graphs())
        .containsOnlyKeys("é", "ë");
    assertThat(warnings).isEmpty();
    assertThat(Loader.load(main, "a.graft", new Sources(false), null, warnings::add).graphs())
        .containsOnlyKeys("é", "ë");
    assertThat(warnings).extracting(Diagnostic::file).containsExactly("b.graft");
  }

  @Test
  void aGzipThatSwellsAndEndlessZerosAreRefused() throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(member)) {
      out.write(" ".repeat(1 << 20).getBytes(StandardCharsets.UTF_8));
    }
    String packed = member.toString(StandardCharsets.ISO_8859_1).repeat(100);
    assertThatThrownBy(() -> read(packed, StandardCharsets.ISO_8859_1, null))
        .hasMessageContaining("swells");
    InputStream zeros =
        new InputStream() {
          @Override
          public int read() {
            return 0;
          }

          @Override
          public int read(byte[] into, int from, int length) {
            return length;
          }
        };
    assertThatThrownBy(() -> EncodedText.read(zeros, "f").decode())
        .hasMessageContaining("zero bytes");
  }
}
