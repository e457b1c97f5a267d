package graft.internal.contracts.smt;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.contracts.inputs.Bound;
import graft.internal.contracts.proof.Decision;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Conditions that hold of a concrete graph, by the evaluator. Whoever calls one unsatisfiable, be
 * it the simplifier, the encoding or Z3 itself, would prove a false triple. {@code -Dseeds} and
 * {@code -DfirstSeed} give a longer run.
 */
class TrueFormulasTest {
  private static final int FIRST = Integer.getInteger("firstSeed", 0);
  private static final int SEEDS = Integer.getInteger("seeds", 600);
  private static final int UNITS = 30_000;
  private static final Bound EMPTY =
      new Bound(0, 0, false, List.of(Label.BLANK), List.of(Label.BLANK));

  private final List<String> calledUnsatisfiable = new ArrayList<>();
  private int satisfied;

  @Test
  void factsAboutTermsAreSatisfiable() {
    Set<String> forms = new HashSet<>();
    for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
      LabelFacts facts = new LabelFacts(seed);
      ask(seed, facts.graph, facts.condition(), RefutationStrategy.PLANS.get(0));
      forms.addAll(facts.forms);
    }
    assertThat(calledUnsatisfiable).isEmpty();
    assertThat(satisfied).isGreaterThan(SEEDS / 2);
    assertThat(forms)
        .contains("sublist", "substring")
        .containsAll(Stream.of(Term.Function.values()).map(Enum::name).toList())
        .containsAll(Stream.of(Term.Operator.values()).map(Enum::name).toList())
        .containsAll(
            Stream.of(Term.class.getPermittedSubclasses()).map(Class::getSimpleName).toList());
  }

  @Test
  void factsAboutPathsAndSetsAreSatisfiableUnderEveryPlan() {
    int count = SEEDS / 6;
    int withPaths = 0;
    int withSets = 0;
    for (int seed = FIRST; seed < FIRST + count; seed++) {
      Generator generator = seed % 5 == 0 ? new Generator(seed).withTerms() : new Generator(seed);
      HostGraph graph = generator.graph(3, 3);
      List<Condition> facts = new ArrayList<>(List.of(diagram(graph, generator)));
      for (int i = 0; i < 3; i++) {
        facts.add(signed(graph, generator.constraint(3), new int[0]));
      }
      Condition condition = Conditions.and(facts);
      ask(
          seed,
          graph,
          condition,
          RefutationStrategy.PLANS.get(seed % RefutationStrategy.PLANS.size()));
      SmtFormula formula = ConditionTranslation.of(condition);
      withPaths += SmtFormulas.all(SmtFormula.Path.class, formula).isEmpty() ? 0 : 1;
      withSets += SmtFormulas.all(SmtFormula.In.class, formula).isEmpty() ? 0 : 1;
    }
    assertThat(calledUnsatisfiable).isEmpty();
    assertThat(List.of(satisfied, withPaths, withSets)).allMatch(found -> found > count / 4);
  }

  private void ask(int seed, HostGraph graph, Condition condition, RefutationStrategy.Plan plan) {
    assertThat(Definitions.holds(graph, condition)).as("seed %d is true", seed).isTrue();
    SideConditionDecider decider = new SideConditionDecider(EMPTY, Budget.unlimited());
    if (decider.search(condition, Condition.FALSE).status() == Decision.Status.VALID) {
      calledUnsatisfiable.add("seed " + seed + ", by the simplifier");
    }
    RefutationStrategy.AttemptLimits round =
        RefutationStrategy.ROUNDS.get(
            seed / RefutationStrategy.PLANS.size() % RefutationStrategy.ROUNDS.size());
    SmtFormula problem = plan.problem(ConditionTranslation.of(condition), round.depth(), List.of());
    RefutationStrategy.AttemptLimits limits =
        new RefutationStrategy.AttemptLimits(UNITS, round.matching(), round.depth());
    SolverAnswer.Kind answer =
        problem == null
            ? SolverAnswer.Kind.UNKNOWN
            : Z3.check(problem, limits, Budget.unlimited()).kind();
    if (answer == SolverAnswer.Kind.UNSATISFIABLE) {
      calledUnsatisfiable.add("seed " + seed + ", by Z3");
    }
    satisfied += answer == SolverAnswer.Kind.SATISFIABLE ? 1 : 0;
  }

  /** Says that the graph has its items, that it has no others, and some more about them. */
  private static Condition diagram(HostGraph graph, Generator generator) {
    List<Pattern.Node> nodes =
        IntStream.range(0, graph.nodeCount())
            .mapToObj(node -> new Pattern.Node("v", spec(graph.nodeLabel(node), true)))
            .toList();
    List<Pattern.Edge> edges =
        IntStream.range(0, graph.edgeCount())
            .mapToObj(
                edge ->
                    new Pattern.Edge(
                        "e",
                        Slot.node(graph.source(edge)),
                        Slot.node(graph.target(edge)),
                        true,
                        spec(graph.edgeLabel(edge), false)))
            .toList();
    Pattern whole = new Pattern(Context.EMPTY, nodes, edges);
    List<Pattern> extensions = new ArrayList<>();
    extensions.add(
        new Pattern(whole.inner(), List.of(new Pattern.Node("w", LabelSpec.ANY)), List.of()));
    for (int a = 0; a < nodes.size(); a++) {
      for (int b = 0; b <= a; b++) {
        Pattern.Edge edge = new Pattern.Edge("f", Slot.node(a), Slot.node(b), false, LabelSpec.ANY);
        extensions.add(new Pattern(whole.inner(), List.of(), List.of(edge)));
      }
    }
    List<Condition> facts = new ArrayList<>();
    extensions.forEach(more -> facts.add(Conditions.forall(more, Condition.FALSE)));
    int[] identity = IntStream.range(0, whole.inner().width()).map(Slot::index).toArray();
    for (int i = 0; i < 4; i++) {
      facts.add(signed(graph, generator.condition(whole, i / 2), identity));
    }
    return Conditions.exists(whole, Conditions.and(facts));
  }

  private static LabelSpec spec(long packed, boolean isNode) {
    return new LabelSpec(
        PackedLabel.label(packed),
        PackedLabel.mark(packed),
        isNode ? PackedLabel.isRoot(packed) : null);
  }

  private static Condition signed(HostGraph graph, Condition condition, int[] slots) {
    return Definitions.holds(graph, condition, slots) ? condition : Conditions.not(condition);
  }
}
