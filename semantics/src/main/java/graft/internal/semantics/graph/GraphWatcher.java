package graft.internal.semantics.graph;

/**
 * Hears of every change to a graph, undoing included, just after it. {@link PackedLabel#ABSENT}
 * stands for the missing side of a creation or a deletion.
 */
public interface GraphWatcher {
  void nodeChanged(int node, long before, long after);

  void edgeChanged(int edge, int source, int target, long before, long after);

  /** The whole graph was cleared or loaded anew. */
  void replaced();
}
