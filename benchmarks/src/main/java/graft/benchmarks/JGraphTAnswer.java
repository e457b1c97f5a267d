package graft.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.alg.partition.BipartitePartitioning;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;

/**
 * Loads an unlabelled graph, as {@link WorkloadInput} writes it, and runs JGraphT's own algorithm
 * on it.
 */
public final class JGraphTAnswer {
  private static final String ARROW = "->";

  private JGraphTAnswer() {}

  /** The arguments are the question and the file. */
  public static void main(String[] args) throws IOException {
    Graph<Integer, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);
    try (Stream<String> lines = Files.lines(Path.of(args[1]))) {
      lines.forEach(
          line -> {
            int arrow = line.indexOf(ARROW);
            if (arrow < 0) {
              graph.addVertex(node(line, 0, line.length()));
            } else {
              graph.addEdge(
                  node(line, 0, arrow), node(line, arrow + ARROW.length(), line.length()));
            }
          });
    }
    System.out.println(
        switch (args[0]) {
          case "col" -> new BipartitePartitioning<>(graph).isBipartite();
          case "cyclic" ->
              new GabowStrongConnectivityInspector<>(graph).stronglyConnectedSets().size()
                  < graph.vertexSet().size();
          default -> new ConnectivityInspector<>(graph).isConnected();
        });
  }

  /** The number in a text such as "(n12)". */
  private static int node(String line, int from, int to) {
    return Integer.parseInt(line, from + 2, to - 1, 10);
  }
}
