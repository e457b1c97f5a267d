package graft.internal.interpreter.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.print.Printer;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.reference.PlainGraph;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.satisfaction.CompilingEvaluator;
import graft.internal.semantics.satisfaction.explain.Explainer;
import graft.internal.semantics.satisfaction.explain.Explanation;
import graft.internal.semantics.testkit.Definitions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** {@code any}, {@code is}, parameters and alternatives of labels. */
class PatternOverlapsTest {
  private static final Declarations NONE = Texts.load("");

  @Test
  void theCasesMeanWhatTheTextDoesAndPrintSo() {
    Random random = new Random(1);
    int[] verdicts = new int[2];
    for (int round = 0; round < 400; round++) {
      LooseConditions texts = new LooseConditions(random);
      LooseConditions.Text text = texts.closed();
      Declarations file;
      Condition condition;
      try {
        file = Texts.load(texts.declarations.toString());
        condition = Loader.condition(file, "c", text.source());
      } catch (BadInput e) {
        assertThat(e).hasMessageContaining("too many cases");
        continue;
      }
      Condition reread =
          Printer.size(condition) > 2000
              ? condition
              : Loader.condition(file, "printed", Printer.condition(condition, Pattern.EMPTY));
      for (int i = 0; i < 6; i++) {
        String written = graph(random);
        HostGraph graph = Texts.graph(written);
        boolean expected =
            text.meaning().test(new LooseConditions.Binding(PlainGraph.of(graph), Map.of()));
        assertThat(
                List.of(
                    Definitions.holds(graph, condition),
                    evaluator(graph).holds(condition),
                    evaluator(graph).holds(reread)))
            .as("%s%s on %s", texts.declarations, text.source(), written)
            .containsOnly(expected);
        verdicts[expected ? 1 : 0]++;
      }
    }
    assertThat(Math.min(verdicts[0], verdicts[1])).isGreaterThan(800);
  }

  @Test
  void anEdgeThatIsAnotherKeepsItsDirectionOpen() {
    Condition turned =
        Loader.condition(
            NONE, "c", "exists (a)-[e]->(b) . exists any (b)-[f]-(a) . exists (b)-[f]->(a)");
    assertThat(Definitions.holds(Texts.graph("(a)->(b)"), turned)).isFalse();
    assertThat(Definitions.holds(Texts.graph("(a)->(b)->(a)"), turned)).isTrue();
  }

  @Test
  void casesThatTheTextRulesOutAreNotMade() {
    StringBuilder pattern = new StringBuilder("exists any (v0)");
    StringBuilder apart = new StringBuilder("true");
    for (int i = 1; i < 14; i++) {
      pattern.append(", (v").append(i).append(')');
      for (int j = 0; j < i; j++) {
        apart.append(" and not v").append(i).append(" is v").append(j);
      }
    }
    Condition one = Loader.condition(NONE, "c", pattern + " . " + apart);
    assertThat(((Condition.Located) one).body()).isInstanceOf(Condition.Exists.class);
    assertThatThrownBy(() -> Loader.condition(NONE, "c", pattern.toString()))
        .hasMessageStartingWith("c:1:12: error: too many cases");
  }

  @Test
  void aLimitInAConstraintIsReportedAtItsUse() {
    Declarations file = Texts.load("constraint wide(edge e) = exists any ()" + ", ()".repeat(12));
    assertThatThrownBy(() -> Loader.condition(file, "c", "exists ()-[e]->() . wide(e)"))
        .hasMessageStartingWith("c:1:21: error: too many cases");
  }

  @Test
  void aWarningIsGivenOnce() {
    List<Diagnostic> warnings = new ArrayList<>();
    String text =
        "constraint c(v, w) = label(v) < \"m\" constraint d = exists any (a), (b) . c(a, b)";
    Loader.load(Source.of("t", text), warnings::add);
    assertThat(warnings).hasSize(1);
  }

  @Test
  void anExplanationQuotesTheText() {
    Condition condition =
        Loader.condition(NONE, "c", "forall any (a)-[e]->(b) . label(e) == 1 and not a is b");
    Explanation.Reason reason =
        new Explainer(evaluator(Texts.graph("(x)-[:1]->(y), (y)-[loop:1]->(y)")))
            .explain(condition)
            .reasons()
            .get(0);
    assertThat(reason.items())
        .containsExactly(
            new Explanation.Node("a", "y"), new Explanation.Edge("e", "loop", "y", "y"));
    assertThat(reason.location().text()).isEqualTo("not a is b");
  }

  @Test
  void alternativesOnALeftSideAreTests() {
    Rule rule =
        Texts.load("rule r { (v:red|3|empty #grey) => (v:x) where outdeg(v) == 0 }")
            .rules()
            .get("r")
            .value();
    HostGraph graph =
        Texts.graph("(:red #grey) (:3 #grey) (#grey) (:blue #grey) (:red) (:3 #grey)->()");
    assertThat(Definitions.derivations(graph, rule)).hasSize(3);
  }

  private static CompilingEvaluator evaluator(HostGraph graph) {
    return new CompilingEvaluator(graph, MatcherKind.PLAN, new Meter(Budget.unlimited()));
  }

  private static String graph(Random random) {
    StringBuilder text = new StringBuilder();
    int nodes = 1 + random.nextInt(3);
    for (int node = 0; node < nodes; node++) {
      text.append("(n%d:%d) ".formatted(node, random.nextInt(3)));
    }
    for (int edge = 1 + random.nextInt(4); edge > 0; edge--) {
      text.append(
          "(n%d)-[:%d]->(n%d) "
              .formatted(random.nextInt(nodes), random.nextInt(3), random.nextInt(nodes)));
    }
    return text.toString();
  }
}
