package graft.internal.semantics.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.rewrite.Rewrite;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Satisfaction and derivation by brute force, straight from the definitions: the tests' oracle. */
public final class Definitions {
  private Definitions() {}

  public static boolean holds(HostGraph graph, Condition constraint) {
    return holds(graph, constraint, new int[0]);
  }

  public static boolean holds(HostGraph graph, Condition condition, int[] slots) {
    return holds(graph, condition, slots, Map.of());
  }

  public static boolean holds(
      HostGraph graph, Condition condition, int[] slots, Map<Integer, Set<Integer>> sets) {
    if (condition instanceof Condition.Truth truth) {
      return truth.value();
    } else if (condition instanceof Condition.Located at) {
      return holds(graph, at.body(), slots, sets);
    } else if (condition instanceof Condition.Not not) {
      return !holds(graph, not.operand(), slots, sets);
    } else if (condition instanceof Condition.And and) {
      return and.operands().stream().allMatch(c -> holds(graph, c, slots, sets));
    } else if (condition instanceof Condition.Or or) {
      return or.operands().stream().anyMatch(c -> holds(graph, c, slots, sets));
    } else if (condition instanceof Condition.Iff iff) {
      return holds(graph, iff.left(), slots, sets) == holds(graph, iff.right(), slots, sets);
    } else if (condition instanceof Condition.Exists exists) {
      return matches(graph, exists.pattern(), slots).stream()
          .anyMatch(match -> holds(graph, exists.body(), match, sets));
    } else if (condition instanceof Condition.ExistsSet exists) {
      return someSubset(graph, exists, slots, sets);
    } else if (condition instanceof Condition.Member member) {
      return sets.get(member.set()).contains(slots[member.item()]);
    } else if (condition instanceof Condition.HasLabel has) {
      return specs(has.spec(), graph.packed(Slot.sort(has.item()), slots[has.item()]));
    } else if (condition instanceof Condition.Compare compare) {
      return TermValues.holds(graph, compare, slots);
    } else if (condition instanceof Condition.Directed runs) {
      return runs(graph, slots[runs.edge()], slots[runs.source()], slots[runs.target()]);
    } else if (condition instanceof Condition.Path reach) {
      return reaches(graph, reach, slots);
    }
    Condition.ConstraintRef use = (Condition.ConstraintRef) condition;
    int[] frame = new int[use.constraint().context().width()];
    for (int i = 0; i < use.arguments().size(); i++) {
      frame[Slot.node(i)] = slots[use.arguments().get(i)];
    }
    return holds(graph, use.constraint().body(), frame, Map.of());
  }

  /** Every injective extension of the context by the pattern. */
  public static List<int[]> matches(HostGraph graph, Pattern pattern, int[] context) {
    List<int[]> found = new ArrayList<>();
    int[] start = new int[pattern.inner().width()];
    for (int slot = 0; slot < start.length; slot++) {
      start[slot] = pattern.context().binds(slot) ? context[slot] : 0;
    }
    found.add(start);
    for (int slot : pattern.slots()) {
      List<int[]> longer = new ArrayList<>();
      for (int[] partial : found) {
        for (int item : items(graph, Slot.sort(slot))) {
          if (fits(graph, pattern.item(slot), slot, item, partial)) {
            int[] match = partial.clone();
            match[slot] = item;
            longer.add(match);
          }
        }
      }
      found = longer;
    }
    return found;
  }

  /** A direct derivation. Kept items have the same numbers in the result. */
  public record Derivation(int[] match, int[] comatch, HostGraph result) {}

  /** Every direct derivation, under the dangling condition and both application conditions. */
  public static List<Derivation> derivations(HostGraph graph, Rule rule) {
    List<Derivation> found = new ArrayList<>();
    for (int[] match : matches(graph, rule.left(), new int[0])) {
      if (!dangles(graph, rule, match)
          && holds(graph, rule.where(), match)
          && rule.computed().values().stream()
              .allMatch(term -> TermValues.of(graph, term, match) != null)) {
        HostGraph result = graph.copy();
        int[] comatch = new Rewrite(rule, result).apply(match);
        rule.computed()
            .forEach(
                (slot, term) ->
                    assertThat(TermValues.of(result, new Term.LabelOf(slot), comatch))
                        .isEqualTo(TermValues.of(graph, term, match)));
        if (holds(result, rule.after(), comatch)) {
          found.add(new Derivation(match, comatch, result));
        }
      }
    }
    return found;
  }

