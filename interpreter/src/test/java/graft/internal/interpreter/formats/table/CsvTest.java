package graft.internal.interpreter.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.GraphFile;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.formats.Samples;
import graft.internal.interpreter.graphfiles.GraphFiles;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Ids;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.testkit.Generator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CsvTest {
  private static final List<String> PIECES =
      List.of(
          "a", "7", "-", "=", "+", "@", "'", "\"", ",", ";", "\t", "\n", " ", "\u00A0", "#", "%",
          "é", "😀", "source", "target", "label", "|", "\u001A");

  private final Samples samples = new Samples();

  private String read(String text) {
    return samples.read(Format.CSV, text);
  }

  private String again(String text, ReadOptions options) throws IOException {
    GraphFile file = samples.file(text.getBytes(StandardCharsets.UTF_8), options);
    HostGraph graph = file.graphs().get(0);
    graph.removeEdge(0);
    graph.addEdge(0, 1, PackedLabel.BLANK);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GraphFiles.write(graph, file.metadata().get(0), Format.CSV, out, warning -> {});
    return out.toString(StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @EnumSource(names = {"CSV", "TSV"})
  void whatIsWrittenReadsBackExactly(Format format) throws IOException {
    for (int seed = 0; seed < 1000; seed++) {
      Generator generator = new Generator(seed);
      Random random = generator.random();
      HostGraph graph = generator.graph(5, 6);
      for (int edge = 0; edge < graph.edgeCount(); edge += 2) {
        graph.relabelEdge(
            edge, PackedLabel.of(Label.of(text(random) + (seed % 9 == 0 ? "\r" : ""))));
      }
      graph.setIds(
          ids(Sort.NODE, graph.nodeCount(), random), ids(Sort.EDGE, graph.edgeCount(), random));
      String text = samples.write(graph, format);
      HostGraph back = samples.graph(text);
      assertThat(items(back)).as(text).isEqualTo(items(graph));
    }
    assertThat(samples.warnings).isEmpty();
  }

  @Test
  void tablesAsPeopleSaveThemGiveTheSameGraph() {
    String clean = read("source,target,label\na,b,x\nb,c,\n");
    for (String text :
        List.of(
            "SOURCE;Target;Label\r\na;b;x\r\n;;\r\nb;c\r\n\u001A",
            "sep=|\nfrom|to|label\ra|b|x\rb|c|",
            "\"sep=;\"\na;b;x\nb;c",
            "Who calls whom,,\n,,\n Label , To , From \n x , b\u00A0,\"a\" \n,c,b,,,\n",
            "# a \"remark,\"\n% another, too\na\tb\tx\n\nb\tc\n",
            "# FromNodeId\tToNodeId\tlabel\na\tb\tx\nb\tc\n",
            "#,from,to,source,label\n1,a,b,survey,x\n2,b,c,survey,\n",
            "src,target,label\na,b,x\nb,c\n",
            ",from,to,source,target,label\n0,May,June,a,b,x\n1,May,July,b,c,\n")) {
      assertThat(read(text)).as(text).isEqualTo(clean);
    }
    assertThat(read("% sym\n1  2\n2 3 \n")).isEqualTo("1 2 3 1>2 2>3");
    assertThat(samples.warnings).isEmpty();
  }

  @Test
  void whatIsDoubtfulEarnsAWarningAtItsLine() {
    Map.of(
            "from,to\na,b\nc,\n", ":3:1: warning: this row lacks an end",
            "caller,callee\na,b\n", ":1:1: warning: this row is read as an edge",
            "from,to\n#java,#jvm\n", ":2:1: warning: this row is read as data",
            "x,y\nfrom,to\na,b\n", ":1:1: warning: this row is above the header",
            "Calls\n1,2\n", ":1:1: warning: this row is taken for a title",
            "from,to\na,b\nfrom,to\n", ":3:1: warning: this row repeats the header",
            "from,to,id\na,b,e\na,b,e\n", ":3:5: warning: an edge repeats an id")
        .forEach(
            (text, warning) -> {
              samples.warnings.clear();
              read(text);
              assertThat(samples.warnings).singleElement().asString().contains(warning);
            });
  }

  @Test
  void whatIsWrongIsRefusedAtItsPlace() {
    Map.of(
            "from,to\na,\"b\nc,d\n",
            ":2:3: error: this quote is never closed",
            "from,to\n\"a\"b,c\n",
            ":2:4: error: expected a separator",
            "from,to\na,b,c\n",
            ":2:5: error: more cells than the header",
            "from,to,To\n",
            "two columns are called",
            "a;b;1,5\n",
            "is the separator",
            ",a,b\na,0,1\n",
            ":1:1: error: this edge has no source",
            "from,to,graft_mark\na,b,pink\n",
            ":2:5: error: expected red",
            "\n",
            "the file is empty",
            "a,".repeat(1001),
            "the limit is 1000")
        .forEach((text, error) -> assertThatThrownBy(() -> read(text)).hasMessageContaining(error));
  }

  @Test
  void formulasStayText() throws IOException {
    HostGraph graph = samples.graph("(`@a`)-[:\"=1+1\"]->(b)-[:-3]->(b)");
    assertThat(samples.write(graph, Format.CSV))
        .isEqualTo("source,target,label\n'@a,b,'=1+1\nb,b,-3\n");
    assertThat(read("from,to\n's-Hertogenbosch,=b\n")).startsWith("'s-Hertogenbosch =b ");
  }

  @Test
  void furtherColumnsStayOnSurvivingEdges() throws IOException {
    String text = "from,to,km,label\na,b,1,x\nb,a,\"2,5\",y\n";
    assertThat(again(text, ReadOptions.DEFAULT))
        .isEqualTo("source,target,label,km\nb,a,y,\"2,5\"\na,b,,\n");
    assertThat(again(text, new ReadOptions(null, "km", false)))
        .isEqualTo("source,target,km,label\nb,a,\"2,5\",y\na,b,,\n");
  }

  @Test
  void otherFormatsWarnOfFurtherColumns() throws IOException {
    byte[] bytes = "from,to,km\na,b,1\n".getBytes(StandardCharsets.UTF_8);
    GraphFile file = samples.file(bytes, ReadOptions.DEFAULT);
    List<Diagnostic> warnings = new ArrayList<>();
    GraphFiles.write(
        file.graphs().get(0),
        file.metadata().get(0),
        Format.GRAPH,
        new ByteArrayOutputStream(),
        warnings::add);
    assertThat(warnings).singleElement().asString().contains("'km'");
  }

  @Test
  void bothDirectionsDoubleTheRowsThatAreNotDirected() {
    String text = "Source,Target,Type\na,b,Undirected\nb,c,Directed\n";
    assertThat(samples.read(new ReadOptions(null, null, true), text))
        .isEqualTo("a b c a>b b>a b>c");
  }

  private static Set<String> items(HostGraph graph) {
    Set<String> items = new TreeSet<>();
    for (int node = 0; node < graph.nodeCount(); node++) {
      items.add(graph.nodeId(node) + " " + graph.nodeLabel(node));
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      String ends = graph.nodeId(graph.source(edge)) + ">" + graph.nodeId(graph.target(edge));
      items.add(graph.edgeId(edge) + ends + " " + graph.edgeLabel(edge));
    }
    return items;
  }

  private static Ids ids(Sort sort, int count, Random random) {
    Set<String> ids = new LinkedHashSet<>();
    while (ids.size() < count) {
      ids.add(PIECES.get(random.nextInt(PIECES.size())) + text(random));
    }
    return Ids.of(sort, count, List.copyOf(ids)::get);
  }

  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(4); i > 0; i--) {
      text.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }
}
