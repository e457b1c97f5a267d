package graft.internal.contracts.wlp;

import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.transform.LabelSpecs;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** What a rule can change. A condition that reads none of it has the same value after a step. */
final class RuleFootprint {
  /** An item that comes or goes with this spec, or a kept one on which this much is set anew. */
  private record Change(Sort sort, LabelSpec spec, boolean kept) {}

  /** Stands for every label where only the parts of a spec matter. */
  private static final LabelSpec SOME_LABEL = LabelSpec.of(Label.BLANK);

  private final List<Change> changes = new ArrayList<>();
  private final IdentityHashMap<Condition, Boolean> affected = new IdentityHashMap<>();
  private final SizeMeter meter;

  RuleFootprint(Rule rule, SizeMeter meter) {
    this.meter = meter;
    for (int slot : rule.left().slots()) {
      if (rule.deletes(slot)) {
        changes.add(new Change(Slot.sort(slot), rule.left().item(slot).spec(), false));
      }
    }
    for (int slot : rule.right().slots()) {
      LabelSpec written = rule.right().item(slot).spec();
      LabelSpec spec =
          rule.creates(slot)
              ? LabelSpecs.over(written, LabelSpecs.PLAIN)
              : LabelSpecs.beyond(written, rule.left().item(rule.origin(slot)).spec());
      if (rule.computed().containsKey(slot)) {
        spec =
            rule.creates(slot) ? LabelSpecs.withoutLabel(spec) : LabelSpecs.over(SOME_LABEL, spec);
      }
      changes.add(new Change(Slot.sort(slot), spec, !rule.creates(slot)));
    }
  }

  /** False only if the condition keeps its value wherever its free items are kept. */
  boolean affects(Condition condition) {
    Boolean known = affected.get(condition);
    if (known == null) {
      meter.descend();
      known = examine(condition);
      meter.ascend();
      affected.put(condition, known);
    }
    return known;
  }

  /** A step may change which items meet this spec. */
  private boolean touches(Sort sort, LabelSpec spec) {
    for (Change change : changes) {
      if (change.sort == sort && !change.kept && !LabelSpecs.conflict(change.spec, spec)) {
        return true;
      }
    }
    return relabels(sort, spec);
  }

  /** A step may change whether a kept item meets this spec. */
  private boolean relabels(Sort sort, LabelSpec spec) {
    for (Change change : changes) {
      if (change.sort == sort && change.kept && (change.spec.mask() & spec.mask()) != 0) {
        return true;
      }
    }
    return false;
  }

  private boolean examine(Condition condition) {
    return switch (condition.kind()) {
      case TRUTH, MEMBER, DIRECTED -> false;
      case NOT, AND, OR, IFF, EXISTS_SET, LOCATED -> affectsAny(Conditions.children(condition));
      case EXISTS -> {
        Condition.Exists exists = (Condition.Exists) condition;
        yield changesMatches(exists.pattern()) || affects(exists.body());
      }
      case PATH -> changesEdges(((Condition.Path) condition).via());
      case HAS_LABEL -> {
        Condition.HasLabel atom = (Condition.HasLabel) condition;
        yield relabels(Slot.sort(atom.item()), atom.spec());
      }
      case COMPARE -> changesTerms((Condition.Compare) condition);
      case CONSTRAINT_REF -> affects(((Condition.ConstraintRef) condition).constraint().body());
    };
  }

  private boolean affectsAny(List<Condition> conditions) {
    for (Condition condition : conditions) {
      if (affects(condition)) {
        return true;
      }
    }
    return false;
  }

  private boolean changesMatches(Pattern pattern) {
    for (int slot : pattern.slots()) {
      if (touches(Slot.sort(slot), pattern.item(slot).spec())) {
        return true;
      }
    }
    return false;
  }

  /** A step may change which edges have one of these labels, or any label if there are none. */
  private boolean changesEdges(List<Label> labels) {
    for (Label label : labels) {
      if (touches(Sort.EDGE, LabelSpec.of(label))) {
        return true;
      }
    }
    return labels.isEmpty() && touches(Sort.EDGE, LabelSpec.ANY);
  }

  private boolean changesTerms(Condition.Compare compare) {
    boolean changed = false;
    for (Term term : Terms.leaves(compare.left(), compare.right())) {
      changed |=
          switch (term.kind()) {
            case CONSTANT, UNARY, BINARY, INDEX, SLICE -> false;
            case LABEL_OF -> relabels(Slot.sort(((Term.LabelOf) term).item()), SOME_LABEL);
            case DEGREE -> touches(Sort.EDGE, LabelSpec.ANY);
          };
    }
    return changed;
  }
}
