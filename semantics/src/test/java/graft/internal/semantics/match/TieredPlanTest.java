package graft.internal.semantics.match;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.bytecode.GeneratedCode;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchFinder;
import graft.internal.semantics.eval.MatchMonitor;
import graft.internal.semantics.eval.MatchQuery;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.rewrite.ApplicableMatches;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.satisfaction.CompilingEvaluator;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A plan that stays interpreted gives the same answers, so only the call stack can tell. */
class TieredPlanTest {
  private static final Pattern NODE =
      new Pattern(Context.EMPTY, List.of(new Pattern.Node("v", LabelSpec.ANY)), List.of());

  /** Generated code leaves a comparison of strings to the evaluator. */
  private static final Condition IS_WANTED =
      new Condition.Compare(
          Relation.EQUAL, new Term.LabelOf(0), new Term.Constant(Label.of("wanted")));

  private static final StackWalker STACK =
      StackWalker.getInstance(
          Set.of(StackWalker.Option.SHOW_HIDDEN_FRAMES, StackWalker.Option.RETAIN_CLASS_REFERENCE));

  private final HostGraph graph = new HostGraph();
  private boolean recording;
  private List<Class<?>> callers = List.of();

  @Test
  void theHotPlanOfARuleRunsAsBytecode() {
    assertCompiledWhenHot(finder(1)::any, PlainFinder.class);
  }

  @Test
  void soDoesThatOfARuleWhoseSearchesHaveGrownLong() {
    assertCompiledWhenHot(finder(500)::any, IncrementalFinder.class);
  }

  @Test
  void soDoesThatOfAMonitor() {
    int node = graph.addNode(PackedLabel.BLANK);
    MatchMonitor monitor =
        new IncrementalMatchMonitor(
            new MatchQuery(NODE, IS_WANTED), new int[2], (MatchEnvironment) recordingEvaluator());
    assertCompiledWhenHot(
        () -> {
          graph.relabelNode(node, PackedLabel.ofInteger(graph.version()));
          assertThat(monitor.match()).isNull();
        },
        IncrementalMatchMonitor.class);
  }

  /** The finder that a run takes for a rule that matches the last of these nodes. */
  private MatchFinder finder(int nodes) {
    for (int i = 1; i < nodes; i++) {
      graph.addNode(PackedLabel.BLANK);
    }
    graph.addNode(PackedLabel.of(Label.of("wanted")));
    Rule rule =
        new Rule(
            "r", NODE, NODE, Map.of(0, 0), Map.of(), IS_WANTED, Condition.TRUE, Location.NOWHERE);
    return new ApplicableMatches(rule, (Evaluator) recordingEvaluator()).finder();
  }

  private void assertCompiledWhenHot(Runnable search, Class<?> searcher) {
    assertThat(callersOfFilter(search)).contains(PlanInterpreter.class);
    for (int i = 0; i < 2 * TieredPlan.HOT; i++) {
      search.run();
    }
    assertThat(callersOfFilter(search))
        .contains(searcher)
        .doesNotContain(PlanInterpreter.class)
        .anyMatch(GeneratedCode.class::isAssignableFrom);
  }

  private List<Class<?>> callersOfFilter(Runnable search) {
    callers = List.of();
    recording = true;
    search.run();
    recording = false;
    return callers;
  }

  /** The usual evaluator, but for filters that note who calls them. */
  private Object recordingEvaluator() {
    CompilingEvaluator real =
        new CompilingEvaluator(graph, MatcherKind.PLAN, new Meter(Budget.unlimited()));
    return Proxy.newProxyInstance(
        getClass().getClassLoader(),
        new Class<?>[] {Evaluator.class, MatchEnvironment.class},
        (proxy, method, arguments) -> {
          if (method.getReturnType() == MatchFinder.class) {
            return new PlanMatcher((MatchEnvironment) proxy)
                .finder((MatchQuery) arguments[0], new int[2], (CompiledCondition) arguments[1]);
          }
          Object result = method.invoke(real, arguments);
          return result instanceof CompiledCondition filter ? recorded(filter) : result;
        });
  }

  private CompiledCondition recorded(CompiledCondition filter) {
    return slots -> {
      if (recording) {
        callers =
            STACK.walk(
                frames -> frames.<Class<?>>map(StackWalker.StackFrame::getDeclaringClass).toList());
      }
      return filter.holds(slots);
    };
  }
}
