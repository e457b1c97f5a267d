package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** How far from its bound items a condition looks, and at which bits of paint. */
final class LocalityRadius {
  /** The radius of a condition that can depend on any item of the graph. */
  static final int UNBOUNDED = 1 << 20;

  private final Map<Condition, Integer> radii = new IdentityHashMap<>();
  private long nodeMask;
  private long edgeMask;

  /** The bits that any of the conditions given to {@link #radius} reads. */
  long mask(Sort sort) {
    return sort == Sort.NODE ? nodeMask : edgeMask;
  }

  /** The condition depends only on bound items, and on walks this long from a bound node. */
  int radius(Condition condition) {
    Integer radius = radii.get(condition);
    if (radius == null) {
      int below = 0;
      for (Condition child : Conditions.children(condition)) {
        below = Math.max(below, radius(child));
      }
      radius = Math.min(UNBOUNDED, below + own(condition));
      radii.put(condition, radius);
    }
    return radius;
  }

  /** The longest walk that is needed to reach an item of the pattern from its first nodes. */
  static int depth(Pattern pattern, int firstNodes) {
    BitSet reached = new BitSet();
    reached.set(0, firstNodes);
    List<Pattern.Edge> remaining = pattern.edges();
    int depth = 0;
    while (!remaining.isEmpty()) {
      BitSet before = (BitSet) reached.clone();
      List<Pattern.Edge> further = new ArrayList<>();
      for (Pattern.Edge edge : remaining) {
        if (before.get(Slot.index(edge.source())) || before.get(Slot.index(edge.target()))) {
          reached.set(Slot.index(edge.source()));
          reached.set(Slot.index(edge.target()));
        } else {
          further.add(edge);
        }
      }
      if (further.size() == remaining.size()) {
        return UNBOUNDED;
      }
      remaining = further;
      depth++;
    }
    return reached.cardinality() == pattern.inner().nodes() ? depth : UNBOUNDED;
  }

  private int own(Condition condition) {
    if (condition instanceof Condition.Exists exists) {
      Pattern pattern = exists.pattern();
      for (int slot : pattern.slots()) {
        read(Slot.sort(slot), pattern.item(slot).spec().mask());
      }
      return depth(pattern, pattern.context().nodes());
    } else if (condition instanceof Condition.ConstraintRef use) {
      return radius(use.constraint().body());
    } else if (condition instanceof Condition.Path reach) {
      read(Sort.EDGE, reach.via().isEmpty() ? 0 : PackedLabel.LABEL_BITS);
      return UNBOUNDED;
    } else if (condition instanceof Condition.HasLabel has) {
      read(Slot.sort(has.item()), has.spec().mask());
    } else if (condition instanceof Condition.Compare compare) {
      int radius = 0;
      for (Term leaf : Terms.leaves(compare.left(), compare.right())) {
        if (leaf instanceof Term.LabelOf label) {
          read(Slot.sort(label.item()), PackedLabel.LABEL_BITS);
        } else if (leaf instanceof Term.Degree) {
          radius = 1;
        }
      }
      return radius;
    }
    return 0;
  }

  private void read(Sort sort, long mask) {
    if (sort == Sort.NODE) {
      nodeMask |= mask;
    } else {
      edgeMask |= mask;
    }
  }
}
