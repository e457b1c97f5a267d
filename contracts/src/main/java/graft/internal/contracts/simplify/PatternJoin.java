package graft.internal.contracts.simplify;

import graft.internal.contracts.transform.ContextGraph;
import graft.internal.contracts.transform.LabelSpecs;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes one pattern out of a pattern and what follows it. */
final class PatternJoin {
  private PatternJoin() {}

  /** The items of both, in the same slots; {@code inner} stands directly inside {@code outer}. */
  static Pattern joined(Pattern outer, Pattern inner) {
    return new Pattern(
        outer.context(),
        ContextGraph.concat(outer.nodes(), inner.nodes()),
        ContextGraph.concat(outer.edges(), inner.edges()));
  }

  /** The pattern with the literal written on one of its items, or null if it cannot say that. */
  static @Nullable Pattern absorbing(Pattern pattern, Condition literal) {
    if (literal instanceof Condition.HasLabel test && !pattern.context().binds(test.item())) {
      Pattern.Item item = pattern.item(test.item());
      if (LabelSpecs.conflict(test.spec(), item.spec())) {
        return null;
      }
      LabelSpec spec = LabelSpecs.over(test.spec(), item.spec());
      return replacing(
          pattern,
          test.item(),
          item instanceof Pattern.Edge edge
              ? new Pattern.Edge(edge.name(), edge.source(), edge.target(), edge.directed(), spec)
              : new Pattern.Node(item.name(), spec));
    }
    boolean negated = literal instanceof Condition.Not;
    if ((negated ? Conditions.not(literal) : literal) instanceof Condition.Directed atom
        && !pattern.context().binds(atom.edge())
        && !pattern.edge(atom.edge()).directed()) {
      Pattern.Edge edge = pattern.edge(atom.edge());
      int source = negated ? atom.target() : atom.source();
      int target = negated ? atom.source() : atom.target();
      return replacing(
          pattern, atom.edge(), new Pattern.Edge(edge.name(), source, target, true, edge.spec()));
    }
    return null;
  }

  private static Pattern replacing(Pattern pattern, int slot, Pattern.Item item) {
    List<Pattern.Node> nodes = new ArrayList<>(pattern.nodes());
    List<Pattern.Edge> edges = new ArrayList<>(pattern.edges());
    if (item instanceof Pattern.Edge edge) {
      edges.set(Slot.index(slot) - pattern.context().edges(), edge);
    } else {
      nodes.set(Slot.index(slot) - pattern.context().nodes(), (Pattern.Node) item);
    }
    return new Pattern(pattern.context(), nodes, edges);
  }
}
