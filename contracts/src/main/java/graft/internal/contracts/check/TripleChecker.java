package graft.internal.contracts.check;

import graft.internal.contracts.inputs.Input;
import graft.internal.contracts.inputs.InputPosition;
import graft.internal.contracts.inputs.Inputs;
import graft.internal.contracts.monitor.GraphShrinker;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.run.ContractViolation;
import graft.internal.semantics.store.Checkpoint;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Tries a triple on all executions from each of some inputs. The result, counts included, is that
 * of trying them one by one up to the first counterexample, whatever the number of threads.
 */
public final class TripleChecker {
  /** How many inputs for each thread may be under way, so that a slow one holds up no other. */
  private static final int WINDOW = 64;

  private final InputChecker.Factory factory;
  private final int threads;
  private final Budget budget;

  /** Mode {@code OFF} is taken as {@code ON}: with no contract checked, every triple would hold. */
  public TripleChecker(
      Program program, MatcherKind matcher, int threads, Budget budget, Monitor.Mode mode) {
    this(
        new InputChecker.Factory(
            program, matcher, new Monitor(mode == Monitor.Mode.OFF ? Monitor.Mode.ON : mode)),
        threads,
        budget);
  }

  public TripleChecker(InputChecker.Factory factory, int threads, Budget budget) {
    this.factory = factory;
    this.threads = threads;
    this.budget = budget;
  }

  /**
   * Throws {@code Disagreement} if the cross-check fails, and {@link Overflow} if the program or a
   * contract overflows, on an input before the first counterexample.
   */
  public TripleResult check(Inputs inputs) {
    return check(inputs, Checkpoint.none());
  }

  /** Goes on from the checkpoint, if it has one, and saves there. Shrinking is not saved. */
  public TripleResult check(Inputs inputs, Checkpoint checkpoint) {
    Tally tally = new Tally(factory.program());
    budget.reportProgress(tally::progress);
    perform(tally, checkpoint, job -> job.tryAll(inputs));
    return conclude(tally, inputs);
  }

  /** Shrinks a random counterexample. */
  public TripleResult conclude(Tally tally, Inputs inputs) {
    ContractViolation violation = tally.violation();
    if (violation != null && inputs.kind() == Inputs.Kind.RANDOM && budget.stopReason() == null) {
      perform(tally, Checkpoint.none(), job -> job.shrink(violation, inputs));
    }
    return tally.result(inputs.kind(), budget.maxStates() == Long.MAX_VALUE);
  }

  private void perform(Tally tally, Checkpoint checkpoint, Consumer<Job> work) {
    try (Job job = new Job(tally, checkpoint)) {
      work.accept(job);
    } catch (LimitReached stopped) {
      tally.stop(stopped.reason());
    } catch (OutOfMemoryError exhausted) {
      tally.stop(Budget.OUT_OF_MEMORY);
    }
  }

  /** One pass over inputs. */
  private final class Job implements AutoCloseable {
    private final Tally tally;
    private final CheckProgress progress;
    private final InputPosition start;
    private InputCheckerPool pool;

    Job(Tally tally, Checkpoint checkpoint) {
      this.tally = tally;
      progress = new CheckProgress(checkpoint, tally);
      start = progress.resume();
      pool = newPool();
    }

    @Override
    public void close() {
      pool.close();
    }

    void tryAll(Inputs inputs) {
      try {
        inputs.forEach(
            budget,
            start,
            InputPosition.END,
            input -> {
              budget.poll();
              pool.submit(input);
              return takeUntil((long) WINDOW * threads);
            });
        if (tally.violation() == null && takeUntil(0)) {
          progress.finish();
        }
      } catch (LimitReached stopped) {
        progress.flush();
        salvage();
        throw stopped;
      }
    }

    /** What has been found by now is still reported, even behind an input that is not finished. */
    private void salvage() {
      boolean inTurn = true;
      while (tally.violation() == null && !pool.waiting().isEmpty()) {
        InputChecker.InputResult result = finished(inTurn);
        if (result == null) {
          pool.skip();
          tally.passOver();
          inTurn = false;
        } else {
          tally.add(result);
        }
      }
    }

    /** Takes the oldest result if there is one. An overflow out of turn decides nothing. */
    private InputChecker.@Nullable InputResult finished(boolean inTurn) {
      try {
        return pool.hasResult() ? pool.take().result() : null;
      } catch (LimitReached cutOff) {
        return null;
      } catch (Overflow overflow) {
        if (inTurn) {
          throw overflow;
        }
        return null;
      }
    }

    /** Takes results until few enough inputs are waiting; false once there is a counterexample. */
    private boolean takeUntil(long waiting) {
      while (pool.waiting().size() > waiting || pool.hasResult()) {
        Input input = pool.waiting().element();
        InputCheckerPool.Checked checked = pool.take();
        if (checked.result().violation() != null) {
          // Saved without it, so that a job that goes on finds it again.
          progress.flush();
        }
        tally.add(checked.result());
        if (tally.violation() != null) {
          return false;
        }
        progress.passed(input, checked.checkpoint());
        adjustLimits();
      }
      return true;
    }

    /** Inputs that were started with other limits start again, so that timing decides nothing. */
    private void adjustLimits() {
      if (tally.unfinished() > 0
          && !pool.limits.equals(InputLimits.after(tally.unfinished(), budget))) {
        List<Input> waiting = List.copyOf(pool.waiting());
        pool.close();
        pool = newPool();
        waiting.forEach(pool::submit);
      }
    }

    void shrink(ContractViolation found, Inputs inputs) {
      GraphShrinker.shrink(
          found.trace().input(),
          inputs::labels,
          smaller -> {
            budget.poll();
            pool.submit(new Input(InputPosition.FIRST, smaller));
            ContractViolation violation;
            try {
              violation = pool.take().result().violation();
            } catch (Overflow overflow) {
              pool.skip();
              return false;
            }
            if (violation == null || !sameClause(violation.contract(), found.contract())) {
              return false;
            }
            tally.replace(violation);
            return true;
          });
    }

    private InputCheckerPool newPool() {
      return new InputCheckerPool(factory, threads, budget, tally.nextLimits(budget), progress);
    }
  }

  private static boolean sameClause(Contract first, Contract second) {
    return first.kind() == second.kind() && first.location().equals(second.location());
  }
}
