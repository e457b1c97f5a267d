package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.NameTable;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Ids;
import graft.internal.semantics.graph.Sort;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A graph that is being read, with the ids of its items. */
public final class GraphBuilder {

  public final HostGraph graph = new HostGraph();

  /** Numbered like the nodes: whoever adds a node adds its name. */
  public final NameTable nodeNames = new NameTable();

  private final TextColumn edgeNames = new TextColumn();

  /** Gives an edge its id, unless another edge has it. */
  public boolean nameEdge(int edge, String id) {
    return edgeNames.setUnique(edge, id);
  }

  public HostGraph build(IntFunction<@Nullable String> nodeIds) {
    // Counting edges without ids too keeps their numbers, and so their metadata, from new edges.
    Ids edgeIds = Ids.of(Sort.EDGE, graph.edgeCount(), edgeNames::get);
    graph.setIds(Ids.of(Sort.NODE, graph.nodeCount(), nodeIds), edgeIds);
    return graph;
  }
}
