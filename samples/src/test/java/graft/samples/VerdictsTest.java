package graft.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import graft.internal.interpreter.syntax.Loader;
import graft.internal.interpreter.syntax.Sources;
import graft.internal.semantics.program.Triples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Holds the table of verdicts on the samples' page to what {@code prove} says. */
class VerdictsTest {
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| \\[.*\\]\\((.*\\.graft)\\) \\| `(\\w+)` \\| (.*) \\| (.*)\\|$");

  record Row(String file, String program, String status, String flags) {}

  static List<Row> rows() throws IOException {
    return ROW.matcher(Files.readString(Path.of("samples/README.md")))
        .results()
        .map(
            row ->
                new Row(
                    "samples/" + row.group(1),
                    row.group(2),
                    row.group(3),
                    row.group(4).replace("`", "")))
        .toList();
  }

  @Test
  void everyTripleHasARowAndTenAreProved() throws IOException {
    List<String> triples = new ArrayList<>();
    try (Stream<Path> files =
        Files.find(
            Path.of("samples"), 2, (file, attributes) -> file.toString().endsWith(".graft"))) {
      for (Path file : files.toList()) {
        Loader.load(file, file.toString(), new Sources(false), null, warning -> {})
            .programs()
            .forEach(
                (name, program) -> {
                  if (!program.imported() && Triples.isTriple(program.value())) {
                    triples.add(file.toString().replace('\\', '/') + " " + name);
                  }
                });
      }
    }
    assertThat(rows())
        .map(row -> row.file() + " " + row.program())
        .containsExactlyInAnyOrderElementsOf(triples);
    assertThat(rows())
        .filteredOn(row -> row.status().equals("proved"))
        .hasSizeGreaterThanOrEqualTo(10);
  }

  @TestFactory
  Stream<DynamicTest> proveAgrees() throws IOException {
    return rows().stream()
        .map(
            row ->
                dynamicTest(
                    row.file() + " " + row.program(),
                    () -> {
                      String verdict =
                          switch (row.status()) {
                            case "proved" -> "proved";
                            case "false" -> "refuted: the triple is false";
                            case "only checked: weak invariant" ->
                                "refuted: an invariant is too weak";
                            case "only checked: undecided" -> "(bounded|unknown: .* time limit)";
                            default -> throw new AssertionError(row.status());
                          };
                      assertThat(
                              Console.graft(
                                      "prove "
                                          + row.file()
                                          + " --program "
                                          + row.program()
                                          + " "
                                          + row.flags())
                                  .output())
                          .containsPattern("^" + row.program() + ": " + verdict);
                    }));
  }
}
