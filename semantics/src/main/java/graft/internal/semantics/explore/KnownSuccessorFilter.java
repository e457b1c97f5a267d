package graft.internal.semantics.explore;

/**
 * Finds, on the worker's thread, the steps of an expansion that lead to a configuration that is
 * known and no further away than this step would make it. Outside sub-computations such a move
 * changes nothing, so the traversal only has to store it. This only reads the state space.
 */
final class KnownSuccessorFilter {
  private KnownSuccessorFilter() {}

  /**
   * Moves the known graphs that are left to the traversal to the front of their array, puts the
   * other moves behind them, and returns where those start.
   */
  static int filter(StateSpace space, Frontier frontier, int source, Expansion expansion) {
    long[] known = expansion.known();
    ControlFlowGraph.Link link = space.point(source).success();
    ProgramPoint next = link == null ? null : link.known();
    if (next == null || next.depth() > 0 || space.depth(source) > 0) {
      return known.length;
    }
    int distance = frontier.distance(source) + 1;
    int left = 0;
    for (int i = 0; i < known.length; i++) {
      long graph = known[i];
      int target = space.find(next, (int) graph);
      if (target >= 0 && frontier.distance(target) <= distance) {
        known[i] = 2L * target + 1;
      } else {
        known[i] = known[left];
        known[left++] = graph;
      }
    }
    return left;
  }
}
