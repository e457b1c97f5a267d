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
      Timing builtIn = bench.graft(check(), "--threads", 2);
      Timing spark = bench.graft(check(), "--spark", MASTER);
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
    List<Object> digraphs = ExploreWorkloads.arguments(bench, "digraphs", 6);
    checkpoint("digraphs", "`digraphs` 6", digraphs);
    checkpoint("spark", "`digraphs` 6 on Spark", List.of(digraphs, "--spark", MASTER));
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
    List<Object> arguments = ExploreWorkloads.arguments(bench, name, size);
    Timing builtIn = bench.graft(arguments, "--threads", 2);
    long states = builtIn.number(ExploreWorkloads.STATES);
    for (int shards : new int[] {4, 64}) {
      Timing spark =
          bench
              .graftWith("-Dspark.graft.shards=" + shards, arguments, "--spark", MASTER, "-v")
              .expect("\"complete\": *true");
      Bench.agree("the count of states of " + name, states, spark.number(ExploreWorkloads.STATES));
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

  private void checkpoint(String name, String title, List<Object> arguments)
      throws IOException, InterruptedException {
    if (!(name.equals("spark") ? wants("checkpoint spark") : bench.wants("checkpoint " + name))) {
      return;
    }
    Path folder = Files.createTempDirectory(bench.file("."), "checkpoint");
    Timing without = bench.graft(arguments);
    Timing with = bench.graftOnce(arguments, "--checkpoint", folder);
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

  private List<Object> check() {
    return List.of(
        "check", bench.source("samples/paper/acyclicity.graft"), "--nodes", 6, "--edges", 7);
  }
}
