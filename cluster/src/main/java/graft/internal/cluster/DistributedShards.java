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
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/**
 * The shards of an exploration on the executors: one in each Spark partition, or all in one.
 * Between turns only messages move. A partition is a {@link Serialised} {@link ShardPartition}.
 *
 * <p>Every few turns the shards are copied to a second executor, and their history is cut. After
 * losing an executor, Spark recomputes its turns from that copy.
 */
final class DistributedShards implements AutoCloseable {
  /** Recomputing a turn needs those before it, so the cost of a loss grows with the square. */
  private static final int TURNS_BETWEEN_COPIES = 4;

  private final SparkConnection connection;
  private final ExecutorCache.Handle<ShardExpander> cache;
  private final int count;
  private JavaRDD<byte[][]> current;
  private JavaRDD<byte[][]> copy;
  private int turnsSinceCopy;

  /**
   * Computes the partitions at once, and never again: their source may be gone by then. Only for
   * use within {@link SparkConnection#run}.
   */
  DistributedShards(
      SparkConnection connection,
      ExecutorCache<ShardExpander> cache,
      int count,
      JavaRDD<byte[][]> source) {
    this.connection = connection;
    this.count = count;
    current = keep(source);
    copy = current;
    current.count();
    this.cache = cache.broadcast(connection.spark);
  }

  private JavaRDD<byte[][]> keep(JavaRDD<byte[][]> partitions) {
    partitions.persist(
        connection.spark.isLocal()
            ? StorageLevel.MEMORY_AND_DISK()
            : StorageLevel.MEMORY_AND_DISK_2());
    partitions.rdd().localCheckpoint();
    return partitions;
  }

  boolean areTogether() {
    return current.getNumPartitions() == 1;
  }

  /**
   * Runs a turn, which is a {@code Superstep} in each partition. If that fails or is cancelled, the
   * shards stay as they were.
   */
  List<ShardPartition.Report> turn(byte[] state, long quota, boolean together) {
    ExecutorCache.Handle<ShardExpander> handle = cache;
    int partitions = together ? 1 : count;
    JavaRDD<byte[][]> placed =
        partitions == current.getNumPartitions() ? current : regrouped(partitions);
    JavaRDD<byte[][]> next =
        partitions == 1
            ? placed
                .map(DistributedShards::open)
                .map(all -> Serialised.of(all.run(handle.value(), state, all.sent(), quota)))
            : placed.zipPartitions(
                delivered(),
                (packed, inbox) -> {
                  ShardPartition own = open(list(packed).get(0));
                  return singleton(own.run(handle.value(), state, list(inbox), quota));
                });
    boolean copied = connection.spark.isLocal() || turnsSinceCopy + 1 == TURNS_BETWEEN_COPIES;
    JavaRDD<byte[][]> kept = copied ? keep(next) : next.persist(StorageLevel.MEMORY_AND_DISK());
    List<ShardPartition.Report> reports =
        collect(kept.map(partition -> Objects.requireNonNull(open(partition).report())));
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
    return snapshots()
        .mapToPair(snapshot -> new Tuple2<>(snapshot.number(), Serialised.of(snapshot)))
        .partitionBy(new HashPartitioner(partitions))
        .values()
        .<ShardSnapshot>map(Serialised::open)
        .mapPartitions(snapshots -> singleton(new ShardPartition(list(snapshots), null)));
  }

  private JavaRDD<MessageBatch> delivered() {
    return current
        .flatMap(partition -> open(partition).sent().iterator())
        .mapToPair(batch -> new Tuple2<>(batch.to(), new Tuple2<>(batch.from(), batch.messages())))
        .partitionBy(new HashPartitioner(count))
        .map(batch -> new MessageBatch(batch._2()._1(), batch._1(), batch._2()._2()));
  }

  JavaRDD<ShardSnapshot> snapshots() {
    return current.flatMap(partition -> open(partition).snapshots().iterator());
  }

  /** Something computed from a shard, on the executor that holds it. */
  interface ShardFunction<R> extends Serializable {
    R apply(ShardExpander expander, ShardSnapshot snapshot);
  }

  /** In the order of the shards. */
  <R> List<R> map(ShardFunction<R> function) {
    ExecutorCache.Handle<ShardExpander> handle = cache;
    JavaRDD<Tuple2<Integer, R>> numbered =
        snapshots()
            .map(
                snapshot -> {
                  R value = handle.value().use(lease -> function.apply(lease.tool(), snapshot));
                  return new Tuple2<>(snapshot.number(), value);
                });
    return collect(numbered).stream()
        .sorted(Comparator.comparing(Tuple2::_1))
        .map(Tuple2::_2)
        .toList();
  }

  private static Iterator<byte[][]> singleton(ShardPartition partition) {
    return List.<byte[][]>of(Serialised.of(partition)).iterator();
  }

  private static ShardPartition open(byte[][] partition) {
    return Serialised.open(partition);
  }

  private static <T> List<T> collect(JavaRDD<T> values) {
    return values.map(Serialised::of).collect().stream().<T>map(Serialised::open).toList();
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
