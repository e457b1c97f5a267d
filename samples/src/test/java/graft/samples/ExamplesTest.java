package graft.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.Source;
import graft.internal.interpreter.syntax.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the examples in the README, the docs and the samples' page, from the repository's root. In a
 * console block, a line of three dots stands for any lines, and {@code echo $?} gives the exit
 * code. The module {@code cluster} runs those with {@code --spark}.
 */
class ExamplesTest {
  private static final Path SAMPLES = Path.of("samples/README.md");
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?m)^\\$ \\./graft (.*)\\n((?:(?!\\$ ).*\\n)*)(?:\\$ echo \\$\\?\\n(\\d+)\\n)?");

  @TempDir static Path scratch;

  @TestFactory
  List<DynamicTest> commandsPrintWhatIsShown() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      for (String block : blocks(page, "console")) {
        COMMAND
            .matcher(block)
            .results()
            .filter(example -> !example.group(1).contains("--spark"))
            .forEach(
                example ->
                    tests.add(dynamicTest(page + ": " + example.group(1), () -> run(example))));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  @TestFactory
  List<DynamicTest> programsLoadWithoutAWarning() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      for (String block : blocks(page, "graft")) {
        tests.add(
            dynamicTest(
                page + ": " + block.lines().findFirst().orElseThrow(),
                () -> {
                  List<Diagnostic> warnings = new ArrayList<>();
                  Loader.load(Source.of("example.graft", block), warnings::add);
                  assertThat(warnings).isEmpty();
                }));
      }
    }
    return tests;
  }

  @Test
  void everySampleHasAnExpectedOutcome() throws IOException {
    String commands = String.join("", blocks(SAMPLES, "console"));
    try (Stream<Path> files =
        Files.find(
            Path.of("samples"), 2, (file, attributes) -> file.toString().endsWith(".graft"))) {
      assertThat(files)
          .isNotEmpty()
          .allMatch(file -> commands.contains(file.toString().replace('\\', '/')));
    }
  }

  private static void run(MatchResult example) {
    Console console =
        Console.graft(
            example
                .group(1)
                .replaceAll("/tmp(/\\S+)", Matcher.quoteReplacement("'" + scratch) + "$1'"));
    String shown =
        example
            .group(2)
            .stripTrailing()
            .lines()
            .map(
                line ->
                    line.strip().equals("...")
                        ? "(?s:.*)"
                        : Pattern.quote(line.stripTrailing()) + " *\\n")
            .collect(Collectors.joining());
    if (!console.output().matches(shown + "\\s*")) {
      assertThat(console.output()).as(example.group(1)).isEqualTo(example.group(2));
    }
    if (example.group(3) != null) {
      assertThat(console.exit()).isEqualTo(Integer.parseInt(example.group(3)));
    }
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md"), SAMPLES),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\\n(.*?)^```$")
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
