package graft.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A generated graph. A label is a word or an integer, or the empty text for blank. */
record WorkloadInput(List<String> nodes, List<Edge> edges) {
  record Edge(int source, int target, String label) {}

  Path writeGraph(Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int node = 0; node < nodes.size(); node++) {
        out.write("(n" + node + (nodes.get(node).isEmpty() ? "" : ":" + nodes.get(node)) + ")\n");
      }
      for (Edge edge : edges) {
        String arrow = edge.label.isEmpty() ? "->" : "-[:" + edge.label + "]->";
        out.write("(n" + edge.source + ")" + arrow + "(n" + edge.target + ")\n");
      }
    }
    return file;
  }

  /** For inputs whose labels are integers. If {@code rooted}, the first node is a root. */
  Path writeHost(Path file, boolean rooted) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("[\n");
      for (int node = 0; node < nodes.size(); node++) {
        String root = rooted && node == 0 ? "(R)" : "";
        out.write("(" + node + root + ", " + hostLabel(nodes.get(node)) + ")\n");
      }
      out.write("|\n");
      for (int id = 0; id < edges.size(); id++) {
        Edge edge = edges.get(id);
        String ends = edge.source + ", " + edge.target;
        out.write("(" + id + ", " + ends + ", " + hostLabel(edge.label) + ")\n");
      }
      out.write("]\n");
    }
    return file;
  }

  private static String hostLabel(String label) {
    return label.isEmpty() ? "empty" : label;
  }
}
