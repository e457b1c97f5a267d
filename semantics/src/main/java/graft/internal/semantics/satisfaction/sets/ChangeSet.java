package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.collect.OrderedIntSet;
import graft.internal.semantics.graph.GraphWatcher;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;

/** The changes to a graph since the last verdict, but for label bits that nothing reads. */
final class ChangeSet implements GraphWatcher {
  /** New or relabelled. Like the items of the other two sets, they may have gone since. */
  final OrderedIntSet nodes = new OrderedIntSet();

  final OrderedIntSet edges = new OrderedIntSet();

  /** The ends of the edges that came, went or were relabelled. */
  final OrderedIntSet ends = new OrderedIntSet();

  private final long nodeMask;
  private final long edgeMask;
  private boolean altered;
  private boolean replaced = true;

  ChangeSet(LocalityRadius locality) {
    nodeMask = locality.mask(Sort.NODE);
    edgeMask = locality.mask(Sort.EDGE);
  }

  /** Whether nothing is known of how the graph stands to an earlier one. */
  boolean isTotal() {
    return replaced;
  }

  boolean onlyAdds() {
    return !replaced && !altered;
  }

  boolean isNone() {
    return onlyAdds() && nodes.size() == 0 && edges.size() == 0;
  }

  void clear() {
    nodes.clear();
    edges.clear();
    ends.clear();
    altered = false;
    replaced = false;
  }

  @Override
  public void nodeChanged(int node, long before, long after) {
    if (note(before, after, nodeMask)) {
      nodes.add(node);
    }
  }

  @Override
  public void edgeChanged(int edge, int source, int target, long before, long after) {
    if (note(before, after, edgeMask)) {
      edges.add(edge);
      ends.add(source);
      ends.add(target);
    }
  }

  @Override
  public void replaced() {
    replaced = true;
  }

  private boolean note(long before, long after, long mask) {
    boolean alters =
        before != PackedLabel.ABSENT
            && (after == PackedLabel.ABSENT || ((before ^ after) & mask) != 0);
    altered |= alters;
    return !replaced && (alters || before == PackedLabel.ABSENT);
  }
}
