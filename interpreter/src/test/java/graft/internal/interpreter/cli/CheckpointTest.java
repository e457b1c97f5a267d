package graft.internal.interpreter.cli;

import static graft.internal.interpreter.cli.Invocation.file;
import static graft.internal.interpreter.cli.Invocation.graft;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointTest {
  private static final String PROGRAM =
      """
      rule link { (a), (b) => (a)-[:road]->(b)  where not exists (a)->(b) }
      graph two { (a), (b) }
      graph three { (a), (b), (c) }
      program main ensures true { link! }
      program other ensures true { link }
      """;

  @TempDir Path folder;

  private Invocation job(String command, String text, String... flags) {
    Stream<String> fixed =
        Stream.of(
            command,
            file(folder, "a.graft", text),
            "--checkpoint",
            folder.resolve("kept").toString());
    return graft(Stream.concat(fixed, Stream.of(flags)).toArray(String[]::new));
  }

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder.resolve("kept"))) {
      for (Path file : files.toList()) {
        contents.put(
            file.toString(),
            Files.getLastModifiedTime(file) + HexFormat.of().formatHex(Files.readAllBytes(file)));
      }
    }
    return contents;
  }

  @Test
  void anotherJobIsRefusedAndChangesNothing() throws IOException {
    String answer = job("explore", PROGRAM, "--graph", "two").exits(0).out();
    Map<String, String> before = contents();
    job("explore", PROGRAM, "--graph", "three").isRefused("another job", "another input");
    job("explore", PROGRAM.replace("road", "rail"), "--graph", "two").isRefused("another program");
    job("explore", PROGRAM, "--graph", "two", "--program", "other")
        .isRefused("'explore --program main'");
    job("explore", PROGRAM, "--graph", "two", "--contracts", "off").isRefused("--contracts off");
    job("check", PROGRAM, "--graph", "two").isRefused("this is 'check'");
    assertThat(contents()).isEqualTo(before);
    assertThat(
            job(
                    "explore",
                    PROGRAM,
                    "--graph",
                    "two",
                    "--threads",
                    "1",
                    "--matcher",
                    "vf2",
                    "--max-states",
                    "9")
                .exits(0)
                .out())
        .isEqualTo(answer);
  }

  @Test
  void aFinishedCheckIsAnsweredFromItsCheckpoint() throws IOException {
    String[] bound = {"--nodes", "2", "--edges", "2", "--json"};
    String answer = job("check", PROGRAM, bound).exits(0).out();
    Map<String, String> before = contents();
    assertThat(before).hasSize(4);
    assertThat(job("check", PROGRAM, bound).exits(0).out()).isEqualTo(answer);
    job("check", PROGRAM, "--nodes", "2", "--edges", "3").isRefused("another input");
    job("check", PROGRAM, "--nodes", "2", "--edges", "2", "--max-states", "1")
        .isRefused("--max-states 1");
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void whatIsNoCheckpointIsRefused() throws IOException {
    Path kept = Files.writeString(folder.resolve("kept"), "notes");
    job("explore", PROGRAM).isRefused("this is a file");
    Files.delete(kept);
    Files.writeString(Files.createDirectory(kept).resolve("notes.txt"), "notes");
    job("explore", PROGRAM).isRefused("not empty");
    assertThat(contents()).hasSize(1);
    graft("explore", folder.resolve("a.graft").toString(), "--checkpoint", "")
        .isRefused("--checkpoint");
  }

  @Test
  void sparkNeedsItsModule() {
    job("explore", PROGRAM, "--spark", "local").isRefused("module cluster");
    assertThat(folder.resolve("kept")).doesNotExist();
  }

  @Test
  void resultsMayGoIntoTheFolder() {
    for (int i = 0; i < 2; i++) {
      job("explore", PROGRAM, "--graph", "two", "-o", folder + "/kept/results/").exits(0);
    }
    assertThat(folder.resolve("kept/results/result-1.graph")).exists();
  }
}
