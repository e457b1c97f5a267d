package graft.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No text that a caller or a flag gives can hold half a surrogate pair. */
class SurrogatesTest {
  private static final String HALF = "\uD83D";

  private static void refuses(String place, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(place)
        .hasMessageContaining("U+D83D is half a surrogate pair");
  }

  @ParameterizedTest
  @ValueSource(strings = {HALF, "\\ud83d"})
  void inTheLanguage(String half) {
    String string = "\"é" + half + "\"";
    refuses("<text>:2:6:", () -> GraftGraph.parse("(a)\n(b:" + string + ")"));
    refuses("<text>:1:20:", () -> GraftFile.parse("rule r { => (a:{ " + string + "}) }"));
    refuses("<text>:1:10:", () -> GraftFile.parse("import " + string));
    refuses("--node-labels:1:3:", () -> Bounds.defaults().withNodeLabels(string));
    refuses("--edge-labels:1:3:", () -> Bounds.defaults().withEdgeLabels(string));
    for (String condition :
        List.of(
            "exists (v:$)",
            "exists (v) . chars(label(v) ++ $) == 1",
            "exists (v) . path(v, v, via $)",
            "mso { exists v : V . label(v) == $ }")) {
      List<String> conditions = List.of(condition.replace("$", string));
      refuses(
          ":1:" + (condition.indexOf('$') + 3) + ":",
          () ->
              GraftFile.parse("")
                  .eval(conditions, List.of(GraftGraph.empty()), Options.defaults()));
    }
  }

  @Test
  void inItemsAndNames() {
    refuses("the label of \"a\"", () -> Item.of("a", 1, "x" + HALF));
    refuses("the id \"\\ud83d\"", () -> Item.of(HALF));
    Graph<String, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    graph.addVertex(HALF);
    refuses("the id", () -> GraftGraph.of(graph));
    refuses("<text>:1:3:", () -> GraftGraph.parse("(`" + HALF + "`)"));
    refuses(
        "--label",
        () ->
            GraphSource.of(InputStream.nullInputStream()).withLabel(HALF).read(Options.defaults()));
    assertThat(Item.of("😀", "😀").label()).containsExactly("😀");
  }
}
