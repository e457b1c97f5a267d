package graft.internal.contracts.wlp;

import graft.internal.contracts.size.SizeMeter;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;

/** Replaces the leaves of terms. It visits a shared subterm once, and keeps it shared. */
final class TermSubstitution {
  private final UnaryOperator<Term> leaves;
  private final SizeMeter meter;
  private final IdentityHashMap<Term, Term> done = new IdentityHashMap<>(4);

  TermSubstitution(UnaryOperator<Term> leaves, SizeMeter meter) {
    this.leaves = leaves;
    this.meter = meter;
  }

  Condition apply(Condition.Compare compare) {
    return new Condition.Compare(compare.relation(), apply(compare.left()), apply(compare.right()));
  }

  private Term apply(Term term) {
    Term result = done.get(term);
    if (result == null) {
      meter.add(1);
      meter.descend();
      List<Term> children = new ArrayList<>();
      for (Term child : Terms.children(term)) {
        children.add(apply(child));
      }
      meter.ascend();
      result = children.isEmpty() ? leaves.apply(term) : Terms.withChildren(term, children);
      done.put(term, result);
    }
    return result;
  }
}
