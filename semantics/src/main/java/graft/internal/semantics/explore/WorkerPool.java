package graft.internal.semantics.explore;

import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.limit.LargeStack;
import graft.internal.semantics.run.Settings;
import graft.internal.semantics.store.Checkpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Shares a batch of configurations among {@link StateExpander}s. The caller's thread is the first
 * of them.
 */
final class WorkerPool {
  /** The least share, in bytes of graphs, for which waking a thread pays. */
  private static final int SHARE = 512;

  private final Settings settings;
  private final List<StateExpander> workers = new ArrayList<>();
  private @Nullable ExecutorService pool;

  WorkerPool(Settings settings) {
    this.settings = settings;
  }

  StateExpander worker(int index) {
    while (workers.size() <= index) {
      workers.add(new StateExpander(settings));
    }
    return workers.get(index);
  }

  /** Returns when the batch is over or the checkpoint is due. */
  void expand(Job job) {
    ExpansionBatch batch = job.batch;
    long bytes = 0;
    for (int i = batch.finished(); i < batch.configurations.length; i++) {
      bytes += job.space.graphs.length(job.space.graph(batch.configurations[i]));
    }
    long threads =
        Math.min(Math.min(settings.threads(), batch.configurations.length), bytes / SHARE);
    worker((int) Math.max(0, threads - 1));
    List<CompletableFuture<Void>> others = new ArrayList<>();
    try {
      for (int i = 1; i < threads; i++) {
        int thread = i;
        others.add(CompletableFuture.runAsync(() -> work(thread, job), pool()));
      }
      work(0, job);
    } finally {
      for (int i = 0; i < others.size(); i++) {
        others.get(i).join();
      }
    }
  }

  /** Ends the threads. Workers that were stopped in mid-step cannot be used again. */
  void shutDown(boolean keepWorkers) {
    if (!keepWorkers) {
      workers.clear();
    }
    if (pool != null) {
      pool.shutdown();
      pool = null;
    }
  }

  /** A batch, with all that its workers read. */
  record Job(
      ExpansionBatch batch,
      StateSpace space,
      Frontier frontier,
      long allowedSteps,
      Checkpoint checkpoint) {
    private void expand(StateExpander worker, int index) {
      int source = batch.configurations[index];
      int form = space.graph(source);
      byte[] arena = space.graphs.arena(form);
      Expansion expansion =
          worker.expand(space.point(source), arena, space.graphs.offset(form), allowedSteps);
      batch.expansions[index] = expansion;
      batch.unfiltered[index] = KnownSuccessorFilter.filter(space, frontier, source, expansion);
      if (expansion.steps() > allowedSteps) {
        batch.unsaveable = true;
      }
    }
  }

  private void work(int thread, Job job) {
    ExpansionBatch batch = job.batch;
    int index = batch.claim();
    if (index < 0) {
      return;
    }
    try {
      workers.get(thread).use(job.space.graphs);
      for (; index >= 0; index = job.checkpoint.isDue() ? -1 : batch.claim()) {
        try {
          job.expand(workers.get(thread), index);
        } catch (Overflow overflow) {
          batch.overflows[index] = overflow;
          batch.unsaveable = true;
          // It may have stopped in the middle of a step.
          workers.set(thread, new StateExpander(settings));
          workers.get(thread).use(job.space.graphs);
        }
      }
    } catch (RuntimeException | Error e) {
      batch.fail(index, e);
    }
  }

  private ExecutorService pool() {
    if (pool == null) {
      pool = Executors.newCachedThreadPool(task -> LargeStack.thread("graft-explore", task));
    }
    return pool;
  }
}
