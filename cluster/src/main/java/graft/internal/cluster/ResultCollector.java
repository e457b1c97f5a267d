package graft.internal.cluster;

import graft.internal.interpreter.graphfiles.ResultFolder;
import graft.internal.interpreter.remote.Cluster;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.explore.Exploration;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.shard.ShardExpander;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes the results of an exploration from its shards: to the driver, to a folder, or nowhere. */
record ResultCollector(
    SparkConnection connection,
    DistributedShards shards,
    ShardExpander expander,
    Consumer<Diagnostic> warnings) {
  /** A list of more would take the driver many gigabytes. */
  private static final long MOST_COLLECTED = 20_000_000;

  /** If the results cannot be had, the exploration counts as incomplete. */
  Exploration deliver(Exploration found, Cluster.Delivery delivery) {
    if (found.resultCount() == 0) {
      return found;
    }
    try {
      ResultFolder folder = delivery.folder();
      if (folder != null) {
        for (String message : connection.finish(() -> write(folder))) {
          warnings.accept(new Diagnostic(false, folder.path(), 0, 0, message, null));
        }
        folder.requireWritten(found.resultCount());
      }
      return delivery.collect()
          ? with(found, collect(found.resultCount()), found.stopReason())
          : found;
    } catch (LimitReached | SparkConnection.ClusterFailure lost) {
      return with(
          found, List.of(), found.stopReason() != null ? found.stopReason() : lost.getMessage());
    }
  }

  private List<HostGraph> collect(long count) {
    if (count > MOST_COLLECTED) {
      throw new LimitReached("there are too many results to list; give --count or -o FOLDER/");
    }
    List<List<byte[]>> forms = connection.finish(() -> shards.map(ShardExpander::results));
    return expander.graphs(forms.stream().flatMap(List::stream).toList());
  }

  /** Returns each warning once. */
  private List<String> write(ResultFolder folder) {
    List<Integer> counts = shards.map(ShardExpander::resultCount);
    long[] before = new long[counts.size()];
    for (int shard = 1; shard < before.length; shard++) {
      before[shard] = before[shard - 1] + counts.get(shard - 1);
    }
    List<List<String>> messages =
        shards.map(
            (own, snapshot) ->
                folder.write(own.graphs(own.results(snapshot)), before[snapshot.number()]).stream()
                    .map(Diagnostic::message)
                    .toList());
    return messages.stream().flatMap(List::stream).distinct().toList();
  }

  private static Exploration with(
      Exploration found, List<HostGraph> results, @Nullable String stopReason) {
    return new Exploration(
        results,
        found.resultCount(),
        found.fail(),
        found.bottom(),
        found.mayNotTerminate(),
        found.states(),
        found.violation(),
        stopReason);
  }
}
