package graft.internal.contracts.simplify;

import graft.internal.contracts.wlp.ContextGraph;
import graft.internal.contracts.wlp.LabelSpecs;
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
    if (literal instanceof Condition.HasLabel has && !pattern.context().binds(has.item())) {
      Pattern.Item item = pattern.item(has.item());
      if (LabelSpecs.conflict(has.spec(), item.spec())) {
        return null;
      }
      LabelSpec spec = LabelSpecs.over(has.spec(), item.spec());
      return replacing(
          pattern,
          has.item(),
          item instanceof Pattern.Edge edge
              ? new Pattern.Edge(edge.name(), edge.source(), edge.target(), edge.directed(), spec)
              : new Pattern.Node(item.name(), spec));
    }
    boolean negated = literal instanceof Condition.Not;
    if ((negated ? Conditions.not(literal) : literal) instanceof Condition.Directed runs
        && !pattern.context().binds(runs.edge())
        && !pattern.edge(runs.edge()).directed()) {
      Pattern.Edge edge = pattern.edge(runs.edge());
      int source = negated ? runs.target() : runs.source();
      int target = negated ? runs.source() : runs.target();
      return replacing(
          pattern, runs.edge(), new Pattern.Edge(edge.name(), source, target, true, edge.spec()));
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
