package graft.internal.interpreter.cli;

import static graft.internal.interpreter.cli.Invocation.file;
import static graft.internal.interpreter.cli.Invocation.graft;
import static org.assertj.core.api.Assertions.assertThat;

import graft.api.GraftFile;
import graft.api.GraftGraph;
import graft.api.Options;
import graft.api.RunResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run that ends in fail names the command whose failure ended it. */
class FailedCommandTest {
  private static final String RULES =
      "rule add { => () } rule no { (:x) => } rule `<b>` { (:y) => } rule drop { () => }\n";
  private static final String GP2_RULES =
      "add() [ | ] => [ (a, empty) | ] interface = {}"
          + " no() [ (a, 1) | ] => [ | ] interface = {}"
          + " drop() [ (a, empty) | ] => [ | ] interface = {}\n";

  @TempDir Path folder;

  /** The command that ends the run stands after the '@'. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          add; drop; @drop; drop                  | drop
          no!; @no                                | no
          (add; no)!; (@{no, drop})               | {no, drop}
          if no then fail else (add; @fail)       | fail
          if (no!; add) then @drop else no        | drop
          try (add; no) then no else @drop; no    | drop
          try no; (try no else break)!; @{}       | fail
          (@no; add) or add                       | no
          """)
  void earlierFailuresInGuardsAndLoopsAreNotBlamed(String marked, String command) {
    String body = marked.replace("@", "");
    List<String> files =
        List.of(
            file(folder, "a.graft", RULES + "program main {\n" + body + " }"),
            file(folder, "a.gp2", GP2_RULES + "Main =\n" + body));
    for (String file : files) {
      for (String matcher : List.of("plan", "vf2")) {
        graft("run", file, "--json", "--matcher", matcher)
            .exits(5)
            .answers(
                "failure.command=" + command,
                "failure.file=" + file,
                "failure.line=3",
                "failure.column=" + (marked.indexOf('@') + 1));
      }
    }
  }

  @Test
  void everyFormNamesThePlaceInTheImportedFile() throws IOException {
    String library = file(folder, "lib.graft", RULES + "program p { add; {no, `<b>`} }");
    String main = file(folder, "main.graft", "import \"lib.graft\" program main { try no; p }");
    Path page = folder.resolve("page.html");
    assertThat(graft("run", main, "--quiet", "--report", page.toString()).exits(5).err())
        .contains(library + ":2:18: the rule set {no, `<b>`} failed");
    assertThat(Files.readString(page)).contains(":2:18: the rule set {no, `&lt;b&gt;`} failed");
    graft("run", main, "--json").answers("failure.rules.#=2", "failure.rules.1=<b>");
    RunResult result = GraftFile.load(Path.of(main)).run(GraftGraph.empty(), Options.defaults());
    assertThat(result.failure())
        .isEqualTo(new RunResult.Failure("{no, `<b>`}", List.of("no", "<b>"), library, 2, 18));
  }

  @Test
  void aRunThatDoesNotFailBlamesNothing() {
    String file = file(folder, "a.graft", RULES + "program main { try no; add; add }");
    graft("run", file, "--json").exits(0).answers("failure=null");
    graft("run", file, "--json", "--max-steps", "1").exits(3).answers("failure=null");
  }
}
