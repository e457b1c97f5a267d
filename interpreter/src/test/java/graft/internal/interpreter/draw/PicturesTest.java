package graft.internal.interpreter.draw;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.interpreter.source.Source;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.interpreter.syntax.Sources;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.testkit.Generator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PicturesTest {
  private static Declarations load(String text) {
    return Loader.load(Source.of("test.graft", text), warning -> {});
  }

  private static String rules(Declarations file) {
    return Pictures.rules(
        file.rules().values().stream().map(Declarations.Declared::value).toList());
  }

  private static Drawn condition(String text) throws Exception {
    return Drawn.of(Pictures.condition(load(text).constraints().get("c").value().body()));
  }

  @Test
  void aGraphShowsLabelsMarksAndRoots() throws Exception {
    Drawn drawn =
        Drawn.of(
            Pictures.graph(
                load("graph g { (a:1:\"1\" #root)-[:x #dashed]->(b #red) }")
                    .graphs()
                    .get("g")
                    .value()));
    assertThat(drawn.get("xmlns")).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(drawn.titles("node")).containsExactly("a: 1:\"1\" #root", "b #red");
    assertThat(drawn.titles("dashed")).containsExactly("x #dashed");
    assertThat(drawn.all("ring")).hasSize(1);
  }

  @Test
  void nothingIsSaidToBeNothing() throws Exception {
    assertThat(Drawn.of(Pictures.graph(new HostGraph())).texts()).containsExactly("empty");
    assertThat(Drawn.of(Pictures.rules(List.of())).texts()).containsExactly("no rules");
  }

  @Test
  void aRuleTellsItsChangesApartAndKeepsItemsInPlace() throws Exception {
    Drawn drawn =
        Drawn.of(
            rules(
                load(
                    """
        rule r { (k:1)-[e]-(c), (c)-[d]->(x) => (k)-[e]-(c:{label(e) + 1})-[f]->(n #red)
          where label(d) < 3 after not path(n, k, not f) }
        """)));
    assertThat(drawn.titles("deleted")).containsExactly("d (deleted)", "x (deleted)");
    assertThat(drawn.titles("created")).containsExactly("f (created)", "n: #red (created)");
    assertThat(drawn.titles("changed")).containsExactly("c (changed)", "c (changed)");
    assertThat(drawn.all("head")).hasSize(2);
    assertThat(drawn.shapes().subList(3, 5)).isEqualTo(drawn.shapes().subList(0, 2));
    assertThat(drawn.texts())
        .contains(
            "−",
            "+",
            "Δ",
            "label(c) := label(e) + 1",
            "where label(d) < 3",
            "after not path(n, k, not f)");
  }

  @Test
  void aConditionIsATreeWithItsContextFaded() throws Exception {
    Drawn drawn =
        condition(
            """
        constraint c = exists nodes X . forall (v) . v in X => not exists (v)->(w) . loop(w)
        constraint loop(p) = exists (p)->(p)
        """);
    assertThat(drawn.texts())
        .containsExactly(
            "exists nodes X",
            "forall",
            "v",
            "implies",
            "v in X",
            "not exists",
            "v",
            "w",
            "loop(w)",
            "constraint loop(p)",
            "exists",
            "p");
    assertThat(drawn.titles("faded")).containsExactly("v", "p");
  }

  @Test
  void anExponentialConditionIsCut() throws Exception {
    Condition condition = Condition.TRUE;
    for (int i = 0; i < 5000; i++) {
      condition = new Condition.Iff(condition, condition);
    }
    String svg = Pictures.condition(condition);
    assertThat(svg)
        .contains("Showing the first 200 parts of the condition.")
        .hasSizeLessThan(500_000);
  }

  @Test
  void randomRulesAndConditionsLoseNoItem() throws Exception {
    for (int seed = 0; seed < 25; seed++) {
      Generator generator = new Generator(seed).withTerms();
      Rule rule = generator.rule();
      Drawn drawn = Drawn.of(Pictures.rules(List.of(rule)));
      assertThat(drawn.titles("deleted")).hasSize(rule.left().slots().length - rule.kept().size());
      assertThat(drawn.titles("created")).hasSize(rule.right().slots().length - rule.kept().size());
      assertThat(Drawn.of(Pictures.condition(generator.constraint(3))).texts())
          .isNotEmpty()
          .noneMatch(text -> text.contains("null"));
    }
  }

  @Test
  void theReadmesPictureIsCurrent() throws Exception {
    Declarations sample =
        Loader.load(
            Path.of("../samples/cycles/cycles.graft"),
            "cycles.graft",
            new Sources(false),
            null,
            warning -> {});
    assertThat(Files.readString(Path.of("../docs/images/cycles.svg")))
        .as("./graft draw samples/cycles/cycles.graft -o docs/images/cycles.svg")
        .isEqualToNormalizingNewlines(rules(sample));
  }

  @Test
  void aComputedLabelIsShownAsItsTerm() throws Exception {
    String term = "label(a) ++ \"" + "x == y ".repeat(3) + "\"";
    Drawn drawn = Drawn.of(rules(load("rule r { (a) => (a:{" + term + "}) }")));
    assertThat(drawn.texts()).contains("label(a) := " + term);
  }
}
