package graft.internal.cluster;

import graft.internal.contracts.check.TripleResult;
import graft.internal.contracts.inputs.Inputs;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.checkpoint.CheckpointFolder;
import graft.internal.interpreter.remote.Cluster;
import graft.internal.interpreter.remote.RemoteJob;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.explore.Exploration;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.store.Checkpoint;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Explores and checks through one connection to Spark. */
record SparkCluster(SparkConnection connection, Consumer<Diagnostic> warnings) implements Cluster {
  /**
   * How often an exploration starts again, from its checkpoint if it has one, after a breakdown.
   */
  private static final int RESTARTS = 2;

  @Override
  public Exploration explore(
      RemoteJob job,
      Program program,
      HostGraph input,
      Monitor monitor,
      Delivery delivery,
      @Nullable CheckpointFolder checkpoints) {
    for (int restarts = 0; ; restarts++) {
      try (SparkExploration exploration =
          new SparkExploration(connection, job, program, input, checkpoints)) {
        return exploration.run(monitor, delivery, warnings);
      } catch (SparkConnection.ClusterFailure breakdown) {
        String reason = String.valueOf(breakdown.getMessage());
        if (restarts == RESTARTS) {
          throw new LimitReached(reason);
        }
        warnings.accept(new Diagnostic(false, "", 0, 0, reason + "; starting again", null));
      }
    }
  }

  @Override
  public TripleResult check(RemoteJob job, Program program, Inputs inputs, Checkpoint checkpoint) {
    return new SparkCheck(connection, job, program, inputs, checkpoint).run();
  }

  @Override
  public void close() {
    connection.close();
  }
}
