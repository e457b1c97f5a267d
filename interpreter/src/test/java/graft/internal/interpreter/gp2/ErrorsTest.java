package graft.internal.interpreter.gp2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.Source;
import graft.internal.interpreter.syntax.Loader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ErrorsTest {
  /** Each error is at the character after a ^, and its words follow ~. */
  private static final String CASES =
      """
      ^P = skip ~ needs a declaration 'Main
      Main = ^skp ~ did you mean 'skip'
      Main = P P = Q Q = ^P ~ P -> Q -> P
      Main = skip; ^break ~ must stand in a loop
      Main = (if ^break then skip)! ~ cannot leave a guard
      Main = ^P P = try skip then break ~ must be called in a loop
      Main = (try ^P)! P = Q Q = break ~ inside the guard
      Main = ^r P = [ r() [|] => [|] interface = {} ] r ~ P.r is local
      Main = skip ^Main = fail ~ already declared
      Main = if skip ^else skip ~ expected 'then'
      Main = skip or skip ^or skip ~ just two blocks
      Main = {^P} ~ the name of a rule
      Main = skip ^/* no */ ~ only // starts a comment
      r(n: ^itn) ~ did you mean 'int'
      r(count: int) [(a, ^cuont)|] => [|] interface = {} ~ did you mean 'count'
      r(n: int) [|] => [(a, ^n)|] interface = {} where n > 0 ~ not in the left side
      r(n: int) [(a, n ^+ 1)|] => [(a, n)|] interface = {} ~ cannot compute with '+'
      r(x, y: list) [(a, x : ^y)|] => [|] interface = {} ~ only one list variable
      r(s, t: string) [(a, s . ^t)|] => [|] interface = {} ~ only one string variable
      r(n: int) [(a, "a" . ^n)|] => [|] interface = {} ~ '.' joins strings
      r(x: list) [(a, x)|] => [(a, ^x + 1)|] interface = {} ~ 'x' is declared as a list
      r() [(a, 1)|] => [|] interface = {^a} ~ the right side has no node 'a'
      r() [(a, 1)|(e, a, ^b, ^x)] => [|] interface = {} ~ the left side has no node 'b'
      r() [(a, 1) (^a, 2)|] => [|] interface = {} ~ already has a node
      r() [(a, 1 # ^dashed)|] => [|] interface = {} ~ only an edge
      r() [(a, 1 # ^gray)|] => [|] interface = {} ~ did you mean 'grey'
      r() [(a, 1)|] => [(a, 1 # ^any)|] interface = {a} ~ needs 'any'
      r() [(a, 1)|] => [(a, 1)|(^e(B), a, a, 1)] interface = {a} ~ bidirectional
      r() [(a, ^9223372036854775808)|] => [|] interface = {} ~ 64 bits
      r() [(a, ^"open)|] ~ not closed
      r() [|] => [|] interface = {} where 1 ^== 1 ~ written '='
      """;

  @Test
  void errorsHaveTheirPlaceAndCause() {
    for (String line : CASES.lines().toList()) {
      String[] parts = line.split(" ~ ", -1);
      String marked = (line.startsWith("r(") ? "Main = r " : "") + parts[0];
      List<Integer> columns = new ArrayList<>();
      for (int at = marked.indexOf('^'); at >= 0; at = marked.indexOf('^', at + 1)) {
        columns.add(at + 1 - columns.size());
      }
      assertThatThrownBy(() -> Schemas.load(marked.replace("^", "")), line)
          .hasMessageContaining(parts[1])
          .isInstanceOfSatisfying(
              BadInput.class,
              e ->
                  assertThat(e.diagnostics().stream().map(Diagnostic::column).toList())
                      .as(line)
                      .isEqualTo(columns));
    }
  }

  @Test
  void eachDeclarationGetsItsOwnSyntaxError() {
    assertThatThrownBy(() -> Schemas.load("Main = r;\nr() [ (a) | ]\nP = (skip\nQ = skip"))
        .isInstanceOfSatisfying(
            BadInput.class,
            e -> assertThat(e.diagnostics()).extracting(Diagnostic::line).containsExactly(2, 2, 4));
  }

  @Test
  void anUnusedProcedureWithAnUnknownNameIsLeftOutWithItsCallers() {
    List<Diagnostic> warnings = new ArrayList<>();
    Source source = Source.of("t.gp2", "A = B B = gone C = B D = skip Main = skip");
    assertThat(Loader.load(source, warnings::add).programs()).containsOnlyKeys("D", "Main");
    assertThat(warnings).extracting(Diagnostic::column).containsExactly(11);
  }

  @Test
  void aDamagedFileLoadsOrIsBadInput() {
    String text =
        """
        Main = (W; try r else break)!; if W then fail; r or {r}
        W = [ l() [ <1.5, -2> | | ] => [ | ] interface = {} ] {r, l}! // note
        r(n: int; s, t: string; x: list)
        [ (a(R), n : x # any <1, 2>) (b, "é" . s) | (e(B), a, b, t # any) ]
        => [ (a, n : x # any) (b(R), -n + 1 : s # red) | (e(B), a, b, t # any) (f, b, a, length(x)) ]
        interface = {a, b} where (n >= 0 or int(x)) and not edge(b, a, n # red) and outdeg(b) != 0
        """;
    assertThat(Schemas.load(text).rules()).containsOnlyKeys("r", "W.l");
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 5000; round++) {
      StringBuilder damaged = new StringBuilder(text.substring(0, Math.min(round, text.length())));
      for (int n = round < text.length() ? 0 : 1 + random.nextInt(2); n > 0; n--) {
        int at = random.nextInt(damaged.length());
        int from = random.nextInt(text.length() - 2);
        damaged.replace(at, at + random.nextInt(3), text.substring(from, from + random.nextInt(3)));
      }
      try {
        Schemas.load(damaged.toString());
      } catch (BadInput e) {
        assertThat(e.diagnostics().get(0).line()).isPositive();
        refused++;
      }
    }
    assertThat(refused).isBetween(2500, 4999);
  }

  @Test
  void nestingAndSizeAreLimited() throws Exception {
    String where = "Main = r r() [|] => [|] interface = {} where ";
    List<IntFunction<String>> kinds =
        List.of(
            n -> "Main = " + "(".repeat(n) + "skip" + ")".repeat(n),
            n -> "Main = " + "[ P = ".repeat(n) + "skip" + "] skip".repeat(n),
            n ->
                "Main = P0 P"
                    + n
                    + " = skip"
                    + IntStream.range(0, n)
                        .mapToObj(i -> " P" + i + " = P" + (i + 1))
                        .collect(Collectors.joining()),
            n -> where + "not ".repeat(n) + "1 = 1",
            n -> where + "(".repeat(n) + "1 = 1" + ")".repeat(n),
            n -> where + "(".repeat(n) + "1" + ")".repeat(n) + " = 1",
            n -> where + "-".repeat(n) + "1 = 1",
            n -> where + "1 + ".repeat(n) + "1 = 1");
    FutureTask<Void> task =
        new FutureTask<>(
            () -> {
              for (IntFunction<String> kind : kinds) {
                Schemas.load(kind.apply(490));
                assertThatThrownBy(() -> Schemas.load(kind.apply(5000)), kind.apply(1))
                    .hasMessageContaining("nested too deeply");
              }
              return null;
            });
    new Thread(null, task, "loader", 4 << 20).start();
    task.get();
    assertThatThrownBy(() -> Schemas.rule("r() [" + "(a, 1)".repeat(1001) + "|]"))
        .hasMessageContaining("at most 1000");
  }
}
