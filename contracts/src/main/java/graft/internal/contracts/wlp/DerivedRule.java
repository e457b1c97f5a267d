package graft.internal.contracts.wlp;

import graft.internal.contracts.transform.ContextGraph;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The paper's r*: a rule together with the items that a condition has bound around it, which the
 * step keeps as they are. On each side they take the slots after the rule's own.
 */
record DerivedRule(Rule rule, ContextGraph left, ContextGraph right) {
  static DerivedRule of(Rule rule) {
    return new DerivedRule(rule, ContextGraph.of(rule.left()), ContextGraph.afterStep(rule));
  }

  /** The left slot of a right item that is not created. */
  int origin(int slot) {
    if (rule.right().inner().binds(slot)) {
      return rule.origin(slot);
    }
    return Slot.isNode(slot)
        ? Slot.node(Slot.index(slot) + left.nodeCount() - right.nodeCount())
        : Slot.edge(Slot.index(slot) + left.edgeCount() - right.edgeCount());
  }

  /** The same new items over the left side; null if there is no pushout complement. */
  @Nullable Pattern before(Pattern pattern) {
    List<Pattern.Edge> edges = new ArrayList<>();
    for (Pattern.Edge edge : pattern.edges()) {
      if (right.isCreated(edge.source()) || right.isCreated(edge.target())) {
        return null;
      }
      int source = origin(edge.source());
      int target = origin(edge.target());
      edges.add(new Pattern.Edge(edge.name(), source, target, edge.directed(), edge.spec()));
    }
    return new Pattern(left.size(), pattern.nodes(), edges);
  }

  DerivedRule with(Pattern onLeft, Pattern onRight) {
    return new DerivedRule(rule, left.with(onLeft), right.with(onRight));
  }
}
