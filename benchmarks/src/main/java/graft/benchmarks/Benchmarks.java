package graft.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Times {@code ./graft} on generated inputs, from the repository's root. */
public final class Benchmarks {
  private final Path scratch;

  private Benchmarks(Path scratch) {
    this.scratch = scratch;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Benchmarks benchmarks =
        new Benchmarks(Files.createDirectories(Path.of("benchmarks/target/scratch")));
    double small = benchmarks.peel(100_000);
    double large = benchmarks.peel(1_000_000);
    System.out.printf(
        Locale.ROOT, "peel, ten times the steps: %.1f times as long%n", large / small);
    benchmarks.eval("samples/paper/trees.graft", "col", Input.bipartite(100_000), true);
    benchmarks.eval(
        "samples/paper/acyclicity.graft", "cyclic", Input.acyclic(100_000, 300_000), false);
    benchmarks.time(
        "explore digraphs 5",
        "\"states\":9608",
        "explore",
        "benchmarks/programs/digraphs.graft",
        benchmarks.write(Input.isolated(5)),
        "--count");
    benchmarks.time("check acyclicity", "\"violated\"", "check", "samples/paper/acyclicity.graft");
  }

  private double peel(int edges) throws IOException, InterruptedException {
    return time(
        "run peel " + edges,
        "\"steps\":" + edges,
        "run",
        "benchmarks/programs/peel.graft",
        write(Input.acyclic(edges / 3, edges)));
  }

  private void eval(String file, String constraint, Input input, boolean holds)
      throws IOException, InterruptedException {
    time(
        "eval " + constraint,
        "\"holds\":" + holds,
        "eval",
        file,
        write(input),
        "--constraint",
        constraint);
  }

  private String write(Input input) throws IOException {
    return input.writeGraph(scratch.resolve("input.graph")).toString();
  }

  private double time(String name, String answer, String... arguments)
      throws IOException, InterruptedException {
    String[] command =
        Stream.of(List.of("./graft"), List.of(arguments), List.of("--json"))
            .flatMap(List::stream)
            .toArray(String[]::new);
    double seconds = Timing.of(scratch, command).expect(answer).seconds();
    System.out.printf(Locale.ROOT, "%-24s %6.2f s%n", name, seconds);
    return seconds;
  }
}
