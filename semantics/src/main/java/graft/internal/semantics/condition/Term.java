package graft.internal.semantics.condition;

import graft.internal.semantics.graph.Label;

/**
 * An attribute term. Its value is a label, or it has none: on a wrong type, a position out of range
 * or a division by zero, and whenever an operand has none. Like conditions, terms may be DAGs.
 */
public sealed interface Term {
  /** One constant for each record below. */
  enum Kind {
    CONSTANT,
    LABEL_OF,
    DEGREE,
    UNARY,
    BINARY,
    INDEX,
    SLICE
  }

  /** Passes switch on this, as on {@link Condition#kind}. */
  Kind kind();

  /** An integer, a string, or any other label. */
  record Constant(Label value) implements Term {
    @Override
    public Kind kind() {
      return Kind.CONSTANT;
    }
  }

  /** {@code label(x)}. */
  record LabelOf(int item) implements Term {
    @Override
    public Kind kind() {
      return Kind.LABEL_OF;
    }
  }

  /** {@code indeg(v)} or {@code outdeg(v)}. A loop counts once in each. */
  record Degree(int node, boolean incoming) implements Term {
    @Override
    public Kind kind() {
      return Kind.DEGREE;
    }
  }

  /** A function of one term. */
  record Unary(Function function, Term operand) implements Term {
    @Override
    public Kind kind() {
      return Kind.UNARY;
    }
  }

  /** An operator between two terms. */
  record Binary(Operator operator, Term left, Term right) implements Term {
    @Override
    public Kind kind() {
      return Kind.BINARY;
    }
  }

  /** {@code t[i]}: one atom. A negative position counts from the end, where -1 is the last. */
  record Index(Term list, long position) implements Term {
    @Override
    public Kind kind() {
      return Kind.INDEX;
    }
  }

  /**
   * {@code sublist(t, from, to)} or {@code substring(t, from, to)}: the atoms of a list, or the
   * characters of one string, from a position up to and without another. Negative positions count
   * from the end. It has no value unless both lie within the whole, in this order.
   */
  record Slice(Term whole, boolean ofString, long from, long to) implements Term {
    @Override
    public Kind kind() {
      return Kind.SLICE;
    }

    /** For {@code to}, when it is left out. */
    public static final long END = Long.MAX_VALUE;
  }

  /** The functions; each gives an integer. */
  enum Function {
    NEGATE,
    /** The atoms of a list. */
    LENGTH,
    /** The characters (code points) of one string. */
    CHARS,
    /** GP 2's length: the characters of one string, and the atoms of anything else. */
    SIZE
  }

  /** The operators. All but the last two are on integers. */
  enum Operator {
    TIMES("*"),
    DIVIDE("/"),
    /** With the sign of the left operand. */
    REMAINDER("%"),
    PLUS("+"),
    MINUS("-"),
    JOIN_STRINGS("++"),
    JOIN_LISTS(":");

    private final String symbol;

    Operator(String symbol) {
      this.symbol = symbol;
    }

    public String symbol() {
      return symbol;
    }

    /** Whether there is no value if the right operand is 0. */
    public boolean divides() {
      return this == DIVIDE || this == REMAINDER;
    }

    public boolean isArithmetic() {
      return this != JOIN_STRINGS && this != JOIN_LISTS;
    }
  }
}
