package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.collect.OrderedIntSet;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.QuantifierMerging;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.eval.MatchVisitor;
import graft.internal.semantics.graph.HostGraph;
import org.jspecify.annotations.Nullable;

/**
 * A closed {@code forall} over a connected pattern whose body reads the graph only so far from the
 * match. It is grounded at just the matches that can see a region.
 */
final class LocalUniversal implements MatchVisitor {
  private final Grounder grounder;
  private final HostGraph graph;
  private final NnfFormula body;
  private final int radius;
  private final MatchSearch[] atNodes;
  private final MatchSearch[] atEdges;
  private final int[] slots;
  private OrderedIntSet anchors = new OrderedIntSet();

  /** A match with an anchor among this many of its first nodes has been grounded from there. */
  private int earlier;

  LocalUniversal(Pattern pattern, NnfFormula body, int radius, Evaluator evaluator) {
    this.body = body;
    this.radius = radius;
    grounder = body.grounder;
    graph = evaluator.graph();
    slots = new int[pattern.inner().width()];
    atNodes = new MatchSearch[pattern.nodes().size()];
    atEdges = new MatchSearch[radius == 0 ? pattern.edges().size() : 0];
    for (int i = 0; i < atNodes.length; i++) {
      atNodes[i] = evaluator.anchored(pattern, Slot.node(i));
    }
    for (int i = 0; i < atEdges.length; i++) {
      atEdges[i] = evaluator.anchored(pattern, Slot.edge(i));
    }
  }

  /** The counterexample that the closed condition denies, if it is a local universal. */
  static Condition.@Nullable Exists denied(Condition condition, LocalityRadius locality) {
    Condition.Exists exists = denied(condition);
    return exists != null
            && LocalityRadius.depth(exists.pattern(), 1) < LocalityRadius.UNBOUNDED
            && locality.radius(exists.body()) < LocalityRadius.UNBOUNDED
        ? exists
        : null;
  }

  /** The counterexample that a closed {@code forall} denies; null for any other condition. */
  static Condition.@Nullable Exists denied(Condition condition) {
    return condition instanceof Condition.Not not
            && not.operand() instanceof Condition.Exists exists
        ? QuantifierMerging.of(exists, (nested, context) -> true)
        : null;
  }

  /** Adds the clauses; false if a match is broken whatever the region's memberships are. */
  boolean ground(RepairRegion region, ChangeSet changes) {
    anchors = radius == 0 ? region.nodes : region.within(radius, changes);
    for (earlier = 0; earlier < atNodes.length; earlier++) {
      for (int i = 0; i < anchors.size(); i++) {
        slots[Slot.node(earlier)] = anchors.get(i);
        if (atNodes[earlier].find(slots, this)) {
          return false;
        }
      }
    }
    for (int position = 0; position < atEdges.length; position++) {
      for (int i = 0; i < region.edges.size(); i++) {
        int edge = region.edges.get(i);
        slots[Slot.edge(position)] = edge;
        if (!anchors.contains(graph.source(edge))
            && !anchors.contains(graph.target(edge))
            && atEdges[position].find(slots, this)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Grounds the body at a match, and tells whether it is broken. */
  @Override
  public boolean stopsAt(int[] match) {
    for (int i = 0; i < earlier; i++) {
      if (anchors.contains(match[Slot.node(i)])) {
        return false;
      }
    }
    long outer = grounder.enter();
    boolean possible = body.require(MembershipVariables.TRUE, match);
    grounder.scope = outer;
    return !possible;
  }
}
