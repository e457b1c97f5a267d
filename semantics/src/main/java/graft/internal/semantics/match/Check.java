package graft.internal.semantics.match;

/** A compiled condition, bound to one graph. It is not re-entrant. */
@FunctionalInterface
public interface Check {
  Check ALWAYS = slots -> true;

  /** Whether the present graph satisfies it, with the items of its context in these slots. */
  boolean holds(int[] slots);
}
