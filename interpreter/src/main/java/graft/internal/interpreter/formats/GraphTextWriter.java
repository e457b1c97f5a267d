package graft.internal.interpreter.formats;

import graft.internal.interpreter.print.Notation;
import graft.internal.interpreter.syntax.Words;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Paint;
import graft.internal.semantics.graph.Sort;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a {@code .graph} file: each node on a line, then each edge, so that order is kept. */
final class GraphTextWriter {
  private final HostGraph graph;
  private final ByteSink out;
  private final NodeNames names;
  private final PaintTexts paints = new PaintTexts(Notation::paint);

  GraphTextWriter(HostGraph graph, OutputStream stream) {
    this.graph = graph;
    out = new ByteSink(stream);
    names = new NodeNames(graph, node -> Words.item(graph.nodeId(node)));
  }

  void write() throws IOException {
    if (graph.nodeCount() == 0) {
      out.text("// the empty graph\n");
    }
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      names.write(node, out.text("(")).text(paints.of(graph.nodePaint(node))).text(")\n");
    }
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      edge(edge);
    }
    out.flush();
  }

  private void edge(int edge) throws IOException {
    String id = graph.ids(Sort.EDGE).given(edge);
    long paint = graph.edgePaint(edge);
    names.write(graph.source(edge), out.text("("));
    if (id != null) {
      out.text(")-[").text(Words.item(id)).text(paints.of(paint)).text("]->(");
    } else if (paint != Paint.BLANK) {
      out.text(")-[").text(paints.of(paint).stripLeading()).text("]->(");
    } else {
      out.text(")->(");
    }
    names.write(graph.target(edge), out).text(")\n");
  }
}
