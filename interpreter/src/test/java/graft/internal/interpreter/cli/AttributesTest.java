package graft.internal.interpreter.cli;

import static graft.internal.interpreter.cli.Invocation.file;
import static graft.internal.interpreter.cli.Invocation.graft;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AttributesTest {
  @TempDir Path folder;
  private String source;

  @BeforeEach
  void write() {
    source =
        file(
            folder,
            "p.graft",
            """
        rule grow { (a) => (a:{label(a) + 9223372036854775807}) }
        constraint huge = exists (v) . label(v) * 9223372036854775807 > 0
        constraint settled = forall (a)-[e]->(b) . label(b) <= label(a) + label(e)
        graph g { (x:2)-[:3]->(y:9) }
        program main ensures forall (v) . label(v) != 1 { grow }
        program guarded requires huge { skip }
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "explore", "check"})
  void anOverflowNamesItsRule(String command) {
    graft(command, source, "--graph", "g")
        .isRefused("p.graft:1:6: error: integer overflow in rule grow: ", " + 9223372036854775807");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "explore", "check"})
  void anOverflowNamesItsContract(String command) {
    graft(command, source, "--graph", "g", "--program", "guarded")
        .isRefused("p.graft:6:17: error: integer overflow in the requires of guarded: ");
  }

  @Test
  void anOverflowNamesItsConstraint() {
    graft("eval", source)
        .isRefused("p.graft:2:12: error: integer overflow in constraint huge on g: ");
    graft("eval", source, "--constraint", "9223372036854775807 + 1 > 0")
        .isRefused("--constraint:1:1: error: integer overflow");
  }

  @Test
  void aReasonShowsItsItemsAndBothSides() {
    assertThat(graft("eval", source, "--constraint", "settled").exits(1).out())
        .contains(
            "a = x, b = y",
            "label(b) <= label(a) + label(e) is false: the left side is 9, the right side is 5");
    String path = "values.0.witness.reasons.0.comparisons.0.";
    graft("eval", source, "--constraint", "settled", "--json")
        .answers(path + "left=9", path + "right=5", path + "relation=<=", path + "holds=false");
  }

  @Test
  void aReasonSaysThatASideHasNoValue() {
    String condition = "1 / 0 != \"a\":1";
    assertThat(graft("eval", source, "--constraint", condition).exits(1).out())
        .contains("the left side has no value, the right side is \"a\":1");
    String path = "values.0.witness.reasons.0.comparisons.0.";
    graft("eval", source, "--constraint", condition, "--json")
        .answers(path + "left=null", path + "right.#=2");
  }

  @Test
  void explainingDoesNotOverflowWhereDecidingDidNot() {
    graft("eval", source, "--constraint", "1 / 0 < 9223372036854775807 + 1").exits(1);
  }
}
