package graft.internal.contracts.check;

import graft.internal.contracts.inputs.Input;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.LabelScope;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Program;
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
import java.util.function.Supplier;

/** Threads that examine inputs with one effort. Findings are taken in the order of their inputs. */
final class InputCheckerPool implements AutoCloseable {
  private static final long STACK_BYTES = 256L << 20;
  private static final long POLL_MILLISECONDS = 20;

  private final Budget job;
  private final Budget own;
  private final ExecutorService pool;
  private final Supplier<InputChecker> newExaminer;
  private final Map<Thread, InputChecker> examiners = new ConcurrentHashMap<>();
  private final InputLimits effort;
  private final CheckProgress bookmark;
  private final Deque<Input> inputs = new ArrayDeque<>();
  private final Deque<Future<InputChecker.InputResult>> findings = new ArrayDeque<>();

  InputCheckerPool(
      Program program,
      MatcherKind matcher,
      int threads,
      Budget job,
      Monitor monitor,
      InputLimits effort,
      CheckProgress bookmark) {
    this.job = job;
    this.effort = effort;
    this.bookmark = bookmark;
    Budget limits = new Budget(job.maxSteps(), effort.states());
    own = limits;
    newExaminer = () -> new InputChecker(program, matcher, monitor.fork(), limits, effort.growth());
    pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(null, LabelScope.shared(work), "graft-check", STACK_BYTES);
              thread.setDaemon(true);
              return thread;
            });
  }

  void submit(Input input) {
    inputs.add(input);
    findings.add(pool.submit(() -> examine(input.graph(), bookmark.of(input, effort))));
  }

  private InputChecker.InputResult examine(HostGraph input, Checkpoint checkpoint) {
    try {
      return examiners
          .computeIfAbsent(Thread.currentThread(), unused -> newExaminer.get())
          .examine(input, checkpoint);
    } catch (Overflow overflow) {
      // It may have stopped in the middle of a step.
      examiners.remove(Thread.currentThread());
      throw overflow;
    }
  }

  /** The inputs whose findings have not been taken, oldest first. */
  Deque<Input> waiting() {
    return inputs;
  }

  boolean hasFinding() {
    return !findings.isEmpty() && findings.element().isDone();
  }

  /** Gives up the oldest input, whether it is finished or not. */
  void skip() {
    inputs.remove();
    findings.remove();
  }

  /** Waits for the oldest finding, and throws what its thread threw. */
  InputChecker.InputResult take() {
    InputChecker.InputResult finding = await(findings.element());
    skip();
    return finding;
  }

  private InputChecker.InputResult await(Future<InputChecker.InputResult> finding) {
    while (true) {
      try {
        return finding.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        job.poll();
        bookmark.saveIfDue();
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
    own.stop("the check is over");
    pool.shutdownNow();
    examiners.clear();
    inputs.clear();
    findings.clear();
  }
}
