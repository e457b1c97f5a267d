package graft.internal.cluster;

import graft.internal.contracts.monitor.CrossCheckCoverage;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.checkpoint.CheckpointFolder;
import graft.internal.interpreter.remote.Cluster;
import graft.internal.interpreter.remote.RemoteJob;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.explore.Exploration;
import graft.internal.semantics.explore.KnownLabels;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.run.Settings;
import graft.internal.semantics.shard.Coordinator;
import graft.internal.semantics.shard.RoundStats;
import graft.internal.semantics.shard.ShardExpander;
import graft.internal.semantics.store.Checkpoint;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/** The driver's side of one exploration. It holds the {@link Coordinator}, and never a shard. */
final class SparkExploration implements Stored, AutoCloseable {
  /** More shards than cores spread evenly again after a loss, but send more messages. */
  private static final int SHARDS_FOR_EACH_CORE = 2;

  private final SparkConnection connection;
  private final HostGraph input;
  private final @Nullable CheckpointFolder folder;
  private final Checkpoint checkpoint;
  private final ExecutorCache<ShardExpander> cache;

  /** For the first message, the trace, and the exception of an error state. */
  private final ShardExpander expander;

  private final Coordinator coordinator;
  private final CrossCheckCoverage coverage = new CrossCheckCoverage();
  private @Nullable DistributedShards shards;
  private long generation;
  private volatile String progress = "";

  SparkExploration(
      SparkConnection connection,
      RemoteJob job,
      Program program,
      HostGraph input,
      @Nullable CheckpointFolder folder) {
    this.connection = connection;
    this.input = input;
    this.folder = folder;
    checkpoint = folder == null ? Checkpoint.none() : folder.checkpoint("explore");
    List<Label> labels = KnownLabels.of(program, input);
    MatcherKind matcher = job.matcher();
    expander =
        new ShardExpander(
            program, labels, new Settings(matcher, 1, connection.budget, new Monitor(job.mode())));
    byte[] known = Encoder.bytesOf(out -> out.labels(labels));
    cache =
        new ExecutorCache<>(
            job,
            (loaded, budget, monitor) ->
                new ShardExpander(
                    loaded,
                    new Decoder(known).labels(),
                    new Settings(matcher, 1, budget, monitor)));
    int count = connection.setting("spark.graft.shards", SHARDS_FOR_EACH_CORE * connection.cores());
    coordinator = new Coordinator(expander, count);
  }

  Exploration run(Monitor monitor, Cluster.Delivery delivery, Consumer<Diagnostic> warnings) {
    boolean resumed = checkpoint.restore(this);
    if (resumed) {
      connection.log.accept("going on from the checkpoint");
    }
    DistributedShards started;
    try {
      started =
          connection.run(
              () ->
                  new DistributedShards(
                      connection, cache, coordinator.shards(), resumed ? saved() : fresh()));
    } catch (LimitReached stopped) {
      return new Exploration(List.of(), 0, false, false, false, 0, null, stopped.reason());
    }
    shards = started;
    connection.budget.reportProgress(() -> progress);
    boolean mayGather = connection.isOn("spark.graft.gather", true);
    search(started, new RoundTuner(connection.cores(), mayGather, started.areTogether()));
    Exploration found = coordinator.conclude(expander, input, List.of());
    Exploration delivered =
        new ResultCollector(connection, started, expander, warnings).deliver(found, delivery);
    coverage.moveTo(monitor.coverage());
    return delivered;
  }

  private JavaRDD<byte[][]> fresh() {
    ShardPartition all = new ShardPartition(expander.start(input, coordinator.shards()), null);
    return connection.spark.parallelize(List.<byte[][]>of(Serialised.of(all)), 1);
  }

  private JavaRDD<byte[][]> saved() {
    ShardFiles files = files();
    List<Integer> numbers = IntStream.range(0, coordinator.shards()).boxed().toList();
    return connection
        .spark
        .parallelize(numbers, numbers.size())
        .map(shard -> Serialised.of(files.read(shard)));
  }

  private void search(DistributedShards started, RoundTuner tuner) {
    int turns = 0;
    long allowedMillis = checkpoint.millisLeft();
    for (; !coordinator.isDone(); turns++) {
      try {
        turn(started, tuner, allowedMillis / 2);
        boolean due =
            coordinator.isDone()
                ? checkpoint.exists()
                : checkpoint.millisLeft() < tuner.lastMillis() * 3 / 2;
        if (due && !coordinator.hasMetLimit()) {
          checkpoint.save(this);
          Objects.requireNonNull(folder).delete(files()::outdates);
          allowedMillis = checkpoint.millisLeft();
        }
      } catch (LimitReached stopped) {
        if (coordinator.isStopped()) {
          throw stopped;
        }
        coordinator.stop(stopped.reason());
      }
    }
    connection.log.accept(
        coordinator.shards()
            + " shards, "
            + turns
            + " turns, "
            + connection.bytesShuffled()
            + " bytes shuffled, "
            + tuner.mostBytes()
            + " bytes held");
  }

  private void turn(DistributedShards started, RoundTuner tuner, long allowedMillis) {
    long start = System.nanoTime();
    byte[] state = Encoder.bytesOf(coordinator::save);
    Supplier<List<ShardPartition.Report>> job =
        () -> started.turn(state, tuner.quota(), tuner.together());
    List<ShardPartition.Report> reports =
        coordinator.isStopped() ? connection.finish(job) : connection.run(job);
    RoundStats stats = new RoundStats();
    for (ShardPartition.Report report : reports) {
      stats.add(report.stats());
      coverage.restore(new Decoder(report.coverage()));
    }
    if (started.areTogether()) {
      coordinator.restore(new Decoder(reports.get(0).coordinator()));
    } else {
      coordinator.afterExchange(stats);
    }
    tuner.observe(reports, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start), allowedMillis);
    progress = coordinator.progress();
    connection.log.accept(progress + (started.areTogether() ? "; the shards lie together" : ""));
  }

  private ShardFiles files() {
    CheckpointFolder place = Objects.requireNonNull(folder);
    return new ShardFiles(place.path().toAbsolutePath().toString(), place.identity(), generation);
  }

  /** Has the executors write a new generation of shards, and then names it. */
  @Override
  public void save(Encoder out) {
    // At random, since the executors of a driver that was killed may still be writing.
    generation = new Random().nextLong();
    ShardFiles files = files();
    connection.run(
        () -> {
          files.write(Objects.requireNonNull(shards).snapshots(), coordinator.shards());
          return files;
        });
    out.number(generation);
    coordinator.save(out);
    coverage.save(out);
  }

  @Override
  public void restore(Decoder in) {
    generation = in.number();
    coordinator.restore(in);
    coverage.restore(in);
  }

  @Override
  public void close() {
    if (shards != null) {
      shards.close();
    }
  }
}
