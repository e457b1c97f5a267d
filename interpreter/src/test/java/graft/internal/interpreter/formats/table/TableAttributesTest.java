package graft.internal.interpreter.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.GraphFile;
import graft.internal.interpreter.formats.Labelling;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.formats.Samples;
import graft.internal.interpreter.formats.Scale;
import graft.internal.interpreter.graphfiles.GraphFiles;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Labels, node tables and directions of the line-based formats, read and written again. */
class TableAttributesTest {
  private final Samples samples = new Samples();

  @TempDir Path folder;

  private static ReadOptions labels(List<String> ofNodes, List<String> ofEdges, long scale) {
    return ReadOptions.DEFAULT.withLabelling(
        new Labelling(ofNodes, ofEdges, scale == 0 ? null : new Scale(scale)));
  }

  private ReadOptions beside(String nodes, ReadOptions options) throws IOException {
    return options.withNodeTable(Files.writeString(folder.resolve("n.csv"), nodes).toString());
  }

  private String convert(String text, ReadOptions options, Format to) throws IOException {
    return convert(text, options, to, graph -> {});
  }

  private String convert(String text, ReadOptions options, Format to, Consumer<HostGraph> change)
      throws IOException {
    GraphFile file = samples.file(text.getBytes(StandardCharsets.UTF_8), options);
    int last = file.graphs().size() - 1;
    HostGraph graph = file.graphs().get(last);
    change.accept(graph);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GraphFiles.write(
        graph, file.metadata().get(last), to, out, w -> samples.warnings.add(w.render()));
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void severalColumnsMakeAListInTheOrderGiven() throws IOException {
    ReadOptions options = labels(List.of(), List.of("km", "label"), 10);
    String text = "from,to,label,km\na,b,x,2.5\nb,c,,4\n";
    assertThat(samples.read(options, text)).isEqualTo("a b c a>b:25:x b>c:40");
    assertThat(convert(text, options, Format.CSV))
        .isEqualTo(
            "source,target,label,graft_typed,old label,km\na,b,25:x,true,x,2.5\nb,c,40,,,4\n");
    assertThat(samples.warnings).isEmpty();
    assertThat(samples.read(options, text + "c,d,y,\nd,e,z,")).endsWith("c>d:y d>e:z");
    assertThat(samples.warnings).singleElement().asString().contains(":4:1:", "no 'km'");
  }

  @Test
  void scaleLeavesStringsAloneAndRefusesDoubt() {
    ReadOptions tenfold = labels(List.of(), List.of(), 10);
    assertThat(
            samples.read(tenfold, "from;to;label;graft_typed\na;b;0,5\na;b;\"1:\"\"2\"\"\";true"))
        .isEqualTo("a b a>b:5 a>b:10:\"2\"");
    assertThat(
            samples.read(
                labels(List.of(), List.of("a", "b"), 10), "from,to,a:int,b:string\nx,y,1,1"))
        .isEqualTo("x y x>y:10:\"1\"");
    assertThat(samples.read(labels(List.of(), List.of("weight"), 10), "1 2 0.5")).endsWith("1>2:5");
    assertThat(
            samples.read(
                labels(List.of("weight"), List.of("weight"), 2), "p edge 2 1\nn 1 4\ne 1 2 1.5"))
        .isEqualTo("1:8 2 1>2:3");
    assertThatThrownBy(() -> samples.read(tenfold, "from;to;label\na;b;1,234"))
        .hasMessageContainingAll(":2:5:", "thousands");
    assertThatThrownBy(() -> samples.read(tenfold, "from,to,label\na,b,0.25"))
        .hasMessageContainingAll(":2:5:", "not whole");
  }

  @Test
  void labelsGoBackIntoTheirColumns() throws IOException {
    ReadOptions chosen = labels(List.of("name"), List.of("km"), 0);
    ReadOptions options = beside("Id;name;age\n1;oak;7\n3;ash;\n2;;9\n", chosen);
    String written = convert("from,to,km,label\n1,2,5,x\n", options, Format.CSV);
    assertThat(written)
        .isEqualTo(
            """
            source,target,km,name,graft_node,label,age
            1,,,oak,true,,7
            3,,,ash,true,,
            2,,,,true,,9
            1,2,5,,,x,
            """);
    assertThat(convert(written, chosen, Format.CSV)).isEqualTo(written);
    assertThat(samples.warnings).isEmpty();
  }

  @Test
  void theFlagForGraftsSyntaxBelongsToOneColumn() {
    ReadOptions km = ReadOptions.DEFAULT.withLabel("km");
    assertThat(samples.read(km, "source,target,km,graft_typed\na,b,1:2,true")).endsWith(":1:2");
    assertThat(samples.read(km, "source,target,label,graft_typed,km\na,b,1:2,true,x y"))
        .endsWith(":\"x y\"");
  }

  @Test
  void aNodeTableIsMatchedWithTheEnds() throws IOException {
    ReadOptions plain = ReadOptions.DEFAULT;
    assertThat(samples.read(beside("Trees\nlabel\t~id\noak\t1\nelm\t2", plain), "from,to\n1.0,2"))
        .isEqualTo("1:oak 2:elm 1>2");
    assertThat(
            samples.read(beside("id:ID(P),:LABEL\n1,Man", plain), ":START_ID(P),:END_ID(M)\n1,1"))
        .isEqualTo("P:1:Man M:1 P:1>M:1");
    assertThat(samples.warnings).last().asString().contains("no row describes 'M:1'");
    assertThat(samples.read(beside("id\nNew York\na", plain), "from,to\na,a"))
        .isEqualTo("New York a a>a");
    samples.read(beside("id,age\n1,5\n2,6\nAll,11", plain), "from,to\n1,2");
    assertThat(samples.warnings).last().asString().contains("n.csv:4:1:", "footer");
    for (List<String> bad :
        List.of(
            List.of("id,label\n1,a\n1,b", "n.csv:3:1: error: this node has a row already"),
            List.of("id,label\n7,1\n8,2", "has no end of any edge"),
            List.of("1,oak\n2,elm", "no column is called id"),
            List.of("id,label\n,a", "has no id"))) {
      ReadOptions options = beside(bad.get(0), plain);
      assertThatThrownBy(() -> samples.read(options, "from,to\n1,2"))
          .hasMessageContaining(bad.get(1));
    }
    ReadOptions options = beside("id\na", plain);
    assertThatThrownBy(() -> samples.read(options, "digraph { a }"))
        .hasMessageContaining("--node-table goes with an edge list");
  }

  @Test
  void undirectedFilesStayUndirected() throws IOException {
    for (String text :
        List.of(
            "&AO\nA?\nA_\nA_",
            ":An",
            "p edge 2 1\ne 2 1",
            "% sym\n1 2",
            "# Undirected graph: g.txt\n1 2",
            "Source,Target,Type\na,b,Undirected",
            "*Vertices 2\n*Edges\n1 2",
            "%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1")) {
      samples.warnings.clear();
      assertThat(convert(text, ReadOptions.DEFAULT, Format.DOT)).as(text).startsWith("graph");
      assertThat(convert(text, ReadOptions.DEFAULT, Format.CSV)).endsWith(",Undirected\n");
      ReadOptions both = ReadOptions.DEFAULT.withBothDirections(true);
      assertThat(convert(text, both, Format.CSV)).hasLineCount(3).doesNotContain("Undirected");
      assertThat(samples.warnings).isEmpty();
      convert(text, ReadOptions.DEFAULT, Format.DIGRAPH6);
      assertThat(samples.warnings).anyMatch(warning -> warning.contains("undirected edges"));
    }
    assertThat(convert("A_\n&AO", ReadOptions.DEFAULT, Format.DOT)).startsWith("digraph");
  }

  @Test
  void aCreatedEdgeHasADirectionEvenInThePlaceOfAnother() throws IOException {
    Consumer<HostGraph> replace =
        graph -> {
          graph.removeEdge(0);
          graph.addEdge(1, 0, PackedLabel.BLANK);
        };
    assertThat(convert("Bg", ReadOptions.DEFAULT, Format.CSV, replace))
        .isEqualTo("source,target,label,type\n1,2,,Undirected\n1,0,,Directed\n");
  }

  @Test
  void idsThatLookLikeDecimalsReadBack() throws IOException {
    ReadOptions km = ReadOptions.DEFAULT.withLabel("km");
    String written = convert("from,to,km\n\"1.0\",\"2.0\",3", km, Format.CSV);
    assertThat(samples.read(km, written)).isEqualTo("1.0 2.0 1.0>2.0:3");
  }
}
