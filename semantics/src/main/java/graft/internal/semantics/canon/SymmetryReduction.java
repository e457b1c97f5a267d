package graft.internal.semantics.canon;

import graft.internal.semantics.graph.HostGraph;

/**
 * Tells which steps from one graph need no form, because another step has an isomorphic result. It
 * serves a working graph that returns to where it was after each step, and knows only about graphs
 * that are small for a {@link BitGraph}.
 */
public final class SymmetryReduction {
  private final HostGraph graph;
  private final BitGraph bits;
  private final BitLabeller labeller;
  private Automorphisms automorphisms = new Automorphisms();

  SymmetryReduction(HostGraph graph, BitGraph bits, BitLabeller labeller) {
    this.graph = graph;
    this.bits = bits;
    this.labeller = labeller;
    bits.follow(graph);
  }

  /** Starts on the steps from the graph as it is now. */
  public void start() {
    bits.duplicates.forget();
    automorphisms.clear();
    if (bits.load(graph) && bits.isInSync()) {
      labeller.label();
      automorphisms = labeller.exchange(automorphisms);
    }
  }

  /**
   * Whether an automorphism takes this match, of a pattern with so many nodes, to a lesser one. The
   * least match of an orbit never is, and the order in which they are found plays no part.
   */
  public boolean isRedundant(int[] match, int nodes) {
    return !automorphisms.isEmpty() && automorphisms.lowers(match, nodes);
  }

  /** A step is about to be taken. */
  public void beforeStep() {
    bits.duplicates.startStep();
  }

  /** Whether the step is known to have made the same changes as an earlier one. */
  public boolean isDuplicate() {
    return bits.duplicates.isDuplicate();
  }
}
