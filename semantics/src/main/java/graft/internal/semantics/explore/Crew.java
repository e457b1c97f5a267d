package graft.internal.semantics.explore;

import graft.internal.semantics.program.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Shares a batch of configurations among {@link Worker}s. The caller's thread is the first of them.
 */
final class Crew {
  /** The least share, in bytes of graphs, for which waking a thread pays. */
  private static final int SHARE = 512;

  private static final long STACK_BYTES = 256L << 20;

  private final Settings settings;
  private final List<Worker> workers = new ArrayList<>();
  private @Nullable ExecutorService pool;

  /** The expansions of a batch, up to the first one that ended in an exception. */
  static final class Batch {
    final int[] configurations;
    final Expansion[] expansions;

    /** For each expansion, what {@link Shortcuts#settle} returned. */
    final int[] unsettled;

    private final Frontier frontier;
    private final AtomicInteger next = new AtomicInteger();
    private volatile int finished;
    private @Nullable Throwable failure;

    Batch(int[] configurations, Frontier frontier) {
      this.frontier = frontier;
      unsettled = new int[configurations.length];
      this.configurations = configurations;
      expansions = new Expansion[configurations.length];
      finished = configurations.length;
    }

    int finished() {
      return finished;
    }

    synchronized void rethrow() {
      if (failure instanceof Error error) {
        throw error;
      } else if (failure instanceof RuntimeException exception) {
        throw exception;
      }
    }

    private synchronized void fail(int index, Throwable cause) {
      if (index < finished) {
        finished = index;
        failure = cause;
      }
    }
  }

  Crew(Settings settings) {
    this.settings = settings;
  }

  Worker worker(int index) {
    while (workers.size() <= index) {
      workers.add(new Worker(settings));
    }
    return workers.get(index);
  }

  void expand(Batch batch, long bytes, StateSpace space, long allowedSteps) {
    long hands = Math.min(Math.min(settings.threads(), batch.configurations.length), bytes / SHARE);
    List<CompletableFuture<Void>> others = new ArrayList<>();
    try {
      for (int i = 1; i < hands; i++) {
        Worker worker = worker(i);
        others.add(
            CompletableFuture.runAsync(() -> work(worker, batch, space, allowedSteps), pool()));
      }
      work(worker(0), batch, space, allowedSteps);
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

  private static void work(Worker worker, Batch batch, StateSpace space, long allowedSteps) {
    int index = batch.next.getAndIncrement();
    try {
      worker.successors.use(space.graphs);
      for (; index < batch.finished; index = batch.next.getAndIncrement()) {
        int source = batch.configurations[index];
        Expansion expansion = worker.expand(space, source, allowedSteps);
        batch.expansions[index] = expansion;
        batch.unsettled[index] = Shortcuts.settle(space, batch.frontier, source, expansion);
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
                Thread thread = new Thread(null, task, "graft-explore", STACK_BYTES);
                thread.setDaemon(true);
                return thread;
              });
    }
    return pool;
  }
}
