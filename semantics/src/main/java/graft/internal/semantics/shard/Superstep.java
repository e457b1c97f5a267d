package graft.internal.semantics.shard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What one process does between two exchanges of messages. With some of the shards it runs one
 * round. With all of them it needs no exchange, and runs rounds until its quota is used up, so that
 * a narrow and deep state space does not pay for an exchange at each step.
 *
 * @param stats of the last round
 * @param spent whether the quota ended it
 * @param nanos the time of its rounds, without unpacking and packing the shards
 */
public record Superstep(
    List<ShardSnapshot> snapshots, RoundStats stats, int rounds, boolean spent, long nanos) {
  /** What a round costs in each shard, in the units of {@link Expansion#work}. */
  private static final int COST_OF_ROUND = 8;

  /**
   * The quota is for each shard. If it has all shards, it also tells the coordinator of each round.
   */
  public static Superstep run(
      ShardExpander expander,
      Coordinator coordinator,
      List<ShardSnapshot> snapshots,
      List<MessageBatch> inbox,
      long quota) {
    List<Shard> shards =
        snapshots.stream()
            .map(snapshot -> new Shard(expander, snapshot, coordinator.shards()))
            .toList();
    boolean alone = shards.size() == coordinator.shards();
    List<MessageBatch> messages = inbox;
    long left = quota * shards.size();
    int rounds = 0;
    long start = System.nanoTime();
    RoundStats stats;
    do {
      expander.settings.budget().poll();
      stats = new RoundStats();
      messages =
          round(shards, coordinator.command(Math.max(1, left / shards.size())), messages, stats);
      left -= stats.get(RoundStats.Count.EFFORT) + (long) COST_OF_ROUND * shards.size();
      rounds++;
      if (alone) {
        coordinator.advance(stats);
      }
    } while (alone && left > 0 && !coordinator.isDone());
    long nanos = System.nanoTime() - start;
    boolean spent = alone ? left <= 0 : stats.get(RoundStats.Count.CUT_SHORT) > 0;
    return new Superstep(shards.stream().map(Shard::pack).toList(), stats, rounds, spent, nanos);
  }

  private static List<MessageBatch> round(
      List<Shard> shards, RoundCommand command, List<MessageBatch> messages, RoundStats stats) {
    // Messages come in any order, but the numbers of configurations must repeat.
    Map<Integer, List<MessageBatch>> inboxes =
        messages.stream()
            .sorted(Comparator.comparingInt(MessageBatch::from))
            .collect(Collectors.groupingBy(MessageBatch::to));
    List<MessageBatch> sent = new ArrayList<>();
    for (Shard shard : shards) {
      sent.addAll(shard.round(command, inboxes.getOrDefault(shard.number, List.of()), stats));
    }
    return sent;
  }
}
