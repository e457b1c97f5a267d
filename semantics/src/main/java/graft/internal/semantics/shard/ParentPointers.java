package graft.internal.semantics.shard;

import graft.internal.semantics.collect.IntList;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;

/**
 * For each configuration of a shard, its distance and the configuration that took the last step to
 * it. Of equally short ways, the one whose parent has the least rank is kept. A rank is a hash of
 * graph and point, so the choice does not depend on where and when the parents were expanded.
 */
final class ParentPointers implements Stored {
  private static final int DISTANCE = 0;
  private static final int RANK = 1;
  private static final int SHARD = 2;
  private static final int INDEX = 3;
  private static final int FIELDS = 4;

  private final IntList ways = new IntList();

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

  /** {@link RoundCommand#NO_BOUND} for the next configuration, which has no way yet. */
  int distance(int configuration) {
    return FIELDS * configuration == ways.size()
        ? RoundCommand.NO_BOUND
        : ways.get(FIELDS * configuration + DISTANCE);
  }

  int rank(int configuration) {
    return ways.get(FIELDS * configuration + RANK);
  }

  long parent(int configuration) {
    return address(
        ways.get(FIELDS * configuration + SHARD), ways.get(FIELDS * configuration + INDEX));
  }

  /** Tells whether this way is the best so far. */
  boolean offer(int configuration, int distance, int rank, long parent) {
    int at = FIELDS * configuration;
    if (at == ways.size()) {
      for (int i = 0; i < FIELDS; i++) {
        ways.add(0);
      }
    } else if (!isBetter(distance, rank, distance(configuration), rank(configuration))) {
      return false;
    }
    ways.set(at + DISTANCE, distance);
    ways.set(at + RANK, rank);
    ways.set(at + SHARD, shard(parent));
    ways.set(at + INDEX, configuration(parent));
    return true;
  }

  @Override
  public void save(Encoder out) {
    ways.save(out);
  }

  @Override
  public void restore(Decoder in) {
    ways.restore(in);
  }
}
