package graft.internal.contracts.wlp;

import graft.internal.contracts.simplify.PathFacts;
import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.SizeMeter;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The paper's LPath: a match that meets the dangling condition satisfies {@code LPath.of(r, p)}
 * exactly when the comatch of its step satisfies the path predicate {@code p}.
 *
 * <p>A path after the step alternates between old paths, which avoid what the step removes, and
 * links, which are the edges that it creates or relabels into use. Each start and each end of a
 * link is a station. Eliminating the stations one by one, as in Kleene's algorithm, gives a
 * condition with O(n³) shared subterms for n stations, where the paper's FuturePaths lists every
 * order.
 */
public final class LPath {
  /** An edge, between right slots, that a path can take after the step if the guard holds. */
  private record Link(int source, int target, Condition guard) {}

  private final DerivedRule rule;
  private final Condition.Path path;
  private final SizeMeter work;
  private final List<Integer> barred = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();

  private LPath(DerivedRule rule, Condition.Path path, SizeMeter work) {
    this.rule = rule;
    this.path = path;
    this.work = work;
  }

  public static Condition of(Rule rule, Condition.Path overRight) {
    return of(rule, overRight, SizeLimits.standard());
  }

  public static Condition of(Rule rule, Condition.Path overRight, SizeLimits limits) {
    return of(DerivedRule.of(rule), overRight, new SizeMeter(limits));
  }

  static Condition of(DerivedRule rule, Condition.Path path, SizeMeter work) {
    if (PathFacts.connects(path.from(), path.to(), path, rule.right(), List.of())) {
      return Condition.TRUE;
    }
    LPath construction = new LPath(rule, path, work);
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
            ? AtomTransforms.before(new Condition.Directed(edge, source, target), rule, work)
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
      cases.add(
          AtomTransforms.before(new Condition.HasLabel(edge, LabelSpec.of(label)), rule, work));
    }
    return Conditions.or(cases);
  }

  /** A path between two right nodes over edges that serve both before and after the step. */
  private Condition old(int from, int to) {
    if (from == to || rule.right().isCreated(from) || rule.right().isCreated(to)) {
      return Conditions.truth(from == to);
    }
    return PathFacts.reduced(
        new Condition.Path(rule.origin(from), rule.origin(to), path.directed(), path.via(), barred),
        rule.left());
  }

  private Condition closure() {
    // Old paths lead from a departure to an arrival; links lead back. Index 0 is the whole path.
    List<Integer> departures = new ArrayList<>(List.of(path.from()));
    List<Integer> arrivals = new ArrayList<>(List.of(path.to()));
    for (Link link : links) {
      include(departures, link.target);
      include(arrivals, link.source);
    }
    work.add((long) departures.size() * arrivals.size());
    Condition[][] way = new Condition[departures.size()][arrivals.size()];
    for (int d = 0; d < departures.size(); d++) {
      for (int a = 0; a < arrivals.size(); a++) {
        way[d][a] = old(departures.get(d), arrivals.get(a));
      }
    }
    for (int k = departures.size() - 1; k > 0; k--) {
      Map<Integer, Condition> entries = new TreeMap<>();
      for (Link link : links) {
        if (link.target == departures.get(k)) {
          entries.merge(arrivals.indexOf(link.source), link.guard, Conditions::or);
        }
      }
      for (int d = 0; d < k; d++) {
        List<Condition> approaches = new ArrayList<>();
        for (Map.Entry<Integer, Condition> entry : entries.entrySet()) {
          approaches.add(Conditions.and(way[d][entry.getKey()], entry.getValue()));
        }
        Condition approach = Conditions.or(approaches);
        work.add(arrivals.size() + approaches.size());
        for (int a = 0; a < arrivals.size(); a++) {
          // Nothing is gained by coming back to the only start of a link into k.
          if (!(entries.size() == 1 && entries.containsKey(a))) {
            way[d][a] = Conditions.or(way[d][a], Conditions.and(approach, way[k][a]));
          }
        }
      }
    }
    return way[0][0];
  }

  private static void include(List<Integer> stations, int node) {
    if (!stations.contains(node)) {
      stations.add(node);
    }
  }
}
