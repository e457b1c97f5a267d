package graft.internal.semantics.match;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.eval.MatchQuery;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Orders the operations of a search. It goes along edges from what is bound, to the most specific
 * item first; lets the filter propose a node that no edge leads to; scans only when nothing else
 * helps; and tests each conjunct of the filter as soon as its items are there.
 */
final class Planner {
  private final MatchQuery query;
  private final Pattern pattern;
  private final MatchEnvironment env;
  private final List<Condition> waiting;
  private final List<PlanOp> ops = new ArrayList<>();
  private final List<Integer> open = new ArrayList<>();

  private Planner(MatchQuery query, MatchEnvironment env) {
    this.query = query;
    this.env = env;
    pattern = query.pattern();
    waiting = Conditions.conjuncts(query.filter());
    if (waiting.size() > 1) {
      waiting.sort(Comparator.comparingInt(conjunct -> env.slotUsage(conjunct).cost()));
    }
    for (int slot : pattern.slots()) {
      open.add(slot);
    }
  }

  /** The plan that starts from the context. */
  static List<PlanOp> plan(MatchQuery query, MatchEnvironment env) {
    return new Planner(query, env).finish();
  }

  /** The plan that starts by scanning for the item in a slot. */
  static List<PlanOp> scanning(int slot, MatchQuery query, MatchEnvironment env) {
    Planner planner = new Planner(query, env);
    planner.placeFilters();
    planner.scan(slot);
    return planner.finish();
  }

  /** The plan for when a slot already holds a candidate, which has not been tested. */
  static List<PlanOp> given(int slot, MatchQuery query, MatchEnvironment env) {
    Planner planner = new Planner(query, env);
    planner.take(slot);
    return planner.finish();
  }

  /** The index in which to look for an item. Roots are few, so one index serves them all. */
  static PlanOp.Scan index(int slot, LabelSpec spec) {
    return Boolean.TRUE.equals(spec.root())
        ? new PlanOp.Scan(slot, PackedLabel.ROOT_BIT, PackedLabel.ROOT_BIT)
        : new PlanOp.Scan(slot, spec.mask(), spec.bits());
  }

  private List<PlanOp> finish() {
    placeFilters();
    while (!open.isEmpty()) {
      if (!extend() && !proposeFromFilter()) {
        scan(mostSpecific());
      }
      placeFilters();
    }
    return ops;
  }

  private boolean isBound(int slot) {
    return !open.contains(slot);
  }

  private boolean extend() {
    int best = -1;
    int bestScore = -1;
    for (int slot : open) {
      if (pattern.item(slot) instanceof Pattern.Edge edge
          && (isBound(edge.source()) || isBound(edge.target()))) {
        int far = isBound(edge.source()) ? edge.target() : edge.source();
        int score = specificity(slot) + (isBound(far) ? 100 : specificity(far));
        if (score > bestScore) {
          best = slot;
          bestScore = score;
        }
      }
    }
    if (best < 0) {
      return false;
    }
    Pattern.Edge edge = pattern.edge(best);
    int from = isBound(edge.source()) ? edge.source() : edge.target();
    int to = Direction.otherEnd(from, edge);
    ops.add(
        isBound(to)
            ? new PlanOp.Between(best, edge.source(), edge.target(), edge.directed() || from == to)
            : new PlanOp.Follow(best, from, to, Direction.from(from, edge)));
    bind(best);
    bind(to);
    return true;
  }

  private boolean proposeFromFilter() {
    // A root is found faster in its index than anywhere else.
    if (waiting.isEmpty() || Boolean.TRUE.equals(pattern.item(mostSpecific()).spec().root())) {
      return false;
    }
    for (int to : open) {
      for (int from = 0; Slot.isNode(to) && pattern.inner().binds(from); from += 2) {
        Direction direction = isBound(from) ? ImpliedEdges.implied(query.filter(), from, to) : null;
        if (direction != null) {
          ops.add(new PlanOp.Neighbour(from, to, direction));
          bind(to);
          return true;
        }
      }
    }
    return proposeFromPath(PlanOp.Region.COMPONENT)
        || proposeFromPath(PlanOp.Region.REACHED)
        || proposeFromPath(PlanOp.Region.UNREACHED);
  }

