package graft.internal.contracts.simplify;

import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.transform.OffsetTerm;
import graft.internal.contracts.transform.TermRewriter;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.term.TermOperations;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Shortens terms. A term has a value exactly when the result has one and the guards hold that were
 * handed out on the way, and then it is the same value. So {@code t + 1 - 1} is {@code t}, with the
 * guard that {@code t} is an integer.
 *
 * <p>No law makes an intermediate result that the term did not have, apart from lengths, so none
 * brings in an overflow. That is why sums are not regrouped.
 */
final class TermFolding {
  private final TermInterner terms;
  private final IntFunction<LabelSpec> specs;
  private final Consumer<Condition> guards;
  private final SizeMeter meter;
  private final ListLaws lists;
  private final TermRewriter rewriter;

  TermFolding(
      TermInterner terms,
      IntFunction<LabelSpec> specs,
      Consumer<Condition> guards,
      SizeMeter meter) {
    this.terms = terms;
    this.specs = specs;
    this.guards = guards;
    this.meter = meter;
    lists = new ListLaws(terms, guards);
    rewriter = new TermRewriter(this::fold, meter);
  }

  Term apply(Term term) {
    return rewriter.apply(terms.shared(term));
  }

  private Term fold(Term unshared) {
    Term term = terms.shared(unshared);
    Term shorter = step(term);
    return shorter == null || terms.same(shorter, term) ? term : apply(shorter);
  }

  /** One law at the top of a term whose operands are folded; null if none applies. */
  private @Nullable Term step(Term term) {
    if (term instanceof Term.LabelOf read) {
      Label known = specs.apply(read.item()).label();
      return known == null ? null : new Term.Constant(known);
    }
    List<Term> children = Terms.children(term);
    List<Label> values = new ArrayList<>();
    for (Term child : children) {
      if (child instanceof Term.Constant constant) {
        values.add(constant.value());
      }
    }
    if (values.size() == children.size()) {
      return values.isEmpty() ? null : evaluated(term, values);
    } else if (term instanceof Term.Binary binary && binary.operator().isArithmetic()) {
      return arithmetic(binary);
    } else if (term instanceof Term.Unary outer
        && outer.function() == Term.Function.NEGATE
        && outer.operand() instanceof Term.Unary inner
        && inner.function() == Term.Function.NEGATE) {
      return integer(inner.operand());
    }
    return lists.step(term);
  }

  private @Nullable Term evaluated(Term term, List<Label> operands) {
    try {
      Label value = TermOperations.apply(term, operands);
      if (value == null) {
        guards.accept(Condition.FALSE);
        return null;
      }
      // Joining can double a constant at each step.
      for (Atom atom : value.atoms()) {
        meter.add(atom instanceof Atom.Text text ? 1 + text.value().length() / 8 : 1);
      }
      return new Term.Constant(value);
    } catch (Overflow overflow) {
      return null;
    }
  }

  private @Nullable Term arithmetic(Term.Binary term) {
    Term.Operator operator = term.operator();
    Long amount = OffsetTerm.integer(term.right());
    if (operator == Term.Operator.PLUS || operator == Term.Operator.MINUS) {
      return amount != null ? shifted(term) : sum(term);
    } else if (amount == null) {
      return operator == Term.Operator.TIMES && Objects.equals(OffsetTerm.integer(term.left()), 1L)
          ? integer(term.right())
          : null;
    } else if (amount == 0) {
      guards.accept(
          operator == Term.Operator.TIMES ? Terms.isInteger(term.left()) : Condition.FALSE);
      return term.right();
    }
    return amount == 1 && operator != Term.Operator.REMAINDER ? integer(term.left()) : null;
  }

  private @Nullable Term shifted(Term.Binary term) {
    OffsetTerm outer = OffsetTerm.of(term);
    OffsetTerm inner = OffsetTerm.of(term.left());
    if (inner.base() == null || Objects.equals(OffsetTerm.integer(term.right()), Long.MIN_VALUE)) {
      return null;
    }
    try {
      long amount = Math.addExact(inner.amount(), outer.amount());
      return amount == 0 ? integer(inner.base()) : OffsetTerm.sum(inner.base(), amount);
    } catch (ArithmeticException tooLarge) {
      return null;
    }
  }

  /** A sum or difference whose right operand is not an integer constant. */
  private @Nullable Term sum(Term.Binary term) {
    boolean plus = term.operator() == Term.Operator.PLUS;
    if (plus && OffsetTerm.integer(term.left()) != null) {
      return new Term.Binary(Term.Operator.PLUS, term.right(), term.left());
    } else if (!plus && terms.same(term.left(), term.right())) {
      guards.accept(Terms.isInteger(term.left()));
      return Terms.of(0);
    } else if (term.left() instanceof Term.Binary inner
        && inner.operator() == (plus ? Term.Operator.MINUS : Term.Operator.PLUS)
        && terms.same(inner.right(), term.right())) {
      guards.accept(Terms.isInteger(term.right()));
      return integer(inner.left());
    }
    return null;
  }

  private Term integer(Term term) {
    guards.accept(Terms.isInteger(term));
    return term;
  }
}
