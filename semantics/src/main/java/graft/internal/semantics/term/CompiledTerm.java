package graft.internal.semantics.term;

import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Meter;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A compiled term, bound to one graph. Integers stay in a {@code long} from the graph to the
 * result, so arithmetic allocates nothing. For one thread.
 */
public abstract class CompiledTerm {
  /** The value, after {@link #readInteger} has returned true. */
  long integer;

  CompiledTerm() {}

  public static CompiledTerm of(Term term, HostGraph graph, Meter meter) {
    return of(term, graph, meter, new IdentityHashMap<>());
  }

  private static CompiledTerm of(
      Term term, HostGraph graph, Meter meter, Map<Term, CompiledTerm> shared) {
    CompiledTerm compiled = shared.get(term);
    if (compiled == null) {
      List<CompiledTerm> operands = new ArrayList<>();
      for (Term child : Terms.children(term)) {
        operands.add(of(child, graph, meter, shared));
      }
      compiled = create(term, operands, graph, meter);
      shared.put(term, compiled);
    }
    return compiled;
  }

  private static CompiledTerm create(
      Term term, List<CompiledTerm> operands, HostGraph graph, Meter meter) {
    return switch (term.kind()) {
      case CONSTANT -> new Constant(((Term.Constant) term).value());
      case LABEL_OF -> new LabelOf(((Term.LabelOf) term).item(), graph);
      case DEGREE -> new Degree((Term.Degree) term, graph);
      case INDEX, SLICE -> new General(term, operands, meter);
      case UNARY ->
          ((Term.Unary) term).function() == Term.Function.NEGATE
              ? new Arithmetic(
                  Term.Operator.MINUS, new Constant(Label.of(0)), operands.get(0), meter)
              : new General(term, operands, meter);
      case BINARY -> {
        Term.Operator operator = ((Term.Binary) term).operator();
        yield operator.isArithmetic()
            ? new Arithmetic(operator, operands.get(0), operands.get(1), meter)
            : new General(term, operands, meter);
      }
    };
  }

  /** The value, or null. */
  public abstract @Nullable Label label(int[] slots);

  /** The value, packed without flags for an item of the graph, or {@link PackedLabel#ABSENT}. */
  public long packed(int[] slots, HostGraph target) {
    Label label = label(slots);
    return label == null ? PackedLabel.ABSENT : target.pack(label);
  }

  /** Whether there always is a value, and {@link #packed} adds nothing to the table of labels. */
  boolean isPacked() {
    return false;
  }

  /** Whether the value is an integer, which is then in {@link #integer}. */
  boolean readInteger(int[] slots) {
    return take(label(slots));
  }

  final boolean take(@Nullable Label label) {
    if (label == null || !label.isInteger()) {
      return false;
    }
    integer = label.integer();
    return true;
  }

  private static final class Constant extends CompiledTerm {
    private final Label label;
    private final long packed;
    private final boolean isInteger;

    Constant(Label label) {
      this.label = label;
      packed = PackedLabel.of(label);
      isInteger = take(label);
    }

    @Override
    public Label label(int[] slots) {
      return label;
    }

    @Override
    public long packed(int[] slots, HostGraph target) {
      return packed;
    }

    @Override
    boolean isPacked() {
      return true;
    }

    @Override
    boolean readInteger(int[] slots) {
      return isInteger;
    }
  }

  private static final class LabelOf extends CompiledTerm {
    private final int slot;
    private final HostGraph graph;

    LabelOf(int slot, HostGraph graph) {
      this.slot = slot;
      this.graph = graph;
    }

    @Override
    public Label label(int[] slots) {
      return PackedLabel.label(packed(slots, graph));
    }

    @Override
    public long packed(int[] slots, HostGraph target) {
      return (Slot.isNode(slot) ? graph.nodeLabel(slots[slot]) : graph.edgeLabel(slots[slot]))
          & PackedLabel.LABEL_BITS;
    }

    @Override
    boolean isPacked() {
      return true;
    }

    @Override
    boolean readInteger(int[] slots) {
      long packed = packed(slots, graph);
      integer = PackedLabel.inlineInteger(packed);
      return PackedLabel.isInline(packed) || take(PackedLabel.label(packed));
    }
  }

  private abstract static class Integral extends CompiledTerm {
    @Override
    public final @Nullable Label label(int[] slots) {
      return readInteger(slots) ? Label.of(integer) : null;
    }

    @Override
    public final long packed(int[] slots, HostGraph target) {
      if (!readInteger(slots)) {
        return PackedLabel.ABSENT;
      }
      return PackedLabel.fitsInline(integer)
          ? PackedLabel.ofInteger(integer)
          : target.pack(Label.of(integer));
    }
  }

  private static final class Degree extends Integral {
    private final Term.Degree degree;
    private final HostGraph graph;

    Degree(Term.Degree degree, HostGraph graph) {
      this.degree = degree;
      this.graph = graph;
    }

    @Override
    boolean readInteger(int[] slots) {
      int node = slots[degree.node()];
      integer = degree.incoming() ? graph.inDegree(node) : graph.outDegree(node);
      return true;
    }
  }

  private static final class Arithmetic extends Integral {
    private final Term.Operator operator;
    private final CompiledTerm left;
    private final CompiledTerm right;
    private final Meter meter;

    Arithmetic(Term.Operator operator, CompiledTerm left, CompiledTerm right, Meter meter) {
      this.operator = operator;
      this.left = left;
      this.right = right;
      this.meter = meter;
    }

    @Override
    boolean readInteger(int[] slots) {
      meter.tick();
      if (!left.readInteger(slots)
          || !right.readInteger(slots)
          || operator.divides() && right.integer == 0) {
        return false;
      }
      integer = TermOperations.arithmetic(operator, left.integer, right.integer);
      return true;
    }
  }

  private static final class General extends CompiledTerm {
    private final Term term;
    private final List<CompiledTerm> operands;
    private final Meter meter;

    General(Term term, List<CompiledTerm> operands, Meter meter) {
      this.term = term;
      this.operands = operands;
      this.meter = meter;
    }

    @Override
    public @Nullable Label label(int[] slots) {
      Label first = operands.get(0).label(slots);
      Label last = first == null || operands.size() == 1 ? first : operands.get(1).label(slots);
      if (first == null || last == null) {
        return null;
      }
      meter.add(1L + first.atoms().size());
      return TermOperations.apply(term, List.of(first, last));
    }
  }
}
