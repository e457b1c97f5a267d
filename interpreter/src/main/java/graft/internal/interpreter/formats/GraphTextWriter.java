package graft.internal.interpreter.formats;

import graft.internal.interpreter.print.Notation;
import graft.internal.interpreter.syntax.Words;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import java.io.IOException;
import java.io.Writer;

/** Writes a {@code .graph} file: each node on a line, then each edge, so that order is kept. */
final class GraphTextWriter {
  private GraphTextWriter() {}

  static void write(HostGraph graph, Writer out) throws IOException {
    if (graph.nodeCount() == 0) {
      out.write("// the empty graph\n");
    }
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      out.append('(').append(name(graph, node));
      out.append(Notation.paint(graph.nodePaint(node))).append(")\n");
    }
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      String id = graph.ids(Sort.EDGE).given(edge);
      String inner = (id == null ? "" : Words.item(id)) + Notation.paint(graph.edgePaint(edge));
      out.append('(').append(name(graph, graph.source(edge)));
      out.append(inner.isEmpty() ? ")->(" : ")-[" + inner.stripLeading() + "]->(");
      out.append(name(graph, graph.target(edge))).append(")\n");
    }
    out.flush();
  }

  private static String name(HostGraph graph, int node) {
    return Words.item(graph.nodeId(node));
  }
}
