package graft.internal.cluster;

import graft.internal.semantics.shard.MessageBatch;
import graft.internal.semantics.shard.ShardExpander;
import graft.internal.semantics.shard.ShardSnapshot;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/**
 * The shards of an exploration on the executors: one in each Spark partition, or all in one.
 * Between turns only the mail moves. A partition is a {@link Packed} {@link ShardPartition}.
 *
 * <p>Every few turns the shards are copied to a second executor, and their history is cut. After
 * losing an executor, Spark plays its turns again from that copy.
 */
final class Shards implements AutoCloseable {
  /** Playing a turn again needs those before it, so the cost of a loss grows with the square. */
  private static final int TURNS_BETWEEN_COPIES = 4;

  private final SparkConnection connection;
  private final ExecutorCache.Handle<ShardExpander> workshop;
  private final int count;
  private JavaRDD<byte[][]> current;
  private JavaRDD<byte[][]> copy;
  private int turnsSinceCopy;

  private Shards(
      SparkConnection connection,
      ExecutorCache.Handle<ShardExpander> workshop,
      int count,
      JavaRDD<byte[][]> first) {
    this.connection = connection;
    this.workshop = workshop;
    this.count = count;
    current = first;
    copy = first;
  }

  /** Computes the partitions at once, and never again: their source may be gone by then. */
  static Shards of(
      SparkConnection connection,
      ExecutorCache<ShardExpander> workshop,
      int count,
      Supplier<JavaRDD<byte[][]>> source) {
    return connection.run(
        () -> {
          JavaRDD<byte[][]> first = keep(connection, source.get());
          first.count();
          return new Shards(connection, workshop.broadcast(connection.spark), count, first);
        });
  }

  private static JavaRDD<byte[][]> keep(SparkConnection connection, JavaRDD<byte[][]> holdings) {
    holdings.persist(
        connection.spark.isLocal()
            ? StorageLevel.MEMORY_AND_DISK()
            : StorageLevel.MEMORY_AND_DISK_2());
    holdings.rdd().localCheckpoint();
    return holdings;
  }

  boolean areTogether() {
    return current.getNumPartitions() == 1;
  }

  /** Has a turn played. If that fails or is cancelled, the shards stay as they were. */
  List<ShardPartition.Report> turn(byte[] orders, long quota, boolean together) {
    ExecutorCache.Handle<ShardExpander> tools = workshop;
    int partitions = together ? 1 : count;
    JavaRDD<byte[][]> placed =
        partitions == current.getNumPartitions() ? current : regrouped(partitions);
    JavaRDD<byte[][]> next =
        partitions == 1
            ? placed
                .map(Shards::open)
                .map(
                    holding ->
                        Packed.of(holding.play(tools.value(), orders, holding.sent(), quota)))
            : placed.zipPartitions(
                delivered(),
                (holdings, mail) ->
                    List.<byte[][]>of(
                            Packed.of(
                                open(list(holdings).get(0))
                                    .play(tools.value(), orders, list(mail), quota)))
                        .iterator());
    boolean copied = connection.spark.isLocal() || turnsSinceCopy + 1 == TURNS_BETWEEN_COPIES;
    JavaRDD<byte[][]> kept =
        copied ? keep(connection, next) : next.persist(StorageLevel.MEMORY_AND_DISK());
    List<ShardPartition.Report> reports =
        collect(kept.map(holding -> Objects.requireNonNull(open(holding).report())));
    if (current != copy) {
      current.unpersist(false);
    }
    if (copied) {
      copy.unpersist(false);
      copy = kept;
    }
    current = kept;
    turnsSinceCopy = copied ? 0 : turnsSinceCopy + 1;
    return reports;
  }

  private JavaRDD<byte[][]> regrouped(int partitions) {
    return parts()
        .mapToPair(part -> new Tuple2<>(part.number(), Packed.of(part)))
        .partitionBy(new HashPartitioner(partitions))
        .values()
        .<ShardSnapshot>map(Packed::open)
        .mapPartitions(
            parts ->
                List.<byte[][]>of(Packed.of(new ShardPartition(list(parts), null))).iterator());
  }

  private JavaRDD<MessageBatch> delivered() {
    return current
        .flatMap(holding -> open(holding).sent().iterator())
        .mapToPair(mail -> new Tuple2<>(mail.to(), new Tuple2<>(mail.from(), mail.messages())))
        .partitionBy(new HashPartitioner(count))
        .map(mail -> new MessageBatch(mail._2()._1(), mail._1(), mail._2()._2()));
  }

  JavaRDD<ShardSnapshot> parts() {
    return current.flatMap(holding -> open(holding).parts().iterator());
  }

  /** Something computed from the results of each shard, on the executor that holds it. */
  interface Reading<R> extends Serializable {
    R of(int shard, List<byte[]> results, ShardExpander engine);
  }

  /** In the order of the shards. */
  <R> List<R> read(Reading<R> reading) {
    ExecutorCache.Handle<ShardExpander> tools = workshop;
    int shards = count;
    return collect(
            parts()
                .map(
                    part ->
                        new Tuple2<>(
                            part.number(),
                            tools
                                .value()
                                .use(
                                    bench ->
                                        reading.of(
                                            part.number(),
                                            bench.tool().results(part, shards),
                                            bench.tool())))))
        .stream()
        .sorted(Comparator.comparing(Tuple2::_1))
        .map(Tuple2::_2)
        .toList();
  }

  private static ShardPartition open(byte[][] holding) {
    return Packed.open(holding);
  }

  private static <T> List<T> collect(JavaRDD<T> values) {
    return values.map(Packed::of).collect().stream().<T>map(Packed::open).toList();
  }

  private static <T> List<T> list(Iterator<T> items) {
    List<T> all = new ArrayList<>();
    items.forEachRemaining(all::add);
    return all;
  }

  @Override
  public void close() {
    if (!connection.spark.sc().isStopped()) {
      current.unpersist(false);
      copy.unpersist(false);
    }
  }
}
