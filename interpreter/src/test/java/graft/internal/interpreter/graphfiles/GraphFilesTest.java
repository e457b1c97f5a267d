package graft.internal.interpreter.graphfiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.GraphFile;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.formats.Samples;
import graft.internal.interpreter.source.BadInput;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Ids;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class GraphFilesTest {
  private static final List<String> PIECES =
      List.of(
          "a",
          "7",
          "0",
          "-",
          " ",
          "\\",
          "\"",
          "`",
          "\n",
          "\r",
          "\0",
          "é",
          "😀",
          "N",
          "&amp;",
          "&",
          ":",
          "node",
          "empty",
          "%",
          "n1",
          "<",
          "#",
          "//",
          "</script>",
          "\"; x -> y",
          "\\input{x}",
          "=1+1",
          "]]>",
          "\t",
          "\uFFFF",
          "\u0085",
          "&#65;",
          "]");

  private final Samples samples = new Samples();

  @ParameterizedTest
  @EnumSource(names = {"GRAPH", "JSON", "DOT", "GRAPHML", "GXL", "GML"})
  void whatIsWrittenReadsBackExactly(Format format) throws IOException {
    for (int seed = 0; seed < 400; seed++) {
      HostGraph graph = awkward(new Generator(seed));
      String text = samples.write(graph, format);
      HostGraph back = samples.graph(text);
      assertThat(Samples.listing(back)).as(text).isEqualTo(Samples.listing(graph));
      List<Integer> edges = Definitions.items(graph, Sort.EDGE);
      for (int i = 0; i < edges.size(); i++) {
        if (graph.ids(Sort.EDGE).given(edges.get(i)) != null) {
          assertThat(back.edgeId(i)).as(text).isEqualTo(graph.edgeId(edges.get(i)));
        }
      }
    }
    assertThat(samples.warnings).isEmpty();
  }

  @Test
  void longDotStringsAreWrittenInPieces() throws IOException {
    HostGraph graph = new HostGraph();
    graph.addNode(PackedLabel.of(Label.of("\\\"😀".repeat(9000))));
    String text = samples.write(graph, Format.DOT);
    assertThat(text).contains("\" + \"");
    assertThat(samples.graph(text).nodeLabel(0)).isEqualTo(graph.nodeLabel(0));
  }

  @ParameterizedTest
  @MethodSource("allButHost")
  void damagedFilesAreReadOrRefusedButNeverCrash(Format format) throws IOException {
    int refused = 0;
    for (int seed = 0; seed < 1000; seed++) {
      Generator generator = new Generator(seed);
      Random random = generator.random();
      byte[] bytes = samples.write(awkward(generator), format).getBytes(StandardCharsets.UTF_8);
      bytes[random.nextInt(bytes.length)] = bytes[random.nextInt(bytes.length)];
      int length = random.nextBoolean() ? bytes.length : random.nextInt(bytes.length);
      try {
        samples.file(Arrays.copyOf(bytes, length), new ReadOptions(format, null, false));
      } catch (BadInput e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 999);
  }

  @Test
  void theExtensionTellsTheFormatInAnyCaseAndUnderGzip(@TempDir Path folder) throws IOException {
    Path packed = folder.resolve("g.GV.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write("digraph { a }".getBytes(StandardCharsets.UTF_16));
    }
    assertThat(Samples.listing(read(packed).graphs().get(0))).isEqualTo("a");
    Path other = Files.writeString(folder.resolve("g.xyz"), "digraph { a }");
    assertThatThrownBy(() -> read(other)).hasMessageContaining("--from");
    assertThat(Format.named("Dimacs")).isEqualTo(Format.named("col")).isEqualTo(Format.DIMACS);
    assertThat(Format.named("png")).isNull();
  }

  @Test
  void emptyOrUnknownStandardInputIsRefused() {
    assertThatThrownBy(() -> samples.graph(" \n")).hasMessageContaining("empty");
    assertThatThrownBy(() -> samples.graph("a,b")).hasMessageContaining("--from");
  }

  @Test
  void theManualsExamplesAreWhatIsWritten() throws IOException {
    String manual = "";
    for (String page : List.of("", "-json", "-markup", "-tables")) {
      manual += Files.readString(Path.of("../docs/formats" + page + ".md"));
    }
    HostGraph graph = samples.graph("(a:red #root)-[e:7]->(b:\"7\" #blue)");
    for (Format format : Format.writable()) {
      assertThat(manual).contains("```\n" + samples.write(graph, format) + "```");
    }
  }

  static Stream<Format> allButHost() {
    return Format.writable().stream().filter(format -> format != Format.HOST);
  }

  private static GraphFile read(Path path) {
    return GraphFiles.read(
        path.toString(), InputStream.nullInputStream(), ReadOptions.DEFAULT, w -> {});
  }

  /** Odd labels and ids, items without ids, and a gap in the edge numbers. */
  private static HostGraph awkward(Generator generator) {
    Random random = generator.random();
    HostGraph graph = generator.graph(5, 6);
    for (int node = 0; node < graph.nodeCount(); node++) {
      graph.relabelNode(node, packed(random, random.nextBoolean()));
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      graph.relabelEdge(edge, packed(random, false));
    }
    graph.setIds(
        ids(Sort.NODE, graph.nodeCount(), random), ids(Sort.EDGE, graph.edgeCount(), random));
    if (graph.edgeCount() > 2) {
      graph.removeEdge(1);
    }
    return graph;
  }

  private static Ids ids(Sort sort, int count, Random random) {
    List<String> ids = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String id = text(random);
      ids.add(ids.contains(id) ? null : id);
    }
    return Ids.of(sort, count, ids::get);
  }

  private static long packed(Random random, boolean root) {
    List<Atom> atoms = new ArrayList<>();
    for (int i = random.nextInt(5) / 2 + random.nextInt(2); i > 0; i--) {
      long number = List.of(7L, -3L, Long.MIN_VALUE, Long.MAX_VALUE).get(random.nextInt(4));
      atoms.add(random.nextInt(4) == 0 ? new Atom.Int(number) : new Atom.Text(text(random)));
    }
    return PackedLabel.of(
        new Label(atoms), Mark.values()[random.nextInt(Mark.values().length)], root);
  }

  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(4); i > 0; i--) {
      text.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }
}
