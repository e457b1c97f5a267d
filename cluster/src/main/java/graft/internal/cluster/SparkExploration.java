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
  /** More shards than cores spread evenly again after a loss, but send more mail. */
  private static final int SHARDS_FOR_EACH_CORE = 2;

  private final SparkConnection connection;
  private final HostGraph input;
  private final @Nullable CheckpointFolder folder;
  private final Checkpoint checkpoint;
  private final ExecutorCache<ShardExpander> workshop;

  /** For the first mail, the trace, and the exception of an offence. */
  private final ShardExpander engine;

  private final Coordinator director;
  private final CrossCheckCoverage coverage = new CrossCheckCoverage();
  private @Nullable Shards shards;
  private long generation;
  private volatile String progress = "";

  SparkExploration(
      SparkConnection connection,
      RemoteJob assignment,
      Program program,
      HostGraph input,
      @Nullable CheckpointFolder folder) {
    this.connection = connection;
    this.input = input;
    this.folder = folder;
    checkpoint = folder == null ? Checkpoint.none() : folder.checkpoint("explore");
    List<Label> labels = KnownLabels.of(program, input);
    MatcherKind matcher = assignment.matcher();
    engine =
        new ShardExpander(
            program,
            labels,
            new Settings(matcher, 1, connection.budget, new Monitor(assignment.mode())));
    byte[] known = Encoder.bytesOf(out -> out.labels(labels));
    workshop =
        new ExecutorCache<>(
            assignment,
            (loaded, budget, monitor) ->
                new ShardExpander(
                    loaded,
                    new Decoder(known).labels(),
                    new Settings(matcher, 1, budget, monitor)));
    director =
        new Coordinator(
            engine,
            connection.setting("spark.graft.shards", SHARDS_FOR_EACH_CORE * connection.cores()));
  }

  Exploration run(Monitor monitor, Cluster.Delivery delivery, Consumer<Diagnostic> warnings) {
    boolean resumed = checkpoint.restore(this);
    if (resumed) {
      connection.log.accept("going on from the checkpoint");
    }
    Shards started;
    try {
      started =
          Shards.of(connection, workshop, director.shards(), resumed ? this::saved : this::fresh);
    } catch (LimitReached stopped) {
      return new Exploration(List.of(), 0, false, false, false, 0, null, stopped.reason());
    }
    shards = started;
    connection.budget.reportProgress(() -> progress);
    search(
        started,
        new RoundTuner(
            connection.cores(),
            connection.isOn("spark.graft.gather", true),
            started.areTogether()));
    Exploration found = director.conclude(engine, input, List.of());
    Exploration delivered =
        new ResultCollector(connection, started, engine, warnings).deliver(found, delivery);
    coverage.moveTo(monitor.coverage());
    return delivered;
  }

  private JavaRDD<byte[][]> fresh() {
    return connection.spark.parallelize(
        List.<byte[][]>of(
            Packed.of(new ShardPartition(engine.start(input, director.shards()), null))),
        1);
  }

  private JavaRDD<byte[][]> saved() {
    ShardFiles files = ShardFiles.of(Objects.requireNonNull(folder), generation);
    return connection
        .spark
        .parallelize(IntStream.range(0, director.shards()).boxed().toList(), director.shards())
        .map(shard -> Packed.of(files.read(shard)));
  }

  private void search(Shards started, RoundTuner pace) {
    int turns = 0;
    long allowedMillis = checkpoint.millisLeft();
    for (; !director.isDone(); turns++) {
      try {
        turn(started, pace, allowedMillis / 2);
        boolean due =
            director.isDone()
                ? checkpoint.exists()
                : checkpoint.millisLeft() < pace.lastMillis() * 3 / 2;
        if (due && !director.hasMetLimit()) {
          save(started);
          allowedMillis = checkpoint.millisLeft();
        }
      } catch (LimitReached stopped) {
        if (director.isHurried()) {
          throw stopped;
        }
        director.stop(stopped.reason());
      }
    }
    connection.log.accept(
        director.shards()
            + " shards, "
            + turns
            + " turns, "
            + connection.bytesShuffled()
            + " bytes shuffled, "
            + pace.mostBytes()
            + " bytes held");
  }

  private void turn(Shards started, RoundTuner pace, long allowedMillis) {
    long start = System.nanoTime();
    byte[] orders = Encoder.bytesOf(director::save);
    Supplier<List<ShardPartition.Report>> job =
        () -> started.turn(orders, pace.quota(), pace.together());
    List<ShardPartition.Report> reports =
        director.isHurried() ? connection.finish(job) : connection.run(job);
    RoundStats census = new RoundStats();
    for (ShardPartition.Report report : reports) {
      census.add(report.census());
      coverage.restore(new Decoder(report.coverage()));
    }
    if (started.areTogether()) {
      director.restore(new Decoder(reports.get(0).director()));
    } else {
      director.exchanged(census);
    }
    pace.observe(reports, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start), allowedMillis);
    progress = director.progress();
    connection.log.accept(progress + (started.areTogether() ? "; the shards lie together" : ""));
  }

  private void save(Shards started) {
    CheckpointFolder place = Objects.requireNonNull(folder);
    // At random, since the executors of a driver that was killed may still be writing.
    ShardFiles files = ShardFiles.of(place, new Random().nextLong());
    checkpoint.save(
        new Stored() {
          @Override
          public void save(Encoder out) {
            connection.run(
                () -> {
                  files.write(started.parts(), director.shards());
                  return files;
                });
            generation = files.generation();
            SparkExploration.this.save(out);
          }

          @Override
          public void restore(Decoder in) {
            SparkExploration.this.restore(in);
          }
        });
    place.delete(files::outdates);
  }

  @Override
  public void save(Encoder out) {
    out.number(generation);
    director.save(out);
    coverage.save(out);
  }

  @Override
  public void restore(Decoder in) {
    generation = in.number();
    director.restore(in);
    coverage.restore(in);
  }

  @Override
  public void close() {
    if (shards != null) {
      shards.close();
    }
  }
}
