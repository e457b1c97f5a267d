package graft.internal.semantics.explore;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.canon.Canonicaliser;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Exploration;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.program.Trace;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.rule.Step;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExplorerPropertyTest {
  private final Canonicaliser canonicaliser = new Canonicaliser(Budget.unlimited());

  @Test
  void agreesWithAppendixB() {
    Map<String, Integer> seen = new TreeMap<>();
    for (int seed = 0; seed < 2000; seed++) {
      Generator generator = new Generator(seed).withoutSets();
      List<Rule> rules =
          Stream.generate(generator::rule)
              .filter(ExplorerPropertyTest::neverGrows)
              .limit(3)
              .toList();
      Command command = decorate(generator.command(rules, 4, true), generator, seed % 2 == 0);
      Program program = Programs.program(command);
      Explorer explorer =
          new Explorer(program, Programs.checking(1 + 2 * (seed % 3 / 2), Budget.unlimited()));
      for (int round = 0; round < 2; round++) {
        HostGraph input = generator.graph(4, 4);
        String before = Definitions.describe(input);
        AppendixB.Meaning expected = new AppendixB().of(command, canonicaliser.of(input));
        seen.merge(compare(explorer.explore(input), expected, "seed " + seed), 1, Integer::sum);
        assertThat(Definitions.describe(input)).isEqualTo(before);
      }
    }
    assertThat(seen)
        .hasSize(6)
        .allSatisfy((kind, count) -> assertThat(count).as(kind).isGreaterThan(10));
  }

  /** Returns the kind of case that it was. */
  private String compare(Exploration actual, AppendixB.Meaning expected, String name) {
    assertThat(actual.stopReason()).as(name).isNull();
    if (expected.violation < AppendixB.NEVER) {
      assertThat(actual.violation()).as(name).isNotNull();
      Trace trace = actual.violation().trace();
      assertThat(trace.steps()).as(name).hasSize(expected.violation);
      HostGraph end =
          trace.replay(
              new Trace.Viewer() {
                @Override
                public void before(Step step, HostGraph graph) {
                  assertThat(Definitions.derivations(graph, step.rule()))
                      .as(name)
                      .anyMatch(d -> Arrays.equals(d.match(), step.match()));
                }
              });
      assertThat(Definitions.holds(end, actual.violation().contract().condition()))
          .as(name)
          .isFalse();
      return expected.violation == 0 ? "violated at once" : "violated later";
    }
    assertThat(actual.violation()).as(name).isNull();
    assertThat(actual.results().stream().map(canonicaliser::of))
        .as(name)
        .containsExactlyInAnyOrderElementsOf(expected.results.keySet());
    assertThat(List.of(actual.fail(), actual.bottom(), actual.mayNotTerminate()))
        .as(name)
        .isEqualTo(List.of(expected.fail, expected.bottom, expected.endless));
    return expected.bottom
        ? "bottom"
        : expected.endless ? "hidden divergence" : expected.fail ? "fail" : "graphs";
  }

  private static boolean neverGrows(Rule rule) {
    return rule.right().slots().length <= rule.left().slots().length
        && rule.left().slots().length <= 3
        && !rule.left().isEmpty();
  }

  /** Puts parts of the command into calls, and scatters contracts if asked. */
  private static Command decorate(Command command, Generator generator, boolean contracts) {
    UnaryOperator<Command> part = inner -> decorate(inner, generator, contracts);
    Function<Contract.Kind, List<Contract>> some =
        kind ->
            contracts && generator.random().nextInt(3) == 0
                ? List.of(
                    Programs.contract(
                        kind, Conditions.or(generator.constraint(1), generator.constraint(2))))
                : List.of();
    Command body = command;
    if (command instanceof Command.Sequence sequence) {
      List<Command> parts = new ArrayList<>(sequence.parts().stream().map(part).toList());
      some.apply(Contract.Kind.ASSERT).forEach(c -> parts.add(1, new Command.Assert(c)));
      body = new Command.Sequence(parts);
    } else if (command instanceof Command.Choice choice) {
      body = new Command.Choice(choice.options().stream().map(part).toList());
    } else if (command instanceof Command.Branch b) {
      body =
          new Command.Branch(
              b.keepsGuard(),
              part.apply(b.guard()),
              part.apply(b.then()),
              part.apply(b.otherwise()));
    } else if (command instanceof Command.Loop loop) {
      body =
          new Command.Loop(
              part.apply(loop.body()),
              some.apply(Contract.Kind.INVARIANT).stream().findAny().orElse(null));
    }
    return generator.random().nextInt(4) > 0
        ? body
        : new Command.Call(
            new Program(
                "p",
                some.apply(Contract.Kind.REQUIRES),
                some.apply(Contract.Kind.ENSURES),
                body,
                Location.NOWHERE));
  }
}
