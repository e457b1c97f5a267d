package graft.internal.semantics.satisfaction.incremental;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spells out a small condition without its names and locations. Conditions with equal signatures
 * mean the same, so one match monitor serves them all.
 */
final class ConditionSignature {
  /** Conditions and terms are DAGs, and may unfold to any size. */
  private static final int LONGEST = 2000;

  private final List<Object> parts = new ArrayList<>();

  private ConditionSignature() {}

  /**
   * The signature, or null if the condition is too large, or has sets, named constraints, indices
   * or slices.
   */
  static @Nullable List<Object> of(Condition condition) {
    ConditionSignature signature = new ConditionSignature();
    return signature.add(condition) ? signature.parts : null;
  }

  /** Like the other methods that add, it is false if there can be no signature. */
  private boolean add(Condition located) {
    Condition condition = Conditions.bare(located);
    List<Condition> children = Conditions.children(condition);
    boolean complete =
        addParts(condition.kind(), children.size(), Conditions.mentioned(condition))
            && addFields(condition);
    for (Condition child : children) {
      complete = complete && add(child);
    }
    return complete;
  }

  /** Adds all that tells the condition from others of its kind, but for slots and operands. */
  private boolean addFields(Condition condition) {
    return switch (condition.kind()) {
      case NOT, AND, OR, IFF, DIRECTED, LOCATED -> true;
      case EXISTS_SET, MEMBER, CONSTRAINT_REF -> false;
      case TRUTH -> addParts(((Condition.Truth) condition).value());
      case EXISTS -> add(((Condition.Exists) condition).pattern());
      case HAS_LABEL -> add(((Condition.HasLabel) condition).spec());
      case PATH -> {
        Condition.Path path = (Condition.Path) condition;
        yield addParts(path.directed(), path.via());
      }
      case COMPARE -> {
        Condition.Compare compare = (Condition.Compare) condition;
        yield addParts(compare.relation()) && add(compare.left()) && add(compare.right());
      }
    };
  }

  private boolean add(Pattern pattern) {
    parts.add(List.of(pattern.nodes().size(), pattern.edges().size()));
    for (Pattern.Edge edge : pattern.edges()) {
      parts.add(List.of(edge.source(), edge.target(), edge.directed()));
    }
    boolean complete = true;
    for (int slot : pattern.slots()) {
      complete = complete && add(pattern.item(slot).spec());
    }
    return complete;
  }

  private boolean add(LabelSpec spec) {
    return addParts(List.of(spec.mask(), spec.bits()));
  }

  private boolean add(Term term) {
    boolean complete = addParts(term.kind(), Terms.slot(term)) && addFields(term);
    for (Term child : Terms.children(term)) {
      complete = complete && add(child);
    }
    return complete;
  }

  private boolean addFields(Term term) {
    return switch (term.kind()) {
      case LABEL_OF -> true;
      case INDEX, SLICE -> false;
      case CONSTANT -> addParts(((Term.Constant) term).value());
      case DEGREE -> addParts(((Term.Degree) term).incoming());
      case UNARY -> addParts(((Term.Unary) term).function());
      case BINARY -> addParts(((Term.Binary) term).operator());
    };
  }

  private boolean addParts(Object... more) {
    Collections.addAll(parts, more);
    return parts.size() < LONGEST;
  }
}
