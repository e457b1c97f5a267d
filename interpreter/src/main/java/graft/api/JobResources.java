package graft.api;

import graft.internal.interpreter.checkpoint.CheckpointFolder;
import graft.internal.interpreter.checkpoint.JobIdentity;
import graft.internal.interpreter.remote.Cluster;
import graft.internal.interpreter.remote.RemoteJob;
import graft.internal.interpreter.syntax.Sources;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.store.Checkpoint;
import graft.internal.semantics.store.Encoder;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The checkpoint folder and the cluster of one call, as far as its options ask for them. */
final class JobResources implements AutoCloseable {
  final @Nullable CheckpointFolder checkpoints;

  private final Job job;
  private final Sources sources;
  private final Cluster.@Nullable Provider provider;
  private @Nullable Cluster cluster;

  /** The command and the input say which job this is; they are used only for a checkpoint. */
  JobResources(Job job, Sources sources, String command, Consumer<Encoder> input) {
    this.job = job;
    this.sources = sources;
    Options.Values values = job.options.values;
    provider = values.spark == null ? null : Cluster.provider();
    if (values.checkpoint == null) {
      checkpoints = null;
      return;
    }
    String contracts =
        values.contracts == Options.Contracts.RATIONED
            ? ""
            : " --contracts " + values.contracts.name().toLowerCase(Locale.ROOT);
    String flags = command + contracts + (provider == null ? "" : " --spark");
    checkpoints =
        CheckpointFolder.open(values.checkpoint, JobIdentity.of(flags, sources::identify, input));
  }

  Checkpoint checkpoint(String name) {
    Checkpoint checkpoint = checkpoints == null ? Checkpoint.none() : checkpoints.checkpoint(name);
    if (checkpoint.exists()) {
      job.log("going on from the checkpoint");
    }
    return checkpoint;
  }

  /** Connects on first use. Null if the work is to be done here. */
  @Nullable Cluster cluster() {
    if (cluster == null && provider != null) {
      cluster =
          provider.connect(
              Objects.requireNonNull(job.options.values.spark),
              job.budget,
              job::log,
              job.options::warn);
    }
    return cluster;
  }

  RemoteJob remoteJob(Program program) {
    return new RemoteJob(
        sources,
        program.name(),
        job.matcher,
        job.options.mode(),
        job.budget.maxSteps(),
        job.budget.maxStates());
  }

  @Override
  public void close() {
    try {
      if (cluster != null) {
        cluster.close();
      }
    } finally {
      if (checkpoints != null) {
        checkpoints.close();
      }
    }
  }
}
