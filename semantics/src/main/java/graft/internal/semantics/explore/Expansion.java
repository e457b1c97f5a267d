package graft.internal.semantics.explore;

/**
 * What a {@link StateExpander} found at one configuration, in an order that depends on neither the
 * matcher nor the worker.
 *
 * @param steps the rule applications
 * @param work the items in their results, plus a constant for each
 * @param known the results that were in the table of graphs already
 * @param fresh the others: each one's hash, and below it its number in {@code forms}
 */
public record Expansion(
    Verdict verdict, long steps, long work, long[] known, long[] fresh, FormTable forms) {
  /** Whether the contract is false, or else whether a rule applies. */
  public enum Verdict {
    VIOLATED,
    APPLIES,
    NO_MATCH
  }
}
