package graft.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JarFileTest {
  private FileSystem jar;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    jar = FileSystems.newFileSystem(folder.resolve("programs.jar"), Map.of("create", true));
  }

  @AfterEach
  void close() throws IOException {
    jar.close();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(jar.getPath(name).getParent());
    return Files.writeString(jar.getPath(name), text);
  }

  private static void isRefused(Path file, String message) {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> GraftFile.load(file))
        .withMessageContaining(message);
  }

  @Test
  void importsAreFoundInTheJarAndLoadedOnce() throws IOException {
    write("/lib/graphs.graft", "graph one { (a) }");
    write("/app/old/main.gp2", "Main = skip");
    Path main =
        write(
            "/app/main.graft",
            "import \"../lib/graphs.graft\" import \"/lib/graphs.graft\" import \"old/main.gp2\""
                + " program main ensures exists (v) { Main }");
    GraftFile file = GraftFile.load(main);
    jar.close();
    assertThat(file.run(file.graph("one"), Options.defaults()).report().toString())
        .contains("contracts held");
  }

  @Test
  void whatCannotBeReadIsBadInput() throws IOException {
    Path main = write("/app/main.graft", "import \"gone.graft\"");
    isRefused(main, "there is no file /app/gone.graft");
    isRefused(main.resolveSibling("gone.graft"), "no such file");
    isRefused(main.getParent(), "this is a folder");
    isRefused(write("/app/loop.graft", "import \"../app/loop.graft\""), "cycle");
    jar.close();
    isRefused(main, "closed");
  }
}
