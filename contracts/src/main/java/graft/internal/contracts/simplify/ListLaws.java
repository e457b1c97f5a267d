package graft.internal.contracts.simplify;

import graft.internal.contracts.transform.OffsetTerm;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.Label;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The laws of {@link TermFolding} that take apart a list which a rule has put together. */
final class ListLaws {
  /** Joins that are longer than this when written out are left whole. */
  private static final int MAX_SIZE = 200;

  private final TermInterner terms;
  private final Consumer<Condition> guards;

  ListLaws(TermInterner terms, Consumer<Condition> guards) {
    this.terms = terms;
    this.guards = guards;
  }

  static Term length(Term list) {
    return new Term.Unary(Term.Function.LENGTH, list);
  }

  /** The least length at which the slice has a value; -1 if there is none or also a greatest. */
  static long leastLength(Term.Slice slice) {
    long from = slice.from();
    long to = slice.to();
    if (isFar(from) || (to != Term.Slice.END && isFar(to))) {
      return -1;
    } else if (to == Term.Slice.END) {
      return Math.abs(from);
    } else if (from >= 0) {
      return to < 0 ? from - to : from <= to ? to : -1;
    }
    return from <= to && to < 0 ? -from : -1;
  }

  /** No list reaches this position, and arithmetic on it might overflow. */
  static boolean isFar(long position) {
    return position != (int) position;
  }

  @Nullable Term step(Term term) {
    if (term instanceof Term.Unary unary && unary.function() == Term.Function.LENGTH) {
      return lengthOf(unary.operand());
    } else if (term instanceof Term.Index index && !isFar(index.position())) {
      return atomOf(index.list(), index.position());
    } else if (term instanceof Term.Slice slice && !slice.ofString() && leastLength(slice) >= 0) {
      return sublistOf(slice);
    } else if (term instanceof Term.Binary join && join.operator() == Term.Operator.JOIN_LISTS) {
      return joined(join.left(), join.right());
    }
    return null;
  }

  private @Nullable Term lengthOf(Term list) {
    if (isAtom(list)) {
      guards.accept(Terms.defined(list));
      return Terms.of(1);
    } else if (list instanceof Term.Slice slice && isTrim(slice) && leastLength(slice) >= 0) {
      guards.accept(Terms.defined(list));
      return OffsetTerm.sum(length(slice.whole()), -leastLength(slice));
    } else if (list instanceof Term.Binary join && join.operator() == Term.Operator.JOIN_LISTS) {
      return new Term.Binary(Term.Operator.PLUS, length(join.left()), length(join.right()));
    }
    return null;
  }

  private @Nullable Term atomOf(Term list, long position) {
    if (list instanceof Term.Slice slice
        && isTrim(slice)
        && slice.to() == Term.Slice.END
        && position >= 0
        && !isFar(slice.from())) {
      return new Term.Index(slice.whole(), slice.from() + position);
    }
    List<Term> parts = parts(list);
    int end = position >= 0 ? 0 : parts.size() - 1;
    if (!isAtom(parts.get(end))) {
      return null;
    }
    Term outermost = parts.remove(end);
    boolean wanted = position == 0 || position == -1;
    guards.accept(Terms.defined(wanted ? join(parts) : outermost));
    return wanted ? outermost : new Term.Index(join(parts), position - Long.signum(position));
  }

  private @Nullable Term sublistOf(Term.Slice slice) {
    if (!isTrim(slice)) {
      return null;
    } else if (leastLength(slice) == 0) {
      return slice.whole();
    }
    List<Term> parts = parts(slice.whole());
    if (slice.from() > 0 && isAtom(parts.get(0))) {
      guards.accept(Terms.defined(parts.remove(0)));
      return new Term.Slice(join(parts), false, slice.from() - 1, slice.to());
    } else if (slice.to() < 0 && isAtom(parts.get(parts.size() - 1))) {
      guards.accept(Terms.defined(parts.remove(parts.size() - 1)));
      return new Term.Slice(
          join(parts), false, slice.from(), slice.to() == -1 ? Term.Slice.END : slice.to() + 1);
    }
    return null;
  }

  private @Nullable Term joined(Term left, Term right) {
    if (isBlank(left) || isBlank(right)) {
      return isBlank(left) ? right : left;
    } else if (left instanceof Term.Index head
        && head.position() == 0
        && terms.same(right, new Term.Slice(head.list(), false, 1, Term.Slice.END))) {
      guards.accept(Terms.defined(left));
      return head.list();
    }
    return null;
  }

  private List<Term> parts(Term list) {
    if (list instanceof Term.Binary join
        && join.operator() == Term.Operator.JOIN_LISTS
        && terms.size(list) <= MAX_SIZE) {
      List<Term> parts = parts(join.left());
      parts.addAll(parts(join.right()));
      return parts;
    }
    return new ArrayList<>(List.of(list));
  }

  private static Term join(List<Term> parts) {
    Term list = parts.isEmpty() ? new Term.Constant(Label.BLANK) : parts.get(0);
    for (int i = 1; i < parts.size(); i++) {
      list = new Term.Binary(Term.Operator.JOIN_LISTS, list, parts.get(i));
    }
    return list;
  }

  /** It drops a fixed number of atoms at each end of a list. */
  private static boolean isTrim(Term.Slice slice) {
    return !slice.ofString()
        && slice.from() >= 0
        && (slice.to() < 0 || slice.to() == Term.Slice.END);
  }

  /** Its value, if it has one, is a single atom. */
  private static boolean isAtom(Term term) {
    return Terms.givesInteger(term)
        || term instanceof Term.Index
        || (term instanceof Term.Slice slice && slice.ofString())
        || (term instanceof Term.Binary binary && binary.operator() == Term.Operator.JOIN_STRINGS)
        || (term instanceof Term.Constant constant && constant.value().atoms().size() == 1);
  }

  private static boolean isBlank(Term term) {
    return term instanceof Term.Constant constant && constant.value().isBlank();
  }
}
