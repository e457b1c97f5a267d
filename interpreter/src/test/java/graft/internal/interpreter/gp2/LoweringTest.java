package graft.internal.interpreter.gp2;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.interpreter.source.Source;
import graft.internal.interpreter.syntax.GraphTextReader;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.testkit.Definitions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LoweringTest {
  private static HostGraph graph(String text) {
    return GraphTextReader.read(Source.of("t.graph", text));
  }

  private static int steps(String rule, String graph) {
    return Definitions.derivations(graph(graph), Schemas.rule(rule)).size();
  }

  @Test
  void patternsMatchAndBindAsADirectMatcherDoes() {
    int matched = 0;
    int refused = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Schemas schemas = new Schemas(seed);
      List<List<String>> onNode = schemas.pattern();
      List<List<String>> onLoop = schemas.pattern();
      List<String> used =
          Stream.concat(onNode.stream(), onLoop.stream())
              .flatMap(List::stream)
              .filter(word -> Character.isLetter(word.charAt(0)))
              .distinct()
              .toList();
      String text =
          "r"
              + Schemas.VARIABLES
              + " [ (u, "
              + Schemas.text(onNode)
              + ") | (e, u, u, "
              + Schemas.text(onLoop)
              + ") ] => [ "
              + used.stream()
                  .map(name -> "(" + name + ", " + name + ")")
                  .collect(Collectors.joining())
              + " | ] interface = {}";
      Rule rule = Schemas.rule(text);
      for (int round = 0; round < 10; round++) {
        List<Object> first = schemas.near(onNode);
        List<Object> second = schemas.near(onLoop);
        HostGraph graph = new HostGraph();
        int node = graph.addNode(PackedLabel.of(Schemas.label(first)));
        graph.addEdge(node, node, PackedLabel.of(Schemas.label(second)));
        Map<String, List<Object>> bound = new HashMap<>();
        boolean expected =
            Schemas.matches(onNode, first, bound) && Schemas.matches(onLoop, second, bound);
        List<Definitions.Derivation> steps = Definitions.derivations(graph, rule);
        assertThat(steps).as("%s on %s, %s", text, first, second).hasSize(expected ? 1 : 0);
        for (int i = 0; expected && i < used.size(); i++) {
          long packed = steps.get(0).result().nodeLabel(steps.get(0).comatch()[Slot.node(i)]);
          assertThat(PackedLabel.label(packed))
              .as(text)
              .isEqualTo(Schemas.label(bound.get(used.get(i))));
        }
        matched += expected ? 1 : 0;
        refused += expected ? 0 : 1;
      }
    }
    assertThat(Math.min(matched, refused)).isGreaterThan(3000);
  }

  @Test
  void theRightSideSetsOnlyWhatChanges() {
    Rule rule =
        Schemas.rule(
            "r(x, y: list) [ (a(R), x # red) (b, y # any) | (1, a, b, x) ] => [ (a, x # red) (b(R), 7 # any) | (2, a, b, x # dashed) ] interface = {a, b}");
    assertThat(rule.computed()).isEmpty();
    assertThat(rule.kept()).hasSize(3);
    assertThat(rule.right().nodes())
        .extracting(Pattern.Node::spec)
        .containsExactly(new LabelSpec(null, null, false), new LabelSpec(Label.of(7), null, true));
    assertThat(rule.right().edges().get(0).spec())
        .isEqualTo(new LabelSpec(null, Mark.DASHED, null));
  }

  @Test
  void parallelEdgesArePairedByNeedAndThenById() {
    String left = "r() [ (a, 1) | (e, a, a, 1) (f, a, a, 2 # any) ] => [ (a, 1) | ";
    assertThat(
            Schemas.rule(left + "(f, a, a, 3) (e, a, a, 4) ] interface = {a}").origin(Slot.edge(0)))
        .isEqualTo(Slot.edge(1));
    assertThat(
            Schemas.rule(left + "(f, a, a, 3) (e, a, a, 4 # any) ] interface = {a}")
                .origin(Slot.edge(1)))
        .isEqualTo(Slot.edge(1));
  }

  @Test
  void anEdgeTestSeesTheDirectionOfAMatchedBidirectionalEdge() {
    String rule =
        "r(n: int) [ (a, n) (b, 2) | (e(B), a, b, 1) ] => [ (a, n) (b, 2) | ] interface = {a, b} where ";
    assertThat(steps(rule + "edge(b, a)", "(u:1)<-[:1]-(v:2)")).isOne();
    assertThat(steps(rule + "edge(b, a)", "(u:1)-[:1]->(v:2)")).isZero();
    assertThat(steps(rule + "edge(a, b, n)", "(u:1)-[:1]->(v:2)")).isOne();
    assertThat(steps(rule + "edge(a, b, n)", "(u:3)-[:1]->(v:2)")).isZero();
    assertThat(steps(rule + "edge(a, b, n)", "(u:3)-[:1]->(v:2), (u)-[:3]->(v)")).isOne();
    assertThat(steps(rule + "edge(a, b, n # any)", "(u:1)-[:1]->(v:2)")).isZero();
  }

  @Test
  void operatorsBindAsInGp2() {
    String rule = "r(n: int) [ (a, n) | ] => [ | ] interface = {} where ";
    for (String truth :
        List.of(
            "(n + 1) * 2 = 8",
            "((n) > 2)",
            "n - 1 - 1 : -n = 1 : -3",
            "n = 3 or n = 1 and n = 2",
            "not n = 1 and not (n = 2)",
            "n : empty = n")) {
      assertThat(steps(rule + truth, "(:3)")).as(truth).isOne();
    }
    assertThat(steps(rule + "not n = 1 and n = 2", "(:3)")).isZero();
  }
}
