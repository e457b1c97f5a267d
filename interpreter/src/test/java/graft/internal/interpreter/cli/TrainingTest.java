package graft.internal.interpreter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingTest {
  @Test
  void everyCommandThatTheLauncherLearnsFromGivesAVerdict(@TempDir Path folder) throws IOException {
    assertThat(Training.failures("src/main/training", folder.toString())).isEmpty();
    assertThat(folder.resolve("g.host")).isNotEmptyFile();
  }
}
