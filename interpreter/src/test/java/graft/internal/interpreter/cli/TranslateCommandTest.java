package graft.internal.interpreter.cli;

import static graft.internal.interpreter.cli.Invocation.file;
import static graft.internal.interpreter.cli.Invocation.graft;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TranslateCommandTest {
  private static final List<String> FORMS = List.of("mso", "normal", "condition");
  private static final String NO_RED_TARGET =
      "mso { forall e: E . "
          + "label(t(e)) != \"a label that makes this block long\" and ".repeat(12)
          + "label(t(e)) != \"red\" }";

  @TempDir Path folder;

  private String source(String text) {
    return file(folder, "p.graft", text);
  }

  private static Invocation translate(String source, String constraint, String form) {
    return graft("translate", source, "--constraint", constraint, "--to", form);
  }

  @Test
  void theResultStandsAloneAndMeansTheSame() {
    String source =
        source(
            """
        constraint fed(v) = exists (s:"a b":1)-[t]-(v) . path(s, v, not t)
        constraint c = exists (`not`), (label), (7) . fed(7) and mso { exists x: V . label(x) == -1 }
        """);
    String graphs =
        file(
            folder,
            "g.graft",
            """
        graph yes { (a:"a b":1)->(b)->(a), (c:-1) }
        graph no { (a:"a b":1)->(b), (c:-1) }
        """);
    for (String form : FORMS) {
      String text = translate(source, "c", form).exits(0).out();
      assertThat(text.contains("mso")).isEqualTo(form.equals("mso"));
      assertThat(text.contains("path")).isEqualTo(form.equals("condition"));
      graft("eval", graphs, "--constraint", text, "--graph", "yes").exits(0);
      graft("eval", graphs, "--constraint", text, "--graph", "no").exits(1);
    }
    assertThat(
            graft(
                    "translate",
                    source,
                    "--constraint",
                    "exists (v) . label(v) != 2",
                    "--to",
                    "mso",
                    "--json")
                .json())
        .containsEntry("condition", "mso { exists v: V . label(v) != 2 }");
  }

  @Test
  void whatTheLogicCannotSayIsRefusedWithItsPlace() {
    for (String part :
        List.of("(v #red)", "(v #root)", "(v) . indeg(v) == 1", "(v) . label(v) < 1")) {
      String source = source("\nconstraint c = exists " + part);
      assertThat(translate(source, "c", "mso").exits(2).err())
          .contains("p.graft:2:", "cannot express");
      translate(source, "c", "normal").exits(0);
    }
    translate(source(""), "true", "latex").exits(2);
  }

  @Test
  void tooLargeIsNoVerdict() {
    StringBuilder text = new StringBuilder("constraint c0 = exists (v:a)\n");
    for (int i = 0; i < 40; i++) {
      text.append("constraint c" + (i + 1) + " = c" + i + " <=> not c" + i + "\n");
    }
    for (String form : FORMS) {
      translate(source(text.toString()), "c40", form).exits(3);
    }
    translate(source(""), "exists ()" + "->()".repeat(200), "mso").exits(3);
    translate(source(""), "mso { exists " + "e, ".repeat(30) + "f: E . true }", "condition")
        .exits(3);
  }

  @Test
  void aLongBlockUnderBoundItemsSurvivesWlp() {
    String source =
        source(
            "rule add { => (n) }\n"
                + "rule tag { (a) => (a #blue) where "
                + NO_RED_TARGET
                + " }\n"
                + "graph calm { (a:red)->(b) }\ngraph hot { (a)->(b:red) }");
    String post =
        graft("wlp", source, "--of", "add", "--post", "forall (v) . " + NO_RED_TARGET)
            .exits(0)
            .out();
    graft("eval", source, "--constraint", post, "--graph", "calm").exits(0);
    graft("eval", source, "--constraint", post, "--graph", "hot").exits(1);
    String stuck = graft("wlp", source, "--of", "tag", "--post", "false", "--raw").exits(0).out();
    graft("eval", source, "--constraint", stuck, "--graph", "calm").exits(1);
    graft("eval", source, "--constraint", stuck, "--graph", "hot").exits(0);
  }

  @Test
  void blocksGuardRulesAndStateContractsUnderTheCrossCheck() {
    String source =
        source(
            """
        rule link { (a), (b) => (a)->(b)
          where mso { exists v: V . forall e: E . s(e) != v }
          after mso { forall e, f: E . s(e) == s(f) => e == f } }
        program keeps requires mso { forall e: E . s(e) != t(e) }
          ensures mso { forall e: E . s(e) != t(e) } { link! }
        program breaks ensures mso { forall e: E . false } { link }
        graph g { (a), (b), (c) }
        """);
    Map<String, String> run =
        graft("run", source, "--program", "keeps", "--graph", "g", "--json").exits(0).json();
    assertThat(run).containsEntry("steps", "3");
    assertThat(Long.parseLong(run.get("wlpChecks"))).isPositive();
    graft("check", source, "--program", "keeps", "--nodes", "3", "--edges", "2").exits(0);
    graft("run", source, "--program", "breaks", "--graph", "g").exits(1);
  }
}