  public static boolean dangles(HostGraph graph, Rule rule, int[] match) {
    Set<Integer> deletedNodes = new HashSet<>();
    Set<Integer> otherEdges = new HashSet<>(items(graph, Sort.EDGE));
    for (int slot : rule.left().slots()) {
      if (!Slot.isNode(slot)) {
        otherEdges.remove(match[slot]);
      } else if (rule.deletes(slot)) {
        deletedNodes.add(match[slot]);
      }
    }
    return otherEdges.stream()
        .anyMatch(
            e -> deletedNodes.contains(graph.source(e)) || deletedNodes.contains(graph.target(e)));
  }

  public static List<Integer> items(HostGraph graph, Sort sort) {
    List<Integer> items = new ArrayList<>();
    for (int item = graph.items(sort).next(0); item >= 0; item = graph.items(sort).next(item + 1)) {
      items.add(item);
    }
    return items;
  }

  /** The graph with its item numbers, for comparing exactly and for failure messages. */
  public static String describe(HostGraph graph) {
    StringBuilder text = new StringBuilder();
    for (int node : items(graph, Sort.NODE)) {
      text.append('(').append(node).append(describe(graph.nodeLabel(node))).append(") ");
    }
    for (int edge : items(graph, Sort.EDGE)) {
      text.append(graph.source(edge))
          .append("-[")
          .append(edge)
          .append(describe(graph.edgeLabel(edge)));
      text.append("]->").append(graph.target(edge)).append(' ');
    }
    return text.toString();
  }

  private static String describe(long packed) {
    return packed == PackedLabel.BLANK
        ? ""
        : ":"
            + PackedLabel.label(packed).atoms()
            + PackedLabel.mark(packed)
            + (PackedLabel.isRoot(packed) ? " root" : "");
  }

  private static boolean fits(
      HostGraph graph, Pattern.Item wanted, int slot, int item, int[] partial) {
    for (int earlier = slot - 2; earlier >= 0; earlier -= 2) {
      if (partial[earlier] == item) {
        return false;
      }
    }
    if (wanted instanceof Pattern.Edge edge
        && !runs(graph, item, partial[edge.source()], partial[edge.target()])
        && (edge.directed()
            || !runs(graph, item, partial[edge.target()], partial[edge.source()]))) {
      return false;
    }
    return specs(wanted.spec(), graph.packed(Slot.sort(slot), item));
  }

  private static boolean specs(LabelSpec spec, long packed) {
    return (spec.label() == null || spec.label().equals(PackedLabel.label(packed)))
        && (spec.mark() == null || spec.mark() == PackedLabel.mark(packed))
        && (spec.root() == null || spec.root() == PackedLabel.isRoot(packed));
  }

  private static boolean runs(HostGraph graph, int edge, int source, int target) {
    return graph.source(edge) == source && graph.target(edge) == target;
  }

  private static boolean someSubset(
      HostGraph graph, Condition.ExistsSet exists, int[] slots, Map<Integer, Set<Integer>> sets) {
    List<Integer> items = items(graph, exists.sort());
    for (int bits = 0; bits < 1 << items.size(); bits++) {
      Set<Integer> subset = new HashSet<>();
      for (int i = 0; i < items.size(); i++) {
        if ((bits >> i & 1) != 0) {
          subset.add(items.get(i));
        }
      }
      Map<Integer, Set<Integer>> wider = new HashMap<>(sets);
      wider.put(exists.set(), subset);
      if (holds(graph, exists.body(), slots, wider)) {
        return true;
      }
    }
    return false;
  }

  private static boolean reaches(HostGraph graph, Condition.Path reach, int[] slots) {
    List<Integer> usable = items(graph, Sort.EDGE);
    usable.removeIf(e -> reach.barred().stream().anyMatch(slot -> slots[slot] == e));
    usable.removeIf(
        e ->
            !reach.via().isEmpty() && !reach.via().contains(PackedLabel.label(graph.edgeLabel(e))));
    Set<Integer> reached = new HashSet<>(Set.of(slots[reach.from()]));
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int edge : usable) {
        grew |= reached.contains(graph.source(edge)) && reached.add(graph.target(edge));
        grew |=
            !reach.directed()
                && reached.contains(graph.target(edge))
                && reached.add(graph.source(edge));
      }
    }
    return reached.contains(slots[reach.to()]);
  }
}
