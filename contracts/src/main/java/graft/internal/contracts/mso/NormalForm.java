package graft.internal.contracts.mso;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.wlp.Unfolding;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The paper's normal form: an equivalent constraint in which each pattern adds one node or one
 * directed edge, and which has no path predicate and uses no named constraint.
 */
public final class NormalForm {
  private final Allowance allowance;
  private final List<Pattern.Edge> edges = new ArrayList<>();
  private int nodes;
  private int sets;

  private NormalForm(SizeLimits limits) {
    allowance = new Allowance(limits);
  }

  public static Condition of(Condition constraint, SizeLimits limits) {
    return new NormalForm(limits).normalise(Unfolding.of(constraint, limits));
  }

  private Condition normalise(Condition condition) {
    allowance.spend(1, nodes + edges.size() + sets);
    if (condition instanceof Condition.Not not) {
      return Conditions.not(normalise(not.operand()));
    } else if (condition instanceof Condition.And and) {
      return Conditions.and(each(and.operands()));
    } else if (condition instanceof Condition.Or or) {
      return Conditions.or(each(or.operands()));
    } else if (condition instanceof Condition.Iff iff) {
      return Cond.iff(normalise(iff.left()), normalise(iff.right()));
    } else if (condition instanceof Condition.Exists exists) {
      return remainder(exists);
    } else if (condition instanceof Condition.ExistsSet exists) {
      sets++;
      Condition body = normalise(exists.body());
      sets--;
      return new Condition.ExistsSet(sets, exists.sort(), exists.name(), body);
    } else if (condition instanceof Condition.Directed runs) {
      Pattern.Edge edge = edges.get(Slot.index(runs.edge()));
      return Conditions.truth(edge.source() == runs.source() && edge.target() == runs.target());
    } else if (condition instanceof Condition.Path reach) {
      return normalise(withoutPath(reach));
    }
    return condition;
  }

  private List<Condition> each(List<Condition> operands) {
    List<Condition> results = new ArrayList<>();
    for (Condition operand : operands) {
      results.add(normalise(operand));
    }
    return results;
  }

  /** Binds the items of the pattern that are not bound yet, an edge as soon as its turn allows. */
  private Condition remainder(Condition.Exists exists) {
    allowance.spend(1, nodes + edges.size() + sets);
    Pattern pattern = exists.pattern();
    Context here = new Context(nodes, edges.size());
    if (here.edges() < pattern.inner().edges()) {
      Pattern.Edge edge = pattern.edge(Slot.edge(here.edges()));
      if (here.binds(edge.source()) && here.binds(edge.target())) {
        Condition along = directed(exists, edge, edge.source(), edge.target());
        return edge.directed() || edge.source() == edge.target()
            ? along
            : Conditions.or(along, directed(exists, edge, edge.target(), edge.source()));
      }
    }
    if (nodes == pattern.inner().nodes()) {
      return normalise(exists.body());
    }
    Pattern.Node node = (Pattern.Node) pattern.item(Slot.node(nodes++));
    Condition rest = remainder(exists);
    nodes--;
    return Conditions.exists(new Pattern(here, List.of(node), List.of()), rest);
  }

  private Condition directed(Condition.Exists exists, Pattern.Edge edge, int source, int target) {
    Context here = new Context(nodes, edges.size());
    Pattern.Edge added = new Pattern.Edge(edge.name(), source, target, true, edge.spec());
    edges.add(added);
    Condition rest = remainder(exists);
    edges.remove(here.edges());
    return Conditions.exists(new Pattern(here, List.of(), List.of(added)), rest);
  }

  private Condition withoutPath(Condition.Path reach) {
    Map<String, Integer> slots = new HashMap<>();
    for (int slot : Conditions.mentioned(reach)) {
      slots.put(Integer.toString(slot), slot);
    }
    return Cond.over(
        MsoFormulas.path(reach, Integer::toString, "R", "e"), slots, nodes, edges, sets);
  }
}
