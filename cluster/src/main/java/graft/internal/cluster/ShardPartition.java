package graft.internal.cluster;

import graft.internal.contracts.monitor.CrossCheckCoverage;
import graft.internal.semantics.shard.Coordinator;
import graft.internal.semantics.shard.MessageBatch;
import graft.internal.semantics.shard.RoundStats;
import graft.internal.semantics.shard.ShardExpander;
import graft.internal.semantics.shard.ShardSnapshot;
import graft.internal.semantics.shard.Superstep;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one element of a Spark partition: its shards, and the report of the turn that made them. */
record ShardPartition(List<ShardSnapshot> snapshots, @Nullable Report report)
    implements Serializable {
  /**
   * What the driver learns of a turn.
   *
   * @param coordinator its state afterwards, if the turn had all shards
   * @param coverage the turn's counts of the cross-check
   */
  record Report(
      RoundStats stats,
      byte[] coordinator,
      byte[] coverage,
      int rounds,
      boolean spent,
      long nanos,
      long bytes)
      implements Serializable {}

  List<MessageBatch> sent() {
    return snapshots.stream().flatMap(snapshot -> snapshot.sent().stream()).toList();
  }

  /** Runs the next turn, in a task. */
  ShardPartition run(
      ExecutorCache<ShardExpander> cache, byte[] state, List<MessageBatch> inbox, long quota) {
    return cache.use(
        lease -> {
          Coordinator coordinator = new Coordinator(lease.tool(), 0);
          coordinator.restore(new Decoder(state));
          Superstep turn = Superstep.run(lease.tool(), coordinator, snapshots, inbox, quota);
          CrossCheckCoverage coverage = new CrossCheckCoverage();
          lease.monitor().coverage().moveTo(coverage);
          return new ShardPartition(
              turn.snapshots(),
              new Report(
                  turn.stats(),
                  snapshots.size() == coordinator.shards()
                      ? Encoder.bytesOf(coordinator::save)
                      : new byte[0],
                  Encoder.bytesOf(coverage::save),
                  turn.rounds(),
                  turn.spent(),
                  turn.nanos(),
                  turn.snapshots().stream().mapToLong(ShardSnapshot::bytes).sum()));
        });
  }
}
