package graft.benchmarks;

import java.io.IOException;

/**
 * Times {@code ./graft} beside its peers, from the repository's root, and prints Markdown tables.
 */
public final class Benchmarks {
  private Benchmarks() {}

  /** The argument, if any, is a regular expression for names such as "run peel". */
  public static void main(String[] args) throws IOException, InterruptedException {
    Bench bench = new Bench(args.length > 0 ? args[0] : "");
    new RunWorkloads(bench).measure();
    new ExploreWorkloads(bench).measure();
    new ClusterWorkloads(bench).measure();
    new ConditionWorkloads(bench).measure();
    new ReaderWorkloads(bench).measure();
    if (!bench.skipped().isEmpty()) {
      System.out.println("\nPeers skipped, since their variables are not set: " + bench.skipped());
    }
  }
}
