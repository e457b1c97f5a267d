package graft.internal.interpreter.cli;

import static graft.internal.interpreter.cli.Invocation.file;
import static graft.internal.interpreter.cli.Invocation.graft;
import static graft.internal.interpreter.cli.Invocation.piped;
import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.limit.Budget;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  @TempDir Path folder;

  @Test
  void everyCommandHasHelpAndAVersion() {
    for (String command :
        List.of("run", "explore", "eval", "check", "wlp", "translate", "iso", "convert")) {
      assertThat(graft("--help").exits(0).out()).contains("\n  " + command + " ");
      assertThat(graft(command, "--help").exits(0).out())
          .startsWith("Usage: graft " + command)
          .contains("--json");
      assertThat(graft(command, "--version").exits(0).out())
          .isEqualTo(graft("--version").out())
          .startsWith("graft ");
    }
    assertThat(graft().exits(2).err()).startsWith("Usage");
  }

  @Test
  void badUsageNamesItsCause() {
    String source = file(folder, "p.graft", "program main { skip }");
    graft("explor").isRefused("did you mean 'explore'");
    graft("run").isRefused("FILE");
    graft("run", source, "--sed", "1").isRefused("'--sed'", "did you mean '--seed'");
    graft("run", source, "a.graph", "b.graph").isRefused("unexpected argument 'b.graph'");
    graft("run", source, "a.graph", "--graph", "g").isRefused("not both");
    graft("run", source, "--graph", "g").isRefused("unknown graph 'g'");
    graft("run", source, "absent.graph").isRefused("absent.graph");
    graft("run", "absent.graft").isRefused("absent.graft");
    graft("run", source, "-o", folder.toString()).isRefused("folder");
    graft("run", source, "-o", folder.resolve("no/out.dot").toString())
        .isRefused("folder does not exist");
    graft("run", source, "--json", "--to", "dot").isRefused("-o");
    for (String flag :
        List.of("--seed", "--matcher", "--contracts", "--to", "--timeout", "--threads")) {
      graft("run", source, flag, "x").isRefused(flag, "'x'");
    }
    for (String flag : List.of("--threads", "--timeout", "--max-steps", "--max-states")) {
      graft("run", source, flag, "-1").isRefused(flag);
    }
    graft("run", file(folder, "q.graft", "program main { grow }"))
        .isRefused("q.graft:1:16: error", "^");
  }

  @Test
  void comparesAndConvertsGraphs() {
    String dot = file(folder, "g.dot", "graph { a [color=red]; a -- b } graph { c }");
    String plain = file(folder, "g.graph", "(x:red)->(y)->(x)");
    graft("convert", dot).isRefused("2 graphs", "--index");
    graft("convert", dot, "--index", "3").isRefused("--index is 3");
    graft("convert", dot, "--index", "2", "--to", "json").exits(0).answers("nodes.0.id=c");
    String converted =
        graft(
                "convert",
                dot,
                "--index",
                "1",
                "--label",
                "color",
                "--undirected",
                "both",
                "--to",
                "graph")
            .exits(0)
            .out();
    assertThat(piped(converted, "iso", "-", plain).exits(0).out()).isEqualTo("isomorphic\n");
    graft("iso", dot, plain, "--index", "1", "--json").exits(1).answers("isomorphic=false");
    graft("convert", plain, "--json").exits(0).answers("edges.#=2");
    graft("iso", "-", "-").isRefused("only once");
  }

  @Test
  void logsOnlyOnStandardError() {
    Invocation run = graft("run", file(folder, "p.graft", "program main { skip }"), "-v", "--json");
    assertThat(run.exits(0).answers("outcome=graph").err()).contains(" ms] loaded");
  }

  private Invocation writingTo(String failure) {
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(failure);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] args = {"iso", file(folder, "a.graph", "(a)"), file(folder, "b.graph", "")};
    return new Invocation(
        Main.run(args, InputStream.nullInputStream(), out, err),
        "",
        err.toString(StandardCharsets.UTF_8));
  }

  @Test
  void aClosedPipeIsQuietAndAFailedWriteIsNot() {
    assertThat(writingTo("Broken pipe").exits(1).err()).isEmpty();
    writingTo("No space left on device").isRefused("No space left");
  }

  private static Invocation reading(InputStream in, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit = Main.run(args, in, out, err);
    return new Invocation(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  private static InputStream throwing(Error error) {
    return new InputStream() {
      @Override
      public int read() {
        throw error;
      }
    };
  }

  @Test
  void anUnexpectedExceptionIsAFaultWithATraceOnlyOnRequest() {
    assertThat(reading(throwing(new AssertionError("odd")), "convert", "-").exits(4).err())
        .contains("internal error", "odd");
    assertThat(reading(throwing(new AssertionError("odd")), "convert", "-", "-v").err())
        .contains("\tat ");
  }

  @Test
  void exhaustedMemoryIsNoVerdict() {
    reading(throwing(new OutOfMemoryError()), "convert", "-", "--json")
        .exits(3)
        .answers("complete=false", "stopReason=" + Budget.OUT_OF_MEMORY);
  }

  @Test
  void givesUpOnAJobThatDoesNotStop() throws IOException {
    try (PipedOutputStream silent = new PipedOutputStream()) {
      assertThat(
              reading(new PipedInputStream(silent), "convert", "-", "--timeout", "0.01")
                  .exits(3)
                  .err())
          .contains("incomplete");
    }
  }

  @Test
  void showsProgressOnATerminalUntilInterrupted() {
    String[] args = {
      "explore", file(folder, "p.graft", "rule r { => (n) } program main { r! }"), "--timeout", "30"
    };
    List<Supervisor> supervisor = new ArrayList<>();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            supervisor.get(0).interrupt();
          }
        };
    supervisor.add(new Supervisor(new Session(InputStream.nullInputStream(), out, err, true)));
    assertThat(supervisor.get(0).run(args)).isEqualTo(3);
    assertThat(err.toString(StandardCharsets.UTF_8)).contains(" s: ").endsWith("\r\u001b[K");
    assertThat(out.toString(StandardCharsets.UTF_8)).contains("incomplete, stopped: interrupted");
  }
}
