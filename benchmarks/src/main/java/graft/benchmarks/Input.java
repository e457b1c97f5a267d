package graft.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A generated graph. Labels are written as in a {@code .graph} file; the empty text is blank. */
record Input(List<String> nodes, List<Edge> edges) {
  record Edge(int source, int target, String label) {}

  static Input isolated(int nodes) {
    return new Input(Collections.nCopies(nodes, ""), List.of());
  }

  /** An acyclic graph with three edges to each node, in no helpful order. */
  static Input acyclic(int nodes, int edges) {
    Random random = new Random(1);
    List<Integer> order = shuffled(nodes, random);
    List<Edge> chosen = new ArrayList<>();
    while (chosen.size() < edges) {
      int one = random.nextInt(nodes);
      int other = random.nextInt(nodes);
      if (one != other) {
        chosen.add(new Edge(order.get(Math.min(one, other)), order.get(Math.max(one, other)), ""));
      }
    }
    return new Input(Collections.nCopies(nodes, ""), chosen);
  }

  /** A 2-colourable graph with three edges to each node. */
  static Input bipartite(int nodes) {
    Random random = new Random(1);
    List<Integer> order = shuffled(nodes, random);
    List<Edge> chosen = new ArrayList<>();
    while (chosen.size() < 3 * nodes) {
      int even = order.get(2 * random.nextInt(nodes / 2));
      int odd = order.get(2 * random.nextInt(nodes / 2) + 1);
      chosen.add(random.nextBoolean() ? new Edge(even, odd, "") : new Edge(odd, even, ""));
    }
    return new Input(Collections.nCopies(nodes, ""), chosen);
  }

  Path writeGraph(Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int node = 0; node < nodes.size(); node++) {
        out.write("(n" + node + (nodes.get(node).isEmpty() ? "" : ":" + nodes.get(node)) + ")\n");
      }
      for (Edge edge : edges) {
        out.write(
            "(n"
                + edge.source
                + (edge.label.isEmpty() ? ")->(n" : ")-[:" + edge.label + "]->(n")
                + edge.target
                + ")\n");
      }
    }
    return file;
  }

  private static List<Integer> shuffled(int count, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }
}
