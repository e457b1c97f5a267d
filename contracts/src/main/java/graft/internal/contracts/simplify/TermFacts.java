package graft.internal.contracts.simplify;

import graft.internal.contracts.transform.OffsetTerm;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What follows from the comparisons among the {@link AssumedFacts}: which terms have a value, which
 * are integers, and bounds on the difference of two integers. All terms come from one {@link
 * TermInterner}.
 *
 * <p>A comparison that fails gives a bound only between known integers, since it also fails where a
 * side has no value or another type.
 */
@SuppressWarnings("ReferenceEquality") // Equal terms are one object, and equals would unfold it.
final class TermFacts {
  private record Fact(Condition.Compare compare, boolean holds) {}

  /** {@code first - second} stands in the relation to the limit; an absent term is zero. */
  private record Difference(
      @Nullable Term first, @Nullable Term second, Relation relation, BigInteger limit) {
    static Difference of(Condition.Compare compare) {
      OffsetTerm left = OffsetTerm.of(compare.left());
      OffsetTerm right = OffsetTerm.of(compare.right());
      return new Difference(
          left.base(),
          right.base(),
          compare.relation(),
          BigInteger.valueOf(right.amount()).subtract(BigInteger.valueOf(left.amount())));
    }

    Difference mirrored() {
      return new Difference(
          /* first= */ second,
          /* second= */ first,
          ComparisonLaws.mirrored(relation),
          limit.negate());
    }

    boolean holdsAt(BigInteger value) {
      return relation.holds(value.compareTo(limit), 0);
    }
  }

  private record Bound(Difference difference, boolean holds) {}

  private final List<Fact> facts = new ArrayList<>();
  private final IdentityHashMap<Term, Integer> defined = new IdentityHashMap<>();
  private final IdentityHashMap<Term, Integer> integers = new IdentityHashMap<>();

  int size() {
    return facts.size();
  }

  /** Assumes the fact if {@code change} is 1, and retracts it if that is -1. */
  void update(Condition.Compare compare, boolean holds, int change) {
    if (change > 0) {
      facts.add(new Fact(compare, holds));
    } else {
      int index = facts.size() - 1;
      while (facts.get(index).compare != compare || facts.get(index).holds != holds) {
        index--;
      }
      facts.remove(index);
    }
    if (holds) {
      boolean integral =
          compare.relation().isOrder()
              || (compare.relation() == Relation.EQUAL
                  && (Terms.givesInteger(compare.left()) || Terms.givesInteger(compare.right())));
      count(compare.left(), integral, change);
      count(compare.right(), integral, change);
    }
  }

  /** The value of the comparison, or null if the facts leave it open. */
  @Nullable Boolean valueOf(Condition.Compare compare) {
    if (compare.left() == compare.right() && compare.relation() == Relation.EQUAL) {
      return isDefined(compare.left()) ? true : null;
    } else if (!isInteger(compare.left()) || !isInteger(compare.right())) {
      return null;
    } else if (compare.left() == compare.right()) {
      return compare.relation().holds(0, 0);
    }
    Difference asked = Difference.of(compare);
    List<Bound> bounds = boundsOn(asked);
    // Every bound is constant between two limits, so the values at and next to them stand for all.
    List<BigInteger> limits = new ArrayList<>(List.of(asked.limit));
    bounds.forEach(bound -> limits.add(bound.difference.limit));
    Set<Boolean> outcomes = new HashSet<>();
    for (BigInteger limit : limits) {
      for (BigInteger value :
          List.of(limit.subtract(BigInteger.ONE), limit, limit.add(BigInteger.ONE))) {
        if (bounds.stream().allMatch(bound -> bound.difference.holdsAt(value) == bound.holds)) {
          outcomes.add(asked.holdsAt(value));
        }
      }
    }
    return outcomes.size() == 2 ? null : outcomes.contains(true);
  }

  private List<Bound> boundsOn(Difference asked) {
    List<Bound> bounds = new ArrayList<>();
    if (asked.second == null && ComparisonLaws.isCount(asked.first)) {
      bounds.add(
          new Bound(new Difference(asked.first, null, Relation.AT_LEAST, BigInteger.ZERO), true));
    }
    for (Fact fact : facts) {
      Difference written = Difference.of(fact.compare);
      Difference known = written.first == asked.first ? written : written.mirrored();
      if (known.first == asked.first && known.second == asked.second) {
        bounds.add(new Bound(known, fact.holds));
      }
    }
    return bounds;
  }

  private void count(Term term, boolean integer, int change) {
    defined.merge(term, change, Integer::sum);
    if (integer || Terms.givesInteger(term)) {
      integers.merge(term, change, Integer::sum);
    }
    boolean takesIntegers =
        switch (term.kind()) {
          case CONSTANT, LABEL_OF, DEGREE, INDEX, SLICE -> false;
          case UNARY -> ((Term.Unary) term).function() == Term.Function.NEGATE;
          case BINARY -> ((Term.Binary) term).operator().isArithmetic();
        };
    for (Term child : Terms.children(term)) {
      count(child, takesIntegers, change);
    }
  }

  private boolean isDefined(Term term) {
    return switch (term.kind()) {
      case CONSTANT, LABEL_OF, DEGREE -> true;
      case UNARY, BINARY, INDEX, SLICE -> defined.getOrDefault(term, 0) > 0 || isInteger(term);
    };
  }

  private boolean isInteger(Term term) {
    if (integers.getOrDefault(term, 0) > 0) {
      return true;
    }
    return switch (term.kind()) {
      case CONSTANT, DEGREE -> Terms.givesInteger(term);
      case LABEL_OF, INDEX, SLICE -> false;
      case UNARY -> {
        Term.Unary unary = (Term.Unary) term;
        yield unary.function() == Term.Function.NEGATE
            ? isInteger(unary.operand())
            : unary.function() != Term.Function.CHARS && isDefined(unary.operand());
      }
      case BINARY -> {
        Term.Binary binary = (Term.Binary) term;
        yield binary.operator().isArithmetic()
            && !binary.operator().divides()
            && isInteger(binary.left())
            && isInteger(binary.right());
      }
    };
  }
}
