package graft.internal.semantics.explore;

import graft.internal.semantics.collect.PagedIntList;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.util.BitSet;
import java.util.List;

/**
 * The configurations found so far, each a {@link ProgramPoint} and a graph, and the moves between
 * them. A move is its target, doubled, plus one if it is a step of a rule.
 */
public final class StateSpace implements Stored {
  /** Holds the place of a move that may turn out to be possible. */
  public static final int NO_MOVE = -1;

  private static final int POINT = 0;
  private static final int GRAPH = 1;
  private static final int MOVES = 2;
  private static final int FIELDS = 3;

  public final FormTable graphs = new FormTable();

  private final ControlFlowGraph flow;
  private final Budget budget;
  private final PagedIntList configurations = new PagedIntList();

  /** Most graphs occur at one point only, so the index holds just their further configurations. */
  private final PagedIntList firstOfGraph = new PagedIntList();

  private final HashIndex further = new HashIndex();

  /** For each expanded configuration, the number of its moves and then the moves. */
  private final PagedIntList moves = new PagedIntList();

  /** The graphs at which more happens than a check or the end. */
  private final BitSet workedOn = new BitSet();

  private long states;
  private boolean leadsBack;

  public StateSpace(ControlFlowGraph flow, Budget budget) {
    this.flow = flow;
    this.budget = budget;
  }

  public int size() {
    return configurations.size() / FIELDS;
  }

  /** The configurations, without those that only check or return a graph that is counted anyway. */
  public long states() {
    return states;
  }

  public ProgramPoint point(int configuration) {
    return flow.point(configurations.get(FIELDS * configuration + POINT));
  }

  public int depth(int configuration) {
    return point(configuration).depth();
  }

  public int graph(int configuration) {
    return configurations.get(FIELDS * configuration + GRAPH);
  }

  /** The number of a configuration, which is added if it is new. Graphs first come in order. */
  int intern(ProgramPoint point, int graph) {
    if (graph == firstOfGraph.size()) {
      firstOfGraph.add(add(point, graph, true));
    }
    int known = find(point, graph);
    if (known >= 0) {
      return known;
    }
    further.add(hash(point, graph), add(point, graph, false));
    return size() - 1;
  }

  /** Whether there is a configuration of the graph. */
  boolean knows(int graph) {
    return graph >= 0 && graph < firstOfGraph.size();
  }

  /** The number of a configuration of a known graph, or -1. */
  int find(ProgramPoint point, int graph) {
    int first = firstOfGraph.get(graph);
    if (configurations.get(FIELDS * first + POINT) == point.number()) {
      return first;
    }
    int hash = hash(point, graph);
    for (int at = further.start(hash); further.entry(at) >= 0; at = further.next(hash, at)) {
      int known = further.entry(at);
      if (graph(known) == graph && point(known).number() == point.number()) {
        return known;
      }
    }
    return -1;
  }

  private static int hash(ProgramPoint point, int graph) {
    return (int) ((((long) point.number() << 32) + graph) * 0x9E3779B97F4A7C15L >>> 32);
  }

  public boolean isExpanded(int configuration) {
    return configurations.get(FIELDS * configuration + MOVES) >= 0;
  }

  /** Makes room for the moves of a configuration. */
  public void expand(int configuration, int count) {
    int start = moves.size();
    moves.add(count);
    for (int i = 0; i < count; i++) {
      moves.add(NO_MOVE);
    }
    configurations.set(FIELDS * configuration + MOVES, start);
  }

  public int moveCount(int configuration) {
    int start = configurations.get(FIELDS * configuration + MOVES);
    return start < 0 ? 0 : moves.get(start);
  }

  public int move(int configuration, int index) {
    return moves.get(configurations.get(FIELDS * configuration + MOVES) + 1 + index);
  }

  void setMove(int configuration, int index, int move) {
    leadsBack |= move >>> 1 <= configuration;
    moves.set(configurations.get(FIELDS * configuration + MOVES) + 1 + index, move);
  }

  /** If no move leads back to an earlier configuration, there is no cycle. */
  boolean leadsBack() {
    return leadsBack;
  }

  private int add(ProgramPoint point, int graph, boolean newGraph) {
    boolean works =
        point.kind() != ProgramPoint.Kind.CHECK && point.kind() != ProgramPoint.Kind.END;
    if (newGraph || (works && workedOn.get(graph))) {
      if (states >= budget.maxStates()) {
        throw new LimitReached(budget.tooManyStates());
      }
      states++;
    }
    if (works) {
      workedOn.set(graph);
    }
    configurations.add(point.number());
    configurations.add(graph);
    configurations.add(-1);
    return size() - 1;
  }

  /** Leaves the graphs out. */
  @Override
  public void save(Encoder out) {
    List.of(configurations, firstOfGraph, further, moves).forEach(part -> part.save(out));
    out.bits(workedOn);
    out.count(states);
    out.flag(leadsBack);
  }

  @Override
  public void restore(Decoder in) {
    List.of(configurations, firstOfGraph, further, moves).forEach(part -> part.restore(in));
    workedOn.or(in.bits());
    states = in.count();
    leadsBack = in.flag();
  }
}
