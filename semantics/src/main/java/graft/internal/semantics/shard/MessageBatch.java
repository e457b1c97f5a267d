package graft.internal.semantics.shard;

import java.io.Serializable;

/** The messages of one round from one shard to another. */
public record MessageBatch(int from, int to, byte[] messages) implements Serializable {}
