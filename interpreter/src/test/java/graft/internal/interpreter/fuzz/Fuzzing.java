package graft.internal.interpreter.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs Jazzer on one parser after another, each in a process of its own. Only the profile {@code
 * fuzz} runs this class. The corpus, the log and any finding are kept in {@code target/fuzz}.
 */
class Fuzzing {
  @TestFactory
  List<DynamicTest> noParserBreaks() {
    String only = System.getProperty("fuzz.only", "");
    List<String> parsers = only.isEmpty() ? FuzzTarget.parsers() : List.of(only.split(","));
    assertThat(parsers).isSubsetOf(FuzzTarget.parsers());
    return parsers.stream().map(parser -> dynamicTest(parser, () -> fuzz(parser))).toList();
  }

  private static void fuzz(String parser) throws IOException, InterruptedException {
    Path folder = Path.of("target/fuzz", parser).toAbsolutePath();
    Path corpus = Files.createDirectories(folder.resolve("corpus"));
    List<byte[]> seeds = new ArrayList<>(Seeds.samples(parser));
    seeds.addAll(Seeds.testStrings(parser));
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(corpus.resolve("seed-" + i), seeds.get(i));
    }
    Path log = folder.resolve("log");
    Process jazzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-Xss512m",
                "-XX:+UseSerialGC",
                "-XX:-OmitStackTraceInFastThrow",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + FuzzTarget.class.getName(),
                "--target_args=" + parser,
                "--instrumentation_includes=graft.internal.interpreter.**",
                "-max_total_time=" + Integer.getInteger("fuzz.seconds", 120),
                "-max_len=4096",
                "-timeout=30",
                "-print_final_stats=1",
                corpus.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertThat(jazzer.waitFor()).as("Jazzer's exit code; see %s", log).isZero();
  }
}
