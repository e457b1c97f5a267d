package graft.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoopsAndRemaindersTest {
  private static final Options OPTIONS = Options.defaults();
  private static final Bounds SMALL = Bounds.defaults().withNodes(2).withEdges(1);
  private static final GraftGraph PATH = GraftGraph.parse("(a)->(b)->(c)");

  private static GraftFile cutting(String program) {
    return GraftFile.parse("rule cut { (a)->(b) => (a), (b) }\n" + program);
  }

  private static String proved(GraftFile file) {
    return file.prove(SMALL, OPTIONS).triples().get(0).verdict().name();
  }

  @Test
  void aStarRepeatsAnyNumberOfTimes() {
    List<GraftGraph> results = cutting("program main { cut* }").explore(PATH, OPTIONS).results();
    assertThat(results).extracting(GraftGraph::edgeCount).containsExactly(0, 1, 2);
    assertThat(cutting("program main { fail* }").explore(PATH, OPTIONS).fail()).isFalse();
  }

  @Test
  void theEnsuresOfAStarSpeaksOfEveryGraphOnTheWay() {
    String program = "program main ensures not exists (a)->(b) { cut%s }";
    assertThat(cutting(program.formatted("!")).explore(PATH, OPTIONS).violation()).isNull();
    assertThat(cutting(program.formatted("*")).explore(PATH, OPTIONS).violation()).isNotNull();
    assertThat(proved(cutting(program.formatted("*")))).isEqualTo("REFUTED");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cut!", "(cut; skip)!", "cut*"})
  void aViolationNamesTheInvariantThatIsFalse(String loop) {
    for (int place = 0; place < 3; place++) {
      String always = "invariant(exists (v))\n";
      String invariants =
          always.repeat(place) + "invariant(exists (v)->(w))\n" + always.repeat(2 - place);
      GraftFile file = cutting("program main { " + loop + "\n" + invariants + "}");
      for (Violation violation :
          List.of(file.run(PATH, OPTIONS).violation(), file.explore(PATH, OPTIONS).violation())) {
        assertThat(violation.line()).isEqualTo(3 + place);
        assertThat(violation.trace()).hasSize(2);
      }
    }
  }

  @Test
  void aRunLooksAheadForEachInvariant() {
    GraftFile file =
        GraftFile.parse(
            """
            rule mark { (a #unmarked) => (a #red) }
            program main { mark! invariant(true)
              invariant((exists (v:2 #red)) => exists (v:1 #red))
              invariant(exists (v)) }
            """);
    assertThat(file.run(GraftGraph.parse("(a:1), (b:2)"), OPTIONS).violation().line()).isEqualTo(3);
  }

  @Test
  void severalInvariantsAddNoStates() {
    GraftFile several = cutting("program main { cut! invariant(true) invariant(exists (v)) }");
    assertThat(several.explore(PATH, OPTIONS).states()).isEqualTo(3);
  }

  @Test
  void aProofAssumesAndOwesEveryInvariant() {
    String program =
        "program main requires (exists (v:1)) and exists (v:2) ensures %s { cut! invariant(exists (v:1)) invariant(%s) }";
    assertThat(proved(cutting(program.formatted("exists (v:2)", "exists (v:2)"))))
        .isEqualTo("PROVED");
    assertThat(proved(cutting(program.formatted("true", "exists (v:3)")))).isEqualTo("REFUTED");
  }

  @ParameterizedTest
  @CsvSource({
    "7 % 2 == 1",
    "-7 % 2 == -1",
    "7 % -2 == 1",
    "not 1 % 0 == 1 % 0",
    "2 + 7 % 4 * 2 == 8",
    "-9223372036854775808 % -1 == 0",
    "not \"a\" % 2 == \"a\" % 2"
  })
  void aRemainderHasTheSignOfTheDividend(String condition) {
    assertThat(cutting("").eval(List.of(condition), List.of(PATH), OPTIONS).values().get(0).holds())
        .isEqualTo(EvalResult.Truth.TRUE);
  }

  @ParameterizedTest
  @CsvSource({
    "label(v) % 1 == 0, true",
    "label(v) % 1 == label(v), false",
    "label(v) % 3 <= 0, true",
    "label(v) % -3 > -3, true",
    "label(v) % 3 >= 0, false"
  })
  void proofsKnowRemainders(String claim, boolean holds) {
    String program =
        "program main requires forall (v) . label(v) < 0 ensures forall (v) . %s { skip }";
    assertThat(proved(cutting(program.formatted(claim)))).isEqualTo(holds ? "PROVED" : "REFUTED");
  }

  @Test
  void aRemainderIsPrintedSoThatItParsesAgain() {
    GraftFile file = GraftFile.parse("rule r { (a) => (a:{label(a) % (label(a) % 5)}) }");
    assertThat(file.wlp("r", "forall (v) . label(v) < 3", OPTIONS).condition())
        .contains("label(a) % (label(a) % 5)");
  }
}
