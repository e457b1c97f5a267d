package graft.internal.semantics.condition;

import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Sort;
import java.util.List;

/**
 * The paper's M-conditions. Items are {@link Slot}s, and a set variable is the number of set
 * quantifiers around its own. {@link Conditions} has the derived forms.
 *
 * <p>A condition is a DAG with shared subterms. {@code equals}, {@code hashCode} and {@code
 * toString} unfold it, so a pass that must not take exponential time remembers subterms by
 * identity.
 */
public sealed interface Condition {
  Condition TRUE = new Truth(true);
  Condition FALSE = new Truth(false);

  /** One constant for each record below. */
  enum Kind {
    TRUTH,
    NOT,
    AND,
    OR,
    IFF,
    EXISTS,
    EXISTS_SET,
    MEMBER,
    PATH,
    HAS_LABEL,
    DIRECTED,
    COMPARE,
    CONSTRAINT_REF,
    LOCATED
  }

  /**
   * Passes switch on this, in a switch expression without a default. So each of them stops
   * compiling when a kind is added, until it says what the new kind means to it.
   */
  Kind kind();

  /** {@code true} or {@code false}. */
  record Truth(boolean value) implements Condition {
    @Override
    public Kind kind() {
      return Kind.TRUTH;
    }
  }

  /** Negation. */
  record Not(Condition operand) implements Condition {
    @Override
    public Kind kind() {
      return Kind.NOT;
    }
  }

  /** Conjunction. */
  record And(List<Condition> operands) implements Condition {
    @Override
    public Kind kind() {
      return Kind.AND;
    }
  }

  /** Disjunction. */
  record Or(List<Condition> operands) implements Condition {
    @Override
    public Kind kind() {
      return Kind.OR;
    }
  }

  /** Equivalence, which would double in size if it were derived. */
  record Iff(Condition left, Condition right) implements Condition {
    @Override
    public Kind kind() {
      return Kind.IFF;
    }
  }

  /**
   * Some match of the pattern satisfies the body. The pattern's context is all that is in scope.
   */
  record Exists(Pattern pattern, Condition body) implements Condition {
    @Override
    public Kind kind() {
      return Kind.EXISTS;
    }
  }

  /** Some set of nodes, or of edges, satisfies the body. The name is only for people. */
  record ExistsSet(int set, Sort sort, String name, Condition body) implements Condition {
    @Override
    public Kind kind() {
      return Kind.EXISTS_SET;
    }
  }

  /** {@code item in set}. */
  record Member(int item, int set) implements Condition {
    @Override
    public Kind kind() {
      return Kind.MEMBER;
    }
  }

  /**
   * A path, perhaps empty, leads from one node to another without the barred edges. Unless {@code
   * via} is empty, each of its edges has one of those labels.
   */
  record Path(int from, int to, boolean directed, List<Label> via, List<Integer> barred)
      implements Condition {
    @Override
    public Kind kind() {
      return Kind.PATH;
    }
  }

  /** A bound item meets this spec, as in {@code exists (v:red)} where v is in scope. */
  record HasLabel(int item, LabelSpec spec) implements Condition {
    @Override
    public Kind kind() {
      return Kind.HAS_LABEL;
    }
  }

  /** A bound edge, which was matched either way round, runs from this one of its ends to that. */
  record Directed(int edge, int source, int target) implements Condition {
    @Override
    public Kind kind() {
      return Kind.DIRECTED;
    }
  }

  /** Both terms have a value, and the values stand in this relation. */
  record Compare(Relation relation, Term left, Term right) implements Condition {
    @Override
    public Kind kind() {
      return Kind.COMPARE;
    }
  }

  /** A use of a named constraint on pairwise distinct node slots. It sees nothing else in scope. */
  record ConstraintRef(Constraint constraint, List<Integer> arguments) implements Condition {
    @Override
    public Kind kind() {
      return Kind.CONSTRAINT_REF;
    }
  }

  /** Means its body, and says where that was written. */
  record Located(Location location, Condition body) implements Condition {
    @Override
    public Kind kind() {
      return Kind.LOCATED;
    }
  }
}
