package graft.internal.interpreter.graphfiles;

import graft.internal.interpreter.formats.ByteSink;
import graft.internal.interpreter.formats.LabelTextCache;
import graft.internal.interpreter.formats.NodeNames;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.print.LabelNotation;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a {@code .graph} file: each node on a line, then each edge, so that order is kept. */
final class GraphTextWriter {
  private final HostGraph graph;
  private final ByteSink out;
  private final NodeNames names;
  private final LabelTextCache labelTexts = new LabelTextCache(LabelNotation::suffix);

  GraphTextWriter(HostGraph graph, OutputStream stream) {
    this.graph = graph;
    out = new ByteSink(stream);
    names = new NodeNames(graph, node -> Spelling.item(graph.nodeId(node)));
  }

  void write() throws IOException {
    if (graph.nodeCount() == 0) {
      out.text("// the empty graph\n");
    }
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      names.write(node, out.text("(")).text(labelTexts.of(graph.nodeLabel(node))).text(")\n");
    }
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      edge(edge);
    }
    out.flush();
  }

  private void edge(int edge) throws IOException {
    String id = graph.ids(Sort.EDGE).given(edge);
    long packed = graph.edgeLabel(edge);
    names.write(graph.source(edge), out.text("("));
    if (id != null) {
      out.text(")-[").text(Spelling.item(id)).text(labelTexts.of(packed)).text("]->(");
    } else if (packed != PackedLabel.BLANK) {
      out.text(")-[").text(labelTexts.of(packed).stripLeading()).text("]->(");
    } else {
      out.text(")->(");
    }
    names.write(graph.target(edge), out).text(")\n");
  }
}
