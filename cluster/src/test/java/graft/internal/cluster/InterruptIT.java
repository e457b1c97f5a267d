package graft.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterruptIT {
  @TempDir Path folder;

  @Test
  void anInterruptedExplorationListsWhatItHasFound() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("endless.graft"),
            "rule up { (a) => (a:{label(a) + 1}) } graph zero { (a:0) } program main { skip or up! }");
    try (Launched job =
        Launched.graft(
            folder,
            List.of("explore", file.toString(), "--graph", "zero", "--spark", "local[2]", "-v"))) {
      job.await(() -> job.log().contains("results: 1"));
      job.process.destroy();
      Answer answer = job.answer();
      assertThat(answer.exit()).as(answer.err()).isEqualTo(3);
      assertThat(answer.out()).contains("(n0:0)", "stopped: interrupted");
    }
  }
}
