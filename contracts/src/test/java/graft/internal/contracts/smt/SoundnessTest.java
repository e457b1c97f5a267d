package graft.internal.contracts.smt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.contracts.check.Bound;
import graft.internal.contracts.check.Checker;
import graft.internal.contracts.check.Inputs;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.contracts.proof.ProofResult;
import graft.internal.contracts.proof.Prover;
import graft.internal.contracts.wlp.Wlp;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Look;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Paint;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The bound holds only the empty graph, so false implications reach the solver. */
class SoundnessTest {
  private static final Bound EMPTY =
      new Bound(0, 0, false, List.of(Label.BLANK), List.of(Label.BLANK));
  private static final Bound SMALL =
      new Bound(
          2, 2, false, List.of(Label.BLANK, Label.of(1)), List.of(Label.BLANK, Label.of("a")));
  private static final int TRIPLES = Integer.getInteger("triples", 90);
  private static final long ALLOWANCE = 400_000;

  @Test
  void noTripleIsProvedThatARunViolates() {
    Map<ProofResult.Verdict, Integer> counts = new EnumMap<>(ProofResult.Verdict.class);
    for (int seed = 0; seed < TRIPLES; seed++) {
      counts.merge(crossCheck(seed, List.of()), 1, Integer::sum);
    }
    assertThat(counts.get(ProofResult.Verdict.PROVED)).isGreaterThan(TRIPLES / 5);
    assertThat(counts.get(ProofResult.Verdict.REFUTED)).isGreaterThan(TRIPLES / 5);
  }

  @Test
  void anUnsoundAxiomIsFoundOut() {
    Item.Name from = new Item.Name(Sort.NODE, 0, false);
    Item.Name to = new Item.Name(Sort.NODE, 1, false);
    Lane lane = new Lane(true, List.of(), List.of());
    Formula pathsAreSymmetric =
        Formulas.forall(
            List.of(from, to), Formulas.implies(lane.path(from, to), lane.path(to, from)));
    assertThatThrownBy(
            () ->
                IntStream.range(0, TRIPLES)
                    .forEach(seed -> crossCheck(seed, List.of(pathsAreSymmetric))))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("proved, but violated");
  }

  /** Pins a graph down in the logic, so that Z3 must give each term the oracle's value. */
  @Test
  void termsMeanToTheSolverWhatTheyMeanToTheOracle() {
    int decided = 0;
    for (int seed = 0; seed < 2 * TRIPLES; seed++) {
      Generator generator = new Generator(seed).withTerms().withoutSets();
      HostGraph graph = new HostGraph();
      List<Pattern.Node> nodes = new ArrayList<>();
      for (int i = 0; i < 2; i++) {
        long paint = generator.paint(Sort.NODE);
        graph.addNode(paint);
        nodes.add(
            new Pattern.Node(
                "v", new Look(Paint.label(paint), Paint.mark(paint), Paint.isRoot(paint))));
      }
      Pattern pattern = new Pattern(Context.EMPTY, nodes, List.of());
      List<Condition> facts = new ArrayList<>();
      for (int i = 0; i < 12; i++) {
        Condition atom = generator.condition(pattern, 0);
        facts.add(
            Definitions.holds(graph, atom, new int[] {0, 0, 1, 0}) ? atom : Conditions.not(atom));
      }
      Formula formula = Translation.of(new Condition.Exists(pattern, Conditions.and(facts)));
      Answer answer =
          Z3.check(formula, new Strategy.Effort(200_000, true, Horizon.NONE), Budget.unlimited());
      assertThat(answer.kind()).as("seed %d", seed).isNotEqualTo(Answer.Kind.UNSATISFIABLE);
      decided += answer.kind() == Answer.Kind.SATISFIABLE ? 1 : 0;
    }
    assertThat(decided).isGreaterThan(TRIPLES);
  }

  private static ProofResult.Verdict crossCheck(int seed, List<Formula> planted) {
    Generator generator = seed % 3 == 0 ? new Generator(seed).withTerms() : new Generator(seed);
    Rule rule = generator.ruleFor(generator.graph(3, 3));
    Condition post = contingent(generator);
    Condition pre = seed % 4 == 0 ? nearlyWeakest(rule, post, generator) : post;
    Program program =
        new Program(
            "main",
            List.of(new Contract(Contract.Kind.REQUIRES, pre, "main", Location.NOWHERE)),
            List.of(new Contract(Contract.Kind.ENSURES, post, "main", Location.NOWHERE)),
            new Command.Apply(List.of(rule)),
            Location.NOWHERE);
    Budget budget = Budget.unlimited();
    ProofResult.Verdict verdict;
    try (SideConditions decider = new SideConditions(EMPTY, budget, planted, ALLOWANCE)) {
      verdict = Prover.prove(program, decider, EMPTY, budget).verdict();
    }
    if (verdict == ProofResult.Verdict.PROVED) {
      assertThat(
              new Checker(program, MatcherKind.PLAN, 1, budget, Monitor.Mode.ON)
                  .check(Inputs.bounded(SMALL))
                  .violation())
          .as("seed %d: proved, but violated", seed)
          .isNull();
      for (int i = 0; i < 40; i++) {
        HostGraph graph = generator.graph(3, 4);
        assertThat(
                !Definitions.holds(graph, pre)
                    || Definitions.derivations(graph, rule).stream()
                        .allMatch(step -> Definitions.holds(step.result(), post)))
            .as("seed %d: proved, but violated on %s", seed, Definitions.describe(graph))
            .isTrue();
      }
    }
    return verdict;
  }

  /** The weakest precondition, but for one more way to satisfy it. */
  private static Condition nearlyWeakest(Rule rule, Condition post, Generator generator) {
    return Conditions.or(
        Wlp.of(new Command.Apply(List.of(rule)), post),
        Conditions.and(post, contingent(generator)));
  }

  /** A condition that some graphs satisfy and some do not. */
  private static Condition contingent(Generator generator) {
    while (true) {
      Condition condition = generator.constraint(3);
      long models =
          IntStream.range(0, 8)
              .filter(i -> Definitions.holds(generator.graph(3, 3), condition))
              .count();
      if (models > 1 && models < 7) {
        return condition;
      }
    }
  }
}
