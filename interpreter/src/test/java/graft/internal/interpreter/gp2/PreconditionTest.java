package graft.internal.interpreter.gp2;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.wlp.Pre;
import graft.internal.contracts.wlp.commands.Wlp;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.testkit.Definitions;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Pre equals execution on generated GP 2 rules. */
class PreconditionTest {
  private static final List<String> POSTCONDITIONS =
      List.of(
          "exists (v) . label(v) == 1",
          "forall (v) . length(label(v)) <= 1",
          "exists (v) . chars(label(v)[-1]) >= 2",
          "exists (v)-[e]->(w) . label(e) == label(v) or label(e)[0] == label(w)[0]",
          "forall (v #root) . label(v)[0] != \"a\" and outdeg(v) > 0",
          "exists (v #red)-[#unmarked]->(w)",
          "forall (v)-[e]-(w #unrooted) . length(label(e)) < length(label(w)) + indeg(w)",
          "not exists (v:empty)",
          "exists (v:a), (w) . path(v, w)");

  @Test
  void preHoldsExactlyWhenEveryResultSatisfiesThePostcondition() {
    int[] verdicts = new int[2];
    for (int seed = 0; seed < 500; seed++) {
      Schemas schemas = new Schemas(seed);
      List<List<List<String>>> patterns =
          List.of(schemas.pattern(), schemas.pattern(), schemas.pattern());
      String text = rule(schemas, patterns);
      Declarations file = Schemas.load("Main = r\n" + text);
      Rule rule = file.rules().get("r").value();
      String written = POSTCONDITIONS.get(schemas.below(POSTCONDITIONS.size()));
      Condition post = Loader.condition(file, "post", written);
      Condition pre = Pre.of(rule, post);
      Condition simplified = Wlp.of(new Command.Apply(List.of(rule)), post, SizeLimits.standard());
      for (int round = 0; round < 30; round++) {
        HostGraph graph = graph(schemas, patterns, rule);
        List<Definitions.Derivation> steps = Definitions.derivations(graph, rule);
        boolean expected = steps.stream().allMatch(step -> Definitions.holds(step.result(), post));
        assertThat(List.of(Definitions.holds(graph, pre), Definitions.holds(graph, simplified)))
            .as(() -> text + "\n" + written + "\n" + Definitions.describe(graph))
            .containsOnly(expected);
        verdicts[expected ? 1 : 0] += steps.isEmpty() ? 0 : 1;
      }
    }
    assertThat(Math.min(verdicts[0], verdicts[1])).isGreaterThan(200);
  }

  private static String rule(Schemas schemas, List<List<List<String>>> patterns) {
    String nodeMark = schemas.oneOf("", " # red", " # any");
    String edgeMark = schemas.oneOf("", "", " # red", " # any");
    String way = schemas.oneOf("", "(B)");
    boolean keeps = schemas.below(4) > 0;
    String edge =
        keeps && schemas.below(3) > 0
            ? "(e" + way + ", u, v, " + schemas.result(patterns) + schemas.oneOf("", edgeMark) + ")"
            : schemas.oneOf("", "(e, v, u, " + schemas.result(patterns) + ")");
    return "r"
        + Schemas.VARIABLES
        + " [ (u"
        + schemas.oneOf("", "(R)")
        + ", "
        + Schemas.text(patterns.get(0))
        + nodeMark
        + ")"
        + " (v, "
        + Schemas.text(patterns.get(1))
        + ")"
        + " | (e"
        + way
        + ", u, v, "
        + Schemas.text(patterns.get(2))
        + edgeMark
        + ") ]"
        + " => [ (u"
        + schemas.oneOf("", "(R)")
        + ", "
        + schemas.result(patterns)
        + schemas.oneOf("", " # red", nodeMark)
        + ")"
        + " (v"
        + schemas.oneOf("", "(R)")
        + ", "
        + schemas.result(patterns)
        + ") | "
        + edge
        + " ]"
        + " interface = {u"
        + (keeps ? ", v}" : "}")
        + schemas.oneOf(
            "",
            "",
            " where not edge(v, u)",
            " where edge(u, v, " + schemas.result(patterns) + ") or indeg(u) = 0");
  }

  /** Something near to the left side, and a little more. */
  private static HostGraph graph(Schemas schemas, List<List<List<String>>> patterns, Rule rule) {
    HostGraph graph = new HostGraph();
    int nodes = 2 + schemas.below(2);
    for (int i = 0; i < nodes; i++) {
      graph.addNode(
          packed(
              schemas,
              patterns.get(i % 2),
              rule.left().nodes().get(i % 2).spec(),
              schemas.below(3) > 0));
    }
    LabelSpec spec = rule.left().edges().get(0).spec();
    int source = schemas.oneOf(0, 0, 1);
    graph.addEdge(source, 1 - source, packed(schemas, patterns.get(2), spec, false));
    for (int n = schemas.below(3); n > 0; n--) {
      graph.addEdge(
          schemas.below(nodes),
          schemas.below(nodes),
          packed(schemas, patterns.get(2), spec, false));
    }
    return graph;
  }

  private static long packed(
      Schemas schemas, List<List<String>> pattern, LabelSpec spec, boolean root) {
    Mark mark =
        spec.mark() == null || schemas.below(8) == 0
            ? schemas.oneOf(Mark.RED, Mark.BLUE, Mark.UNMARKED)
            : spec.mark();
    return PackedLabel.of(Schemas.label(schemas.near(pattern)), mark, root);
  }
}
