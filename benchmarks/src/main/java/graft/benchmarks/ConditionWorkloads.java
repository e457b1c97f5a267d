package graft.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What contracts add to a run, {@code eval} beside JGraphT, and {@code check}. */
record ConditionWorkloads(Bench bench, Path program) {
  ConditionWorkloads(Bench bench) {
    this(bench, bench.program("contracts.graft"));
  }

  void measure() throws IOException, InterruptedException {
    bench.table("contracts", "default flags", "`--contracts off`", "times as long");
    contract("`peel`, 1,000,000 steps, no 2-cycle", "first_order", 1_000_000);
    contract("`peel`, 100,000 steps, `not cyclic`", "no_cycle", 100_000);
    contract("a tree grown to 100,000 nodes, `col`", "two_colours", 0);
    bench.table("`eval` on a million edges", "Graft", "JGraphT", "times as long");
    eval("col", true);
    eval("cyclic", false);
    eval("connected", true);
    if (bench.wants("check")) {
      bench.table("`check`", "Graft");
      bench.row(
          "the paper's four acyclicity triples",
          bench
              .graft("check", bench.source("samples/paper/acyclicity.graft"))
              .expect("keeps: violated")
              .shown());
    }
  }

  /** With no edges, the input is the graph that the program declares. */
  private void contract(String title, String entry, int edges)
      throws IOException, InterruptedException {
    if (bench.wants("contracts " + entry)) {
      Object input =
          edges == 0
              ? "--graph=seed"
              : GraphShapes.of("peel", edges).writeGraph(bench.file("input.graph"));
      Timing on =
          bench
              .graft("run", program, input, "--program", entry, "-o", "on.graph")
              .expect("contracts held");
      Timing off =
          bench.graft(
              "run", program, input, "--program", entry, "-o", "off.graph", "--contracts", "off");
      Bench.agree(
          "the result of " + entry,
          Files.mismatch(bench.file("on.graph"), bench.file("off.graph")),
          -1L);
      bench.row(title, on.shown(), off.shown(), on.over(off));
    }
  }

  private void eval(String constraint, boolean holds) throws IOException, InterruptedException {
    if (bench.wants("eval " + constraint)) {
      Path input =
          (holds ? GraphShapes.bipartite(333_334) : GraphShapes.of("peel", 1_000_000))
              .writeGraph(bench.file("input.graph"));
      Timing ours =
          bench.graft("eval", program, input, "--constraint", constraint).expect("graph: " + holds);
      Timing theirs = bench.java(JGraphTAnswer.class, true, constraint, input).expect("^" + holds);
      bench.row("`" + constraint + "`", ours.shown(), theirs.shown(), ours.over(theirs));
    }
  }
}
