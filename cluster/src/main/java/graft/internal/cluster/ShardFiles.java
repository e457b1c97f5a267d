package graft.internal.cluster;

import graft.internal.interpreter.checkpoint.CheckpointFile;
import graft.internal.interpreter.checkpoint.CheckpointFolder;
import graft.internal.interpreter.checkpoint.JobIdentity;
import graft.internal.interpreter.graphfiles.ResultFolder;
import graft.internal.interpreter.source.BadInput;
import graft.internal.semantics.shard.ShardSnapshot;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;

/**
 * The shards of a checkpoint, each in a file that its executor writes. The driver's file names
 * their generation, and is replaced only once they are all there.
 */
record ShardFiles(String folder, JobIdentity identity, long generation) implements Serializable {
  private static final String SUFFIX = ".shard";

  void write(JavaRDD<ShardSnapshot> snapshots, int count) {
    snapshots.foreach(
        snapshot ->
            inTask(
                () -> {
                  file(snapshot.number()).write(0, snapshot::write);
                  return snapshot;
                }));
    for (int shard = 0; shard < count; shard++) {
      if (!Files.exists(file(shard).path())) {
        throw ResultFolder.unshared(folder);
      }
    }
  }

  /** For a task. */
  ShardPartition read(int shard) {
    return inTask(
        () -> {
          file(shard).verify();
          ShardSnapshot snapshot = file(shard).read(ShardSnapshot::read);
          if (snapshot.number() != shard) {
            throw file(shard).damaged("it holds another shard");
          }
          return new ShardPartition(List.of(snapshot), null);
        });
  }

  boolean outdates(String name) {
    return name.endsWith(SUFFIX) && !name.startsWith(prefix());
  }

  private String prefix() {
    return Long.toHexString(generation) + "-";
  }

  private CheckpointFile file(int shard) {
    return new CheckpointFile(Path.of(folder, prefix() + shard + SUFFIX), identity);
  }

  private <T> T inTask(Supplier<T> work) {
    try {
      if (!CheckpointFolder.isVisible(Path.of(folder))) {
        throw ResultFolder.unshared(folder);
      }
      return work.get();
    } catch (BadInput | OutOfMemoryError e) {
      throw TaskFailure.of(e);
    }
  }
}
