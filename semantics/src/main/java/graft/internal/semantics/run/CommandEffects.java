package graft.internal.semantics.run;

import graft.internal.semantics.rule.Rule;
import java.util.List;

/**
 * What a command can do, judged from its text. It tells a run where it needs no checkpoint: a guard
 * or a round that cannot fail after a change has nothing to undo.
 */
record CommandEffects(boolean changes, boolean fails, boolean failsAfterChange) {
  static final CommandEffects NONE = new CommandEffects(false, false, false);

  static CommandEffects ofRules(List<Rule> rules) {
    boolean changes = false;
    for (Rule rule : rules) {
      changes |= rule.kept().size() < rule.left().slots().length || !rule.computed().isEmpty();
      for (int slot : rule.right().slots()) {
        changes |= rule.creates(slot) || !rule.right().item(slot).spec().isAny();
      }
    }
    return new CommandEffects(changes, true, false);
  }

  CommandEffects then(CommandEffects next) {
    return new CommandEffects(
        changes || next.changes,
        fails || next.fails,
        failsAfterChange || next.failsAfterChange || changes && next.fails);
  }

  CommandEffects or(CommandEffects other) {
    return new CommandEffects(
        changes || other.changes, fails || other.fails, failsAfterChange || other.failsAfterChange);
  }

  /** The effects of a loop or a {@code try} guard, whose failure is undone and goes no further. */
  CommandEffects caught() {
    return new CommandEffects(changes, false, false);
  }
}
