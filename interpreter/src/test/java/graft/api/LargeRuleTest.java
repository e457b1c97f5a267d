package graft.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Rules that run often enough to be compiled, and whose code would be too long for a method. */
class LargeRuleTest {
  private static String sum(int depth) {
    return depth == 0 ? "label(a)" : "(" + sum(depth - 1) + " + " + sum(depth - 1) + ")";
  }

  private static void runsToTheEnd(String rule, String graph) {
    GraftFile file = GraftFile.parse(rule + " graph g { " + graph + " } program main { tick! }");
    RunResult result = file.run(file.graph("g"), Options.defaults());
    assertThat(result.report().toString()).contains("21000 steps");
  }

  @Test
  void aLargeConditionIsInterpreted() {
    String never = String.join(" or ", Collections.nCopies(40, sum(5) + " < " + sum(5)));
    runsToTheEnd(
        "rule tick { (a) => (a:{label(a) + 1}) where label(a) < 21000 and not (" + never + ") }",
        "(a:0)");
  }

  @Test
  void aLargeStepIsInterpreted() {
    String label = ":{" + sum(5).replace("(a)", "(e)") + "}";
    String created =
        IntStream.range(0, 29)
            .mapToObj(i -> ", (n" + i + label + "), (b)-[" + label + "]->(n0)")
            .collect(Collectors.joining());
    runsToTheEnd(
        "rule tick { (a #red), (b)-[e #blue]->(c) => (a:{label(a) + 1} #red), (b)-[e #blue]->(c)"
            + created
            + " where label(a) < 21000 }",
        "(a:0 #red), (b)-[:1 #blue]->(c)");
  }
}
