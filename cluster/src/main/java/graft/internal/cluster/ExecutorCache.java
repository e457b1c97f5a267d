package graft.internal.cluster;

import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.remote.RemoteJob;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.program.Program;
import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

  /** Conditions are evaluated by recursion, and Spark's threads have small stacks. */
  private static final long STACK_BYTES = 256L << 20;

  private static final long TICK_MILLIS = 20;

  /** By the identity of what was broadcast, and for as long as Spark keeps that. */
  private static final Map<byte[][], ExecutorCache<?>> OPENED =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Makes a tool, which counts its cross-checks in the monitor. */
  interface Maker<T> extends Serializable {
    T make(Program program, Budget budget, Monitor monitor);
  }

  /** A tool with what it was made from. */
  record Bench<T>(T tool, Budget budget, Monitor monitor) {}

  /** Stands for a workshop in tasks. */
  record Handle<T>(Broadcast<byte[][]> packed) implements Serializable {
    @SuppressWarnings("unchecked")
    ExecutorCache<T> value() {
      return (ExecutorCache<T>) OPENED.computeIfAbsent(packed.value(), Packed::open);
    }
  }

  private record Stock<T>(Program program, Monitor monitor, Queue<Bench<T>> idle) {}

  private final RemoteJob assignment;
  private final Maker<T> maker;
  private transient @Nullable Stock<T> stock;

  ExecutorCache(RemoteJob assignment, Maker<T> maker) {
    this.assignment = assignment;
    this.maker = maker;
  }

  Handle<T> broadcast(JavaSparkContext spark) {
    return new Handle<>(spark.broadcast(Packed.of(this)));
  }

  /**
   * For a Spark task. The work stops when the task is killed; its exceptions are {@link
   * TaskFailure}s.
   */
  <R> R use(Function<Bench<T>, R> work) {
    AtomicReference<@Nullable Budget> running = new AtomicReference<>();
    FutureTask<R> task =
        new FutureTask<>(
            () -> {
              Bench<T> bench = take();
              running.set(bench.budget());
              R result = work.apply(bench);
              // A tool that has thrown may be in mid-step, and one that is stopped stays so.
              if (running.getAndSet(null) != null) {
                stock().idle().add(bench);
              }
              return result;
            });
    Thread thread = new Thread(null, task, "graft-task", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return await(
        task,
        () ->
            Optional.ofNullable(running.getAndSet(null))
                .ifPresent(budget -> budget.stop("the task was killed")));
  }

  private static <R> R await(FutureTask<R> task, Runnable stop) {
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
      if (killed) {
        stop.run();
      }
    }
  }

  private Bench<T> take() {
    Bench<T> idle = stock().idle().poll();
    if (idle != null) {
      return idle;
    }
    Budget budget = assignment.budget();
    Monitor monitor = stock().monitor().fork();
    return new Bench<>(maker.make(stock().program(), budget, monitor), budget, monitor);
  }

  private synchronized Stock<T> stock() {
    if (stock == null) {
      stock =
          new Stock<>(
              assignment.load(), new Monitor(assignment.mode()), new ConcurrentLinkedQueue<>());
    }
    return stock;
  }
}
