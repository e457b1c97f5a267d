package graft.internal.contracts.wlp;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Look;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** What a rule can change. A condition that looks at none of it has the same value after a step. */
final class Footprint {
  /** An item that comes or goes with this look, or a kept one on which this much is set anew. */
  private record Change(Sort sort, Look look, boolean kept) {}

  /** Stands for every label where only the parts of a look matter. */
  private static final Look SOME_LABEL = Look.of(Label.BLANK);

  private final List<Change> changes = new ArrayList<>();
  private final IdentityHashMap<Condition, Boolean> affected = new IdentityHashMap<>();
  private final Work work;

  Footprint(Rule rule, Work work) {
    this.work = work;
    for (int slot : rule.left().slots()) {
      if (rule.deletes(slot)) {
        changes.add(new Change(Slot.sort(slot), rule.left().item(slot).look(), false));
      }
    }
    for (int slot : rule.right().slots()) {
      Look written = rule.right().item(slot).look();
      Look look =
          rule.creates(slot)
              ? Looks.over(written, Looks.PLAIN)
              : Looks.beyond(written, rule.left().item(rule.origin(slot)).look());
      if (rule.computed().containsKey(slot)) {
        look = rule.creates(slot) ? Looks.withoutLabel(look) : Looks.over(SOME_LABEL, look);
      }
      changes.add(new Change(Slot.sort(slot), look, !rule.creates(slot)));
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
  boolean touches(Sort sort, Look look) {
    for (Change change : changes) {
      if (change.sort == sort && !change.kept && !Looks.conflict(change.look, look)) {
        return true;
      }
    }
    return repaints(sort, look);
  }

  /** A step may change whether a kept item has this look. */
  boolean repaints(Sort sort, Look look) {
    for (Change change : changes) {
      if (change.sort == sort && change.kept && (change.look.mask() & look.mask()) != 0) {
        return true;
      }
    }
    return false;
  }

  /** A step may change the label of a kept item. */
  boolean relabels(Sort sort) {
    return repaints(sort, SOME_LABEL);
  }

  private boolean examine(Condition condition) {
    if (condition instanceof Condition.Use use) {
      return affects(use.constraint().body());
    } else if (Atoms.isAtom(condition)) {
      return Atoms.isAffected(condition, this);
    } else if (condition instanceof Condition.Exists exists) {
      for (int slot : exists.pattern().slots()) {
        if (touches(Slot.sort(slot), exists.pattern().item(slot).look())) {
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
