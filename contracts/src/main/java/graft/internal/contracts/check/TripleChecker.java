package graft.internal.contracts.check;

import graft.internal.contracts.inputs.Input;
import graft.internal.contracts.inputs.InputPosition;
import graft.internal.contracts.inputs.Inputs;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.contracts.monitor.Shrinker;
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

  private final Program program;
  private final MatcherKind matcher;
  private final int threads;
  private final Budget budget;
  private final Monitor monitor;

  /** Mode {@code OFF} is taken as {@code ON}: with no contract checked, every triple would hold. */
  public TripleChecker(
      Program program, MatcherKind matcher, int threads, Budget budget, Monitor.Mode mode) {
    this(
        program,
        matcher,
        threads,
        budget,
        new Monitor(mode == Monitor.Mode.OFF ? Monitor.Mode.ON : mode));
  }

  public TripleChecker(
      Program program, MatcherKind matcher, int threads, Budget budget, Monitor monitor) {
    this.program = program;
    this.matcher = matcher;
    this.threads = threads;
    this.budget = budget;
    this.monitor = monitor;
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
    Tally tally = new Tally(program);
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
    private final CheckProgress bookmark;
    private final InputPosition start;
    private InputLimits effort;
    private InputCheckerPool crew;

    Job(Tally tally, Checkpoint checkpoint) {
      this.tally = tally;
      bookmark = new CheckProgress(checkpoint, tally);
      start = bookmark.resume();
      effort = nextEffort();
      crew = newCrew();
    }

    @Override
    public void close() {
      crew.close();
    }

    void tryAll(Inputs inputs) {
      try {
        inputs.forEach(
            budget,
            start,
            InputPosition.END,
            input -> {
              budget.poll();
              crew.submit(input);
              return takeUntil((long) WINDOW * threads);
            });
        if (takeUntil(0)) {
          bookmark.finish();
        }
      } catch (LimitReached stopped) {
        bookmark.flush();
        salvage();
        throw stopped;
      }
    }

    /** What has been found by now is still reported, even behind an input that is not finished. */
    private void salvage() {
      while (tally.violation() == null && crew.hasFinding()) {
        tally.add(crew.take());
      }
      while (tally.violation() == null && !crew.waiting().isEmpty()) {
        InputChecker.InputResult finding = finished();
        if (finding == null) {
          crew.skip();
          tally.passOver();
        } else {
          tally.add(finding);
        }
      }
    }

    /** Takes the oldest finding if there is one. A failure out of turn decides nothing. */
    private InputChecker.@Nullable InputResult finished() {
      try {
        return crew.hasFinding() ? crew.take() : null;
      } catch (Overflow | LimitReached outOfTurn) {
        return null;
      }
    }

    /** Takes findings until few enough inputs are waiting; false once there is a counterexample. */
    private boolean takeUntil(long waiting) {
      while (tally.violation() == null && (crew.waiting().size() > waiting || crew.hasFinding())) {
        Input input = crew.waiting().element();
        InputChecker.InputResult finding = crew.take();
        if (finding.violation() != null) {
          bookmark.flush();
          tally.add(finding);
        } else {
          tally.add(finding);
          bookmark.passed(input, effort);
          adjustEffort();
        }
      }
      return tally.violation() == null;
    }

    /** Inputs that were started with another effort start again, so that timing decides nothing. */
    private void adjustEffort() {
      if (tally.unfinished() > 0 && !effort.equals(InputLimits.after(tally.unfinished(), budget))) {
        List<Input> waiting = List.copyOf(crew.waiting());
        crew.close();
        effort = nextEffort();
        crew = newCrew();
        waiting.forEach(crew::submit);
      }
    }

    private InputLimits nextEffort() {
      InputLimits next = InputLimits.after(tally.unfinished(), budget);
      if (next == null) {
        throw tally.givingUp();
      }
      return next;
    }

    void shrink(ContractViolation found, Inputs inputs) {
      Shrinker.shrink(
          found.trace().input(),
          inputs::labels,
          smaller -> {
            budget.poll();
            crew.submit(new Input(InputPosition.FIRST, smaller));
            ContractViolation violation;
            try {
              violation = crew.take().violation();
            } catch (Overflow overflow) {
              crew.skip();
              return false;
            }
            if (violation == null || !sameClause(violation.contract(), found.contract())) {
              return false;
            }
            tally.replace(violation);
            return true;
          });
    }

    private InputCheckerPool newCrew() {
      return new InputCheckerPool(program, matcher, threads, budget, monitor, effort, bookmark);
    }
  }

  private static boolean sameClause(Contract first, Contract second) {
    return first.kind() == second.kind() && first.location().equals(second.location());
  }
}
