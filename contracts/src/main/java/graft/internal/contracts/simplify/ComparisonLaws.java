package graft.internal.contracts.simplify;

import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.transform.OffsetTerm;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.term.TermOperations;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Turns a comparison into an equivalent conjunction of simpler literals. Each law replaces one
 * comparison by some on smaller terms, which are treated in their turn.
 */
final class ComparisonLaws {
  private final TermInterner terms;
  private final TermFolding folding;
  private final Deque<Condition> pending = new ArrayDeque<>();
  private final Set<ConditionKey> seen = new HashSet<>();
  private final List<Condition> literals = new ArrayList<>();

  private ComparisonLaws(TermInterner terms, IntFunction<LabelSpec> specs, SizeMeter meter) {
    this.terms = terms;
    folding = new TermFolding(terms, specs, pending::add, meter);
  }

  /** The literals, given what is known of the item in each slot. */
  static List<Condition> simplified(
      Condition.Compare compare,
      IntFunction<LabelSpec> specs,
      TermInterner terms,
      SizeMeter meter) {
    ComparisonLaws comparisons = new ComparisonLaws(terms, specs, meter);
    comparisons.pending.add(compare);
    while (!comparisons.pending.isEmpty()) {
      Condition next = comparisons.pending.remove();
      if (next instanceof Condition.Compare open) {
        comparisons.treat(open);
      } else if (Conditions.is(next, false)) {
        return List.of(next);
      }
    }
    return comparisons.literals;
  }

  /** The relation with its sides exchanged. */
  static Relation mirrored(Relation relation) {
    return switch (relation) {
      case LESS -> Relation.GREATER;
      case GREATER -> Relation.LESS;
      case AT_MOST -> Relation.AT_LEAST;
      case AT_LEAST -> Relation.AT_MOST;
      case EQUAL, UNEQUAL -> relation;
    };
  }

  /** Its value, if it has one, is an integer that is not negative. */
  static boolean isCount(@Nullable Term term) {
    return term instanceof Term.Degree
        || (term instanceof Term.Unary unary && unary.function() != Term.Function.NEGATE);
  }

  private void treat(Condition.Compare compare) {
    Relation relation = compare.relation();
    Term left = folding.apply(compare.left());
    Term right = folding.apply(compare.right());
    if (!seen.add(terms.key(new Condition.Compare(relation, left, right)))) {
      return;
    } else if (left instanceof Term.Constant one && right instanceof Term.Constant other) {
      require(TermOperations.compare(relation, one.value(), other.value()));
    } else if (terms.same(left, right)) {
      require(relation.holds(0, 0));
      if (relation.isOrder() && !Terms.givesInteger(left)) {
        literals.add(Terms.isInteger(left));
      } else {
        pending.addAll(definedness(left));
      }
    } else if (left instanceof Term.Constant constant) {
      withConstant(mirrored(relation), right, constant);
    } else if (right instanceof Term.Constant constant) {
      withConstant(relation, left, constant);
    } else {
      betweenTerms(relation, left, right);
    }
  }

  private void withConstant(Relation relation, Term term, Term.Constant constant) {
    Long bound = OffsetTerm.integer(constant);
    OffsetTerm offset = OffsetTerm.of(term);
    if (term instanceof Term.LabelOf read && !relation.isOrder()) {
      Condition has = new Condition.HasLabel(read.item(), LabelSpec.of(constant.value()));
      literals.add(relation == Relation.EQUAL ? has : Conditions.not(has));
    } else if (bound == null && (relation.isOrder() || Terms.givesInteger(term))) {
      require(relation == Relation.UNEQUAL);
      pending.add(Terms.defined(term));
    } else if (bound != null
        && bound <= 0
        && isCount(term)
        && relation.holds(0, bound) == relation.holds(1, bound)) {
      require(relation.holds(0, bound));
      pending.add(Terms.defined(term));
    } else if (bound != null
        && offset.base() != null
        && offset.amount() != 0
        && differenceFits(bound, offset.amount())) {
      pending.add(
          new Condition.Compare(relation, offset.base(), Terms.of(bound - offset.amount())));
      if (relation == Relation.UNEQUAL) {
        pending.add(Terms.isInteger(offset.base()));
      }
    } else {
      literals.add(new Condition.Compare(relation, term, constant));
    }
  }

