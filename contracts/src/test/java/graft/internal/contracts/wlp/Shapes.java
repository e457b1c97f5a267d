package graft.internal.contracts.wlp;

import graft.internal.contracts.transform.ContextGraph;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Short ways to write conditions and rules, and to check and measure them. */
public final class Shapes {
  private Shapes() {}

  /** New unlabelled nodes, and directed edges given as pairs of node positions. */
  public static Pattern pattern(Context context, int nodes, int... ends) {
    List<Pattern.Edge> edges = new ArrayList<>();
    for (int i = 0; i < ends.length; i += 2) {
      edges.add(
          new Pattern.Edge("", Slot.node(ends[i]), Slot.node(ends[i + 1]), true, LabelSpec.ANY));
    }
    return new Pattern(
        context, Collections.nCopies(nodes, new Pattern.Node("", LabelSpec.ANY)), edges);
  }

  public static Pattern pattern(int nodes, int... ends) {
    return pattern(Context.EMPTY, nodes, ends);
  }

  public static Condition some(Pattern pattern) {
    return Conditions.exists(pattern, Condition.TRUE);
  }

  public static Condition.Path path(int from, int to) {
    return new Condition.Path(Slot.node(from), Slot.node(to), true, List.of(), List.of());
  }

  static Condition in(int node, int set) {
    return new Condition.Member(Slot.node(node), set);
  }

  public static Condition use(Condition body) {
    return new Condition.ConstraintRef(
        new Constraint("c", List.of(), body, Location.NOWHERE), List.of());
  }

  /** A rule that keeps the nodes of its left side and none of the edges. */
  public static Rule rule(Pattern left, Pattern right, Condition where) {
    Map<Integer, Integer> kept = new HashMap<>();
    for (int i = 0; i < left.nodes().size(); i++) {
      kept.put(Slot.node(i), Slot.node(i));
    }
    return new Rule("r", left, right, kept, where, Condition.TRUE, Location.NOWHERE);
  }

  public static Condition cyclic() {
    return Conditions.exists(pattern(2), Conditions.and(path(0, 1), path(1, 0)));
  }

  public static Condition col() {
    Condition coloured =
        Conditions.and(
            Conditions.or(in(0, 0), in(0, 1)), Conditions.not(Conditions.and(in(0, 0), in(0, 1))));
    Condition apart =
        Conditions.and(
            Conditions.not(Conditions.and(in(0, 0), in(1, 0))),
            Conditions.not(Conditions.and(in(0, 1), in(1, 1))));
    Condition body =
        Conditions.and(
            Conditions.forall(pattern(1), coloured), Conditions.forall(pattern(2, 0, 1), apart));
    return new Condition.ExistsSet(
        0, Sort.NODE, "X", new Condition.ExistsSet(1, Sort.NODE, "Y", body));
  }

  /** How many quantifiers and atoms the condition has when it is written out. */
  public static long length(Condition condition) {
    boolean counts =
        switch (condition.kind()) {
          case TRUTH, NOT, AND, OR, IFF, LOCATED -> false;
          case EXISTS, EXISTS_SET, MEMBER, PATH, HAS_LABEL, DIRECTED, COMPARE, CONSTRAINT_REF ->
              true;
        };
    return (counts ? 1 : 0)
        + Conditions.children(condition).stream().mapToLong(Shapes::length).sum();
  }

  public static int distinctSubterms(Condition condition) {
    Set<Condition> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Condition> pending = new ArrayDeque<>(List.of(condition));
    while (!pending.isEmpty()) {
      Condition next = pending.pop();
      if (seen.add(next)) {
        pending.addAll(Conditions.children(next));
      }
    }
    return seen.size();
  }

  /** Fails unless slots and sets are bound and numbered by depth, and no location is left. */
  public static Condition wellFormed(Condition condition, Pattern context) {
    check(condition, context.inner(), List.of());
    return condition;
  }

  private static void check(Condition condition, Context context, List<Sort> sets) {
    if (condition instanceof Condition.Exists exists) {
      require(exists.pattern().context().equals(context), "a pattern has the wrong context");
      check(exists.body(), exists.pattern().inner(), sets);
    } else if (condition instanceof Condition.ExistsSet exists) {
      require(exists.set() == sets.size(), "a set has the wrong number");
      check(exists.body(), context, ContextGraph.concat(sets, List.of(exists.sort())));
    } else {
      require(!(condition instanceof Condition.Located), "a location is left");
      for (int slot : Conditions.mentioned(condition)) {
        require(slot >= 0 && context.binds(slot), "a slot is unbound");
      }
      if (condition instanceof Condition.Member member) {
        require(sets.get(member.set()) == Slot.sort(member.item()), "a set has the wrong sort");
      }
      Conditions.children(condition).forEach(child -> check(child, context, sets));
    }
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new AssertionError(fault);
    }
  }
}
