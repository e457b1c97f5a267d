package graft.internal.semantics.explore;

import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.graph.LabelScope;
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

  private static final long STACK_BYTES = 256L << 20;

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
  void expand(
      Batch batch, StateSpace space, Frontier frontier, long allowedSteps, Checkpoint checkpoint) {
    long bytes = 0;
    for (int i = batch.finished(); i < batch.configurations.length; i++) {
      bytes += space.graphs.length(space.graph(batch.configurations[i]));
    }
    long hands = Math.min(Math.min(settings.threads(), batch.configurations.length), bytes / SHARE);
    Shift shift = new Shift(batch, space, frontier, allowedSteps, checkpoint);
    worker((int) Math.max(0, hands - 1));
    List<CompletableFuture<Void>> others = new ArrayList<>();
    try {
      for (int i = 1; i < hands; i++) {
        int hand = i;
        others.add(CompletableFuture.runAsync(() -> work(hand, shift), pool()));
      }
      work(0, shift);
    } finally {
      for (int i = 0; i < others.size(); i++) {
        others.get(i).join();
      }
    }
  }

  /** Ends the threads. Workers that were stopped in mid-step cannot be used again. */
  void dismiss(boolean keepWorkers) {
    if (!keepWorkers) {
      workers.clear();
    }
    if (pool != null) {
      pool.shutdown();
      pool = null;
    }
  }

  private record Shift(
      Batch batch, StateSpace space, Frontier frontier, long allowedSteps, Checkpoint checkpoint) {
    void expand(StateExpander worker, int index) {
      int source = batch.configurations[index];
      int form = space.graph(source);
      Expansion expansion =
          worker.expand(
              space.point(source),
              space.graphs.arena(form),
              space.graphs.offset(form),
              allowedSteps);
      batch.expansions[index] = expansion;
      batch.unsettled[index] = KnownSuccessorFilter.settle(space, frontier, source, expansion);
      if (expansion.steps() > allowedSteps) {
        batch.flawed = true;
      }
    }
  }

  private void work(int hand, Shift shift) {
    Batch batch = shift.batch;
    int index = batch.claim();
    if (index < 0) {
      return;
    }
    try {
      workers.get(hand).use(shift.space.graphs);
      for (; index >= 0; index = shift.checkpoint.isDue() ? -1 : batch.claim()) {
        try {
          shift.expand(workers.get(hand), index);
        } catch (Overflow overflow) {
          batch.overflows[index] = overflow;
          batch.flawed = true;
          // It may have stopped in the middle of a step.
          workers.set(hand, new StateExpander(settings));
          workers.get(hand).use(shift.space.graphs);
        }
      }
    } catch (RuntimeException | Error e) {
      batch.fail(index, e);
    }
  }

  private ExecutorService pool() {
    if (pool == null) {
      pool =
          Executors.newCachedThreadPool(
              task -> {
                Thread thread =
                    new Thread(null, LabelScope.shared(task), "graft-explore", STACK_BYTES);
                thread.setDaemon(true);
                return thread;
              });
    }
    return pool;
  }
}
