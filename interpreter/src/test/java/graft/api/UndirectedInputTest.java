package graft.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UndirectedInputTest {
  private static final GraftFile STD = GraftFile.parse("import \"std\"");
  private static final String TRIANGLE = "graph { a -- b -- c; a -- c }";

  private final List<String> warnings = new ArrayList<>();
  private final Options options =
      Options.defaults()
          .withListener(
              new Listener() {
                @Override
                public void warning(Problem warning) {
                  warnings.add(warning.toString());
                }
              });

  private static GraphSource source(String text) {
    return GraphSource.of(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
  }

  private GraftGraph read(String text) {
    return source(text).read(options);
  }

  private boolean iso(String one, String other) {
    return read(one).isIsomorphicTo(read(other), options);
  }

  private static String mixed(String... edges) {
    StringBuilder text = new StringBuilder("<graphml><graph edgedefault='undirected'>");
    text.append("<node id='a'/><node id='b'/><node id='c'/>");
    for (String edge : edges) {
      text.append(
          "<edge source='%s' target='%s' directed='%s'/>"
              .formatted(edge.charAt(0), edge.charAt(2), edge.charAt(1) == '>'));
    }
    return text + "</graph></graphml>";
  }

  @Test
  void isomorphismIgnoresTheDirectionOfUndirectedEdgesOnly() {
    assertThat(iso("graph { a -- b -- c }", "graph { b -- a; b -- c }")).isTrue();
    assertThat(iso("graph { a -- b -- a -- a }", "graph { a -- b; a -- b -- b }")).isTrue();
    assertThat(iso("graph { a -- b -- c -- d }", "graph { a -- {b c d} }")).isFalse();
    assertThat(iso("graph { a -- b [label=1] }", "graph { b -- a [label=2] }")).isFalse();
    assertThat(iso(mixed("a-b", "b>c"), mixed("b-a", "b>c"))).isTrue();
    assertThat(iso(mixed("a-b", "b>c"), mixed("a-b", "c>b"))).isFalse();
    assertThat(iso(mixed("a-b", "a-b", "b>c", "c>b"), mixed("a-b", "a-b", "b-c", "c-b"))).isFalse();
    assertThat(warnings).isEmpty();
  }

  @Test
  void anUndirectedJGraphTGraphCountsToo() {
    Graph<String, DefaultEdge> path = new SimpleGraph<>(DefaultEdge.class);
    Graphs.addEdgeWithVertices(path, "b", "a");
    Graphs.addEdgeWithVertices(path, "b", "c");
    assertThat(GraftGraph.of(path).isIsomorphicTo(read("graph { a -- b -- c }"), options)).isTrue();
    STD.eval("acyclic", path, options);
    assertThat(warnings).singleElement().asString().contains("undirected").doesNotContain("--");
  }

  @Test
  void aComparisonWithADirectedGraphGoesByWhatIsWrittenAndSaysSo() {
    assertThat(iso("graph { a -- b -- c }", "digraph { a -> b -> c }")).isTrue();
    assertThat(iso("digraph { b -> {a c} }", "graph { a -- b -- c }")).isFalse();
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("--undirected both"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "acyclic",
        "strongly_connected",
        "simple",
        "exists (v) . indeg(v) == 0",
        "exists (v:1)->(w)",
        "exists (v)->(w) . label(v) < label(w)",
        "exists (v)->(w) . exists (w)--(x)",
        "exists (v) . not exists (v)->(w)"
      })
  void aConditionThatDependsOnDirectionEarnsANote(String condition) {
    STD.eval(List.of(condition), List.of(read(TRIANGLE), read(TRIANGLE)), options);
    assertThat(warnings).singleElement().asString().contains("undirected", condition);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "connected",
        "tree",
        "bipartite",
        "three_colourable",
        "edgeless",
        "exists (v) . indeg(v) + outdeg(v) == 2",
        "forall (v)->(w) . label(v) != label(w)",
        "forall (v)->(w) . label(v)[0] + label(w)[0] > 2",
        "exists (v:1)--(w)--(x)"
      })
  void oneThatEarnsNoNoteIsBlindToDirection(String condition) {
    Random random = new Random(3);
    for (int round = 0; round < 20; round++) {
      String labels = "graph { 0 [label=1]; 1 [label=1]; 2 [label=2]; 3 [label=3]; ";
      StringBuilder one = new StringBuilder(labels);
      StringBuilder other = new StringBuilder(labels);
      for (int edge = random.nextInt(5); edge >= 0; edge--) {
        int from = random.nextInt(4);
        int to = random.nextInt(4);
        one.append(from + " -- " + to + "; ");
        other.append(random.nextBoolean() ? from + " -- " + to + "; " : to + " -- " + from + "; ");
      }
      List<EvalResult.Value> values =
          STD.eval(List.of(condition), List.of(read(one + "}"), read(other + "}")), options)
              .values();
      assertThat(values.get(0).holds()).isEqualTo(values.get(1).holds());
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void runExploreAndCheckNameWhatDependsOnDirection() {
    GraftFile byRule =
        GraftFile.parse("rule r { (a #unmarked)->(b) => (a #red)->(b) } program main { r! }");
    GraftFile byContract = GraftFile.parse("import \"std\" program main ensures acyclic { skip }");
    byRule.run(read(TRIANGLE), options);
    byRule.explore(read(TRIANGLE), options);
    byContract.check(List.of(read(TRIANGLE)), options);
    assertThat(warnings).hasSize(3);
    assertThat(warnings.subList(0, 2)).allMatch(warning -> warning.contains("rule r"));
    assertThat(warnings.get(2)).contains("the ensures of main");

    warnings.clear();
    byRule.run(source(TRIANGLE).withBothDirections(true), options);
    byRule.run(read("digraph { a -> b }"), options);
    GraftFile.parse("rule r { (a)--(b) => (a), (b) } program main { r! }")
        .run(read(TRIANGLE), options);
    assertThat(warnings).isEmpty();
  }
}
