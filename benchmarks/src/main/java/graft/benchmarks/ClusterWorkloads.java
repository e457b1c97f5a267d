package graft.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** {@code explore} and {@code check} on Spark and with checkpoints, beside the built-in engine. */
final class ClusterWorkloads {
  private static final String MASTER = "local[2]";
  private static final String STATES = "\"states\": *(\\d+)";

  private final Bench bench;
  private final List<String[]> costs = new ArrayList<>();

  ClusterWorkloads(Bench bench) {
    this.bench = bench;
  }

  void measure() throws IOException, InterruptedException {
    bench.table("2 cores", "built in", "`--spark 'local[2]'`", "times as long");
    explore("digraphs", 6);
    explore("philosophers", 13);
    if (wants("cluster check")) {
      Timing builtIn = bench.graft(with(check(), "--threads", 2));
      Timing spark = bench.graft(with(check(), "--spark", MASTER));
      Bench.agree("the answer of check", builtIn.output(), spark.output());
      bench.row(
          "`check`, acyclicity, 6 nodes and 7 edges",
          builtIn.shown(),
          spark.shown(),
          spark.over(builtIn));
    }
    bench.table("for each state", "shards", "core time", "bytes shuffled", "bytes held");
    costs.forEach(bench::row);
    bench.table("`--checkpoint`", "without", "with", "times as long", "on disk");
    checkpoint("digraphs", "`digraphs` 6", arguments("digraphs", 6));
    checkpoint("spark", "`digraphs` 6 on Spark", with(arguments("digraphs", 6), "--spark", MASTER));
    checkpoint("check", "`check`, as above", check());
  }

  /** Builds the module for Spark, so that no timing includes that. */
  private boolean wants(String name) throws IOException, InterruptedException {
    if (bench.wants(name)) {
      bench.prepare(bench.source("graft"), "explore", "--spark", MASTER, "--version");
    }
    return bench.wants(name);
  }

  private void explore(String name, int size) throws IOException, InterruptedException {
    if (!wants("cluster " + name)) {
      return;
    }
    String title = "`" + name + "` " + size;
    Timing builtIn = bench.graft(with(arguments(name, size), "--threads", 2));
    long states = builtIn.number(STATES);
    for (int shards : new int[] {4, 64}) {
      Timing spark =
          bench
              .graftWith(
                  "-Dspark.graft.shards=" + shards,
                  with(arguments(name, size), "--spark", MASTER, "-v"))
              .expect("\"complete\": *true");
      Bench.agree("the count of states of " + name, states, spark.number(STATES));
      if (shards == 4) {
        bench.row(
            title + ", " + states + " states", builtIn.shown(), spark.shown(), spark.over(builtIn));
      }
      double seconds = spark.seconds() - spark.number("\\[(\\d+) ms] connected") / 1000.0;
      costs.add(
          new String[] {
            title,
            Integer.toString(shards),
            Math.round(2e6 * seconds / states) + " µs",
            Long.toString(spark.number("(\\d+) bytes shuffled") / states),
            Long.toString(spark.number("(\\d+) bytes held") / states)
          });
    }
  }

  private void checkpoint(String name, String title, Object[] arguments)
      throws IOException, InterruptedException {
    if (!(name.equals("spark") ? wants("checkpoint spark") : bench.wants("checkpoint " + name))) {
      return;
    }
    Path folder = Files.createTempDirectory(bench.file("."), "checkpoint");
    Timing without = bench.graft(arguments);
    Timing with = bench.graftOnce(with(arguments, "--checkpoint", folder));
    Bench.agree("the answer with a checkpoint", without.output(), with.output());
    long bytes = 0;
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        bytes += Files.size(file);
        Files.delete(file);
      }
    }
    Files.delete(folder);
    bench.row(
        title,
        without.shown(),
        with.shown(),
        with.over(without),
        bytes < 1e6 ? bytes + " B" : Math.round(bytes / 1e6) + " MB");
  }

  private Object[] arguments(String name, int size) throws IOException {
    Path input = GraphShapes.of(name, size).writeGraph(bench.file(name + ".graph"));
    return new Object[] {"explore", bench.program(name + ".graft"), input, "--count", "--json"};
  }

  private Object[] check() {
    return new Object[] {
      "check", bench.source("samples/paper/acyclicity.graft"), "--nodes", 6, "--edges", 7
    };
  }

  private static Object[] with(Object[] arguments, Object... more) {
    return Stream.concat(Stream.of(arguments), Stream.of(more)).toArray();
  }
}
