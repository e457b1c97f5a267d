package graft.internal.contracts.check;

import graft.internal.contracts.inputs.Input;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LargeStack;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.store.Checkpoint;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Threads that check inputs within the same limits. Results are taken in the inputs' order. */
final class InputCheckerPool implements AutoCloseable {
  private static final long POLL_MILLISECONDS = 20;

  /** An input's result, and the checkpoint of its exploration. */
  record Checked(InputChecker.InputResult result, Checkpoint checkpoint) {}

  final InputLimits limits;
  private final InputChecker.Factory factory;
  private final Budget budget;
  private final CheckProgress progress;
  private final ExecutorService pool;
  private final Map<Thread, InputChecker> checkers = new ConcurrentHashMap<>();
  private final Deque<Input> inputs = new ArrayDeque<>();
  private final Deque<Future<Checked>> results = new ArrayDeque<>();

  InputCheckerPool(
      InputChecker.Factory factory,
      int threads,
      Budget job,
      InputLimits limits,
      CheckProgress progress) {
    this.factory = factory;
    this.limits = limits;
    this.progress = progress;
    budget = job.child();
    pool = Executors.newFixedThreadPool(threads, work -> LargeStack.thread("graft-check", work));
  }

  void submit(Input input) {
    inputs.add(input);
    results.add(pool.submit(() -> check(input.graph(), progress.of(input, limits))));
  }

  private Checked check(HostGraph input, Checkpoint checkpoint) {
    InputChecker checker =
        checkers.computeIfAbsent(Thread.currentThread(), unused -> factory.create(budget, limits));
    try {
      return new Checked(checker.check(input, checkpoint), checkpoint);
    } catch (Overflow overflow) {
      // It may have stopped in the middle of a step, or been cut off before a nearer violation.
      checkers.remove(Thread.currentThread());
      budget.poll();
      throw overflow;
    }
  }

  /** The inputs whose results have not been taken, oldest first. */
  Deque<Input> waiting() {
    return inputs;
  }

  boolean hasResult() {
    return !results.isEmpty() && results.element().isDone();
  }

  /** Gives up the oldest input, whether it is finished or not. */
  void skip() {
    inputs.remove();
    results.remove();
  }

  /** Waits for the oldest result. If its thread threw, so does this, and the input stays. */
  Checked take() {
    while (true) {
      try {
        Checked checked = results.element().get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        skip();
        return checked;
      } catch (TimeoutException notYet) {
        budget.poll();
        progress.saveIfDue();
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new LimitReached("it was interrupted");
      } catch (ExecutionException failed) {
        if (failed.getCause() instanceof Error error) {
          throw error;
        }
        throw failed.getCause() instanceof RuntimeException cause
            ? cause
            : new IllegalStateException(failed);
      }
    }
  }

  /** Abandons the inputs that are waiting. */
  @Override
  public void close() {
    budget.stop("the check is over");
    pool.shutdownNow();
    checkers.clear();
    inputs.clear();
    results.clear();
  }
}
