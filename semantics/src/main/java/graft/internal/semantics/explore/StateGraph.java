package graft.internal.semantics.explore;

import graft.internal.semantics.graph.HostGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The states of an exploration that are nearest to its input, with the moves among them. A state is
 * a graph at a place in the program; the first is the start. A place that only checks a contract or
 * returns the graph is folded into the state next to it.
 */
public record StateGraph(List<State> states, List<Move> moves) {
  /**
   * One graph at one place.
   *
   * @param nested whether the place is within a guard or a loop body, whose steps may be undone
   * @param result the index of the graph among the results if a run can end here with it, or -1
   * @param fails whether the program ends here in fail
   * @param violated whether a contract was found false of the graph here
   * @param open whether there may be moves from here that are not listed
   */
  public record State(
      HostGraph graph, boolean nested, int result, boolean fails, boolean violated, boolean open) {}

  /**
   * A move between two states, given by their indices.
   *
   * @param name that of the rule if it is a step, and otherwise why the program goes on
   */
  public record Move(int source, int target, String name, boolean step) {}

  /** For each state, those that one or more of the listed moves lead to. */
  public List<BitSet> reach() {
    List<BitSet> reach = new ArrayList<>();
    states.forEach(state -> reach.add(new BitSet()));
    moves.forEach(move -> reach.get(move.source()).set(move.target()));
    for (int via = 0; via < reach.size(); via++) {
      for (BitSet targets : reach) {
        if (targets.get(via)) {
          targets.or(reach.get(via));
        }
      }
    }
    return reach;
  }
}
