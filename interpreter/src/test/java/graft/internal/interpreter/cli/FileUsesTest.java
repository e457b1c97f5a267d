package graft.internal.interpreter.cli;

import static graft.internal.interpreter.cli.Invocation.file;
import static graft.internal.interpreter.cli.Invocation.graft;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.api.GraftFile;
import graft.api.LimitException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class FileUsesTest {
  private static final String GRAPH = "digraph { a -> b -> c }";

  @TempDir Path folder;

  @BeforeEach
  void write() throws IOException {
    Files.createDirectory(folder.resolve("sub"));
    file(folder, "sub/deep.graft", "rule cut { (a)->(b) => (a), (b) }");
    file(folder, "lib.graft", "import \"sub/deep.graft\" import \"std\"");
    file(
        folder,
        "p.graft",
        """
        import "lib.graft" import "sub/deep.graft"
        constraint linked = exists (v)->(w)
        program main ensures not linked { cut! }
        program wrong ensures linked { cut! }
        program fails { cut!; cut }
        """);
    for (String name : List.of("g.dot", "g.xml", "g.svg", "out-2.dot", "sub/result-1.dot")) {
      file(folder, name, GRAPH);
    }
    file(folder, "edges.csv", "source,target\na,b\n");
    file(folder, "nodes.csv", "id\na\nb\n");
    file(folder, "sub/query-1.smt2", "program main ensures true { skip }");
    file(folder, "two.g6", "A_\nBw\n");
    Files.createLink(folder.resolve("hard.dot"), folder.resolve("p.graft"));
    Files.createLink(folder.resolve("same.dot"), folder.resolve("g.dot"));
    link("soft.html", "p.graft");
    link("soft.svg", "lib.graft");
    link("graph.html", "g.dot");
    link("linked-1.dot", "lib.graft");
    link("dangling.dot", "new.html");
    link("here", ".");
    link("loop", "loop/../loop");
  }

  private void link(String name, String target) throws IOException {
    Files.createSymbolicLink(folder.resolve(name), Path.of(target));
  }

  /** A word that starts with @ is a path in the folder. */
  private String[] words(String line) {
    return line.replace("@", folder + "/").split(" ", -1);
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.toList()) {
        contents.put(
            path,
            Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)
                ? Files.readString(path, StandardCharsets.ISO_8859_1)
                : "");
      }
    }
    return contents;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run @p.graft @g.dot -o @p.graft                             | -o would replace the program
          run @p.graft @g.dot -o @sub/.././p.graft                    | the program
          run @p.graft @g.dot -o @p.graft/                            | the program
          run @p.graft @g.dot -o @here/here/p.graft                   | the program
          run @p.graft @g.dot --output=@hard.dot                      | the program
          run @p.graft @g.dot -o @lib.graft                           | the imported file
          run @p.graft @g.dot -o @sub/deep.graft                      | the imported file
          run @p.graft @g.dot --report @graph.html                    | --report would replace the input graph
          run @p.graft @g.svg --from dot -o @g.svg                    | the input graph
          run @p.graft @g.dot -o @new.html --report @here/new.html    | both write
          run @p.graft @g.dot -o @dangling.dot --report @new.html     | both write
          run @p.graft @g.dot -o @new/                                | names a folder
          run @p.graft @g.dot -o @loop/g.dot                          | its folder does not exist
          convert @edges.csv --node-table @nodes.csv -o @nodes.csv    | the --node-table file
          convert @two.g6 --index 1 -o @two.g6                        | the input graph
          run @p.graft @missing.dot -o @new.gexf                      | gexf is only read
          explore @p.graft @g.dot -o @new/ --to mtx                   | mtx is only read
          prove @p.graft --report @new.html --smtlib @new.html        | both write
          prove @sub/query-1.smt2 --smtlib @sub                       | --smtlib would replace the program
          eval @p.graft @g.dot --report @soft.html                    | the program
          prove @p.graft --report @soft.html                          | the program
          draw @p.graft --rule cut -o @soft.svg                       | the imported file
          draw @g.svg --from dot -o @g.svg                            | the input
          check @p.graft @out-2.dot @g.dot -o @same.dot               | the input graph
          check @p.graft @g.xml --from dot --junit @g.xml             | --junit would replace
          check @p.graft -o @new.xml --junit @new.xml                 | both write
          check @p.graft -o @new --checkpoint @new                    | both write
          check @p.graft --report @new.html --checkpoint @new.html/c  | both write
          check @p.graft -o @sub/job.checkpoint --checkpoint @here/sub | both write
          explore @p.graft @out-2.dot -o @out.dot                     | the input graph
          explore @p.graft @sub/result-1.dot -o @sub                  | the input graph
          explore @p.graft @sub/result-1.dot -o @new/../sub/          | the input graph
          explore @p.graft @g.dot -o @linked.dot                      | the imported file
          explore @p.graft @g.dot -o @r.html --report @r-1.html       | both write
          explore @p.graft @g.dot --checkpoint @p.graft               | the program
          """)
  void refusesBeforeAnythingIsWritten(String line, String cause) throws IOException {
    Map<Path, String> before = contents();
    graft(words(line)).isRefused(cause);
    assertThat(contents()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "explore @p.graft @g.dot -o @g.dot, g-1.dot",
    "explore @p.graft @sub/result-1.dot -o @sub --to json, sub/result-1.json",
    "explore @p.graft @g.dot -o @new/ --checkpoint @new, new/result-1.dot",
    "run @p.graft @g.dot -o /dev/null --report @new.html, new.html"
  })
  void allowsWhatLosesNothing(String line, String made) throws IOException {
    Map<Path, String> before = contents();
    graft(words(line)).exits(0);
    assertThat(contents()).containsAllEntriesOf(before).containsKey(folder.resolve(made));
  }

  @ParameterizedTest
  @CsvSource({
    "-o @g.dot --max-steps 1, 3, left as it was",
    "-o @same.dot --max-steps 1 --json, 3, left as it was",
    "-o @g.dot --program wrong, 1, violated",
    "-o @g.dot --program fails, 5, ended in fail"
  })
  void aRunWithoutAResultKeepsItsInput(String flags, int exit, String said) throws IOException {
    Map<Path, String> before = contents();
    assertThat(graft(words("run @p.graft @g.dot " + flags)).exits(exit).err()).contains(said);
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void aJobThatWasGivenUpOnSavesNothing() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Session session = new Session(InputStream.nullInputStream(), nowhere, nowhere, false);
    session.stop("interrupted");
    assertThat(session.abandon("interrupted")).isTrue();
    assertThatThrownBy(session::beginSaving).isInstanceOf(LimitException.class);
  }

  @Test
  void aFileListsEachImportOnce() {
    assertThat(GraftFile.load(folder.resolve("p.graft")).imports())
        .containsExactly(folder.resolve("lib.graft"), folder.resolve("sub/deep.graft"));
  }

  @Test
  void aStoppedRunWritesAnyOtherFile() {
    graft(words("run @p.graft @g.dot -o @out-2.dot --max-steps 1")).exits(3);
    assertThat(folder.resolve("out-2.dot")).content().containsOnlyOnce("->");
  }

  @Test
  void aCompleteCommandReplacesItsInput() {
    graft(words("convert @g.dot -o @g.dot")).exits(0);
    assertThat(folder.resolve("g.dot")).content().isNotEqualTo(GRAPH).contains("->");
    graft(words("run @p.graft @g.dot -o @./g.dot")).exits(0);
    assertThat(folder.resolve("g.dot")).content().contains("digraph").doesNotContain("->");
  }

  @Test
  void knowsTheFilesBehindTheStandardStreams() throws Exception {
    File graph = folder.resolve("g.dot").toFile();
    assertThat(errors(process("run @p.graft - -o @g.dot --max-steps 1").redirectInput(graph), 3))
        .contains("left as it was");
    assertThat(graph).hasContent(GRAPH);
    File page = folder.resolve("new.html").toFile();
    assertThat(errors(process("run @p.graft @g.dot --report @new.html").redirectOutput(page), 2))
        .contains("--report and standard output");
  }

  private ProcessBuilder process(String line) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(words(line)));
    return new ProcessBuilder(command);
  }

  private static String errors(ProcessBuilder builder, int exit) throws Exception {
    Process process = builder.start();
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(err).isEqualTo(exit);
    return err;
  }
}
