package graft.internal.interpreter.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.frontend.Nesting;
import graft.internal.interpreter.source.BadInput;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Program;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static final int MANY = 20_000;

  @Test
  void everyKindOfNestingIsLimited() throws Exception {
    List<IntFunction<String>> kinds =
        List.of(
            n -> "constraint c = " + "(".repeat(n) + "true" + ")".repeat(n),
            n -> "constraint c = " + "not ".repeat(n) + "true",
            n -> "constraint c = " + "true <=> ".repeat(n) + "true",
            n -> "constraint c = " + "exists (v) . ".repeat(n) + "true",
            n -> "constraint c = exists nodes " + "X, ".repeat(n) + "Y . true",
            n -> "constraint c = mso { " + "not ".repeat(n) + "true }",
            n -> "program p { " + "(".repeat(n) + "skip" + ")".repeat(n) + " }",
            n -> "program p { skip" + "!".repeat(n) + " }",
            n -> each(n, i -> "program p" + i + " { p" + (i + 1) + " }") + "rule p" + n + " { => }",
            n -> "constraint c0 = true\n" + each(n, i -> "constraint c" + (i + 1) + " = c" + i));
    FutureTask<Void> task =
        new FutureTask<>(
            () -> {
              for (IntFunction<String> kind : kinds) {
                Texts.load(kind.apply(Nesting.LIMIT - 5));
                for (int n : List.of(Nesting.LIMIT + 1, MANY)) {
                  assertThatThrownBy(() -> Texts.load(kind.apply(n)), kind.apply(1))
                      .isInstanceOf(BadInput.class)
                      .hasMessageContaining("nested too deeply");
                }
              }
              return null;
            });
    new Thread(null, task, "loader", 4 << 20).start();
    task.get();
  }

  @Test
  void longChainsStayFlat() {
    for (String connective : List.of(" and ", " or ", " => ")) {
      String text = "constraint c = true" + (connective + "true").repeat(MANY);
      Condition body = Texts.load(text).constraints().get("c").value().body();
      assertThat(Conditions.children(Conditions.bare(body)).size()).isEqualTo(MANY + 1);
    }
    Program program =
        Texts.load("program p {" + "skip;".repeat(MANY) + "}").programs().get("p").value();
    assertThat(((Command.Sequence) program.body()).parts().size()).isEqualTo(MANY);
  }

  @Test
  void sizesAreLimited() {
    assertThatThrownBy(() -> Texts.load("rule r { ()" + "->()".repeat(500) + " => }"))
        .hasMessageContaining("at most 1000");
    assertThatThrownBy(
            () -> Texts.load("constraint c = mso { exists " + "e, ".repeat(30) + "f: E . true }"))
        .hasMessageContaining("too many node and edge variables");
    assertThatThrownBy(() -> Texts.load("rule r ?\n".repeat(MANY)))
        .hasMessageEndingWith("stopped after 50 errors");
  }

  private static String each(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }
}
