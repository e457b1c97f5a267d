package graft.internal.contracts.smt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.contracts.check.TripleChecker;
import graft.internal.contracts.inputs.Bound;
import graft.internal.contracts.inputs.Inputs;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.contracts.proof.ProofResult;
import graft.internal.contracts.proof.Prover;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The bound holds only the empty graph, so false implications reach the solver. */
class SoundnessTest {
  private static final Bound EMPTY =
      new Bound(0, 0, false, List.of(Label.BLANK), List.of(Label.BLANK));
  private static final Bound SMALL =
      new Bound(
          2, 2, false, List.of(Label.BLANK, Label.of(1)), List.of(Label.BLANK, Label.of("a")));
  private static final int TRIPLES = Integer.getInteger("triples", 50);
  private static final long RESOURCE_LIMIT = 400_000;

  private record Triple(Condition pre, Rule rule, Condition post) {
    boolean breaksPost(HostGraph graph) {
      return Definitions.derivations(graph, rule).stream()
          .anyMatch(step -> !Definitions.holds(step.result(), post));
    }
  }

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
    ItemTerm.Name edge = new ItemTerm.Name(Sort.EDGE, 0, false);
    SmtFormula noLoops =
        SmtFormulas.forall(List.of(edge), SmtFormulas.differ(edge.source(), edge.target()));
    assertThatThrownBy(
            () -> IntStream.range(0, TRIPLES).forEach(seed -> crossCheck(seed, List.of(noLoops))))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("proved, but violated");
  }

  private static ProofResult.Verdict crossCheck(int seed, List<SmtFormula> planted) {
    Generator generator = seed % 3 == 0 ? new Generator(seed).withTerms() : new Generator(seed);
    List<HostGraph> graphs = Stream.generate(() -> generator.graph(3, 3)).limit(30).toList();
    Triple triple = drawn(generator, graphs, seed % 2 == 0);
    Condition pre = triple.pre();
    Condition post = triple.post();
    Rule rule = triple.rule();
    Program program =
        new Program(
            "main",
            List.of(new Contract(Contract.Kind.REQUIRES, pre, "main", Location.NOWHERE)),
            List.of(new Contract(Contract.Kind.ENSURES, post, "main", Location.NOWHERE)),
            new Command.Apply(List.of(rule)),
            Location.NOWHERE);
    Budget budget = Budget.unlimited();
    ProofResult.Verdict verdict;
    SideConditionDecider decider = new SideConditionDecider(EMPTY, budget, planted, RESOURCE_LIMIT);
    verdict = Prover.prove(program, decider, EMPTY, budget).verdict();
    if (verdict == ProofResult.Verdict.PROVED) {
      assertThat(
              new TripleChecker(program, MatcherKind.PLAN, 1, budget, Monitor.Mode.ON)
                  .check(Inputs.bounded(SMALL))
                  .violation())
          .as("seed %d: proved, but violated", seed)
          .isNull();
      for (HostGraph graph : graphs) {
        assertThat(Definitions.holds(graph, pre) && triple.breaksPost(graph))
            .as("seed %d: proved, but violated on %s", seed, Definitions.describe(graph))
            .isFalse();
      }
    }
    return verdict;
  }

  /** A triple that none of the graphs violates, or one that only a few of them do. */
  private static Triple drawn(Generator generator, List<HostGraph> graphs, boolean violated) {
    while (true) {
      Condition post = contingent(generator);
      Triple triple = new Triple(post, generator.ruleFor(generator.graph(3, 3)), post);
      List<HostGraph> inputs =
          graphs.stream()
              .filter(
                  graph ->
                      !Definitions.derivations(graph, triple.rule()).isEmpty()
                          && Definitions.holds(graph, post))
              .toList();
      long violations = inputs.stream().filter(triple::breaksPost).count();
      if (inputs.size() > 2 && (violations > 0) == violated && 2 * violations <= inputs.size()) {
        return triple;
      }
    }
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
