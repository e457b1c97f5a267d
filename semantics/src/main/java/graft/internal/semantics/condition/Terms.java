package graft.internal.semantics.condition;

import graft.internal.semantics.graph.Label;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Builds terms and takes them apart. */
public final class Terms {
  private Terms() {}

  public static Term of(long value) {
    return new Term.Constant(Label.of(value));
  }

  /** Holds exactly when the term has a value. */
  public static Condition defined(Term term) {
    return new Condition.Compare(Relation.EQUAL, term, term);
  }

  /** Holds exactly when the term's value is one integer. */
  public static Condition isInteger(Term term) {
    return new Condition.Compare(Relation.AT_MOST, term, term);
  }

  /** Whether the term's form alone makes its value, if it has one, an integer. */
  public static boolean givesInteger(Term term) {
    return term instanceof Term.Degree
        || term instanceof Term.Unary
        || term instanceof Term.Binary binary && binary.operator().isArithmetic()
        || term instanceof Term.Constant constant && constant.value().isInteger();
  }

  public static List<Term> children(Term term) {
    if (term instanceof Term.Unary unary) {
      return List.of(unary.operand());
    } else if (term instanceof Term.Binary binary) {
      return List.of(binary.left(), binary.right());
    } else if (term instanceof Term.Index index) {
      return List.of(index.list());
    } else if (term instanceof Term.Slice slice) {
      return List.of(slice.whole());
    }
    return List.of();
  }

  /** The same kind of term with other operands. */
  public static Term withChildren(Term term, List<Term> children) {
    if (term instanceof Term.Unary unary) {
      return new Term.Unary(unary.function(), children.get(0));
    } else if (term instanceof Term.Binary binary) {
      return new Term.Binary(binary.operator(), children.get(0), children.get(1));
    } else if (term instanceof Term.Index index) {
      return new Term.Index(children.get(0), index.position());
    } else if (term instanceof Term.Slice slice) {
      return new Term.Slice(children.get(0), slice.ofString(), slice.from(), slice.to());
    }
    return term;
  }

  /** The subterms without operands, from left to right; a shared one is listed once. */
  public static List<Term> leaves(Term... terms) {
    List<Term> found = new ArrayList<>();
    Set<Term> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Term term : terms) {
      collect(term, seen, found);
    }
    return found;
  }

  /** The slot that a leaf reads, or -1 for a constant. */
  public static int slot(Term leaf) {
    return leaf instanceof Term.LabelOf label
        ? label.item()
        : leaf instanceof Term.Degree degree ? degree.node() : -1;
  }

  private static void collect(Term term, Set<Term> seen, List<Term> found) {
    if (seen.add(term)) {
      if (children(term).isEmpty()) {
        found.add(term);
      }
      for (Term child : children(term)) {
        collect(child, seen, found);
      }
    }
  }
}