  private void betweenTerms(Relation relation, Term left, Term right) {
    OffsetTerm one = OffsetTerm.of(left);
    OffsetTerm other = OffsetTerm.of(right);
    Term first = Objects.requireNonNull(one.base());
    Term second = Objects.requireNonNull(other.base());
    if (terms.same(first, second)) {
      require(relation.holds(one.amount(), other.amount()));
      pending.add(Terms.isInteger(first));
    } else if (Long.signum(one.amount()) * Long.signum(other.amount()) > 0) {
      // Both amounts move towards zero, so neither side can begin to overflow.
      long common =
          one.amount() > 0
              ? Math.min(one.amount(), other.amount())
              : Math.max(one.amount(), other.amount());
      pending.add(
          new Condition.Compare(
              relation,
              OffsetTerm.sum(first, one.amount() - common),
              OffsetTerm.sum(second, other.amount() - common)));
    } else {
      literals.add(new Condition.Compare(relation, left, right));
    }
  }

  /** Conditions on the operands that together give the term a value. */
  private List<Condition> definedness(Term term) {
    return switch (term.kind()) {
      case CONSTANT, LABEL_OF, DEGREE -> List.of();
      case UNARY -> {
        Term.Unary unary = (Term.Unary) term;
        yield switch (unary.function()) {
          case NEGATE -> List.of(Terms.isInteger(unary.operand()));
          case LENGTH, SIZE -> List.of(Terms.defined(unary.operand()));
          case CHARS -> keepDefined(term);
        };
      }
      case BINARY -> {
        Term left = ((Term.Binary) term).left();
        Term right = ((Term.Binary) term).right();
        yield switch (((Term.Binary) term).operator()) {
          case JOIN_LISTS -> List.of(Terms.defined(left), Terms.defined(right));
          case JOIN_STRINGS -> List.of(Terms.defined(chars(left)), Terms.defined(chars(right)));
          case PLUS, MINUS, TIMES -> List.of(Terms.isInteger(left), Terms.isInteger(right));
          case DIVIDE, REMAINDER ->
              List.of(
                  Terms.isInteger(left),
                  Terms.isInteger(right),
                  new Condition.Compare(Relation.UNEQUAL, right, Terms.of(0)));
        };
      }
      case INDEX -> {
        long position = ((Term.Index) term).position();
        Term length = ListLaws.length(((Term.Index) term).list());
        yield ListLaws.isFar(position)
            ? keepDefined(term)
            : atLeast(length, position < 0 ? -position : position + 1);
      }
      case SLICE -> {
        Term.Slice slice = (Term.Slice) term;
        Term length = slice.ofString() ? chars(slice.whole()) : ListLaws.length(slice.whole());
        long least = ListLaws.leastLength(slice);
        yield least < 0 ? keepDefined(term) : atLeast(length, least);
      }
    };
  }

  /** No law takes the term apart, so that it has a value is one of the literals. */
  private List<Condition> keepDefined(Term term) {
    literals.add(Terms.defined(term));
    return List.of();
  }

  private static List<Condition> atLeast(Term count, long least) {
    return List.of(new Condition.Compare(Relation.AT_LEAST, count, Terms.of(least)));
  }

  private void require(boolean holds) {
    pending.add(Conditions.truth(holds));
  }

  private static Term chars(Term text) {
    return new Term.Unary(Term.Function.CHARS, text);
  }

  private static boolean differenceFits(long from, long amount) {
    return amount > 0 ? from >= Long.MIN_VALUE + amount : from <= Long.MAX_VALUE + amount;
  }
}
