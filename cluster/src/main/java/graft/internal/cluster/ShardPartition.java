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
record ShardPartition(List<ShardSnapshot> parts, @Nullable Report report) implements Serializable {
  /**
   * What the driver learns of a turn.
   *
   * @param director its state afterwards, if the turn had all shards
   * @param coverage the turn's counts of the cross-check
   */
  record Report(
      RoundStats census,
      byte[] director,
      byte[] coverage,
      int rounds,
      boolean spent,
      long nanos,
      long bytes)
      implements Serializable {}

  List<MessageBatch> sent() {
    return parts.stream().flatMap(part -> part.sent().stream()).toList();
  }

  /** Plays the next turn, in a task. */
  ShardPartition play(
      ExecutorCache<ShardExpander> workshop, byte[] orders, List<MessageBatch> inbox, long quota) {
    return workshop.use(
        bench -> {
          Coordinator director = new Coordinator(bench.tool(), 0);
          director.restore(new Decoder(orders));
          Superstep turn = Superstep.play(bench.tool(), director, parts, inbox, quota);
          CrossCheckCoverage coverage = new CrossCheckCoverage();
          bench.monitor().coverage().moveTo(coverage);
          return new ShardPartition(
              turn.parts(),
              new Report(
                  turn.census(),
                  parts.size() == director.shards() ? Encoder.bytesOf(director::save) : new byte[0],
                  Encoder.bytesOf(coverage::save),
                  turn.rounds(),
                  turn.spent(),
                  turn.nanos(),
                  turn.parts().stream().mapToLong(ShardSnapshot::bytes).sum()));
        });
  }
}
