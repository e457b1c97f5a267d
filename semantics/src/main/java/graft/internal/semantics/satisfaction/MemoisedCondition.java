package graft.internal.semantics.satisfaction;

import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.graph.HostGraph;
import java.util.Arrays;
import java.util.List;

/**
 * Keeps the last answer of a closed condition, or of a named constraint on the same nodes, until
 * the graph changes.
 */
public final class MemoisedCondition implements CompiledCondition {
  private final CompiledCondition condition;
  private final HostGraph graph;
  private final int[] frame;
  private long version = -1;
  private boolean answer;

  /** {@code frame} is the constraint's own array of slots, which starts with its parameters. */
  public MemoisedCondition(CompiledCondition condition, HostGraph graph, int[] frame) {
    this.condition = condition;
    this.graph = graph;
    this.frame = frame;
  }

  @Override
  public boolean holds(int[] slots) {
    if (version != graph.version()) {
      answer = condition.holds(slots);
      version = graph.version();
    }
    return answer;
  }

  /** The constraint on the nodes in these slots of its user. */
  CompiledCondition on(List<Integer> arguments) {
    int[] from = new int[arguments.size()];
    Arrays.setAll(from, arguments::get);
    return slots -> {
      for (int i = 0; i < from.length; i++) {
        if (frame[Slot.node(i)] != slots[from[i]]) {
          frame[Slot.node(i)] = slots[from[i]];
          version = -1;
        }
      }
      return holds(frame);
    };
  }
}
