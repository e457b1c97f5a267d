package graft.internal.interpreter.remote;

import graft.internal.contracts.check.TripleResult;
import graft.internal.contracts.inputs.Inputs;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.checkpoint.CheckpointFolder;
import graft.internal.interpreter.graphfiles.ResultFolder;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.explore.Exploration;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.store.Checkpoint;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Processes that share an exploration or a check. The module {@code cluster} provides them. */
public interface Cluster extends AutoCloseable {
  /** Found on the class path, so that nothing here depends on Spark. */
  interface Provider {
    /** A master that cannot be used is {@link BadInput}. */
    Cluster connect(
        String master, Budget budget, Consumer<String> log, Consumer<Diagnostic> warnings);
  }

  /**
   * What becomes of the results of an exploration.
   *
   * @param collect whether they come to this process
   */
  record Delivery(boolean collect, @Nullable ResultFolder folder) {}

  static Provider provider() {
    return ServiceLoader.load(Provider.class, Cluster.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    Diagnostic.error(
                        "",
                        "--spark needs the module cluster, which this Graft lacks; ./graft in a checkout of the source builds it")));
  }

  /** The monitor gets the counts of the cross-check. */
  Exploration explore(
      RemoteJob job,
      Program program,
      HostGraph input,
      Monitor monitor,
      Delivery delivery,
      @Nullable CheckpointFolder checkpoints);

  TripleResult check(RemoteJob job, Program program, Inputs inputs, Checkpoint checkpoint);

  @Override
  void close();
}
