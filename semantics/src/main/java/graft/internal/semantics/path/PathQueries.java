package graft.internal.semantics.path;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.limit.Meter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The path questions on one graph. Atoms that admit the same edges share what has been found. */
public final class PathQueries {
  private final HostGraph graph;
  private final Meter meter;
  private final Map<List<Object>, Reachability> shared = new HashMap<>();

  public PathQueries(HostGraph graph, Meter meter) {
    this.graph = graph;
    this.meter = meter;
  }

  public Reachability of(Condition.Path atom) {
    return of(atom.directed(), atom.via(), atom.barred());
  }

  /** A search for the caller alone, whose barred edges no other atom changes. */
  public Reachability unshared(Condition.Path atom) {
    return create(atom.directed(), atom.via(), atom.barred());
  }

  /** The nodes on a path with the fewest edges, both ends included; none if the atom is false. */
  public List<Integer> shortest(Condition.Path atom, int[] slots) {
    Reachability reachability = unshared(atom);
    reachability.bar(slots);
    StepwiseBfs bfs = reachability.newSearch(false);
    int from = slots[atom.from()];
    int to = slots[atom.to()];
    int[] parents = new int[graph.nodeLimit()];
    bfs.start(from);
    while (!bfs.hasSeen(to)) {
      meter.tick();
      int node = bfs.advance();
      if (node == StepwiseBfs.DONE) {
        return List.of();
      } else if (node >= 0) {
        parents[node] = bfs.parent();
      }
    }
    List<Integer> nodes = new ArrayList<>();
    for (int node = to; node != from; node = parents[node]) {
      nodes.add(node);
    }
    nodes.add(from);
    Collections.reverse(nodes);
    return nodes;
  }

  private Reachability of(boolean directed, List<Label> via, List<Integer> barred) {
    List<Object> key = List.of(directed, via, barred);
    Reachability known = shared.get(key);
    if (known == null) {
      known = create(directed, via, barred);
      shared.put(key, known);
    }
    return known;
  }

  private Reachability create(boolean directed, List<Label> via, List<Integer> barred) {
    EdgeFilter filter = EdgeFilter.of(graph, directed, via, barred.size());
    return new Reachability(
        filter, barred, meter, barred.isEmpty() ? null : of(directed, via, List.of()));
  }
}
