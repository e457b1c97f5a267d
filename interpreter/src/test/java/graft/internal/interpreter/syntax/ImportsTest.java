package graft.internal.interpreter.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.interpreter.source.BadInput;
import graft.internal.semantics.program.Declarations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportsTest {
  @TempDir Path folder;

  @Test
  void aFileThatIsReachedTwiceIsLoadedOnce() throws IOException {
    write("lib/base.graft", "import \"std\" rule add { => () }");
    write("lib/two.graft", "import \"base.graft\" program two { add; add }");
    Declarations loaded =
        load(
            "program main ensures tree { two } import \"lib/two.graft\" import \"./lib/base.graft\" import \"std\"");
    assertThat(loaded.programs().keySet()).containsExactly("two", "main");
    assertThat(loaded.programs().values())
        .extracting(Declarations.Declared::imported)
        .containsExactly(true, false);
    assertThat(loaded.rules().get("add").imported()).isTrue();
  }

  @Test
  void cyclesAndClashesAreNamed() throws IOException {
    write("back.graft", "import \"main.graft\"");
    write("one.graft", "rule r { => }");
    write("two.graft", "\nprogram r { skip }");
    assertThatThrownBy(() -> load("import \"back.graft\""))
        .hasMessageStartingWith("back.graft:1:8: error")
        .hasMessageContaining("cycle, main.graft -> back.graft -> main.graft");
    assertThatThrownBy(() -> load("import \"one.graft\" import \"two.graft\""))
        .hasMessageContaining("two imports declare 'r': one.graft:1 and two.graft:2");
    assertThatThrownBy(() -> load("import \"std\" constraint tree = true"))
        .hasMessageContaining("'tree' is already declared, as a constraint at std:");
  }

  @Test
  void aFaultyImportCausesNoFurtherErrors() throws IOException {
    write("lib/bad.graft", "rule r { ( }");
    for (String path : List.of("lib/bad.graft", "absent.graft", "lib", "\\u0000")) {
      assertThatThrownBy(() -> load("import \"" + path + "\" program main { r }"))
          .isInstanceOfSatisfying(BadInput.class, e -> assertThat(e.diagnostics()).hasSize(1))
          .hasMessageContaining(path);
    }
  }

  private Declarations load(String text) throws IOException {
    return Loader.load(
        write("main.graft", text), "main.graft", new Sources(false), null, warning -> {});
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
