package graft.internal.contracts.mso;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.transform.ConditionPass;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.limit.LimitReached;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The paper's normal form: an equivalent constraint in which each pattern adds one node or one
 * directed edge, and which has no path predicate and uses no named constraint.
 */
public final class NormalForm {
  private final SizeMeter meter;
  private final List<Pattern.Edge> edges = new ArrayList<>();
  private int nodes;
  private int sets;

  private NormalForm(SizeLimits limits) {
    meter = SizeMeter.ofTranslation(limits);
  }

  public static Condition of(Condition constraint, SizeLimits limits) {
    return new NormalForm(limits).normalise(Unfolding.of(constraint, limits));
  }

  private Condition normalise(Condition condition) {
    meter.add(1, nodes + edges.size() + sets);
    return switch (condition.kind()) {
      case TRUTH, MEMBER, HAS_LABEL, COMPARE -> condition;
      case NOT -> Conditions.not(normalise(((Condition.Not) condition).operand()));
      case AND -> Conditions.and(each(((Condition.And) condition).operands()));
      case OR -> Conditions.or(each(((Condition.Or) condition).operands()));
      case IFF -> {
        Condition.Iff iff = (Condition.Iff) condition;
        yield ConditionPass.iff(normalise(iff.left()), normalise(iff.right()));
      }
      case EXISTS -> remainder((Condition.Exists) condition);
      case EXISTS_SET -> {
        Condition.ExistsSet exists = (Condition.ExistsSet) condition;
        sets++;
        Condition body = normalise(exists.body());
        sets--;
        yield new Condition.ExistsSet(sets, exists.sort(), exists.name(), body);
      }
      case DIRECTED -> {
        Condition.Directed atom = (Condition.Directed) condition;
        Pattern.Edge edge = edges.get(Slot.index(atom.edge()));
        yield Conditions.truth(edge.source() == atom.source() && edge.target() == atom.target());
      }
      case PATH -> normalise(withoutPath((Condition.Path) condition));
      case CONSTRAINT_REF, LOCATED -> throw new IllegalArgumentException("not unfolded");
    };
  }

  private List<Condition> each(List<Condition> operands) {
    return operands.stream().map(this::normalise).toList();
  }

  /** Binds the items of the pattern that are not bound yet, an edge as soon as its turn allows. */
  private Condition remainder(Condition.Exists exists) {
    meter.add(1, nodes + edges.size() + sets);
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

  private Condition withoutPath(Condition.Path path) {
    Map<String, Integer> slots = new HashMap<>();
    for (int slot : Conditions.mentioned(path)) {
      slots.put(Integer.toString(slot), slot);
    }
    try {
      return Cond.over(
          MsoFormulas.path(path, Integer::toString, "R", "e"), slots, nodes, edges, sets);
    } catch (Cond.TooManyCases tooLarge) {
      throw new LimitReached(
          "the translation of a path has more than " + Cond.MOST_CASES + " cases");
    }
  }
}
