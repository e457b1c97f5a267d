package graft.internal.semantics.graph;

/**
 * Holds the labels that the steps of a run compute. From time to time it lets go of those that are
 * neither in the graph nor in its undo log, so that memory follows the graph and not the steps.
 */
final class ComputedLabels {
  /** In words, as all sizes here. Small enough for most labels to die young. */
  private static final int LEAST_GARBAGE = 1 << 15;

  private final HostGraph graph;
  private final UndoLog log;
  private LabelScope held = new LabelScope();
  private long computed;

  ComputedLabels(HostGraph graph, UndoLog log) {
    this.graph = graph;
    this.log = log;
  }

  long packed(Label label) {
    computed += 16;
    for (Atom atom : label.atoms()) {
      computed += 4 + (atom instanceof Atom.Text text ? text.value().length() / 8 : 0);
    }
    return PackedLabel.of(label, held);
  }

  /** Waits until computing has cost more than this pass over the graph does. */
  void collectIfDue() {
    if (computed > LEAST_GARBAGE + 4L * graph.nodeLimit() + 4L * graph.edgeLimit() + log.size()) {
      LabelScope live = new LabelScope();
      live.adopt(graph);
      log.holdLabels(live);
      held = live;
      computed = 0;
    }
  }
}
