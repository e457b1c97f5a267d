package graft.internal.interpreter.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.interpreter.print.Printer;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.store.Encoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourcesTest {
  @TempDir Path folder;

  @Test
  void aProgramLoadsAgainWithoutItsFiles() throws IOException {
    Sources sources = new Sources(false);
    Declarations first = load(folder, "(a:blue)", sources);
    for (String name : List.of("main.graft", "left.graft", "base.graft", "old.gp2")) {
      Files.delete(folder.resolve(name));
    }
    Declarations second = Loader.reload(sources);
    assertThat(second.constraints().keySet())
        .isEqualTo(first.constraints().keySet())
        .contains("acyclic");
    assertThat(second.programs().keySet()).isEqualTo(first.programs().keySet());
    assertThat(
            second.rules().values().stream()
                .map(rule -> Printer.rule(rule.value()) + rule.value().location()))
        .hasSize(2)
        .isEqualTo(
            first.rules().values().stream()
                .map(rule -> Printer.rule(rule.value()) + rule.value().location())
                .toList());
  }

  @Test
  void itsIdentityCoversItsImportsButNotItsPlace() throws IOException {
    assertThat(identity("one", "(a:blue)"))
        .isEqualTo(identity("two", "(a:blue)"))
        .isNotEqualTo(identity("three", "(a:red)"));
  }

  private byte[] identity(String place, String right) throws IOException {
    Sources sources = new Sources(false);
    load(Files.createDirectory(folder.resolve(place)), right, sources);
    return Encoder.bytesOf(sources::identify);
  }

  private static Declarations load(Path place, String right, Sources sources) throws IOException {
    Files.writeString(
        place.resolve("base.graft"), "import \"std\" rule paint { (a:\"é\") => " + right + " }");
    Files.writeString(place.resolve("left.graft"), "import \"base.graft\" program left { paint }");
    Files.writeString(
        place.resolve("old.gp2"), "Main = add add() [ | ] => [ (n1, 1) | ] interface = {}");
    Path main =
        Files.writeString(
            place.resolve("main.graft"),
            "import \"left.graft\" import \"base.graft\" import \"old.gp2\" program main { left; Main }");
    return Loader.load(main, main.toString(), sources, null, warning -> {});
  }
}
