package graft.internal.semantics.shard;

import graft.internal.semantics.collect.PagedIntList;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;

/**
 * For each configuration of a shard, its distance and the configuration that took the last step to
 * it. Of equally short paths, the one whose parent has the least rank is kept. A rank is a hash of
 * graph and point, so the choice does not depend on where and when the parents were expanded.
 */
final class ParentPointers implements Stored {
  private static final int DISTANCE = 0;
  private static final int RANK = 1;
  private static final int SHARD = 2;
  private static final int INDEX = 3;
  private static final int FIELDS = 4;

  private final PagedIntList entries = new PagedIntList();

  /** Names a configuration among all shards. */
  static long address(int shard, int configuration) {
    return (long) shard << 32 | configuration;
  }

  static int shard(long address) {
    return (int) (address >>> 32);
  }

  static int configuration(long address) {
    return (int) address;
  }

  static boolean isBetter(int distance, int rank, int otherDistance, int otherRank) {
    return distance != otherDistance ? distance < otherDistance : rank < otherRank;
  }

  /** {@link RoundCommand#NO_BOUND} for the next configuration, which has no path yet. */
  int distance(int configuration) {
    return FIELDS * configuration == entries.size()
        ? RoundCommand.NO_BOUND
        : entries.get(FIELDS * configuration + DISTANCE);
  }

  int rank(int configuration) {
    return entries.get(FIELDS * configuration + RANK);
  }

  long parent(int configuration) {
    return address(
        entries.get(FIELDS * configuration + SHARD), entries.get(FIELDS * configuration + INDEX));
  }

  /** Tells whether this path is the best so far. */
  boolean offer(int configuration, int distance, int rank, long parent) {
    int at = FIELDS * configuration;
    if (at == entries.size()) {
      for (int i = 0; i < FIELDS; i++) {
        entries.add(0);
      }
    } else if (!isBetter(distance, rank, distance(configuration), rank(configuration))) {
      return false;
    }
    entries.set(at + DISTANCE, distance);
    entries.set(at + RANK, rank);
    entries.set(at + SHARD, shard(parent));
    entries.set(at + INDEX, configuration(parent));
    return true;
  }

  @Override
  public void save(Encoder out) {
    entries.save(out);
  }

  @Override
  public void restore(Decoder in) {
    entries.restore(in);
  }
}
