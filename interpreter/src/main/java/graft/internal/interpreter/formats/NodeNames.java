package graft.internal.interpreter.formats;

import graft.internal.semantics.graph.HostGraph;
import java.io.IOException;
import java.util.function.IntFunction;

/** Writes the names of nodes. A short name is spelt once, and then costs one array access. */
public final class NodeNames {
  private final IntFunction<String> spelling;
  private final long[] packed;

  public NodeNames(HostGraph graph, IntFunction<String> spelling) {
    this.spelling = spelling;
    packed = new long[graph.nodeLimit()];
  }

  public ByteSink write(int node, ByteSink out) throws IOException {
    if (packed[node] != 0) {
      return out.packed(packed[node]);
    }
    String name = spelling.apply(node);
    packed[node] = ByteSink.pack(name);
    return out.text(name);
  }
}
