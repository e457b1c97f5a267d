package graft.internal.interpreter.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.interpreter.draw.Diagram;
import graft.internal.interpreter.draw.Emphasis;
import graft.internal.semantics.run.Trace;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TraceFramesTest {
  private static List<Diagram> frames(String text) {
    Trace trace = new Pages(text).runReport(true).execution().trace();
    return TraceFrames.of(trace, (graph, view) -> new TraceFrames.Frame("", List.of(), view))
        .stream()
        .map(frame -> frame.excerpt().diagram())
        .toList();
  }

  private static List<String> nodes(Diagram diagram, Emphasis emphasis) {
    return diagram.nodes().stream()
        .filter(node -> node.emphasis() == emphasis)
        .map(Diagram.Node::name)
        .toList();
  }

  @Test
  void aStepShowsItsMatchAndItsChange() {
    Diagram step =
        frames(
                "rule r { (a:1)->(b:2), (c:3) => (a:1)->(d:5), (c:4) } program main { r } graph input { (x:1)->(y:2), (z:3), (other) }")
            .get(1);
    assertThat(nodes(step, Emphasis.MATCHED)).containsExactly("x");
    assertThat(nodes(step, Emphasis.DELETED)).containsExactly("y");
    assertThat(nodes(step, Emphasis.CHANGED)).containsExactly("z");
    assertThat(nodes(step, Emphasis.CREATED)).hasSize(1);
    assertThat(nodes(step, Emphasis.NONE)).containsExactly("other");
    assertThat(step.edges())
        .extracting(Diagram.Edge::emphasis)
        .containsExactlyInAnyOrder(Emphasis.DELETED, Emphasis.CREATED);
  }

  @Test
  void aReusedNumberGetsANewKeyAndASurvivorKeepsItsOwn() {
    List<Diagram> frames =
        frames(
            "rule r { (a:1) => (b:1) } program main { r; r; r; r } graph input { (x:1), (stays:2) }");
    assertThat(
            frames.stream()
                .flatMap(frame -> frame.nodes().stream())
                .map(Diagram.Node::key)
                .distinct())
        .hasSize(6);
  }

  @Test
  void aLargeGraphShowsTheOffendingItemsAndSaysSo() {
    String chain =
        IntStream.range(0, 500).mapToObj(i -> "(n" + i + ")").collect(Collectors.joining("->"));
    Pages pages = new Pages("graph input { " + chain + ", (n302)->(n300) }");
    GraphExcerpt view =
        Highlights.excerpt(
            pages.input(),
            pages.explain("not exists (v), (w) . path(v, w) and path(w, v)"),
            GraphExcerpt.of(pages.input()));
    assertThat(nodes(view.diagram(), Emphasis.OFFENDING))
        .containsExactlyInAnyOrder("n300", "n301", "n302");
    assertThat(view.diagram().edges())
        .filteredOn(edge -> edge.emphasis() == Emphasis.OFFENDING)
        .hasSize(3);
    assertThat(view.note()).contains("neighbourhood", "24 of 500 nodes");
  }

  @Test
  void theMembersOfASetCarryItsName() {
    Pages pages = new Pages("graph input { (a)->(b) }");
    GraphExcerpt view =
        Highlights.excerpt(
            pages.input(),
            pages.explain("exists nodes X . forall (v)->(w) . v in X and not w in X"),
            GraphExcerpt.of(pages.input()));
    assertThat(nodes(view.diagram(), Emphasis.MATCHED)).containsExactly("a ∈ X");
  }
}
