/**
 * Checkpoints on disk: their files, the job that they belong to, and when they are saved. Start at
 * {@link graft.internal.interpreter.checkpoint.CheckpointFolder}.
 */
package graft.internal.interpreter.checkpoint;
