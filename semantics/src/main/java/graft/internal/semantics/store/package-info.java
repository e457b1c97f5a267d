/**
 * The binary encoding of checkpoints and of messages between processes. Start at {@link
 * graft.internal.semantics.store.Stored} and {@link graft.internal.semantics.store.Checkpoint}.
 * Released checkpoints must still open, so what a class saves cannot change freely.
 */
package graft.internal.semantics.store;
