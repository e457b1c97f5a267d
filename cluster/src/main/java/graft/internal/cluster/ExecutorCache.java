package graft.internal.cluster;

import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.remote.RemoteJob;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LargeStack;
import graft.internal.semantics.program.Program;
import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/**
 * The tools of one job on an executor. It is broadcast, so each executor has one copy: it loads the
 * program and builds each precondition once, and tasks take over each other's compiled rules.
 *
 * @param <T> a tool, which one task uses at a time
 */
final class ExecutorCache<T> implements Serializable {
  private static final long serialVersionUID = 1;
  private static final long TICK_MILLIS = 20;

  /** By the identity of what was broadcast, and for as long as Spark keeps that. */
  private static final Map<byte[][], ExecutorCache<?>> OPENED =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Makes a tool, which counts its cross-checks in the monitor. */
  interface ToolFactory<T> extends Serializable {
    T make(Program program, Budget budget, Monitor monitor);
  }

  /** A tool with what it was made from. */
  record Lease<T>(T tool, Budget budget, Monitor monitor) {}

  /** Stands for the cache in tasks. */
  record Handle<T>(Broadcast<byte[][]> packed) implements Serializable {
    @SuppressWarnings("unchecked")
    ExecutorCache<T> value() {
      return (ExecutorCache<T>) OPENED.computeIfAbsent(packed.value(), Serialised::open);
    }
  }

  private record Pool<T>(Program program, Monitor monitor, Queue<Lease<T>> idle) {}

  private final RemoteJob job;
  private final ToolFactory<T> factory;
  private transient @Nullable Pool<T> pool;

  ExecutorCache(RemoteJob job, ToolFactory<T> factory) {
    this.job = job;
    this.factory = factory;
  }

  Handle<T> broadcast(JavaSparkContext spark) {
    return new Handle<>(spark.broadcast(Serialised.of(this)));
  }

  /**
   * For a Spark task. The work stops when the task is killed; its exceptions are {@link
   * TaskFailure}s.
   */
  <R> R use(Function<Lease<T>, R> work) {
    AtomicReference<@Nullable Budget> running = new AtomicReference<>();
    FutureTask<R> task =
        new FutureTask<>(
            () -> {
              Lease<T> lease = take();
              running.set(lease.budget());
              R result = work.apply(lease);
              // A tool that has thrown may be in mid-step, and one that is stopped stays so.
              if (running.getAndSet(null) != null) {
                pool().idle().add(lease);
              }
              return result;
            });
    // Conditions are evaluated by recursion, and Spark's threads have small stacks.
    LargeStack.thread("graft-task", task).start();
    return await(task, running);
  }

  private static <R> R await(FutureTask<R> task, AtomicReference<@Nullable Budget> running) {
    boolean killed = false;
    while (true) {
      try {
        return task.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        killed |= TaskContext.get().isInterrupted();
      } catch (InterruptedException interrupted) {
        killed = true;
      } catch (ExecutionException failed) {
        throw killed
            ? new TaskKilledException()
            : TaskFailure.of(Objects.requireNonNull(failed.getCause()));
      }
      Budget budget = killed ? running.getAndSet(null) : null;
      if (budget != null) {
        budget.stop("the task was killed");
      }
    }
  }

  private Lease<T> take() {
    Lease<T> idle = pool().idle().poll();
    if (idle != null) {
      return idle;
    }
    Budget budget = job.budget();
    Monitor monitor = pool().monitor().fork();
    return new Lease<>(factory.make(pool().program(), budget, monitor), budget, monitor);
  }

  private synchronized Pool<T> pool() {
    if (pool == null) {
      pool = new Pool<>(job.load(), new Monitor(job.mode()), new ConcurrentLinkedQueue<>());
    }
    return pool;
  }
}
