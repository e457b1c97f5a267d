package graft.internal.contracts.simplify;

import graft.internal.contracts.size.SizeMeter;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.term.Values;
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
  private final TermInterner table;
  private final TermFolding folding;
  private final Deque<Condition> pending = new ArrayDeque<>();
  private final Set<ConditionKey> seen = new HashSet<>();
  private final List<Condition> literals = new ArrayList<>();

  private ComparisonLaws(TermInterner table, IntFunction<LabelSpec> specs, SizeMeter work) {
    this.table = table;
    folding = new TermFolding(table, specs, pending::add, work);
  }

  /** The literals, given what is known of the item in each slot. */
  static List<Condition> simplified(
      Condition.Compare compare, IntFunction<LabelSpec> specs, TermInterner table, SizeMeter work) {
    ComparisonLaws comparisons = new ComparisonLaws(table, specs, work);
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
      default -> relation;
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
    if (!seen.add(table.key(new Condition.Compare(relation, left, right)))) {
      return;
    } else if (left instanceof Term.Constant one && right instanceof Term.Constant other) {
      require(Values.compare(relation, one.value(), other.value()));
    } else if (table.same(left, right)) {
      require(relation.holds(0, 0));
      if (relation.isOrder() && !Terms.givesInteger(left)) {
        literals.add(Terms.isInteger(left));
      } else {
        requireValue(left);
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
    if (table.same(first, second)) {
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

  /** Asks of the operands what gives the term a value. */
  private void requireValue(Term term) {
    if (term instanceof Term.Binary binary) {
      for (Term operand : Terms.children(term)) {
        pending.add(
            switch (binary.operator()) {
              case JOIN_LISTS -> Terms.defined(operand);
              case JOIN_STRINGS -> Terms.defined(chars(operand));
              default -> Terms.isInteger(operand);
            });
      }
      if (binary.operator() == Term.Operator.DIVIDE) {
        pending.add(new Condition.Compare(Relation.UNEQUAL, binary.right(), Terms.of(0)));
      }
    } else if (term instanceof Term.Unary unary && unary.function() != Term.Function.CHARS) {
      pending.add(
          unary.function() == Term.Function.NEGATE
              ? Terms.isInteger(unary.operand())
              : Terms.defined(unary.operand()));
    } else if (term instanceof Term.Index index && !ListLaws.isFar(index.position())) {
      atLeast(
          ListLaws.length(index.list()),
          index.position() < 0 ? -index.position() : index.position() + 1);
    } else if (term instanceof Term.Slice slice && ListLaws.leastLength(slice) >= 0) {
      atLeast(
          slice.ofString() ? chars(slice.whole()) : ListLaws.length(slice.whole()),
          ListLaws.leastLength(slice));
    } else if (!Terms.children(term).isEmpty()) {
      literals.add(Terms.defined(term));
    }
  }

  private void atLeast(Term count, long least) {
    pending.add(new Condition.Compare(Relation.AT_LEAST, count, Terms.of(least)));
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