  private boolean proposeFromPath(PlanOp.Region region) {
    for (Condition conjunct : waiting) {
      Condition atom = region == PlanOp.Region.UNREACHED ? Conditions.not(conjunct) : conjunct;
      if (!(atom instanceof Condition.Path path)
          || isBound(path.from()) == isBound(path.to())
          || !Collections.disjoint(open, path.barred())) {
        continue;
      }
      int to = isBound(path.from()) ? path.to() : path.from();
      Condition back = region == PlanOp.Region.COMPONENT ? wayBack(path) : conjunct;
      // With a label of its own, the node is better found in that label's index.
      if (back != null
          && (region == PlanOp.Region.COMPONENT || pattern.item(to).spec().label() == null)) {
        waiting.removeIf(other -> other == conjunct || other == back);
        ops.add(new PlanOp.AlongPath(region, path, to));
        bind(to);
        return true;
      }
    }
    return false;
  }

  private @Nullable Condition wayBack(Condition.Path there) {
    for (Condition conjunct : waiting) {
      if (conjunct instanceof Condition.Path back
          && back.from() == there.to()
          && back.to() == there.from()
          && back.directed() == there.directed()
          && back.via().equals(there.via())
          && back.barred().equals(there.barred())) {
        return back;
      }
    }
    return null;
  }

  private int mostSpecific() {
    int best = open.get(0);
    for (int slot : open) {
      if (specificity(slot) > specificity(best)) {
        best = slot;
      }
    }
    return best;
  }

  private int specificity(int slot) {
    LabelSpec spec = pattern.item(slot).spec();
    return (Boolean.TRUE.equals(spec.root()) ? 16 : 0)
        + (spec.label() == null ? 0 : spec.label().isBlank() ? 1 : 4)
        + (spec.mark() == null ? 0 : spec.mark() == Mark.UNMARKED ? 1 : 4)
        + (query.deletedNodes().contains(slot) ? 1 : 0);
  }

  private void scan(int slot) {
    ops.add(index(slot, pattern.item(slot).spec()));
    take(slot);
  }

  private void take(int slot) {
    bind(slot);
    if (pattern.item(slot) instanceof Pattern.Edge edge) {
      ops.add(new PlanOp.Ends(slot, edge.source(), edge.target(), edge.directed()));
      bind(edge.source());
      bind(edge.target());
    }
  }

  private void bind(int slot) {
    if (!open.remove((Integer) slot)) {
      return;
    }
    int[] others = new int[pattern.inner().width()];
    int count = 0;
    for (int other = slot & 1; pattern.inner().binds(other); other += 2) {
      if (other != slot && isBound(other) && mayCoincide(slot, other)) {
        others[count++] = other;
      }
    }
    LabelSpec spec = pattern.item(slot).spec();
    int degree = query.degree(slot);
    if (count > 0 || !spec.isAny() || degree >= 0) {
      ops.add(
          new PlanOp.TestItem(
              slot, spec.mask(), spec.bits(), Arrays.copyOf(others, count), degree));
    }
  }

  /** Items with conflicting specs are different, and so are edges with different ends. */
  private boolean mayCoincide(int slot, int other) {
    if (pattern.context().binds(other)) {
      return true;
    }
    LabelSpec one = pattern.item(slot).spec();
    LabelSpec two = pattern.item(other).spec();
    if (((one.bits() ^ two.bits()) & one.mask() & two.mask()) != 0) {
      return false;
    } else if (Slot.isNode(slot)) {
      return true;
    }
    Pattern.Edge a = pattern.edge(slot);
    Pattern.Edge b = pattern.edge(other);
    return a.source() == b.source() && a.target() == b.target()
        || a.source() == b.target() && a.target() == b.source();
  }

  private void placeFilters() {
    for (Iterator<Condition> each = waiting.iterator(); each.hasNext(); ) {
      Condition conjunct = each.next();
      SlotUsage usage = env.slotUsage(conjunct);
      boolean ready = true;
      for (int slot : open) {
        ready &= !usage.needs(slot);
      }
      if (ready) {
        ops.add(new PlanOp.Filter(conjunct));
        each.remove();
      }
    }
  }
}
