/**
 * Exploration of a state space that is split by hash among processes, in bulk-synchronous rounds.
 * It knows nothing of how messages travel. Start at {@link
 * graft.internal.semantics.shard.Coordinator} and {@link graft.internal.semantics.shard.Superstep}.
 * The search is breadth first, and cycles are found by OWCTY ("one way catch them young").
 */
package graft.internal.semantics.shard;
