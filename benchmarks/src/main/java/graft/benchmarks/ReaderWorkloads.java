package graft.benchmarks;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.graphfiles.GraphFiles;
import graft.internal.interpreter.source.AtomicFile;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;

/** Times {@code convert} from each format to DIMACS, on graphs of two sizes. */
record ReaderWorkloads(Bench bench) {

  void measure() throws IOException, InterruptedException {
    bench.table("convert", "100,000 edges", "1,000,000 edges", "ratio");
    for (Format format : Format.writable()) {
      if (bench.wants("convert " + format.extension())) {
        Timing small = convert(format, 100_000);
        Timing large = convert(format, 1_000_000);
        bench.row(format.extension(), small.shown(), large.shown(), large.over(small));
      }
    }
  }

  private Timing convert(Format format, int edges) throws IOException, InterruptedException {
    // A matrix grows with the square of the nodes, so there half of all pairs are edges.
    boolean matrix = format == Format.GRAPH6 || format == Format.DIGRAPH6;
    int nodes = matrix ? (int) (2 * Math.sqrt(edges)) : edges / 3;
    Path file = bench.file("read." + format.extension());
    AtomicFile.write(file, out -> GraphFiles.write(simple(nodes, edges), format, out, lost -> {}));
    Timing timing = bench.graft("convert", "-q", file, "--to", "col");
    Files.delete(file);
    return timing.expect("p edge " + nodes + " " + edges + "\n");
  }

  /** A random graph that every format can hold: no loops, and each pair at most once. */
  private static HostGraph simple(int nodes, int edges) {
    HostGraph graph = new HostGraph();
    for (int node = 0; node < nodes; node++) {
      graph.addNode(PackedLabel.BLANK);
    }
    Random random = new Random(1);
    Set<Long> pairs = new HashSet<>();
    while (graph.edgeCount() < edges) {
      int one = random.nextInt(nodes);
      int other = random.nextInt(nodes);
      if (one < other && pairs.add((long) one * nodes + other)) {
        graph.addEdge(one, other, PackedLabel.BLANK);
      }
    }
    return graph;
  }
}
