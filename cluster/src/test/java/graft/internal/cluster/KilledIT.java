package graft.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A job that is killed several times, each time just after a new checkpoint, gives its usual
 * answer.
 */
class KilledIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "explore benchmarks/programs/graphs.graft NINE",
        "explore benchmarks/programs/graphs.graft NINE --spark local[2]",
        "check samples/paper/acyclicity.graft --nodes 5 --edges 6",
        "check samples/paper/acyclicity.graft --nodes 5 --edges 6 --spark local[2]"
      })
  void andResumed(String line) throws IOException {
    Path nine =
        Files.writeString(
            folder.resolve("nine.graph"), "(a), (b), (c), (d), (e), (f), (g), (h), (i)");
    List<String> words = new ArrayList<>(List.of(line.split(" ")));
    words.replaceAll(word -> word.equals("NINE") ? nine.toString() : word);
    words.addAll(List.of("--json", "--threads", "1"));
    Answer unbroken =
        run(
            words.stream()
                .filter(word -> !word.equals("--spark") && !word.equals("local[2]"))
                .toList());
    Path kept = folder.resolve("kept");
    words.addAll(List.of("--checkpoint", kept.toString()));
    for (int kills = 0; kills < (line.contains("--spark") ? 2 : 3); kills++) {
      long before = lastSave(kept);
      try (Launched job = Launched.graft(folder, words)) {
        job.await(() -> lastSave(kept) > before);
      }
    }
    assertThat(lastSave(kept)).isPositive();
    assertThat(run(words)).isEqualTo(unbroken);
  }

  private Answer run(List<String> words) throws IOException {
    try (Launched job = Launched.graft(folder, words)) {
      return job.answer();
    }
  }

  private static long lastSave(Path kept) {
    return files(kept).stream()
        .filter(file -> file.toString().endsWith(".checkpoint") && !file.endsWith("job.checkpoint"))
        .mapToLong(file -> file.toFile().lastModified())
        .max()
        .orElse(0);
  }

  private static List<Path> files(Path kept) {
    return Stream.ofNullable(kept.toFile().listFiles())
        .flatMap(Stream::of)
        .map(File::toPath)
        .toList();
  }
}
