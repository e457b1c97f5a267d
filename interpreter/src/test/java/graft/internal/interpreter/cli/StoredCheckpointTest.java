package graft.internal.interpreter.cli;

import static graft.internal.interpreter.cli.Invocation.graft;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Checkpoints of format version 1, taken halfway by another process. If one gives a wrong answer,
 * the engine has changed in a way that needs a new version.
 */
class StoredCheckpointTest {
  private static final Path STORED = Path.of("src/test/resources/checkpoints");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"explore, --graph four", "check, --nodes 3 --edges 2"})
  void itGoesOnToTheUnbrokenAnswer(String command, String flags) throws IOException {
    try (Stream<Path> files = Files.list(STORED.resolve(command))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    List<String> words =
        new ArrayList<>(
            List.of(
                (command + " " + STORED.resolve("roads.graft") + " --json " + flags).split(" ")));
    String unbroken = graft(words.toArray(String[]::new)).exits(0).out();
    words.addAll(List.of("-v", "--checkpoint", folder.toString()));
    Invocation resumed = graft(words.toArray(String[]::new)).exits(0);
    assertThat(resumed.err()).contains("going on from the checkpoint");
    assertThat(resumed.out()).isEqualTo(unbroken);
  }
}
