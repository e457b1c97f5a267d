package graft.internal.contracts.proof;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.contracts.check.TripleChecker;
import graft.internal.contracts.inputs.Bound;
import graft.internal.contracts.inputs.Inputs;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.contracts.proof.Proof.Inference;
import graft.internal.contracts.size.SizeLimits;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Commands;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.satisfaction.Evaluators;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Tests the rules of the logic apart from the solver, on programs that never grow their graph. */
class ProverTest {
  private static final Bound BOUND =
      new Bound(2, 2, false, List.of(Label.BLANK, Label.of("a")), List.of(Label.BLANK));

  /**
   * Calls valid what holds within the bound. Runs stay within it, so proofs must agree with them.
   */
  private static final class Within implements Decider {
    private static final List<HostGraph> GRAPHS = all();

    @Override
    public Decision search(Condition premise, Condition conclusion) {
      HostGraph graph = new HostGraph();
      Evaluator evaluator = Evaluators.of(graph, MatcherKind.PLAN, Budget.unlimited());
      for (HostGraph candidate : GRAPHS) {
        graph.load(candidate);
        if (evaluator.holds(premise) && !evaluator.holds(conclusion)) {
          return Decision.refuted(Decision.Method.SEARCH, candidate);
        }
      }
      return Decision.valid(Decision.Method.SEARCH);
    }

    @Override
    public Decision solve(Condition premise, Condition conclusion) {
      throw new AssertionError("nothing is open");
    }

    private static List<HostGraph> all() {
      List<HostGraph> graphs = new ArrayList<>();
      Inputs.bounded(BOUND).forEach(Budget.unlimited(), graphs::add);
      return graphs;
    }
  }

  @Test
  void whatIsProvedHoldsAndALoopFreeTripleThatHoldsIsProved() {
    Map<ProofResult.Verdict, Integer> counts = new EnumMap<>(ProofResult.Verdict.class);
    for (int seed = 0; seed < 400; seed++) {
      Program program = program(seed);
      ProofResult result = Prover.prove(program, new Within(), BOUND, Budget.unlimited());
      boolean violated =
          new TripleChecker(program, MatcherKind.PLAN, 1, Budget.unlimited(), Monitor.Mode.ON)
                  .check(Inputs.bounded(BOUND))
                  .violation()
              != null;
      assertThat(result.refutation() instanceof ProofResult.FalseTriple)
          .as("seed %d", seed)
          .isEqualTo(violated);
      assertThat(result.verdict())
          .as("seed %d", seed)
          .isIn(ProofResult.Verdict.PROVED, ProofResult.Verdict.REFUTED);
      if (result.refutation() instanceof ProofResult.WeakInvariant weak) {
        assertThat(weak.step() != null)
            .isEqualTo(weak.sideCondition().purpose() == SideCondition.Purpose.STEP);
      }
      counts.merge(result.verdict(), 1, Integer::sum);
    }
    assertThat(counts.values()).hasSize(2).allMatch(count -> count > 80);
  }

  @Test
  void theKernelRefusesEveryTreeForAFalseTriple() {
    int refused = 0;
    for (int seed = 0; seed < 400; seed++) {
      Program program = program(seed);
      if (new TripleChecker(program, MatcherKind.PLAN, 1, Budget.unlimited(), Monitor.Mode.ON)
              .check(Inputs.bounded(BOUND))
              .violation()
          == null) {
        continue;
      }
      PredicateTransformers transformers = new PredicateTransformers(SizeLimits.standard());
      Kernel kernel =
          new Kernel(
              transformers,
              (premise, conclusion) ->
                  new Within().search(premise, conclusion).status() == Decision.Status.VALID);
      Proof honest =
          ProofBuilder.of(
              program,
              transformers,
              new LoopInvariants(program, transformers, new DecisionCache(new Within())).all());
      Random random = new Random(seed);
      assertThat(kernel.accepts(honest, program)).as("seed %d", seed).isFalse();
      for (int attempt = 0; attempt < 10; attempt++) {
        assertThat(kernel.accepts(forged(honest, random), program)).as("seed %d", seed).isFalse();
      }
      refused++;
    }
    assertThat(refused).isGreaterThan(80);
  }

