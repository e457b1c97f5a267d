package graft.internal.interpreter.cli;

import static graft.internal.interpreter.cli.Invocation.graft;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.Context;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SmtlibTest {
  private static final String PATHS =
      """
      rule link { (a), (b) => (a)->(b) where not path(b, a) and not exists (a)->(b) }
      constraint dag = forall (a)->(b) . not path(b, a)
      program good requires dag ensures dag { link! }
      """;
  private static final String NUMBERS =
      "program main requires forall (v) . label(v) * 2 == 6 ensures forall (v) . label(v) / 2 == 1"
          + " { skip }\n";

  @TempDir Path folder;
  private Path queries;

  @BeforeEach
  void nameTheFolder() {
    queries = folder.resolve("new").resolve("queries");
  }

  @Test
  void eachCaseOfEachSideConditionIsAScriptThatIsUnsatisfiable() throws IOException {
    String report = prove(PATHS).exits(0).out();
    assertThat(report).containsPattern("\\(2\\) .*\n.*proved by Z3");
    int count = names().size();
    assertThat(count).isGreaterThan(1);
    for (int i = 1; i <= count; i++) {
      String script = Files.readString(queries.resolve("query-" + i + ".smt2"));
      assertThat(script)
          .contains("; program good, side condition (2), case " + i + " of " + count + "\n")
          .endsWith("(check-sat)\n");
      assertThat(answer(script)).isEqualTo(Status.UNSATISFIABLE);
    }
  }

  @Test
  void namesAndLabelsStayText() throws IOException {
    String text = "\"x\\\") (exit) |\u2028é\"";
    prove(
            "program `a\u2028(exit)é` requires forall (v) . label(v) ++ label(v) == %s ++ %s"
                    .formatted(text, text)
                + " ensures forall (v) . label(v) == %s { skip }".formatted(text))
        .exits(0);
    String script = Files.readString(queries.resolve("query-1.smt2"));
    assertThat(script).matches("[ -~\n]*").contains("\\u{2028}(exit)\\u{e9}");
    assertThat(script.lines().filter(line -> !line.startsWith(";")))
        .noneMatch(line -> line.contains("exit"));
    assertThat(answer(script)).isEqualTo(Status.UNSATISFIABLE);
  }

  @Test
  void earlierQueriesGoAndOtherFilesStay() throws IOException {
    prove(PATHS).exits(0);
    Files.copy(queries.resolve("query-2.smt2"), queries.resolve("kept.smt2"));
    prove(NUMBERS).exits(0);
    assertThat(names()).containsExactly("kept.smt2", "query-1.smt2");
    assertThat(queries.resolve("query-1.smt2")).content().contains("; program main,");
    assertThat(prove(NUMBERS.replace("== 1", "== 2")).exits(1).err())
        .contains("no query was written");
    assertThat(names()).containsExactly("kept.smt2");
  }

  @Test
  void anEditedQueryIsRefusedAndNothingIsRemoved() throws IOException {
    prove(PATHS).exits(0);
    List<String> before = names();
    Path edited = queries.resolve("query-2.smt2");
    String text = Files.readString(edited) + "(get-proof)\n";
    Files.writeString(edited, text);
    assertThat(prove(NUMBERS).exits(2).err()).contains("query-2.smt2", "not one as Graft wrote it");
    assertThat(names()).isEqualTo(before);
    assertThat(edited).hasContent(text);
  }

  @Test
  void aFileIsNoFolder() throws IOException {
    queries = Files.writeString(folder.resolve("notes"), "mine");
    assertThat(prove(NUMBERS).exits(2).err()).contains("there is a file of that name");
    assertThat(queries).hasContent("mine");
  }

  private Invocation prove(String source) {
    String file = Invocation.file(folder, "a.graft", source);
    return graft("prove", file, "--nodes", "2", "--edges", "1", "--smtlib", queries.toString());
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(queries)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  private static Status answer(String script) {
    try (Context context = new Context()) {
      Solver solver = context.mkSimpleSolver();
      solver.fromString(script);
      return solver.check();
    }
  }
}
