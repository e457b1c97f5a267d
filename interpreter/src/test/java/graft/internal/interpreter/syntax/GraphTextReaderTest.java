package graft.internal.interpreter.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.source.BadInput;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GraphTextReaderTest {
  @Test
  void namesBecomeIdsInOrderOfFirstMention() {
    HostGraph graph =
        Texts.graph("(7)->(m)<-[e]-(`a b`) (`7`:x), (`a b` #root)-[e #dashed]->(m) () (z)");
    assertThat(IntStream.range(0, graph.nodeCount()).mapToObj(graph.ids(Sort.NODE)::given))
        .containsExactly("7", "m", "a b", null, "z");
    assertThat(IntStream.range(0, graph.edgeCount()).mapToObj(graph.ids(Sort.EDGE)::given))
        .containsExactly(null, "e");
    assertThat(List.of(graph.source(1), graph.target(1))).containsExactly(2, 1);
    assertThat(graph.nodeLabel(0)).isEqualTo(PackedLabel.of(Label.of("x")));
    assertThat(PackedLabel.isRoot(graph.nodeLabel(2))).isTrue();
    assertThat(PackedLabel.mark(graph.edgeLabel(1))).isEqualTo(Mark.DASHED);
  }

  @Test
  void whatWordsWritesIsReadBack() {
    List<String> pieces =
        List.of(
            "a", "é", "𝒳", "`", "\"", "\\", "\n", "\0", " ", "7", "-", "empty", "in", "∃", "/*");
    List<Long> numbers = List.of(0L, -3L, Long.MIN_VALUE, Long.MAX_VALUE);
    Random random = new Random(2);
    for (int round = 0; round < 2000; round++) {
      List<Atom> atoms = new ArrayList<>();
      String id = "";
      for (int i = random.nextInt(4); i > 0; i--) {
        id += pieces.get(random.nextInt(pieces.size()));
        atoms.add(random.nextBoolean() ? new Atom.Text(id) : new Atom.Int(numbers.get(round % 4)));
      }
      Label label = new Label(atoms);
      HostGraph graph = Texts.graph("(" + Spelling.item(id) + ":" + Spelling.label(label) + ")");
      assertThat(graph.nodeId(0)).isEqualTo(id);
      assertThat(PackedLabel.label(graph.nodeLabel(0))).isEqualTo(label);
      assertThat(Texts.load("rule " + Spelling.name(id) + " { => }").rules()).containsOnlyKeys(id);
    }
  }

  @Test
  void refusesWhatIsNotOneGraph() {
    Map.of(
            "(a:empty)\n(a:x)", "2:1: error: 'a' has two labels, empty and x",
            "(a #root) (a #unrooted)", "1:11: error: 'a' is both",
            "(a)--(b)", "1:4: error: an edge of a graph needs a direction",
            "(a)-[e]->(b)-[e]->(a)", "1:13: error: 'e' is an edge with other ends",
            "(a)->", "1:6: error: expected a node",
            "(a) }", "1:5: error: expected an edge",
            "(a) /* (b)", "1:5: error: this comment is never closed",
            "(`a) (b)", "1:2: error: this backquote is never closed")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> Texts.graph(text))
                    .isInstanceOf(BadInput.class)
                    .hasMessageStartingWith("t.graph:" + message));
  }
}
