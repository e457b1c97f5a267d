package graft.internal.contracts.wlp;

import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.transform.PathFacts;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.Label;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The paper's LPath: a match that meets the dangling condition satisfies LPath(r, p) exactly when
 * the comatch of its step satisfies the path predicate {@code p}.
 *
 * <p>A path after the step alternates between old paths, which avoid what the step removes, and
 * links, which are the edges that it creates or relabels into use. Eliminating the n ends of links
 * one by one, as in Kleene's algorithm, gives a condition with O(n³) shared subterms, where the
 * paper's FuturePaths lists every order.
 */
final class LPath {
  /** An edge, between right slots, that a path can take after the step if the guard holds. */
  private record Link(int source, int target, Condition guard) {}

  private final DerivedRule rule;
  private final Condition.Path path;
  private final SizeMeter meter;
  private final List<Integer> barred = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();

  private LPath(DerivedRule rule, Condition.Path path, SizeMeter meter) {
    this.rule = rule;
    this.path = path;
    this.meter = meter;
  }

  static Condition of(DerivedRule rule, Condition.Path path, SizeMeter meter) {
    if (PathFacts.connects(path.from(), path.to(), path, rule.right(), List.of())) {
      return Condition.TRUE;
    }
    LPath construction = new LPath(rule, path, meter);
    construction.sortEdges();
    return construction.closure();
  }

  /** Finds the paper's E⊖ and the links. */
  private void sortEdges() {
    for (int slot : path.barred()) {
      if (!rule.right().isCreated(slot)) {
        barred.add(rule.origin(slot));
      }
    }
    for (int i = 0; i < rule.rule().left().edges().size(); i++) {
      if (rule.rule().deletes(Slot.edge(i))) {
        barred.add(Slot.edge(i));
      }
    }
    List<Integer> gained = new ArrayList<>();
    for (int i = 0; i < rule.rule().right().edges().size(); i++) {
      int slot = Slot.edge(i);
      LabelSpec spec = rule.right().spec(slot);
      if (path.barred().contains(slot)) {
        continue;
      }
      boolean created = rule.right().isCreated(slot);
      if (dependsOnTerm(slot)) {
        gained.add(slot);
        if (!created) {
          barred.add(rule.origin(slot));
        }
      } else if (PathFacts.admits(path, spec)) {
        if (created || !PathFacts.admits(path, rule.left().spec(rule.origin(slot)))) {
          gained.add(slot);
        }
      } else if (!created && spec.label() != null) {
        barred.add(rule.origin(slot));
      }
    }
    for (int slot : gained) {
      Pattern.Edge edge = rule.right().edge(slot);
      link(slot, edge.source(), edge.target());
      link(slot, edge.target(), edge.source());
    }
  }

  private void link(int edge, int source, int target) {
    // A shortest path never returns to its start or leaves its end.
    if (target == path.from() || source == path.to() || Conditions.is(old(source, target), true)) {
      return;
    }
    Condition guard =
        path.directed()
            ? L.ofDirection(rule, new Condition.Directed(edge, source, target))
            : Condition.TRUE;
    if (!Conditions.is(guard, false)) {
      links.add(new Link(source, target, Conditions.and(guard, admitted(edge))));
    }
  }

  /** Whether the path may take the edge depends on the label that the step computes for it. */
  private boolean dependsOnTerm(int edge) {
    return !path.via().isEmpty() && rule.rule().computed().containsKey(edge);
  }

  private Condition admitted(int edge) {
    if (!dependsOnTerm(edge)) {
      return Condition.TRUE;
    }
    List<Condition> cases = new ArrayList<>();
    for (Label label : path.via()) {
      cases.add(L.ofLabel(rule, new Condition.HasLabel(edge, LabelSpec.of(label)), meter));
    }
    return Conditions.or(cases);
  }

  /** A path between two right nodes over edges that serve both before and after the step. */
  private Condition old(int from, int to) {
    if (from == to || rule.right().isCreated(from) || rule.right().isCreated(to)) {
      return Conditions.truth(from == to);
    }
    return PathFacts.reduce(
        new Condition.Path(rule.origin(from), rule.origin(to), path.directed(), path.via(), barred),
        rule.left());
  }

  private Condition closure() {
    // Old paths lead from a start to an end; links lead back. Index 0 is the whole path.
    List<Integer> starts = new ArrayList<>(List.of(path.from()));
    List<Integer> ends = new ArrayList<>(List.of(path.to()));
    for (Link link : links) {
      include(starts, link.target);
      include(ends, link.source);
    }
    meter.add((long) starts.size() * ends.size());
    Condition[][] paths = new Condition[starts.size()][ends.size()];
    for (int s = 0; s < starts.size(); s++) {
      for (int e = 0; e < ends.size(); e++) {
        paths[s][e] = old(starts.get(s), ends.get(e));
      }
    }
    for (int k = starts.size() - 1; k > 0; k--) {
      Map<Integer, Condition> entries = new TreeMap<>();
      for (Link link : links) {
        if (link.target == starts.get(k)) {
          entries.merge(ends.indexOf(link.source), link.guard, Conditions::or);
        }
      }
      for (int s = 0; s < k; s++) {
        List<Condition> approaches = new ArrayList<>();
        for (Map.Entry<Integer, Condition> entry : entries.entrySet()) {
          approaches.add(Conditions.and(paths[s][entry.getKey()], entry.getValue()));
        }
        Condition approach = Conditions.or(approaches);
        meter.add(ends.size() + approaches.size());
        for (int e = 0; e < ends.size(); e++) {
          // Nothing is gained by coming back to the only start of a link into k.
          if (!(entries.size() == 1 && entries.containsKey(e))) {
            paths[s][e] = Conditions.or(paths[s][e], Conditions.and(approach, paths[k][e]));
          }
        }
      }
    }
    return paths[0][0];
  }

  private static void include(List<Integer> nodes, int node) {
    if (!nodes.contains(node)) {
      nodes.add(node);
    }
  }
}