  private static Proof forged(Proof proof, Random random) {
    UnaryOperator<Condition> bend =
        condition -> random.nextInt(4) == 0 ? Conditions.truth(random.nextBoolean()) : condition;
    Inference inference =
        random.nextInt(8) == 0
            ? Inference.values()[random.nextInt(Inference.values().length)]
            : proof.inference();
    List<Proof> premises =
        proof.premises().stream()
            .filter(premise -> random.nextInt(12) > 0)
            .map(premise -> forged(premise, random))
            .toList();
    return new Proof(
        inference,
        bend.apply(proof.pre()),
        proof.command(),
        bend.apply(proof.post()),
        bend.apply(proof.onBreak()),
        premises,
        List.of());
  }

  private static Program program(int seed) {
    Generator generator = new Generator(seed).withoutSets();
    List<Rule> rules = new ArrayList<>();
    while (rules.size() < 2) {
      Rule rule =
          generator.ruleFor(
              Within.GRAPHS.get(1 + generator.random().nextInt(Within.GRAPHS.size() - 1)));
      if (staysWithinTheBound(rule)) {
        rules.add(rule);
      }
    }
    List<Condition> conditions = List.of(generator.constraint(2), generator.constraint(2));
    Function<Contract.Kind, Contract> contract =
        kind ->
            new Contract(
                kind, conditions.get(generator.random().nextInt(2)), "main", Location.NOWHERE);
    Command body = annotated(generator.command(rules, 3, true), contract, generator.random());
    return new Program(
        "main",
        List.of(contract.apply(Contract.Kind.REQUIRES)),
        List.of(contract.apply(Contract.Kind.ENSURES)),
        body,
        Location.NOWHERE);
  }

  private static boolean staysWithinTheBound(Rule rule) {
    return Within.GRAPHS.stream()
        .flatMap(graph -> Definitions.derivations(graph, rule).stream())
        .map(Definitions.Derivation::result)
        .allMatch(
            result ->
                result.nodeCount() <= 2
                    && result.edgeCount() <= 2
                    && Definitions.items(result, Sort.EDGE).stream()
                        .allMatch(edge -> result.edgeLabel(edge) == PackedLabel.BLANK)
                    && Definitions.items(result, Sort.NODE).stream()
                        .allMatch(
                            node ->
                                BOUND.nodeLabels().stream()
                                    .anyMatch(
                                        label -> PackedLabel.of(label) == result.nodeLabel(node))));
  }

  private static Command annotated(
      Command command, Function<Contract.Kind, Contract> contract, Random random) {
    List<Command> parts =
        Commands.children(command).stream().map(part -> annotated(part, contract, random)).toList();
    Command same = command;
    if (command instanceof Command.Sequence) {
      same = new Command.Sequence(parts);
    } else if (command instanceof Command.Choice) {
      same = new Command.Choice(parts);
    } else if (command instanceof Command.Branch branch) {
      same = new Command.Branch(branch.keepsGuard(), parts.get(0), parts.get(1), parts.get(2));
    } else if (command instanceof Command.Loop) {
      same =
          new Command.Loop(
              parts.get(0),
              random.nextBoolean() ? List.of(contract.apply(Contract.Kind.INVARIANT)) : List.of());
    }
    return switch (random.nextInt(16)) {
      case 0 ->
          new Command.Sequence(
              List.of(same, new Command.Assert(contract.apply(Contract.Kind.ASSERT))));
      case 1 ->
          new Command.Call(
              new Program(
                  "part",
                  List.of(contract.apply(Contract.Kind.REQUIRES)),
                  List.of(contract.apply(Contract.Kind.ENSURES)),
                  same,
                  Location.NOWHERE));
      default -> same;
    };
  }
}
