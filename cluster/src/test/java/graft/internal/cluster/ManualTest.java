package graft.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ManualTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("(?m)^\\$ \\./graft (.*--spark.*)\\n((?:(?!\\$ |```).*\\n)*)");

  /** They run at the same time, so they also show that jobs can share a context. */
  @Test
  void theExamplesPrintWhatIsShown() throws IOException {
    List<MatchResult> examples =
        EXAMPLE.matcher(Files.readString(Path.of("../docs/cluster.md"))).results().toList();
    List<CompletableFuture<Answer>> answers = new ArrayList<>();
    for (MatchResult example : examples) {
      List<String> words =
          List.of(example.group(1).replace("'", "").replace("samples/", "../samples/").split(" "));
      answers.add(
          CompletableFuture.supplyAsync(() -> Answer.of(words), task -> new Thread(task).start()));
    }
    assertThat(answers.stream().map(answer -> answer.join().out() + answer.join().err()))
        .hasSizeGreaterThan(1)
        .isEqualTo(examples.stream().map(example -> example.group(2)).toList());
  }
}
