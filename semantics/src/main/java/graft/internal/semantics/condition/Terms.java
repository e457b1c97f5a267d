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
    return switch (term.kind()) {
      case DEGREE, UNARY -> true;
      case LABEL_OF, INDEX, SLICE -> false;
      case CONSTANT -> ((Term.Constant) term).value().isInteger();
      case BINARY -> ((Term.Binary) term).operator().isArithmetic();
    };
  }

  /** Whether the term's form alone shows that it has a value and does not overflow. */
  public static boolean isTotal(Term term) {
    return switch (term.kind()) {
      case CONSTANT, LABEL_OF, DEGREE -> true;
      case UNARY, BINARY, INDEX, SLICE -> false;
    };
  }

  public static List<Term> children(Term term) {
    return switch (term.kind()) {
      case CONSTANT, LABEL_OF, DEGREE -> List.of();
      case UNARY -> List.of(((Term.Unary) term).operand());
      case BINARY -> List.of(((Term.Binary) term).left(), ((Term.Binary) term).right());
      case INDEX -> List.of(((Term.Index) term).list());
      case SLICE -> List.of(((Term.Slice) term).whole());
    };
  }

  /** The same kind of term with other operands. */
  public static Term withChildren(Term term, List<Term> children) {
    return switch (term.kind()) {
      case CONSTANT, LABEL_OF, DEGREE -> term;
      case UNARY -> new Term.Unary(((Term.Unary) term).function(), children.get(0));
      case BINARY ->
          new Term.Binary(((Term.Binary) term).operator(), children.get(0), children.get(1));
      case INDEX -> new Term.Index(children.get(0), ((Term.Index) term).position());
      case SLICE -> {
        Term.Slice slice = (Term.Slice) term;
        yield new Term.Slice(children.get(0), slice.ofString(), slice.from(), slice.to());
      }
    };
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

  /** The slot that a term reads itself, apart from its operands, or -1. */
  public static int slot(Term term) {
    return switch (term.kind()) {
      case LABEL_OF -> ((Term.LabelOf) term).item();
      case DEGREE -> ((Term.Degree) term).node();
      case CONSTANT, UNARY, BINARY, INDEX, SLICE -> -1;
    };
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
