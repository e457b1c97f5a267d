package graft.internal.contracts.transform;

import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import org.jspecify.annotations.Nullable;

/** A term read as {@code base + amount}. An integer constant has no base. */
public record OffsetTerm(@Nullable Term base, long amount) {
  public static OffsetTerm of(Term term) {
    Long whole = integer(term);
    if (whole != null) {
      return new OffsetTerm(null, whole);
    } else if (term instanceof Term.Binary binary) {
      Long amount = integer(binary.right());
      if (amount != null && binary.operator() == Term.Operator.PLUS) {
        return new OffsetTerm(binary.left(), amount);
      } else if (amount != null
          && binary.operator() == Term.Operator.MINUS
          && amount != Long.MIN_VALUE) {
        return new OffsetTerm(binary.left(), -amount);
      }
    }
    return new OffsetTerm(term, 0);
  }

  /** The value of an integer constant; null for any other term. */
  public static @Nullable Long integer(Term term) {
    return term instanceof Term.Constant constant && constant.value().isInteger()
        ? constant.value().integer()
        : null;
  }

  /** Written with a minus if the amount is negative. */
  public static Term sum(Term base, long amount) {
    return amount < 0 && amount != Long.MIN_VALUE
        ? new Term.Binary(Term.Operator.MINUS, base, Terms.of(-amount))
        : new Term.Binary(Term.Operator.PLUS, base, Terms.of(amount));
  }
}
