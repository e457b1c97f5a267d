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

/** How far from its bound items a condition reads the graph, and which bits of packed labels. */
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

  /** What the condition adds to the radius of its subconditions. */
  private int own(Condition condition) {
    return switch (condition.kind()) {
      case TRUTH, NOT, AND, OR, IFF, EXISTS_SET, MEMBER, DIRECTED, LOCATED -> 0;
      case EXISTS -> {
        Pattern pattern = ((Condition.Exists) condition).pattern();
        for (int slot : pattern.slots()) {
          read(Slot.sort(slot), pattern.item(slot).spec().mask());
        }
        yield depth(pattern, pattern.context().nodes());
      }
      case CONSTRAINT_REF -> radius(((Condition.ConstraintRef) condition).constraint().body());
      case PATH -> {
        read(Sort.EDGE, ((Condition.Path) condition).via().isEmpty() ? 0 : PackedLabel.LABEL_BITS);
        yield UNBOUNDED;
      }
      case HAS_LABEL -> {
        Condition.HasLabel has = (Condition.HasLabel) condition;
        read(Slot.sort(has.item()), has.spec().mask());
        yield 0;
      }
      case COMPARE -> {
        Condition.Compare compare = (Condition.Compare) condition;
        int radius = 0;
        for (Term leaf : Terms.leaves(compare.left(), compare.right())) {
          radius = Math.max(radius, own(leaf));
        }
        yield radius;
      }
    };
  }

  private int own(Term term) {
    return switch (term.kind()) {
      case CONSTANT, UNARY, BINARY, INDEX, SLICE -> 0;
      case DEGREE -> 1;
      case LABEL_OF -> {
        read(Slot.sort(((Term.LabelOf) term).item()), PackedLabel.LABEL_BITS);
        yield 0;
      }
    };
  }

  private void read(Sort sort, long mask) {
    if (sort == Sort.NODE) {
      nodeMask |= mask;
    } else {
      edgeMask |= mask;
    }
  }
}
