package graft.internal.interpreter.formats.dimacs;

import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Writes the DIMACS colouring format, which holds bare structure, and warns of all the rest. */
public final class DimacsWriter {
  private DimacsWriter() {}

  public static void write(HostGraph graph, Writer out, Consumer<Diagnostic> warnings)
      throws IOException {
    out.write("p edge " + graph.nodeCount() + " " + graph.edgeCount() + "\n");
    int[] numbers = new int[graph.nodeLimit()];
    int count = 0;
    long packedLabels = 0;
    boolean nodeIds = false;
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      numbers[node] = ++count;
      packedLabels |= graph.nodeLabel(node);
      String id = nodeIds ? null : graph.ids(Sort.NODE).given(node);
      nodeIds |= id != null && !id.equals(Integer.toString(count));
    }
    boolean edgeIds = false;
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      out.write("e " + numbers[graph.source(edge)] + " " + numbers[graph.target(edge)] + "\n");
      packedLabels |= graph.edgeLabel(edge);
      edgeIds = edgeIds || graph.ids(Sort.EDGE).given(edge) != null;
    }
    out.flush();
    List<String> lost = new ArrayList<>();
    note(lost, (packedLabels & PackedLabel.LABEL_BITS) != 0, "labels");
    note(lost, (packedLabels & PackedLabel.MARK_BITS) != 0, "marks");
    note(lost, (packedLabels & PackedLabel.ROOT_BIT) != 0, "roots");
    note(lost, nodeIds, "node ids (nodes are numbered from 1)");
    note(lost, edgeIds, "edge ids");
    note(lost, joinsAPairTwice(graph), "parallel or opposite edges (they are read back as one)");
    if (!lost.isEmpty()) {
      String message = "DIMACS cannot hold " + String.join(", ", lost) + "; other formats can";
      warnings.accept(new Diagnostic(false, "", 0, 0, message, null));
    }
  }

  private static void note(List<String> lost, boolean present, String what) {
    if (present) {
      lost.add(what);
    }
  }

  private static boolean joinsAPairTwice(HostGraph graph) {
    int[] reachedFrom = new int[graph.nodeLimit()];
    Arrays.fill(reachedFrom, -1);
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      for (int edge = graph.firstOut(node); edge >= 0; edge = graph.nextOut(edge)) {
        if (reachedFrom[graph.target(edge)] == node) {
          return true;
        }
        reachedFrom[graph.target(edge)] = node;
      }
      for (int edge = graph.firstIn(node); edge >= 0; edge = graph.nextIn(edge)) {
        if (graph.source(edge) != node && reachedFrom[graph.source(edge)] == node) {
          return true;
        }
      }
    }
    return false;
  }
}
