package graft.benchmarks;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.graphfiles.GraphFiles;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** {@code run} on GP 2 programs, beside the C that GP 2's compiler makes of them. */
record RunWorkloads(Bench bench) {

  void measure() throws IOException, InterruptedException {
    bench.table("`run`", "Graft", "GP 2", "times as fast");
    beside("peel", 100_000);
    beside("closure", 60);
    beside("distances", 60);
    beside("subdivide", 9);
    beside("search", 1000);
    beside("laps", 100_000_000);
    bench.table("growth", "steps", "time", "times the steps", "times as long");
    growth("peel", 100_000, 1_000_000);
    growth("subdivide", 9, 11);
    if (bench.wants("start-up")) {
      bench.table("start-up", "Graft", "Java's hello world", "times as long");
      Timing ours =
          bench.graft("run", bench.source("samples/paper/trees.graft")).expect("contracts held");
      Timing hello = bench.java(Hello.class, false).expect("hello");
      bench.row("`run` of the paper's trees", ours.shown(), hello.shown(), ours.over(hello));
    }
  }

  private void beside(String name, int size) throws IOException, InterruptedException {
    if (!bench.wants("run " + name)) {
      return;
    }
    Timing ours = graft(name, size);
    String compiler = bench.peer("GRAFT_GP2");
    if (compiler == null) {
      bench.row("`" + name + "` " + size, ours.shown(), "skipped", "");
      return;
    }
    Timing usual = gp2(compiler, name, Double.POSITIVE_INFINITY);
    Timing tuned = gp2(compiler, name, usual.seconds(), "-f", "-g");
    Timing theirs = usual.seconds() < tuned.seconds() ? usual : tuned;
    bench.row("`" + name + "` " + size, ours.shown(), theirs.shown(), theirs.over(ours));
  }

  private void growth(String name, int small, int large) throws IOException, InterruptedException {
    if (bench.wants("growth " + name)) {
      Timing less = graft(name, small);
      Timing more = graft(name, large);
      long few = less.number("(\\d+) steps");
      long many = more.number("(\\d+) steps");
      bench.row(
          "`" + name + "`",
          Long.toString(many),
          more.shown(),
          Long.toString(Math.round((double) many / few)),
          more.over(less));
    }
  }

  private Timing graft(String name, int size) throws IOException, InterruptedException {
    GraphShapes.of(name, size).writeHost(bench.file("input.host"), name.equals("laps"));
    return bench
        .graft("run", bench.program(name + ".gp2"), "input.host", "-o", "result.host")
        .expect("Main: \\d+ steps");
  }

  /** Gives up at the time to beat: with -f -g, a long run can take many minutes. */
  private Timing gp2(String compiler, String name, double toBeat, String... flags)
      throws IOException, InterruptedException {
    bench.prepare(compiler, bench.program(name + ".gp2"), bench.file("compiled"), List.of(flags));
    Files.deleteIfExists(bench.file("gp2.output"));
    Timing timing = bench.timeWithin(toBeat, bench.file("compiled"), "input.host");
    if (timing.seconds() < toBeat) {
      Bench.agree("the result of " + name, census("result.host"), census("gp2.output"));
    }
    return timing;
  }

  /** How many items there are of each label and, for nodes, each pair of degrees. */
  private Map<String, Integer> census(String file) {
    HostGraph graph =
        GraphFiles.read(
                bench.file(file).toString(),
                InputStream.nullInputStream(),
                new ReadOptions(Format.named("host"), null, false),
                warning -> {})
            .graphs()
            .get(0);
    Map<String, Integer> counts = new TreeMap<>();
    for (int node = 0; node < graph.nodeCount(); node++) {
      long packed = graph.nodeLabel(node);
      // Which node a search starts from, and so ends on, is the program's free choice.
      String shape =
          PackedLabel.mark(packed) == Mark.UNMARKED
              ? " " + graph.inDegree(node) + " " + graph.outDegree(node)
              : "";
      counts.merge("node " + packed + shape, 1, Integer::sum);
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      counts.merge("edge " + graph.edgeLabel(edge), 1, Integer::sum);
    }
    return counts;
  }
}
