package graft.internal.semantics.explore;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.canon.Canonicaliser;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Program;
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
  private final Canonicaliser canonicaliser = new Canonicaliser(Budget.unlimited());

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
}
