package graft.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Commands print the same with and without Spark. The shards never lie together here, and the
 * context has the strictest serialiser.
 */
class EnginesAgreeTest {
  private static final String PROGRAMS =
      """
      import "std"
      rule link { (a), (b) => (a)-[:road]->(b)  where not exists (a)->(b) }
      rule cut { (a)->(b) => (a), (b) }
      rule name { (a:empty) => (a:"x") }
      rule lengthen { (a) => (a:{label(a) ++ "y"})  where label(a) != empty and label(a) != "xyy" }
      rule square { (a) => (a:{label(a) * label(a)}) }
      rule idle { => }
      graph three { (a), (b), (c) }
      graph large { (a:3000000) }
      program fills ensures exists (v)->(w) { link! }
      program spells { name; lengthen!; link or fail }
      program circles { (link or cut)! }
      program hides { if (idle! or link; link) then link else cut }
      program stuck { link; (idle!; cut)! }
      program breaks { link; link; link; link; link; link; assert(acyclic) }
      rule up { (a) => (a:{label(a) + 1}) }
      program climbs ensures false { up! }
      program overflows { square! }
      program keeps requires not acyclic ensures not acyclic { cut }
      program clears ensures not exists (v)->(w) . true { cut! }
      """;

  @TempDir static Path folder;
  private static JavaSparkContext spark;
  private static String file;

  @BeforeAll
  static void start() throws IOException {
    file = Files.writeString(folder.resolve("programs.graft"), PROGRAMS).toString();
    spark =
        new JavaSparkContext(
            SparkSettings.of("local[2]")
                .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .set("spark.kryo.registrationRequired", "true")
                .set("spark.graft.gather", "false")
                .set("spark.graft.shards", "3"));
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private static List<String> words(String line) {
    List<String> words = new ArrayList<>(List.of(line.split(" ")));
    words.add(1, file);
    return words;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "explore --graph three --program fills --json",
        "explore --graph three --program spells",
        "explore --graph three --program circles --count",
        "explore --graph three --program hides --matcher vf2",
        "explore --graph three --program stuck --json",
        "check --program keeps --json",
        "check --program clears --nodes 3 --edges 3 --json",
        "check --program keeps --random 50 --seed 3",
        "check --program fills --graph three --graph large",
        "check --program breaks --nodes 0",
        "check --program climbs --graph three --graph large --max-states 2000000000"
      })
  void theAnswerIsTheSame(String line) {
    Answer here = Answer.of(words(line));
    assertThat(here.exit())
        .as(here.err())
        .isEqualTo(line.contains("keeps") || line.contains("large") ? 1 : 0);
    assertThat(Answer.of(words(line), "--spark", "local[2]")).isEqualTo(here);
  }

  @Test
  void aViolationHasAShortestTrace() {
    Answer answer = Answer.of(words("explore --graph three --program breaks --spark local[2]"));
    assertThat(answer.exit()).isEqualTo(1);
    assertThat(answer.out())
        .contains("assert of breaks is violated", "step 6:")
        .doesNotContain("step 7:");
  }

  @Test
  void anOverflowIsTheSameError() {
    List<String> words = words("explore --graph large --program overflows");
    assertThat(Answer.of(words, "--spark", "local[2]"))
        .isEqualTo(Answer.of(words))
        .extracting(Answer::err)
        .asString()
        .contains("integer overflow in rule square");
  }

  @Test
  void aLimitGivesNoVerdict() {
    Answer answer =
        Answer.of(words("explore --graph three --program fills --max-states 5 --spark local[2]"));
    assertThat(answer.exit()).isEqualTo(3);
    assertThat(answer.out()).contains("the limit of 5 states");
  }

  @Test
  void executorsWriteTheSameResultsToAFolder() throws IOException {
    List<String> words = words("explore --graph three --program spells --to json -o");
    assertThat(Answer.of(words, folder + "/there/", "--spark", "local[2]"))
        .isEqualTo(Answer.of(words, folder + "/here/"));
    assertThat(texts("there"))
        .hasSizeGreaterThan(1)
        .containsExactlyInAnyOrderElementsOf(texts("here"));
  }

  @Test
  void theDefaultsAreLoopbackAndNoWebUi() {
    SparkConf conf = spark.getConf();
    assertThat(conf.get("spark.driver.bindAddress")).isEqualTo("127.0.0.1");
    assertThat(spark.sc().uiWebUrl().isEmpty()).isTrue();
  }

  private static List<String> texts(String name) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int i = 1; Files.exists(folder.resolve(name + "/result-" + i + ".json")); i++) {
      texts.add(Files.readString(folder.resolve(name + "/result-" + i + ".json")));
    }
    return texts;
  }

  /** See the interpreter's test of the checkpoints beside it. */
  @Test
  void aStoredCheckpointOfVersionOneGoesOn() throws IOException {
    Path stored = Path.of("../interpreter/src/test/resources/checkpoints");
    Path copy = Files.createDirectory(folder.resolve("stored"));
    try (Stream<Path> files = Files.list(stored.resolve("spark"))) {
      for (Path one : files.toList()) {
        Files.copy(one, copy.resolve(one.getFileName()));
      }
    }
    List<String> words =
        List.of("explore", stored.resolve("roads.graft").toString(), "--graph", "four");
    List<Path> shards;
    try (Stream<Path> files = Files.list(copy)) {
      shards = files.filter(one -> one.toString().endsWith(".shard")).toList();
    }
    byte[] intact = Files.readAllBytes(shards.get(0));
    Files.write(shards.get(0), Files.readAllBytes(shards.get(1)));
    assertThat(Answer.of(words, "--spark", "local[2]", "--checkpoint", copy.toString()).err())
        .contains("is damaged: it holds another shard");
    Files.write(shards.get(0), Arrays.copyOf(intact, intact.length - 1));
    assertThat(Answer.of(words, "--spark", "local[2]", "--checkpoint", copy.toString()).err())
        .contains("is damaged: its checksum is wrong");
    Files.write(shards.get(0), intact);
    Answer resumed = Answer.of(words, "--spark", "local[2]", "--checkpoint", copy.toString(), "-v");
    assertThat(resumed.err()).contains("going on from the checkpoint");
    assertThat(resumed.out()).isEqualTo(Answer.of(words).out());
  }
}
