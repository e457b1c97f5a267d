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

  /** A path atom, whether the query wants it to hold, and the places of its ends. */
  record OnPath(Condition.Path path, boolean wanted, AnchoredItem from, AnchoredItem to) {}

  final List<Trigger> onNodes = new ArrayList<>();
  final List<Trigger> onEdges = new ArrayList<>();

  /** The places of nodes, each after the one that its chain leads to. */
  final List<AnchoredItem> nodePlaces = new ArrayList<>();

  /** The places of the query's own items, by slot. */
  final Map<Integer, AnchoredItem> own = new HashMap<>();

  /** Empty for a single anchor, to which every change of a path's edges counts as one anywhere. */
  final List<OnPath> onPaths = new ArrayList<>();

  private final boolean followsPaths;

  private int visits;

  /** With every item of the pattern as an anchor. */
  Triggers(MatchQuery query) {
    followsPaths = true;
    Pattern pattern = query.pattern();

    for (int slot : pattern.slots()) {
      LabelSpec spec = pattern.item(slot).spec();
      own.put(slot, AnchoredItem.anchor(spec));
      if (pattern.degree(slot) == 0 || !spec.isAny()) {
        add(Slot.sort(slot), spec, at(own, slot), true);
      }
    }
    if (visit(query.filter(), own, true)) {
      // A change that gives no match can still lay bare a term that overflows.
      visit(query.filter(), own, false);
    }
  }

  Triggers(MatchQuery query, int anchor) {
    followsPaths = false;
    Pattern pattern = query.pattern();
    AnchoredItem top = AnchoredItem.anchor(pattern.item(anchor).spec());
    own.put(anchor, top);
    if (pattern.item(anchor) instanceof Pattern.Edge edge) {
      for (int end : new int[] {edge.source(), edge.target()}) {
        if (!own.containsKey(end)) {
          own.put(end, nodePlace(pattern.item(end).spec(), top, null, Direction.from(end, edge)));
        }
      }
    }
    place(pattern, own, true);
    for (int node : query.deletedNodes()) {
      add(Sort.EDGE, LabelSpec.ANY, edgeAt(at(own, node), LabelSpec.ANY, Direction.BOTH), false);
    }
    visit(query.filter(), own, true);
  }

  /** Whether the query is too large to analyse. */
  boolean gaveUp() {
    return visits > MOST_VISITS || onPaths.size() > MOST_PATHS;
  }

  /** Adds the triggers of a condition, and tells whether one of its terms may overflow. */
  private boolean visit(Condition condition, Map<Integer, AnchoredItem> places, boolean wanted) {
    if (++visits > MOST_VISITS) {
      return false;
    }
    return switch (condition.kind()) {
      // No change to the graph alters these while their items last.
      case TRUTH, MEMBER, DIRECTED -> false;
      case NOT -> visit(((Condition.Not) condition).operand(), places, !wanted);
      case AND, OR, IFF, EXISTS_SET, LOCATED -> {
        boolean mayOverflow = false;
        for (Condition child : Conditions.children(condition)) {
          mayOverflow |= visit(child, places, wanted);
          mayOverflow |= condition instanceof Condition.Iff && visit(child, places, !wanted);
        }
        yield mayOverflow;
      }
      case EXISTS -> {
        Condition.Exists exists = (Condition.Exists) condition;
        Map<Integer, AnchoredItem> inner = new HashMap<>(places);
        place(exists.pattern(), inner, wanted);
        yield visit(exists.body(), inner, wanted);
      }
      case CONSTRAINT_REF -> {
        Condition.ConstraintRef ref = (Condition.ConstraintRef) condition;
        Map<Integer, AnchoredItem> inner = new HashMap<>();
        for (int i = 0; i < ref.arguments().size(); i++) {
          inner.put(Slot.node(i), at(places, ref.arguments().get(i)));
        }
        yield visit(ref.constraint().body(), inner, wanted);
      }
      case HAS_LABEL -> {
        Condition.HasLabel test = (Condition.HasLabel) condition;
        add(Slot.sort(test.item()), test.spec(), at(places, test.item()), wanted);
        yield false;
      }
      case COMPARE -> {
        Condition.Compare compare = (Condition.Compare) condition;
        for (Term leaf : Terms.leaves(compare.left(), compare.right())) {
          for (Trigger trigger : triggersOf(leaf, at(places, Terms.slot(leaf)))) {
            addOnce(trigger);
          }
        }
        yield !Terms.isTotal(compare.left()) || !Terms.isTotal(compare.right());
      }
      case PATH -> {
        addPath((Condition.Path) condition, places, wanted);
        yield false;
      }
    };
  }

  private void addPath(Condition.Path path, Map<Integer, AnchoredItem> places, boolean wanted) {
    if (followsPaths) {
      onPaths.add(new OnPath(path, wanted, at(places, path.from()), at(places, path.to())));
    } else if (path.via().isEmpty()) {
      add(Sort.EDGE, LabelSpec.ANY, AnchoredItem.ANYWHERE, wanted);
    } else {
      for (Label label : path.via()) {
        add(Sort.EDGE, LabelSpec.of(label), AnchoredItem.ANYWHERE, wanted);
      }
    }
  }

  /** The changes to what a term reads. Each can change a comparison either way. */
  private static List<Trigger> triggersOf(Term term, AnchoredItem place) {
    return switch (term.kind()) {
      case CONSTANT, UNARY, BINARY, INDEX, SLICE -> List.of();
      case LABEL_OF -> {
        Sort sort = Slot.sort(Terms.slot(term));
        yield List.of(new Trigger(sort, Trigger.Kind.CHANGES, PackedLabel.LABEL_BITS, 0, place));
      }
      case DEGREE -> {
        Direction direction = ((Term.Degree) term).incoming() ? Direction.IN : Direction.OUT;
        AnchoredItem edges = edgeAt(place, LabelSpec.ANY, direction);
        yield List.of(
            new Trigger(Sort.EDGE, Trigger.Kind.COMES_TO_FIT, 0, 0, edges),
            new Trigger(Sort.EDGE, Trigger.Kind.CEASES_TO_FIT, 0, 0, edges));
      }
    };
  }

  private void addOnce(Trigger trigger) {
    List<Trigger> triggers = trigger.sort() == Sort.NODE ? onNodes : onEdges;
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
      // A node without a spec comes and goes with the edge that leads to it, which has a trigger.
      if (!(Slot.isNode(slot) && spec.isAny() && at(places, slot).next != null)) {
        add(Slot.sort(slot), spec, at(places, slot), wanted);
      }
    }
  }

  private void add(Sort sort, LabelSpec spec, AnchoredItem place, boolean wanted) {
    Trigger.Kind kind = wanted ? Trigger.Kind.COMES_TO_FIT : Trigger.Kind.CEASES_TO_FIT;
    addOnce(new Trigger(sort, kind, spec.mask(), spec.bits(), place));
  }

  private AnchoredItem nodePlace(
      LabelSpec spec, AnchoredItem edge, @Nullable AnchoredItem beyond, Direction direction) {
    AnchoredItem place = AnchoredItem.via(spec, edge, beyond, direction);
    nodePlaces.add(place);
    return place;
  }

  private static AnchoredItem edgeAt(AnchoredItem node, LabelSpec spec, Direction direction) {
    return node.isAnywhere ? AnchoredItem.ANYWHERE : AnchoredItem.via(spec, node, null, direction);
  }

  private static AnchoredItem at(Map<Integer, AnchoredItem> places, int slot) {
    return places.getOrDefault(slot, AnchoredItem.ANYWHERE);
  }
}
