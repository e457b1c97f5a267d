package graft.internal.interpreter.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.GraphFile;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.formats.Samples;
import graft.internal.interpreter.graphfiles.GraphFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables as other tools write them. In the cases, a slash ends a line. */
class EdgeListTest {
  private final Samples samples = new Samples();

  private String read(Format format, String lines) {
    return samples.read(format, lines.replace('/', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          oak elm/elm ash ==> oak elm ash oak>elm elm>ash
          New York,Los Angeles/Los Angeles,Rome ==> New York Los Angeles Rome New York>Los Angeles Los Angeles>Rome
          1 2\t5/2 3\t6 ==> 1 2 3 1>2:5 2>3:6
          1, 2/2, 3 ==> 1 2 3 1>2 2>3
          %3 3 2/1 2/2 3 ==> 1 2 3 1>2 2>3
          `#made by hand/1 2 # the first/2 3` ==> 1 2 3 1>2 2>3
          `## two, marks/1,2` ==> 1 2 1>2
          `# source target weight/1,2,5` ==> 1 2 1>2
          `# FromNodeId\tToNodeId/1 2` ==> 1 2 1>2
          source target label/a b x ==> a b a>b:x
          Roads from here to there/from,to/a,b ==> a b a>b
          0 1 {'label': 'a, b', 'w': (1, 2)}/1 0 {} ==> 0 1 0>1:"a, b" 1>0
          0,1,{'w': 2, 'label': '7'}/1,2,{'label': np.int64(7)} ==> 0 1 2 0>1:"7" 1>2:7
          ~id,~from,~to,~label,km:int/e1,a,b,road,3 ==> a b a>b:road
          :START_ID(P),since,:END_ID(P),:TYPE/1,2001,2,KNOWS ==> 1 2 1>2:KNOWS
          who:START_ID(P),:END_ID(M)/1,1 ==> P:1 M:1 P:1>M:1
          % bip unweighted/% 2 2 1/1 1/2 1 ==> left:1 right:1 left:2 left:1>right:1 left:2>right:1
          origin,destination,count/A,B,3 ==> A B A>B
          year,to_city,from_city/2001,A,B ==> B A B>A
          protein1 protein2 score/A B 3 ==> A B A>B
          u,v/1,2 ==> 1 2 1>2
          "","V1","V2"/"1","a","b"/"2","b","c" ==> a b c a>b b>c
          1,2,3/2,3,4/3,4,5 ==> 1 2 3 4 1>2:3 2>3:4 3>4:5
          0,1,NA/1,2,NA/2,0,NA ==> 0 1 2 0>1:NA 1>2:NA 2>0:NA
          %,bip,unweighted/%,2,2,1/1,1/2,1 ==> left:1 right:1 left:2 left:1>right:1 left:2>right:1
          node1,node2/a,b ==> a b a>b
          node1,node2/node2,node3 ==> node1 node2 node3 node1>node2 node2>node3
          0 1/1 0 ==> 0 1 0>1 1>0
          0 1 5/1 2 3/2 0 4 ==> 0 1 2 0>1:5 1>2:3 2>0:4
          ,a,b/a,0,1/b,0,0 ==> a b a>b
          name;b;a/a;2;/b;;3 ==> a b a>b:2 b>a:3
          "a" "b"/"a" 0 1/"b" 1 1 ==> a b a>b b>a b>b
          ,0,1/0,0.0,1.0/1,0.0,0.0 ==> 0 1 0>1
          """)
  void whatHasOneReadingIsReadInSilence(String lines, String graph) {
    assertThat(read(Format.CSV, lines)).isEqualTo(graph);
    assertThat(samples.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          1 2 0,5/2 3 1,5 ==> 1 2 3 1>2:"0,5" 2>3:"1,5" ==> --scale
          a b 0,5/b c 1,5 ==> a b c a>b:"0,5" b>c:"1,5" ==> --scale
          from,to,label/a,b,4.0 ==> a b a>b:"4.0" ==> label 4.0
          from,to/1,2.0/2,1.0 ==> 1 2 1>2 2>1 ==> such as 2.0
          1.0e+00 2.0e+00/2.0e+00 3.0e+00 ==> 1 2 3 1>2 2>3 ==> such as 1.0e+00
          source,target,label/1,2.0,/2,1.0, ==> 1 2.0 2 1.0 1>2.0 2>1.0 ==> '2.0' and '2' are two
          from,to/1.5,2.0/2,1.5 ==> 1.5 2.0 2 1.5>2.0 2>1.5 ==> '2.0' and '2' are two
          from,to/07,x/7,x ==> 07 x 7 07>x 7>x ==> '07' and '7' are two
          from,to/##a,##b ==> ##a ##b ##a>##b ==> read as data
          a b/#b a/b a ==> a b #b a>b #b>a b>a ==> read as data
          1 2/#2 3/3 4 ==> 1 2 3 4 1>2 3>4 ==> taken for a comment
          My first graph/1 2/2 3 ==> 1 2 3 1>2 2>3 ==> taken for a title
          parent,child/x,y ==> x y x>y ==> taken for a header
          0,1/a,b/b,c ==> 0 1 a b c 0>1 a>b b>c ==> if it is a header
          `# Nodes: 3 Edges: 3/1 2/2 3` ==> 1 2 3 1>2 2>3 ==> cut short
          `# Nodes: 4 Edges: 2/1 2/2 3` ==> 1 2 3 1>2 2>3 ==> 4 nodes are declared
          `# user item/1 2/2 3` ==> 1 2 3 1>2 2>3 ==> :START_ID
          nodes 3/1 2/2 3 ==> nodes 3 1 2 nodes>3 1>2 2>3 ==> among numbers
          from,to/1,2/2,NA ==> 1 2 NA 1>2 2>NA ==> among numbers
          1;2;0,5 ==> 1 2 1>2:"0,5" ==> --scale
          1,2,3/2,4 ==> 1 2 4 1>2:3 2>4 ==> --from adjlist
          """)
  void whatIsDoubtfulIsNamed(String lines, String graph, String warning) {
    assertThat(read(Format.CSV, lines)).isEqualTo(graph);
    assertThat(samples.warnings).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          0,1,0/0,0,1/0,0,0 ==> --from matrix
          0 1/0 0 ==> --from matrix
          False,True,False/False,False,True/False,False,False ==> --from matrix
          0,inf,3/2,0,inf/inf,1,0 ==> --from matrix
          -,1,0/0,-,1/1,0,- ==> in a matrix
          2,1,1/1,3,1/1,1,4 ==> --from matrix
          ,a,b/a,NA,1/b,1,NA ==> not 'NA'
          *Vertices,2/1,a/2,b/*Arcs,/1,2 ==> Pajek
          0 2.5 0/1 0 3/4 4 0 ==> --from matrix
          a,b,c/0,1,0/0,0,1/0,0,0 ==> --from matrix
          a,0,1,0/b,0,0,1/c,0,0,0 ==> --from matrix
          3/0 1 0/0 0 1/0 0 0 ==> --from matrix
          ,x,y,z/a,0,1,0/b,1,1,0 ==> --from matrix
          who,x,y,z/a,0,1,0/b,1,1,0 ==> which columns
          0 1 2/1 2/2 ==> --from adjlist
          a,b,c/b,c,/c,, ==> --from adjlist
          0 1 2/1 0 2/2 0 1 ==> add a header
          a: b/b: c ==> --from adjlist
          4 4 2/1 2/2 3 ==> numbers of nodes and edges
          5 2/1 2/2 3 ==> numbers of nodes and edges
          3 4 2/1 2 7/2 4 8 ==> numbers of nodes and edges
          Id,Label/1,oak/2,elm ==> --node-table
          name,age/ann,30/bob,40 ==> --node-table
          personId:ID,name/p,Ann ==> --node-table
          1,oak/2,elm ==> --node-table
          userId,movieId,rating/1,1,4/1,2,5 ==> :START_ID(user)
          a -> b/c -> d ==> source label target
          ann\tknows\tbob/bob\tlikes\tcy ==> triples
          a/b/c a b ==> --from adjlist
          A,B/0,1/0,0 ==> --from matrix
          c,b,,a/0,1,a,0/1,0,b,0/0,0,c,1 ==> which columns
          4 3/2 3/1/1 4/3 ==> numbers of nodes and edges
          (0, 0) (0, 1)/(0, 1) (1, 1) ==> within brackets
          Salt Lake City,Boise ==> ',' or the blank
          Boston New York/Chicago Boston ==> quotes
          0 1 {'w': 2 ==> not closed
          0 1 {'w' 2} ==> expected ':'
          %%MatrixMarket matrix array real general/1 1/1 ==> --from mtx
          """)
  void whatHasTwoReadingsIsRefusedWithWhatDecides(String lines, String remedy) {
    assertThatThrownBy(() -> read(Format.CSV, lines)).hasMessageContaining(remedy);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          matrix ==> 0,1,0/0,0,1/0,0,0 ==> 0 1 2 0>1 1>2
          matrix ==> 0 2/1 0 ==> 0 1 0>1:2 1>0:1
          matrix ==> a,b/0,1/0,0 ==> a b a>b
          matrix ==> 0,1,2/0,1,0/0,0,0/0,0,0 ==> 0 1 2 0>1
          matrix ==> "1","2"/"1",0,1/"2",0,0 ==> 1 2 1>2
          adjlist ==> node,neighbours/a,b,c ==> a b c a>b a>c
          matrix ==> a,0,1/b,0,0 ==> a b a>b
          matrix ==> who,x,y/a,0,1 ==> row:a column:x column:y row:a>column:y
          matrix ==> 0 1 0/1 0 0 ==> row:0 row:1 column:0 column:1 column:2 row:0>column:1 row:1>column:0
          adjlist ==> #made by hand/0 1 2/1 2/3 ==> 0 1 2 3 0>1 0>2 1>2
          adjlist ==> a: b, c/b: c, a ==> a b c a>b a>c b>c b>a
          adjlist ==> a: b c/b: ==> a b c a>b a>c
          """)
  void theFlagDecides(String format, String lines, String graph) {
    assertThat(read(Format.named(format), lines)).isEqualTo(graph);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          g.txt ==> c d/d p ==> TSV
          g.edges ==> graph theory/graph paper ==> TSV
          g.edgelist ==> graph x {'w': 1} ==> TSV
          g.txt ==> <a> <b>/<b> <a> ==> TSV
          g.txt ==> digraph { a } ==> DOT
          g.CYJS ==> {"elements": {"nodes": []}} ==> JSON
          g.txt ==> (a)->(b) ==> GRAPH
          g.txt ==> Bg/Bw ==> GRAPH6
          g.txt ==> c hello/p edge 2 1/e 1 2 ==> DIMACS
          g.edges ==> %MatrixMarket matrix coordinate pattern general/1 1 0 ==> MATRIX_MARKET
          g.csv ==> % a network/*vertices 1 ==> PAJEK
          out.name ==> % asym/1 2 ==> TSV
          g ==> `# SNAP/1 2` ==> TSV
          g ==> :START_ID,:END_ID/a,b ==> CSV
          g ==> <gexf><graph/></gexf> ==> GEXF
          """)
  void theContentOutranksALooseExtension(
      String name, String lines, Format format, @TempDir Path folder) throws IOException {
    String text = lines.startsWith("<gexf") ? lines : lines.replace('/', '\n');
    String path = Files.writeString(folder.resolve(name), text).toString();
    GraphFile file =
        GraphFiles.read(path, InputStream.nullInputStream(), ReadOptions.DEFAULT, warning -> {});
    assertThat(file.format()).isEqualTo(format);
  }

  @Test
  void theSeparatorIsSoughtPastIsolatedNodes() {
    assertThat(read(Format.ADJACENCY_LIST, "a/".repeat(30) + "a b")).isEqualTo("a b a>b");
  }

  @Test
  void aCellOfAnAdjacencyListIsOneNode() {
    assertThat(read(Format.ADJACENCY_LIST, "a\tb,c")).isEqualTo("a b,c a>b,c");
    assertThat(samples.warnings).singleElement().asString().contains(":1:3:", "one node");
    assertThatThrownBy(() -> read(Format.ADJACENCY_LIST, "a 1/b {}"))
        .hasMessageContaining("no attributes");
  }

  @Test
  void aWordAmongNumbersIsNamed() {
    read(Format.CSV, "1 2/".repeat(30) + "Total 30");
    assertThat(samples.warnings).singleElement().asString().contains(":31:1:", "among numbers");
  }
}
