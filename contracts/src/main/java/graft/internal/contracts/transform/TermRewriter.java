package graft.internal.contracts.transform;

import graft.internal.contracts.size.SizeMeter;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;

/** Rewrites terms from the leaves up. It visits a shared subterm once, and keeps it shared. */
public final class TermRewriter {
  private final UnaryOperator<Term> step;
  private final SizeMeter meter;
  private final IdentityHashMap<Term, Term> done = new IdentityHashMap<>(4);

  /** The step is given each subterm, with its operands already rewritten. */
  public TermRewriter(UnaryOperator<Term> step, SizeMeter meter) {
    this.step = step;
    this.meter = meter;
  }

  public Condition apply(Condition.Compare compare) {
    return new Condition.Compare(compare.relation(), apply(compare.left()), apply(compare.right()));
  }

  public Term apply(Term term) {
    Term result = done.get(term);
    if (result == null) {
      meter.add(1);
      meter.descend();
      List<Term> children = new ArrayList<>();
      for (Term child : Terms.children(term)) {
        children.add(apply(child));
      }
      result = step.apply(Terms.withChildren(term, children));
      meter.ascend();
      done.put(term, result);
    }
    return result;
  }
}
