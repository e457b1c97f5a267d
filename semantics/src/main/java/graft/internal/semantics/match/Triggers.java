package graft.internal.semantics.match;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.eval.MatchQuery;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads off a query which changes can give it a new match. If it is false at an anchor and later
 * true, then some chain of items leads from the anchor to one that has come, where the query wants
 * it, or gone, where the query forbids it.
 */
final class Triggers {
  /** Conditions are DAGs; past this size every change counts, anywhere. */
  private static final int MOST_VISITS = 2000;

  private static final int MOST_PATHS = 32;

  final List<Trigger> onNodes = new ArrayList<>();
  final List<Trigger> onEdges = new ArrayList<>();

  /** The places of nodes, each after the one that its way leads to. */
  final List<AnchoredItem> nodePlaces = new ArrayList<>();

  /** The places of the query's own items, by slot. */
  final Map<Integer, AnchoredItem> own = new HashMap<>();

  /** Empty for a single anchor, to which every change of a path's edges counts as one anywhere. */
  final List<PathTrigger> onPaths = new ArrayList<>();

  private final boolean followsPaths;
  private boolean computes;
  private int visits;

  /** With every item of the pattern as an anchor. */
  Triggers(MatchQuery query) {
    followsPaths = true;
    Pattern pattern = query.pattern();
    BitSet ends = new BitSet();
    for (Pattern.Edge edge : pattern.edges()) {
      ends.set(edge.source());
      ends.set(edge.target());
    }
    for (int slot : pattern.slots()) {
      LabelSpec spec = pattern.item(slot).spec();
      own.put(slot, new AnchoredItem(spec, null, null, Direction.BOTH));
      if (!ends.get(slot) || !spec.isAny()) {
        add(Slot.sort(slot), spec, at(own, slot), true);
      }
    }
    visit(query.filter(), own, true);
    if (computes) {
      // A change that gives no match can still lay bare a term that overflows.
      visit(query.filter(), own, false);
    }
  }

  Triggers(MatchQuery query, int anchor) {
    followsPaths = false;
    Pattern pattern = query.pattern();
    AnchoredItem top = new AnchoredItem(pattern.item(anchor).spec(), null, null, Direction.BOTH);
    own.put(anchor, top);
    if (pattern.item(anchor) instanceof Pattern.Edge edge) {
      for (int end : new int[] {edge.source(), edge.target()}) {
        if (!own.containsKey(end)) {
          own.put(end, nodePlace(pattern.item(end).spec(), top, null, Direction.from(end, edge)));
        }
      }
    }
    place(pattern, own, true);
    for (int node : query.enclosed()) {
      onEdges.add(
          new Trigger(
              Trigger.Kind.CEASES_TO_FIT,
              0,
              0,
              edgeAt(at(own, node), LabelSpec.ANY, Direction.BOTH)));
    }
    visit(query.filter(), own, true);
  }

  /** Whether the query is too large to analyse. */
  boolean gaveUp() {
    return visits > MOST_VISITS || onPaths.size() > MOST_PATHS;
  }

  private void visit(Condition condition, Map<Integer, AnchoredItem> places, boolean wanted) {
    if (++visits > MOST_VISITS) {
      return;
    }
    if (condition instanceof Condition.Not not) {
      visit(not.operand(), places, !wanted);
    } else if (condition instanceof Condition.Exists exists) {
      Map<Integer, AnchoredItem> inner = new HashMap<>(places);
      place(exists.pattern(), inner, wanted);
      visit(exists.body(), inner, wanted);
    } else if (condition instanceof Condition.ConstraintRef use) {
      Map<Integer, AnchoredItem> inner = new HashMap<>();
      for (int i = 0; i < use.arguments().size(); i++) {
        inner.put(Slot.node(i), at(places, use.arguments().get(i)));
      }
      visit(use.constraint().body(), inner, wanted);
    } else if (condition instanceof Condition.HasLabel has) {
      add(Slot.sort(has.item()), has.spec(), at(places, has.item()), wanted);
    } else if (condition instanceof Condition.Compare compare) {
      computes |=
          !Terms.children(compare.left()).isEmpty() || !Terms.children(compare.right()).isEmpty();
      for (Term leaf : Terms.leaves(compare.left(), compare.right())) {
        read(leaf, places);
      }
    } else if (followsPaths && condition instanceof Condition.Path reach) {
      onPaths.add(new PathTrigger(reach, wanted, at(places, reach.from()), at(places, reach.to())));
    } else if (condition instanceof Condition.Path reach) {
      if (reach.via().isEmpty()) {
        add(Sort.EDGE, LabelSpec.ANY, AnchoredItem.ANYWHERE, wanted);
      }
      for (Label label : reach.via()) {
        add(Sort.EDGE, LabelSpec.of(label), AnchoredItem.ANYWHERE, wanted);
      }
    } else {
      for (Condition child : Conditions.children(condition)) {
        visit(child, places, wanted);
        if (condition instanceof Condition.Iff) {
          visit(child, places, !wanted);
        }
      }
    }
  }

