package graft.internal.interpreter.report;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.interpreter.cli.Main;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.interpreter.syntax.Sources;
import graft.internal.semantics.program.Declarations;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DisagreementTextTest {
  @Test
  void standsAloneAndRepeatsTheCrossChecks(@TempDir Path folder) throws IOException {
    Path original =
        Files.writeString(
            folder.resolve("p.graft"),
            """
        import "std"
        constraint input(v) = not exists (v)->(w)
        rule main { (a), (b) => (a)->(b) where input(a) }
        graph g { (x:"a b")->(y) }
        program p ensures acyclic { main }
        """);
    Declarations file = Loader.load(original, "p.graft", new Sources(false), null, warning -> {});
    String text =
        DisagreementText.text(
            file.rules().get("main").value(),
            file.programs().get("p").value().ensures().get(0),
            file.graphs().get("g").value());
    String saved = Files.writeString(folder.resolve("r.graft"), text).toString();
    String[] args =
        text.lines().findFirst().orElseThrow().substring("// graft ".length()).split(" ");
    args[1] = saved;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int exit = Main.run(args, InputStream.nullInputStream(), out, out);
    assertThat(out.toString(StandardCharsets.UTF_8))
        .containsPattern("[1-9]\\d* wlp cross-checks agreed");
    assertThat(exit).isZero();
  }
}
