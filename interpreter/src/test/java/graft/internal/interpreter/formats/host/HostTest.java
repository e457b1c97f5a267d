package graft.internal.interpreter.formats.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.GraphFile;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.formats.Samples;
import graft.internal.interpreter.graphfiles.GraphFiles;
import graft.internal.interpreter.source.BadInput;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostTest {
  private static final ReadOptions HOST = new ReadOptions(Format.HOST, null, false);

  private final Samples samples = new Samples();

  @Test
  void readsEveryPartOfTheSyntax() {
    String text =
        """
        // (a comment | with "signs
        [ <1.5, -2> | (007(R), 1 : "a\\" : empty : - 2 # red <.5e-3, 4>) // more
          (n_1, "//|(é" # grey) (R, empty) (4294967296, -9223372036854775808)
        | (e, 7, n_1, empty # dashed) (0, R, 4294967296, 9223372036854775807) ]
        """;
    String same =
        """
        {"nodes": [{"id": "7", "label": [1, "a\\\\", -2], "mark": "red", "root": true},
          {"id": "n_1", "label": "//|(é", "mark": "grey"}, {"id": "R"},
          {"id": "4294967296", "label": -9223372036854775808}],
         "edges": [{"source": "7", "target": "n_1", "mark": "dashed"},
          {"source": "R", "target": "4294967296", "label": 9223372036854775807}]}
        """;
    assertThat(samples.read(HOST, text)).isEqualTo(samples.read(Format.JSON, same));
    assertThat(samples.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          [ (0, 1) (00, 2) | ]; 1:11: error: there is already a node '00'
          [ (a, 1) (b, 1) (a, 2) | ]; 1:18: error: there is already a node 'a'
          [ (0, 1) | (0, 0, 7, 1) ]; 1:19: error: the graph has no node '7'
          [ (0, 1) | (0, x, 0, 1) ]; 1:16: error: the graph has no node 'x'
          [ | (0, 0, 0, 1) ]; 1:9: error: the graph has no node '0'
          [ (0, 9223372036854775808) | ]; 1:7: error: this integer does not fit
          [ (0, -92233720368547758080) | ]; 1:7: error: this integer does not fit
          [ (0, 1.5) | ]; 1:7: error: a label has no fractions
          [ (0, "a) | ]; 1:7: error: this string is not closed
          [ (0, emptyish) | ]; 1:7: error: expected a label
          [ (0, 1 # any) | ]; 1:11: error: expected a mark
          [ (0, 1 <1, >) | ]; 1:13: error: expected a coordinate
          [ (0, 1) (0, 0, 0, 1) ]; 1:11: error: there is already a node
          [ (0, 1) (1, 0, 0, 1) ]; 1:15: error: a node has only an id and a label
          [ (0, 1) |; 1:11: error: expected an edge, or the ']' that closes the graph, but the file
          [ | ] [ | ]; 1:7: error: expected the end of the file
          [ (0, “a”) | ]; (U+201C)
          """)
  void mistakesAreRefusedWithTheirPlace(String text, String message) {
    assertThatThrownBy(() -> samples.read(HOST, text))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void edgesThatRepeatAnIdAreKeptUnderNewOnes() throws IOException {
    GraphFile file = file("[ (0, 1) | (4, 0, 0, 1) (4, 0, 0, 2) (5, 0, 0, 3) (5, 0, 0, 4) ]");
    assertThat(written(file, file.graphs().get(0)))
        .isEqualTo("[ (0, 1) | (4, 0, 0, 1) (6, 0, 0, 2) (5, 0, 0, 3) (8, 0, 0, 4) ]");
    assertThat(samples.warnings).singleElement().asString().contains("1:26: warning");
  }

  @Test
  void survivorsKeepIdsAndPositionsAndNewItemsTakeNeither() throws IOException {
    GraphFile file = file("[ <0,1> | (5, 1 <1.50,-2>) (9, 2 <3,4>) (2, 3) | ]");
    HostGraph graph = file.graphs().get(0).copy();
    graph.removeNode(1);
    graph.addEdge(0, graph.addNode(PackedLabel.BLANK), PackedLabel.BLANK);
    assertThat(written(file, graph))
        .isEqualTo("[ <0, 1> | (5, 1 <1.50, -2>) (2, 3) (10, empty) | (0, 5, 10, empty) ]");
    assertThat(written(file, samples.graph("[ (3, 3) | ]"))).isEqualTo("[ (3, 3) | ]");
    assertThat(samples.warnings).isEmpty();
  }

  @Test
  void idsThatGp2CannotReadBecomeUnusedNumbers() throws IOException {
    GraphFile file = file("(a) (`1`) (`01`) (`-1`) (a)->(`01`)");
    assertThat(written(file, file.graphs().get(0)))
        .isEqualTo("[ (2, empty) (1, empty) (4, empty) (5, empty) | (0, 2, 4, empty) ]");
    assertThat(samples.warnings).singleElement().asString().contains("replaced by numbers");
    GraphFile full = file("[ (2147483647, 1) (a, 2) | ]");
    assertThat(written(full, full.graphs().get(0))).isEqualTo("[ (0, 1) (1, 2) | ]");
  }

  @Test
  void aStringThatCannotBeSpeltIsRefusedBeforeAnyOutput() {
    for (String string : List.of("a\"b", "a\nb", "\r")) {
      HostGraph graph = new HostGraph();
      for (int i = 0; i < 20_000; i++) {
        graph.addNode(PackedLabel.BLANK);
      }
      graph.addEdge(0, 1, PackedLabel.of(Label.of(string)));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      assertThatThrownBy(() -> GraphFiles.write(graph, Format.HOST, out, warning -> {}))
          .hasMessageContaining("an edge from 'n0' to 'n1'");
      assertThat(out.size()).isZero();
    }
  }

  @Test
  void writingWarnsOfWhatGp2CannotHold() throws IOException {
    String fits = "2147483647:\"" + "x".repeat(63) + "\"" + ":1".repeat(62);
    samples.write(samples.graph("[ (0, " + fits + ") | (0, 0, 0, 1 # dashed) ]"), Format.HOST);
    assertThat(samples.warnings).isEmpty();
    String large = "2147483648:\"" + "é".repeat(64) + "\"" + ":1".repeat(63);
    samples.write(samples.graph("[ (0, " + large + " # dashed) | ]"), Format.HOST);
    assertThat(samples.warnings)
        .singleElement()
        .asString()
        .contains("32 bits", "63 characters", "ASCII", "64 atoms", "dashed nodes");
  }

  @Test
  void standardInputIsToldFromAJsonArray() {
    for (String text : List.of("[|]", "// a\n[ // b\n(0, 1) | ]", "[<1, 2> | | ]")) {
      assertThat(file(text).format()).isEqualTo(Format.HOST);
    }
    assertThat(file("[ {\"nodes\": [], \"edges\": []} ]").format()).isEqualTo(Format.JSON);
  }

  @Test
  void whatIsWrittenReadsBackExactly() throws IOException {
    for (int seed = 0; seed < 300; seed++) {
      String text = text(new Random(seed), seed == 0 ? 70_000 : seed % 20);
      GraphFile file = file(text);
      HostGraph graph = file.graphs().get(0);
      assertThat(written(file, graph)).isEqualTo(text);
      // By way of JSON, ids are plain strings and labels come from another reader.
      String plain = samples.write(samples.graph(samples.write(graph, Format.JSON)), Format.HOST);
      assertThat(plain).isEqualTo(samples.write(graph, Format.HOST));
    }
  }

  @Test
  void damagedFilesAreReadOrRefusedButNeverCrash() {
    int refused = 0;
    for (int seed = 0; seed < 2000; seed++) {
      Random random = new Random(seed);
      byte[] bytes = text(random, 4).getBytes(StandardCharsets.UTF_8);
      bytes[random.nextInt(bytes.length)] = bytes[random.nextInt(bytes.length)];
      int length = random.nextBoolean() ? bytes.length : random.nextInt(bytes.length);
      try {
        samples.file(Arrays.copyOf(bytes, length), HOST);
      } catch (BadInput e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 1999);
  }

  @Test
  void theIdTableAgreesWithAList() {
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      HostIds ids = new HostIds(random.nextInt(50));
      List<String> plain = new ArrayList<>();
      int next = random.nextInt(5);
      for (int i = 0; i < 80; i++) {
        int jump = random.nextInt(1 + seed % 40) > 0 ? -1 : random.nextInt(2 + seed % 3);
        int number = jump < 0 ? next++ : random.nextInt(jump == 2 ? Integer.MAX_VALUE : 90);
        String id = (jump == 3 ? "n" : "") + number;
        byte[] bytes = id.getBytes(StandardCharsets.UTF_8);
        int key = jump == 3 ? ids.keyOfName(bytes, 0, bytes.length) : number;
        if (seed % 2 == 0) {
          assertThat(ids.find(key)).isEqualTo(plain.indexOf(id));
        }
        boolean unused = !plain.contains(id);
        assertThat(ids.add(key)).isEqualTo(unused);
        plain.add(unused ? id : null);
        assertThat(ids.apply(i)).isEqualTo(plain.get(i));
      }
    }
  }

  private GraphFile file(String text) {
    return samples.file(text.getBytes(StandardCharsets.UTF_8), ReadOptions.DEFAULT);
  }

  private String written(GraphFile file, HostGraph graph) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GraphFiles.write(
        graph, file.metadata().get(0), Format.HOST, out, w -> samples.warnings.add(w.render()));
    return out.toString(StandardCharsets.UTF_8).replaceAll("\n *", " ").strip();
  }

  /** A graph as it is written, but on one line. */
  private static String text(Random random, int size) {
    List<Integer> ids = new ArrayList<>();
    int step = random.nextBoolean() ? 1 : 1 + random.nextInt(30_000);
    for (int i = 0; i < size; i++) {
      ids.add(3 + i * step);
    }
    if (random.nextBoolean()) {
      Collections.shuffle(ids, random);
    }
    StringBuilder text = new StringBuilder("[ ");
    for (int id : ids) {
      text.append('(').append(id).append(random.nextInt(4) == 0 ? "(R), " : ", ");
      text.append(label(random)).append(random.nextBoolean() ? ") " : " <" + id + ", -0.5>) ");
    }
    text.append("| ");
    for (int id : ids) {
      text.append('(').append(id).append(", ").append(ids.get(random.nextInt(size))).append(", ");
      text.append(ids.get(random.nextInt(size))).append(", ").append(label(random)).append(") ");
    }
    return text.append(']').toString();
  }

  private static String label(Random random) {
    List<String> strings = List.of("", "7", "\\", "// | (", "é😀", "empty");
    List<String> atoms = new ArrayList<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      atoms.add(
          random.nextBoolean()
              ? Long.toString(random.nextLong() >> random.nextInt(64))
              : '"' + strings.get(random.nextInt(strings.size())) + '"');
    }
    Mark mark = Mark.values()[random.nextInt(Mark.values().length)];
    return (atoms.isEmpty() ? "empty" : String.join(":", atoms))
        + (mark == Mark.UNMARKED ? "" : " # " + mark.word());
  }
}
