package graft.internal.semantics.eval;

/** A compiled condition, bound to one graph. It is not re-entrant. */
@FunctionalInterface
public interface CompiledCondition {
  CompiledCondition ALWAYS = slots -> true;

  /** Whether the present graph satisfies it, with the items of its context in these slots. */
  boolean holds(int[] slots);
}
