package graft.internal.semantics.path;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.limit.Meter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The path questions on one graph. Atoms that admit the same edges share what has been found. */
public final class Paths {
  private final HostGraph graph;
  private final Meter meter;
  private final Map<List<Object>, Reachability> shared = new HashMap<>();

  public Paths(HostGraph graph, Meter meter) {
    this.graph = graph;
    this.meter = meter;
  }

  public Reachability of(Condition.Path reach) {
    return of(reach.directed(), reach.via(), reach.barred());
  }

  /** A search for the caller alone, whose barred edges no other atom changes. */
  public Reachability own(Condition.Path reach) {
    return create(reach.directed(), reach.via(), reach.barred());
  }

  /** The slots of the barred edges, for {@link Reachability#bar}. */
  public static int[] barredSlots(Condition.Path reach) {
    int[] slots = new int[reach.barred().size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = reach.barred().get(i);
    }
    return slots;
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
    EdgeFilter lanes = EdgeFilter.of(graph, directed, via, barred.size());
    return new Reachability(lanes, meter, barred.isEmpty() ? null : of(directed, via, List.of()));
  }
}