  /** A value can change a comparison either way. */
  private void read(Term leaf, Map<Integer, AnchoredItem> places) {
    AnchoredItem place = at(places, Terms.slot(leaf));
    if (leaf instanceof Term.LabelOf label) {
      List<Trigger> triggers = Slot.isNode(label.item()) ? onNodes : onEdges;

      addOnce(triggers, new Trigger(Trigger.Kind.CHANGES, PackedLabel.LABEL_BITS, 0, place));
    } else if (leaf instanceof Term.Degree degree) {
      AnchoredItem edges =
          edgeAt(place, LabelSpec.ANY, degree.incoming() ? Direction.IN : Direction.OUT);
      add(Sort.EDGE, LabelSpec.ANY, edges, true);
      add(Sort.EDGE, LabelSpec.ANY, edges, false);
    }
  }

  private static void addOnce(List<Trigger> triggers, Trigger trigger) {
    for (Trigger other : triggers) {
      if (other.kind() == trigger.kind()
          && other.place() == trigger.place()
          && other.mask() == trigger.mask()
          && other.bits() == trigger.bits()) {
        return;
      }
    }
    triggers.add(trigger);
  }

  /** Gives each new item of the pattern its place and its trigger. */
  private void place(Pattern pattern, Map<Integer, AnchoredItem> places, boolean wanted) {
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int i = 0; i < pattern.edges().size(); i++) {
        Pattern.Edge edge = pattern.edges().get(i);
        int near = !at(places, edge.source()).isAnywhere ? edge.source() : edge.target();
        int far = Direction.otherEnd(near, edge);
        if (!places.containsKey(pattern.edgeSlot(i)) && !at(places, near).isAnywhere) {
          AnchoredItem place = edgeAt(at(places, near), edge.spec(), Direction.from(near, edge));
          places.put(pattern.edgeSlot(i), place);
          if (followsPaths && !at(places, far).isAnywhere) {
            place.otherEnd = at(places, far);
          }
          if (!places.containsKey(far) && !pattern.context().binds(far)) {
            places.put(
                far,
                nodePlace(
                    pattern.item(far).spec(), place, at(places, near), place.direction.reversed()));
          }
          grew = true;
        }
      }
    }
    for (int slot : pattern.slots()) {
      LabelSpec spec = pattern.item(slot).spec();
      places.putIfAbsent(slot, AnchoredItem.anywhere(spec));
      // A node of any look comes and goes with the edge that leads to it, which has a trigger.
      if (!(Slot.isNode(slot) && spec.isAny() && at(places, slot).next != null)) {
        add(Slot.sort(slot), spec, at(places, slot), wanted);
      }
    }
  }

  private void add(Sort sort, LabelSpec spec, AnchoredItem place, boolean wanted) {
    Trigger.Kind kind = wanted ? Trigger.Kind.COMES_TO_FIT : Trigger.Kind.CEASES_TO_FIT;
    addOnce(
        sort == Sort.NODE ? onNodes : onEdges, new Trigger(kind, spec.mask(), spec.bits(), place));
  }

  private AnchoredItem nodePlace(
      LabelSpec spec, AnchoredItem edge, @Nullable AnchoredItem beyond, Direction direction) {
    AnchoredItem place = new AnchoredItem(spec, edge, beyond, direction);
    nodePlaces.add(place);
    return place;
  }

  private static AnchoredItem edgeAt(AnchoredItem node, LabelSpec spec, Direction direction) {
    return node.isAnywhere ? AnchoredItem.ANYWHERE : new AnchoredItem(spec, node, null, direction);
  }

  private static AnchoredItem at(Map<Integer, AnchoredItem> places, int slot) {
    return places.getOrDefault(slot, AnchoredItem.ANYWHERE);
  }
}
