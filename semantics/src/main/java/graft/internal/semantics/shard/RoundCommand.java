package graft.internal.semantics.shard;

/**
 * What every shard is to do in one round.
 *
 * @param startsPhase whether the phase starts with this round, so that older messages are dropped
 * @param ceiling configurations up to this distance are expanded
 * @param quota the effort after which a shard expands no more in this round
 * @param bound the distance of the nearest error state that is known
 * @param grace whether guards and loop bodies still go on beyond the bound
 * @param wanted in {@code TRACE}, the {@link ParentPointers#address} of the configuration to report
 */
record RoundCommand(
    Phase phase,
    boolean startsPhase,
    int ceiling,
    long quota,
    long allowedSteps,
    int bound,
    boolean grace,
    long wanted) {
  static final int NO_BOUND = Integer.MAX_VALUE;

  /** In the order in which they come, though the last two may repeat. */
  enum Phase {
    SEARCH,
    TRACE,
    MARK_ALL,
    TRIM,
    MARK_OUTERMOST,
    DONE
  }
}
