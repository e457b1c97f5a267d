package graft.internal.interpreter.formats.table;

import graft.internal.interpreter.formats.ByteSink;
import graft.internal.interpreter.formats.EdgeKeys;
import graft.internal.interpreter.formats.LossWarning;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/** Writes the DIMACS colouring format, which holds bare structure, and warns of all the rest. */
public final class DimacsWriter {
  private DimacsWriter() {}

  public static void write(HostGraph graph, OutputStream stream, Consumer<Diagnostic> warnings)
      throws IOException {
    ByteSink out = new ByteSink(stream);
    out.text("p edge " + graph.nodeCount() + " " + graph.edgeCount() + "\n");
    int[] numbers = new int[graph.nodeLimit()];
    int count = 0;
    long labelBits = 0;
    boolean nodeIds = false;
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      numbers[node] = ++count;
      labelBits |= graph.nodeLabel(node);
      String id = nodeIds ? null : graph.ids(Sort.NODE).given(node);
      nodeIds |= id != null && !id.equals(Integer.toString(count));
    }
    boolean edgeIds = false;
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      out.text("e " + numbers[graph.source(edge)] + " " + numbers[graph.target(edge)] + "\n");
      labelBits |= graph.edgeLabel(edge);
      edgeIds = edgeIds || graph.ids(Sort.EDGE).given(edge) != null;
    }
    out.flush();
    LossWarning lost = new LossWarning();
    lost.noteLabels(labelBits);
    lost.note(nodeIds, "node ids (nodes are numbered from 1)");
    lost.note(edgeIds, "edge ids");
    boolean parallel = EdgeKeys.hasParallelEdges(graph, false);
    lost.note(parallel, "parallel or opposite edges (they are read back as one)");
    lost.warn("DIMACS", "; other formats can", warnings);
  }
}
