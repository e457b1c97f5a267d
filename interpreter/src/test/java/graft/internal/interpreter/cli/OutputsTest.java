package graft.internal.interpreter.cli;

import static graft.internal.interpreter.cli.Invocation.file;
import static graft.internal.interpreter.cli.Invocation.graft;
import static graft.internal.interpreter.cli.Invocation.piped;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
  @TempDir Path folder;
  private String source;

  @BeforeEach
  void write() {
    source =
        file(
            folder,
            "p.graft",
            """
        constraint linked = exists (v)->(w)
        rule cut { (a)->(b) => (a), (b) }
        rule spawn { => (n) }
        program main ensures not linked { cut! }
        graph g { (first)->(second:second) }
        """);
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  @Test
  void everyVerdictHasAPage() {
    for (String command : List.of("run", "explore", "eval", "check", "prove")) {
      String page = path(command + ".html");
      (command.equals("prove")
              ? graft(command, source, "--report", page)
              : graft(command, source, "--graph", "g", "--report", page))
          .exits(0);
      assertThat(Path.of(page)).content().contains("graft " + command, "</html>");
    }
    graft("check", source, "--graph", "g", "--junit", path("t.xml")).exits(0);
    assertThat(folder.resolve("t.xml")).content().contains("<testcase", "main");
  }

  @Test
  void aForgottenValueReplacesNoInput() {
    String graph = file(folder, "g.dot", "digraph { a }");
    graft("run", source, "--report", graph).isRefused(".html");
    graft("check", source, "--junit", graph).isRefused(".xml");
    graft("draw", source, "-o", graph).isRefused(".svg");
    assertThat(Path.of(graph)).hasContent("digraph { a }");
  }

  @Test
  void drawsWhatIsChosen() {
    assertThat(graft("draw", source).exits(0).out()).contains("<svg", "cut", "spawn");
    assertThat(graft("draw", source, "--rule", "cut").exits(0).out()).doesNotContain("spawn");
    assertThat(graft("draw", source, "--constraint", "linked").exits(0).out()).contains("linked");
    graft("draw", source, "--graph", "g", "-o", path("g.svg")).exits(0);
    assertThat(folder.resolve("g.svg")).content().contains("second");
    assertThat(piped("digraph { lonely }", "draw", "-").exits(0).out()).contains("lonely");
    graft("draw", source, "--rule", "cut", "--graph", "g").isRefused("only one");
    graft("draw", source, "--rule", "cutt").isRefused("did you mean 'cut'");
  }

  @Test
  void anSvgFileGetsAPictureOfTheGraph() {
    graft("run", source, "--graph", "g", "-o", path("run.SVG")).exits(0);
    graft("explore", source, "--graph", "g", "-o", path("all.svg")).exits(0);
    graft("convert", file(folder, "g.graph", "(a:second)"), "-o", path("g.svg")).exits(0);
    String endless = file(folder, "e.graft", "rule r { (a) => (a) } program main { r! }");
    graft("run", endless, path("g.graph"), "--max-steps", "5", "-o", path("part.svg")).exits(3);
    for (String name : List.of("run.SVG", "all-1.svg", "g.svg", "part.svg")) {
      assertThat(folder.resolve(name)).content().contains("<svg", "second");
    }
    graft("convert", path("g.graph"), "-o", path("g.svg"), "--to", "dot").exits(0);
    assertThat(folder.resolve("g.svg")).content().startsWith("digraph");
  }

  @Test
  void anUnknownExtensionEarnsAWarning() {
    String graph = file(folder, "g.dot", "digraph { a }");
    assertThat(graft("convert", graph, "-o", path("out.dto.gz")).exits(0).err())
        .contains("warning: unknown extension '.dto' (did you mean '.dot'?)");
    assertThat(graft("convert", graph, "-o", path("out.dimacs")).exits(0).err())
        .contains("'.dimacs'");
    assertThat(folder.resolve("out.dimacs")).content().startsWith("digraph");
    for (String name : List.of("out", "out.GV", "out.dot.gz", "out.gz", ".hidden")) {
      assertThat(graft("convert", graph, "-o", path(name)).exits(0).err()).isEmpty();
    }
    assertThat(graft("convert", graph, "-o", path("out.dto"), "--to", "dot").err()).isEmpty();
  }

  @Test
  void numbersCompressedResultsBeforeBothExtensions() throws IOException {
    graft("explore", source, "--graph", "g", "-o", path("out.dot.gz")).exits(0);
    assertThat(Files.readAllBytes(folder.resolve("out-1.dot.gz"))).startsWith(0x1f, 0x8b);
    assertThat(graft("convert", path("out-1.dot.gz")).exits(0).out()).startsWith("digraph");
  }

  @Test
  void readsProgramsAndGraphsInTheGivenEncoding() throws IOException {
    Charset charset = Charset.forName("windows-1250");
    Files.writeString(folder.resolve("c.graft"), "constraint c = exists (v:\"Łódź\")", charset);
    Files.writeString(folder.resolve("g.dot"), "digraph { a [label=\"Łódź\"] }", charset);
    assertThat(graft("convert", path("g.dot"), "--encoding", "cp1250").exits(0).out())
        .contains("Łódź");
    graft("eval", path("c.graft"), path("g.dot"), "--encoding", "cp1250").exits(0);
    graft("convert", path("g.dot"), "--encoding", "no such").isRefused("--encoding");
  }

  @Test
  void helpEndsWithExamples() {
    assertThat(graft("run", "--help").exits(0).out()).contains("Examples:\n  graft run ");
  }
}
