package graft.internal.semantics.program;

import graft.internal.semantics.rule.Rule;
import java.util.List;

/**
 * What a command can do, judged from its text. It tells a run where it needs no checkpoint: a guard
 * or a round that cannot fail after a change has nothing to undo.
 */
record Effects(boolean changes, boolean fails, boolean failsAfterChange) {
  static final Effects NONE = new Effects(false, false, false);

  static Effects ofRules(List<Rule> rules) {
    boolean changes = false;
    for (Rule rule : rules) {
      changes |= rule.kept().size() < rule.left().slots().length || !rule.computed().isEmpty();
      for (int slot : rule.right().slots()) {
        changes |= rule.creates(slot) || !rule.right().item(slot).look().isAny();
      }
    }
    return new Effects(changes, true, false);
  }

  Effects then(Effects next) {
    return new Effects(
        changes || next.changes,
        fails || next.fails,
        failsAfterChange || next.failsAfterChange || changes && next.fails);
  }

  Effects or(Effects other) {
    return new Effects(
        changes || other.changes, fails || other.fails, failsAfterChange || other.failsAfterChange);
  }

  /** The effects of a loop or a {@code try} guard, whose failure is undone and goes no further. */
  Effects caught() {
    return new Effects(changes, false, false);
  }
}
