package graft.internal.semantics.satisfaction.incremental;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spells out a small condition without its names and locations. Conditions with equal signatures
 * mean the same, so one tracker serves them all.
 */
final class ConditionSignature {
  /** Conditions and terms are DAGs, and may unfold to any size. */
  private static final int LONGEST = 2000;

  private final List<Object> parts = new ArrayList<>();
  private boolean complete = true;

  private ConditionSignature() {}

  /** The signature, or null if the condition is too large, or has sets or named constraints. */
  static @Nullable List<Object> of(Condition condition) {
    ConditionSignature signature = new ConditionSignature();
    signature.add(condition);
    return signature.complete ? signature.parts : null;
  }

  private void add(Condition located) {
    Condition condition = Conditions.bare(located);
    List<Condition> children = Conditions.children(condition);
    if (!open(condition, children.size())) {
      return;
    } else if (condition instanceof Condition.Exists exists) {
      add(exists.pattern());
    } else if (condition instanceof Condition.Truth truth) {
      parts.add(truth.value());
    } else if (condition instanceof Condition.HasLabel has) {
      add(has.spec());
    } else if (condition instanceof Condition.Path reach) {
      parts.add(reach.directed());
      parts.add(reach.via());
    } else if (condition instanceof Condition.Compare compare) {
      parts.add(compare.relation());
      add(compare.left());
      add(compare.right());
    } else if (condition instanceof Condition.ConstraintRef
        || condition instanceof Condition.ExistsSet) {
      complete = false;
    }
    parts.add(Conditions.mentioned(condition));
    for (Condition child : children) {
      add(child);
    }
  }

  private void add(Pattern pattern) {
    parts.add(List.of(pattern.nodes().size(), pattern.edges().size()));
    for (int slot : pattern.slots()) {
      add(pattern.item(slot).spec());
      if (pattern.item(slot) instanceof Pattern.Edge edge) {
        parts.add(List.of(edge.source(), edge.target(), edge.directed()));
      }
    }
  }

  private void add(LabelSpec spec) {
    parts.add(List.of(spec.mask(), spec.bits()));
  }

  private void add(Term term) {
    List<Term> children = Terms.children(term);
    if (!open(term, Terms.slot(term))) {
      return;
    } else if (term instanceof Term.Constant constant) {
      parts.add(constant.value());
    } else if (term instanceof Term.Degree degree) {
      parts.add(degree.incoming());
    } else if (term instanceof Term.Unary unary) {
      parts.add(unary.function());
    } else if (term instanceof Term.Binary binary) {
      parts.add(binary.operator());
    } else if (!(term instanceof Term.LabelOf)) {
      complete = false;
    }
    for (Term child : children) {
      add(child);
    }
  }

  private boolean open(Object part, int number) {
    parts.add(part.getClass());
    parts.add(number);
    complete &= parts.size() < LONGEST;
    return complete;
  }
}
