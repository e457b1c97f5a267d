package graft.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the examples of docs/api.md. */
class ManualTest {
  @TempDir Path folder;

  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\\n(.*?)^```$")
        .matcher(Files.readString(Path.of("../docs/api.md")))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @Test
  void examplesDoWhatIsShown() throws Throwable {
    List<String> sources = blocks("java");
    assertThat(sources).hasSize(2);
    Path example = Files.writeString(folder.resolve("Example.java"), sources.get(0));
    Path test =
        Files.writeString(
            folder.resolve("TreesTest.java"),
            sources.get(1).replace("\"samples/", "\"../samples/"));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    example.toString(),
                    test.toString()))
        .isZero();
    PrintStream standard = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
      loader
          .loadClass("Example")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
      assertThat(printed.toString(StandardCharsets.UTF_8))
          .isEqualToNormalizingNewlines(blocks("text").get(0));
      Class<?> factory = loader.loadClass("TreesTest");
      List<?> tests =
          (List<?>) factory.getMethod("triples").invoke(factory.getConstructor().newInstance());
      assertThat(tests).isNotEmpty();
      for (Object triple : tests) {
        ((DynamicTest) triple).getExecutable().execute();
      }
    } finally {
      System.setOut(standard);
    }
  }
}
