package graft.internal.contracts.wlp;

import graft.internal.contracts.size.SizeMeter;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** What a rule can change. A condition that looks at none of it has the same value after a step. */
final class RuleFootprint {
  /** An item that comes or goes with this look, or a kept one on which this much is set anew. */
  private record Change(Sort sort, LabelSpec spec, boolean kept) {}

  /** Stands for every label where only the parts of a look matter. */
  private static final LabelSpec SOME_LABEL = LabelSpec.of(Label.BLANK);

  private final List<Change> changes = new ArrayList<>();
  private final IdentityHashMap<Condition, Boolean> affected = new IdentityHashMap<>();
  private final SizeMeter work;

  RuleFootprint(Rule rule, SizeMeter work) {
    this.work = work;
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
      work.descend();
      known = examine(condition);
      work.ascend();
      affected.put(condition, known);
    }
    return known;
  }

  /** A step may change which items have this look. */
  boolean touches(Sort sort, LabelSpec spec) {
    for (Change change : changes) {
      if (change.sort == sort && !change.kept && !LabelSpecs.conflict(change.spec, spec)) {
        return true;
      }
    }
    return relabels(sort, spec);
  }

  /** A step may change whether a kept item has this look. */
  boolean relabels(Sort sort, LabelSpec spec) {
    for (Change change : changes) {
      if (change.sort == sort && change.kept && (change.spec.mask() & spec.mask()) != 0) {
        return true;
      }
    }
    return false;
  }

  /** A step may change the label of a kept item. */
  boolean relabels(Sort sort) {
    return relabels(sort, SOME_LABEL);
  }

  private boolean examine(Condition condition) {
    if (condition instanceof Condition.ConstraintRef use) {
      return affects(use.constraint().body());
    } else if (AtomTransforms.isAtom(condition)) {
      return AtomTransforms.isAffected(condition, this);
    } else if (condition instanceof Condition.Exists exists) {
      for (int slot : exists.pattern().slots()) {
        if (touches(Slot.sort(slot), exists.pattern().item(slot).spec())) {
          return true;
        }
      }
    }
    for (Condition child : Conditions.children(condition)) {
      if (affects(child)) {
        return true;
      }
    }
    return false;
  }
}
