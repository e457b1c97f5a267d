package graft.internal.semantics.explore;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.reference.PlainGraph;
import graft.internal.semantics.reference.SemanticFunction;
import graft.internal.semantics.rule.Step;
import graft.internal.semantics.run.Trace;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ExplorerPropertyTest {
  @Test
  void agreesWithAppendixB() {
    Map<String, Integer> seen = new TreeMap<>();
    for (int seed = 0; seed < 2000; seed++) {
      Generator generator = new Generator(seed).withoutSets();
      Command command = RandomPrograms.finite(generator, seed % 2 == 0);
      Program program = Programs.program(command);
      Explorer explorer =
          new Explorer(program, Programs.checking(1 + 2 * (seed % 3 / 2), Budget.unlimited()));
      for (int round = 0; round < 2; round++) {
        HostGraph input = generator.graph(4, 4);
        String before = Definitions.describe(input);
        String kind = compare(explorer.explore(input), command, input, "seed " + seed);
        seen.merge(kind, 1, Integer::sum);
        assertThat(Definitions.describe(input)).isEqualTo(before);
      }
    }
    assertThat(seen)
        .hasSize(6)
        .allSatisfy((kind, count) -> assertThat(count).as(kind).isGreaterThan(10));
  }

  /** Returns the kind of case that it was. */
  private static String compare(Exploration actual, Command command, HostGraph input, String name) {
    assertThat(actual.stopReason()).as(name).isNull();
    int violation = ShortestViolation.steps(command, input);
    if (violation < ShortestViolation.NEVER) {
      assertThat(actual.violation()).as(name).isNotNull();
      Trace trace = actual.violation().trace();
      assertThat(trace.steps()).as(name).hasSize(violation);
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
      return violation == 0 ? "violated at once" : "violated later";
    }
    assertThat(actual.violation()).as(name).isNull();
    SemanticFunction.Outcomes expected = SemanticFunction.apply(command, PlainGraph.of(input));
    List<PlainGraph> results = actual.results().stream().map(PlainGraph::of).toList();
    assertThat(results).as(name).hasSameSizeAs(expected.graphs());
    for (PlainGraph graph : expected.graphs()) {
      assertThat(results).as(name).anyMatch(graph::isIsomorphicTo);
    }
    assertThat(List.of(actual.fail(), actual.bottom(), actual.mayNotTerminate()))
        .as(name)
        .isEqualTo(List.of(expected.fail(), expected.bottom(), expected.mayNotTerminate()));
    return expected.bottom()
        ? "bottom"
        : expected.mayNotTerminate() ? "hidden divergence" : expected.fail() ? "fail" : "graphs";
  }
}
