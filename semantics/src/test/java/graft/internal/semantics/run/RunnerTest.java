package graft.internal.semantics.run;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.reference.PlainGraph;
import graft.internal.semantics.reference.SemanticFunction;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RunnerTest {
  private static final Pattern.Node NODE = new Pattern.Node("", LabelSpec.ANY);
  private static final Pattern PAIR = new Pattern(Context.EMPTY, List.of(NODE, NODE), List.of());
  private static final Pattern EDGE =
      new Pattern(
          Context.EMPTY, PAIR.nodes(), List.of(new Pattern.Edge("", 0, 2, true, LabelSpec.ANY)));

  @Test
  void everyRunEndsInAnOutcomeOfTheInferenceRules() {
    int changed = 0;
    for (int seed = 0; seed < 800; seed++) {
      Generator generator = new Generator(seed).withoutSets();
      HostGraph input = generator.graph(3, 3);
      Command body =
          generator.command(
              List.of(generator.ruleFor(input), generator.ruleFor(input), generator.rule()),
              3,
              true);
      Settings settings =
          new Settings(
              MatcherKind.values()[seed % 2], 1, new Budget(6, 0), evaluator -> Observer.NONE);
      SemanticFunction.Outcomes allowed;
      try {
        allowed = outcomes(body, input);
      } catch (LimitReached endless) {
        continue;
      }
      Long choices = seed % 3 == 0 ? null : (long) seed;
      Execution run = Runner.run(program(body), input.copy(), settings, choices, false);
      Execution traced = Runner.run(program(body), input.copy(), settings, choices, true);
      if (run.outcome() == Execution.Outcome.GRAPH) {
        String result = Definitions.describe(run.graph());
        assertThat(allowed.graphs())
            .as("seed %d", seed)
            .anyMatch(PlainGraph.of(run.graph())::isIsomorphicTo);
        assertThat(Definitions.describe(traced.trace().result())).isEqualTo(result);
        changed += result.equals(Definitions.describe(input)) ? 0 : 1;
      } else if (run.outcome() == Execution.Outcome.FAIL) {
        assertThat(allowed.fail()).as("seed %d", seed).isTrue();
      }
    }
    assertThat(changed).isGreaterThan(100);
  }

  @Test
  void aViolationGetsTheTraceThatATracedRunRecords() {
    int withSteps = 0;
    for (int seed = 0; seed < 800; seed++) {
      Generator generator = new Generator(seed).withoutSets();
      HostGraph input = generator.graph(4, 4);
      Command apply = new Command.Apply(List.of(generator.ruleFor(input), generator.rule()));
      Command body =
          new Command.Sequence(
              List.of(apply, generator.command(List.of(generator.ruleFor(input)), 2, false)));
      Contract invariant =
          new Contract(Contract.Kind.INVARIANT, generator.constraint(2), "main", Location.NOWHERE);
      Program program = program(new Command.Loop(body, List.of(invariant)));
      Settings settings =
          new Settings(
              MatcherKind.PLAN,
              1,
              new Budget(10, 0),
              evaluator -> contract -> evaluator.holds(contract.condition()));
      Execution run = Runner.run(program, input.copy(), settings, (long) seed, false);
      if (run.violation() != null) {
        Trace trace = run.violation().trace();
        assertThat(Definitions.describe(trace.result()))
            .isEqualTo(Definitions.describe(run.graph()));
        assertThat(Definitions.holds(run.graph(), invariant.condition())).isFalse();
        assertThat(Runner.run(program, input.copy(), settings, (long) seed, true).trace().steps())
            .hasSameSizeAs(trace.steps());
        withSteps += trace.steps().isEmpty() ? 0 : 1;
      }
    }
    assertThat(withSteps).isGreaterThan(10);
  }

  @Test
  void aLongLoopKeepsTheUndoLogOfOneRoundAtMost() {
    Pattern turned =
        new Pattern(
            Context.EMPTY, PAIR.nodes(), List.of(new Pattern.Edge("", 2, 0, true, LabelSpec.ANY)));
    Command flip =
        new Command.Apply(
            List.of(
                new Rule(
                    "flip",
                    EDGE,
                    turned,
                    Map.of(0, 0, 2, 2),
                    Condition.TRUE,
                    Condition.TRUE,
                    Location.NOWHERE)));
    Contract probe = new Contract(Contract.Kind.ASSERT, Condition.TRUE, "main", Location.NOWHERE);
    HostGraph graph = new HostGraph();
    graph.addEdge(
        graph.addNode(PackedLabel.BLANK), graph.addNode(PackedLabel.BLANK), PackedLabel.BLANK);
    int[] largest = {0};
    Settings settings =
        new Settings(
            MatcherKind.PLAN,
            1,
            new Budget(1_000_000, 0),
            evaluator ->
                contract -> {
                  largest[0] = Math.max(largest[0], graph.undoSize());
                  return true;
                });
    Command round = new Command.Sequence(List.of(flip, flip, new Command.Assert(probe)));
    assertThat(
            Runner.run(program(new Command.Loop(round, List.of())), graph, settings, null, false)
                .steps())
        .isEqualTo(1_000_000);
    assertThat(largest[0]).isBetween(1, 12);
    assertThat(graph.edgeLimit()).isEqualTo(1);
  }

  @Test
  void peelingADagTakesWorkInProportionToItsEdges() {
    Condition entered =
        new Condition.Exists(
            new Pattern(
                EDGE.inner(),
                List.of(NODE),
                List.of(new Pattern.Edge("", 4, 0, true, LabelSpec.ANY))),
            Condition.TRUE);
    Rule peel =
        new Rule(
            "peel",
            EDGE,
            PAIR,
            Map.of(0, 0, 2, 2),
            Conditions.not(entered),
            Condition.TRUE,
            Location.NOWHERE);
    int nodes = 10_000;
    HostGraph graph = new HostGraph();
    Random random = new Random(1);
    IntStream.range(0, nodes).forEach(node -> graph.addNode(PackedLabel.BLANK));
    while (graph.edgeCount() < 3 * nodes) {
      int target = 1 + random.nextInt(nodes - 1);
      graph.addEdge(random.nextInt(target), target, PackedLabel.BLANK);
    }
    Settings settings =
        new Settings(
            MatcherKind.PLAN,
            1,
            Budget.unlimited(),
            evaluator -> {
              evaluator.meter().setCeiling(100L * nodes);
              return Observer.NONE;
            });
    Runner.run(
        program(new Command.Loop(new Command.Apply(List.of(peel)), List.of())),
        graph,
        settings,
        null,
        false);
    assertThat(graph.edgeCount()).isZero();
  }

  @Test
  void aLoopThatAppliesNoRuleEndsInALimit() {
    Program idle =
        program(
            new Command.Loop(new Command.Choice(List.of(Command.SKIP, Command.SKIP)), List.of()));
    assertThat(Runner.run(idle, new HostGraph(), Settings.plain(), null, false).stopReason())
        .contains("never end");
    Settings limited =
        new Settings(MatcherKind.PLAN, 1, new Budget(5, 0), evaluator -> Observer.NONE);
    assertThat(Runner.run(idle, new HostGraph(), limited, 1L, false).stopReason())
        .contains("5 times");
  }

  private static Program program(Command body) {
    return new Program("main", List.of(), List.of(), body, Location.NOWHERE);
  }

  private static SemanticFunction.Outcomes outcomes(Command command, HostGraph input) {
    int[] reached = {0};
    return SemanticFunction.apply(
        command,
        PlainGraph.of(input),
        graph -> {
          if (++reached[0] > 40 || graph.items().size() > 10) {
            throw new LimitReached("too many graphs");
          }
        });
  }
}
