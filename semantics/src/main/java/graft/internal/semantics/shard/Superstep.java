package graft.internal.semantics.shard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What one process does between two exchanges of mail. With some of the shards it plays one round.
 * With all of them it needs no exchange, and plays rounds until its quota is used up, so that a
 * narrow and deep state space does not pay for an exchange at each step.
 *
 * @param census of the last round
 * @param spent whether the quota ended it
 * @param nanos the time of its rounds, without unpacking and packing the shards
 */
public record Superstep(
    List<ShardSnapshot> parts, RoundStats census, int rounds, boolean spent, long nanos) {
  /** What a round costs in each shard, in the units of {@link Expansion#work}. */
  private static final int COST_OF_ROUND = 8;

  /**
   * The quota is for each shard. If it has all shards, it also tells the director of each round.
   */
  public static Superstep play(
      ShardExpander engine,
      Coordinator director,
      List<ShardSnapshot> parts,
      List<MessageBatch> inbox,
      long quota) {
    List<Shard> shards =
        parts.stream().map(part -> new Shard(engine, part, director.shards())).toList();
    boolean alone = shards.size() == director.shards();
    List<MessageBatch> mail = inbox;
    long left = quota * shards.size();
    int rounds = 0;
    long start = System.nanoTime();
    RoundStats census;
    do {
      engine.settings.budget().poll();
      census = new RoundStats();
      mail = round(shards, director.order(Math.max(1, left / shards.size())), mail, census);
      left -= census.get(RoundStats.Count.EFFORT) + (long) COST_OF_ROUND * shards.size();
      rounds++;
      if (alone) {
        director.absorb(census);
      }
    } while (alone && left > 0 && !director.isDone());
    long nanos = System.nanoTime() - start;
    boolean spent = alone ? left <= 0 : census.get(RoundStats.Count.CUT_SHORT) > 0;
    return new Superstep(shards.stream().map(Shard::pack).toList(), census, rounds, spent, nanos);
  }

  private static List<MessageBatch> round(
      List<Shard> shards, RoundCommand order, List<MessageBatch> mail, RoundStats census) {
    // Mail comes in any order, but the numbers of configurations must repeat.
    Map<Integer, List<MessageBatch>> inboxes =
        mail.stream()
            .sorted(Comparator.comparingInt(MessageBatch::from))
            .collect(Collectors.groupingBy(MessageBatch::to));
    List<MessageBatch> sent = new ArrayList<>();
    for (Shard shard : shards) {
      sent.addAll(shard.round(order, inboxes.getOrDefault(shard.number, List.of()), census));
    }
    return sent;
  }
}
