package graft.internal.interpreter.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.api.GraftGraph;
import graft.api.GraphFormat;
import graft.api.GraphSource;
import graft.api.Options;
import graft.internal.interpreter.formats.Labelling;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.formats.Samples;
import graft.internal.interpreter.formats.Scale;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the cases, a slash ends a line. */
class MatrixMarketAndPajekTest {
  private static final String NETWORK =
      """
      *Network trees
      *Vertices 3
      1 "old oak" 0.1 0.2 0.5 box ic Red
      3 elm
      *Arcs :1 "shades"
      1 2 2.5 l "at noon"
      *Edges
      2 3
      """;

  private final Samples samples = new Samples();

  private String read(String lines) {
    String banner = lines.startsWith("*") ? "" : "%%MatrixMarket matrix ";
    return samples.read(ReadOptions.DEFAULT, banner + lines.replace('/', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          coordinate pattern general/% a comment//3 3 1/2 1 ==> 1 2 3 2>1
          Coordinate Integer Symmetric/2 2 2/2 1 +07/2 2 0 ==> 1 2 2>1:7 2>2:0
          coordinate integer skew-symmetric/2 2 1/2 1 5 ==> 1 2 2>1:5 1>2:-5
          coordinate pattern general/1 2 1/1 1 ==> row:1 column:1 column:2 row:1>column:1
          array integer general/2 2/0/3/4/0 ==> 1 2 2>1:3 1>2:4
          array real symmetric/2 2/1/2/0.0e+00 ==> 1 2 1>1:1 2>1:2
          array integer skew-symmetric/3 3/0/2/3 ==> 1 2 3 3>1:2 1>3:-2 3>2:3 2>3:-3
          *Vertices 3/*Arcslist/1 2 3/*Edgeslist/3 2 ==> 1 2 3 1>2 1>3 3>2
          *vertices 2/1 a 0.0 0.0 ellipse/2 7/*matrix/0 1/0 0 ==> 1:a 2:7 1>2
          *Vertices 3 1/*Matrix/0 1 ==> 1 2 3 1>3
          *Network a/*Vertices 1/*Network b/*Vertices 2/*Arcs/2: 2 1 1 [1-3] ==> 1 | 1 2 2>1
          """)
  void eachKindIsRead(String lines, String graph) {
    assertThat(read(lines)).isEqualTo(graph);
    assertThat(samples.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          coordinate pattern general/2 2 2/1 2 ==> :2:1: error: 2 entries are declared but 1 listed
          coordinate pattern general/2 2 1/1 2/2 1 ==> :4:1: error: more entries
          coordinate pattern general/2 2 1/0 1 ==> :3:1: error: there is no row 0
          coordinate pattern general/2 2 1/1 2 3 ==> :3:5: error: the banner says pattern
          coordinate real general/2 2 1/1 2 ==> expected a value
          coordinate real symmetric/2 3 0 ==> as many columns as rows
          coordinate real general/99999999999 1 0 ==> too many nodes
          coordinate real/1 1 0 ==> expected general
          *Vertices 2/*Arcs/1 3 ==> :3:3: error: there is no vertex 3
          *Vertices 2/1 a/1 b ==> :3:1: error: this vertex has a line already
          *Vertices 1/1 New York ==> put quotes round
          *Vertices 1/1 Route 66 ==> put quotes round
          *Vertices 1/1 "a ==> not closed
          *Vertices 3/*Arcs/1 2 3 1 ==> expected a parameter
          *Vertices 2/*Matrix/0 1/0 ==> 3 of its 4 entries
          *Vertices 2/*Links ==> expected *Arcs
          *Vertices 99999999999 ==> too many nodes
          """)
  void whatIsWrongIsRefusedAtItsPlace(String lines, String error) {
    assertThatThrownBy(() -> read(lines)).hasMessageContaining(error);
  }

  @Test
  void whatIsNotInTheLabelsIsNamed() {
    assertThat(read("coordinate complex hermitian/2 2 1/2 1 3 4")).isEqualTo("1 2 2>1:3 1>2:3");
    assertThat(read("*Vertices 2/*Arcs/1 2 5/*Partition p/*Vertices 2/1/2")).isEqualTo("1 2 1>2");
    assertThat(String.join("\n", samples.warnings))
        .contains("value,imaginary", "--edge-label weight", "*Partition");
  }

  @Test
  void attributesMakeLabels() {
    Labelling labelling = new Labelling(List.of("ic"), List.of("weight", "relation"), new Scale(2));
    assertThat(samples.read(ReadOptions.DEFAULT.withLabelling(labelling), NETWORK))
        .isEqualTo("1:Red 2 3 1>2:5:shades 2>3");
  }

  @Test
  void aFormatThatIsOnlyReadGivesWayToOneThatLosesNothing() {
    Options options = Options.defaults();
    GraftGraph graph =
        GraphSource.of(new ByteArrayInputStream(NETWORK.getBytes(StandardCharsets.UTF_8)))
            .read(options);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThatThrownBy(() -> graph.write(out, GraphFormat.named("pajek"), options))
        .hasMessageContaining("only read");
    graph.write(out, graph.format(), options);
    assertThat(out.toString(StandardCharsets.UTF_8))
        .isEqualTo(
            """
            source,target,label,graft_node,type,weight,relation,x,y,z,shape,ic
            1,,old oak,true,,,,0.1,0.2,0.5,box,Red
            3,,elm,true,,,,,,,,
            1,2,at noon,,Directed,2.5,shades,,,,,
            2,3,,,Undirected,,,,,,,
            """);
    assertThat(GraphFormat.readable()).contains(GraphFormat.named("mtx"));
    assertThat(GraphFormat.all()).doesNotContain(GraphFormat.named("mtx"));
  }
}
