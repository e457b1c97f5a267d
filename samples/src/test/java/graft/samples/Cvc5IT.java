package graft.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gives cvc5 every query behind the samples' proofs. It runs under the profile {@code cvc5}. */
class Cvc5IT {
  private static final String CVC5 = Objects.requireNonNullElse(System.getenv("CVC5"), "cvc5");
  private static final int SECONDS = Integer.getInteger("cvc5.seconds", 10);

  /** Without the first, cvc5 hardly ever calls a formula with quantifiers satisfiable. */
  private static final List<String> MODES = List.of("--finite-model-find", "--full-saturate-quant");

  private enum Answer {
    UNSAT,
    SAT,
    UNKNOWN,
    TIMEOUT
  }

  @TempDir Path folder;

  @Test
  void noQueryBehindTheSamplesIsSatisfiable() throws Exception {
    Map<Answer, Integer> counts = new EnumMap<>(Answer.class);
    for (VerdictsTest.Row row : VerdictsTest.rows()) {
      if (row.status().equals("proved")) {
        for (Path query : queries(row.file() + " --program " + row.program() + " " + row.flags())) {
          Answer answer = ask(query);
          assertThat(answer).as("%s%n%s", row, Files.readString(query)).isNotEqualTo(Answer.SAT);
          counts.merge(answer, 1, Integer::sum);
        }
      }
    }
    System.out.println("cvc5 on the samples' queries: " + counts);
    assertThat(counts).containsKey(Answer.UNSAT);
  }

  /** The samples use few of the operations on labels. */
  @Test
  void queriesAboutListsAndStringsAreUnderstood() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("lists.graft"),
            """
            program main requires forall (w) . label(w) == "ab":-4
              ensures forall (w) . chars(label(w)[0]) / label(w)[-1] == 0 and label(w) != empty
                and substring(label(w)[0], 1) ++ "c" == "bc" { skip }
            """);
    List<Answer> answers = new ArrayList<>();
    for (Path query : queries("'" + file + "'")) {
      answers.add(ask(query));
    }
    assertThat(answers).contains(Answer.UNSAT).doesNotContain(Answer.SAT);
  }

  @Test
  void aSatisfiableQueryAndAMalformedOneAreFoundOut() throws Exception {
    String script =
        """
        (set-logic ALL) (declare-sort NODE 0) (declare-fun edge (NODE NODE) Bool)
        (assert (forall ((v NODE)) (exists ((w NODE)) (and (edge v w) (not (= v w))))))
        (check-sat)
        """;
    Path file = folder.resolve("control.smt2");
    assertThat(ask(Files.writeString(file, script))).isEqualTo(Answer.SAT);
    assertThatThrownBy(() -> ask(Files.writeString(file, script.replace("(edge v w)", "edge v"))))
        .hasMessageContaining("cvc5 does not parse");
  }

  private List<Path> queries(String arguments) throws IOException {
    Path queries = folder.resolve("queries");
    Console proof = Console.graft("prove " + arguments + " --smtlib '" + queries + "'");
    assertThat(proof.exit()).as(proof.output()).isZero();
    try (Stream<Path> files = Files.list(queries)) {
      return files.sorted().toList();
    }
  }

  private Answer ask(Path query) throws IOException, InterruptedException {
    // Apart from solving, so that running out of time cannot hide a fault late in the file.
    assertThat(run("--parse-only", query, 6 * SECONDS))
        .as("cvc5 does not parse " + query)
        .isEmpty();
    Answer answer = Answer.UNKNOWN;
    for (String mode : MODES) {
      String output = run(mode, query, SECONDS);
      assertThat(output)
          .as("cvc5 %s on %s", mode, query)
          .isIn("unsat", "sat", "unknown", "timeout");
      answer = Answer.valueOf(output.toUpperCase(Locale.ROOT));
      if (answer == Answer.SAT || answer == Answer.UNSAT) {
        break;
      }
    }
    return answer;
  }

  /** What cvc5 prints, with its exit code unless that is 0; or "timeout". */
  private String run(String option, Path query, int seconds)
      throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    List<String> command = new ArrayList<>(List.of(CVC5, option, query.toString()));
    // Slices need this option, which keeps cvc5 from finding the models of other queries.
    if (Files.readString(query).contains("seq.")) {
      command.add(1, "--strings-exp");
    }
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
    } catch (IOException e) {
      throw new AssertionError("put cvc5 on PATH, or name it by the environment variable CVC5", e);
    }
    if (!process.waitFor(seconds, TimeUnit.SECONDS)) {
      process.destroyForcibly().waitFor();
      return "timeout";
    }
    return Files.readString(output, StandardCharsets.ISO_8859_1).strip()
        + (process.exitValue() == 0 ? "" : " (exit code " + process.exitValue() + ")");
  }
}
