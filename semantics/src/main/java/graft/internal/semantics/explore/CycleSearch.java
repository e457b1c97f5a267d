package graft.internal.semantics.explore;

import graft.internal.semantics.collect.PagedIntList;

/** Finds cycles of moves with Tarjan's strongly connected components, in linear time. */
final class CycleSearch {
  private static final int DONE = Integer.MAX_VALUE;

  /** Some run never ends. */
  boolean any;

  /** A cycle passes through the outermost computation, which therefore diverges. */
  boolean outermost;

  private final StateSpace space;
  private final PagedIntList open = new PagedIntList();

  /** For each configuration on the path: itself, its place in {@link #open}, its next move. */
  private final PagedIntList path = new PagedIntList();

  /** Runs the search. */
  CycleSearch(StateSpace space) {
    this.space = space;
    if (!space.leadsBack()) {
      return;
    }
    int[] low = new int[space.size()];
    // Not every move is stored, so the start need not lead to every cycle.
    for (int root = 0; root < low.length && !outermost; root++) {
      if (low[root] == 0) {
        search(root, low);
      }
    }
  }

  private void search(int root, int[] low) {
    enter(root, low);
    while (path.size() > 0 && !outermost) {
      int top = path.size() - 3;
      int source = path.get(top);
      int index = path.get(top + 2);
      if (index == space.moveCount(source)) {
        leave(low);
        continue;
      }
      int move = space.move(source, index);
      if (move != StateSpace.NO_MOVE) {
        int target = move >>> 1;
        if (low[target] == 0) {
          // The move is examined again when the search returns.
          enter(target, low);
          continue;
        }
        if (low[target] != DONE) {
          low[source] = Math.min(low[source], low[target]);
          any = true;
          outermost = space.depth(source) == 0;
        }
      }
      path.set(top + 2, index + 1);
    }
  }

  private void enter(int configuration, int[] low) {
    open.add(configuration);
    low[configuration] = open.size();
    path.add(configuration);
    path.add(open.size());
    path.add(0);
  }

  private void leave(int[] low) {
    path.pop();
    int place = path.pop();
    if (low[path.pop()] == place) {
      while (open.size() >= place) {
        low[open.pop()] = DONE;
      }
    }
  }
}
