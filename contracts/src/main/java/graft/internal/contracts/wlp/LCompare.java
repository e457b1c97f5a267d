package graft.internal.contracts.wlp;

import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.transform.OffsetTerm;
import graft.internal.contracts.transform.TermRewriter;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * L for a comparison. A label becomes what the right side writes or computes, and a degree shifts
 * by the edges that the step adds and removes.
 *
 * <p>Which degrees a deleted edge lowers depends on the way it runs. So each that was matched
 * either way round, and ends at a node whose degree is read, splits the result into two cases.
 */
final class LCompare {
  private final DerivedRule derived;
  private final Rule rule;
  private final Condition.Compare compare;
  private final SizeMeter meter;

  /** The left slots of the edges to split on. */
  private final List<Integer> open = new ArrayList<>();

  /** Those of them that run against the way they are written, in the present case. */
  private final BitSet turned = new BitSet();

  private LCompare(DerivedRule derived, Condition.Compare compare, SizeMeter meter) {
    this.derived = derived;
    this.compare = compare;
    this.meter = meter;
    rule = derived.rule();
  }

  static Condition of(DerivedRule rule, Condition.Compare compare, SizeMeter meter) {
    LCompare construction = new LCompare(rule, compare, meter);
    construction.findOpenEdges();
    return construction.split(0);
  }

  private void findOpenEdges() {
    BitSet counted = new BitSet();
    for (Term leaf : Terms.leaves(compare.left(), compare.right())) {
      if (leaf instanceof Term.Degree degree && !derived.right().isCreated(degree.node())) {
        counted.set(derived.origin(degree.node()));
      }
    }
    for (int i = 0; i < rule.left().edges().size(); i++) {
      Pattern.Edge edge = rule.left().edges().get(i);
      if (rule.deletes(Slot.edge(i))
          && !edge.directed()
          && edge.source() != edge.target()
          && (counted.get(edge.source()) || counted.get(edge.target()))) {
        open.add(Slot.edge(i));
      }
    }
  }

  private Condition split(int position) {
    if (position == open.size()) {
      return new TermRewriter(this::before, meter).apply(compare);
    }
    int slot = open.get(position);
    Pattern.Edge edge = rule.left().edge(slot);
    Condition asWritten = new Condition.Directed(slot, edge.source(), edge.target());
    meter.descend();
    turned.clear(slot);
    Condition along = Conditions.and(asWritten, split(position + 1));
    turned.set(slot);
    Condition against = Conditions.and(Conditions.not(asWritten), split(position + 1));
    meter.ascend();
    return Conditions.or(along, against);
  }

  private Term before(Term term) {
    return switch (term.kind()) {
      case CONSTANT, UNARY, BINARY, INDEX, SLICE -> term;
      case LABEL_OF -> label(((Term.LabelOf) term).item());
      case DEGREE -> shifted((Term.Degree) term);
    };
  }

  private Term label(int item) {
    Term computed = rule.computed().get(item);
    if (computed != null) {
      return computed;
    }
    Label known = derived.right().spec(item).label();
    return known != null ? new Term.Constant(known) : new Term.LabelOf(derived.origin(item));
  }

  private Term shifted(Term.Degree degree) {
    long shift = 0;
    for (int i = 0; i < rule.right().edges().size(); i++) {
      if (rule.creates(Slot.edge(i))
          && end(rule.right().edges().get(i), degree.incoming()) == degree.node()) {
        shift++;
      }
    }
    if (derived.right().isCreated(degree.node())) {
      return Terms.of(shift);
    }
    int node = derived.origin(degree.node());
    for (int i = 0; i < rule.left().edges().size(); i++) {
      boolean head = degree.incoming() != turned.get(Slot.edge(i));
      if (rule.deletes(Slot.edge(i)) && end(rule.left().edges().get(i), head) == node) {
        shift--;
      }
    }
    Term old = new Term.Degree(node, degree.incoming());
    return shift == 0 ? old : OffsetTerm.sum(old, shift);
  }

  private static int end(Pattern.Edge edge, boolean head) {
    return head ? edge.target() : edge.source();
  }
}
