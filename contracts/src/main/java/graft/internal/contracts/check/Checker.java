package graft.internal.contracts.check;

import graft.internal.contracts.monitor.Monitor;
import graft.internal.contracts.monitor.Shrinker;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.program.Violation;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tries a triple on all executions from each of some inputs. The result, counts included, is that
 * of trying them one by one up to the first counterexample, whatever the number of threads.
 */
public final class Checker {
  /** How many inputs for each thread may be under way, so that a slow one holds up no other. */
  private static final int WINDOW = 64;

  private final Program program;
  private final MatcherKind matcher;
  private final int threads;
  private final Budget budget;
  private final Monitor monitor;

  /** Mode {@code OFF} is taken as {@code ON}: with no contract checked, every triple would hold. */
  public Checker(
      Program program, MatcherKind matcher, int threads, Budget budget, Monitor.Mode mode) {
    this.program = program;
    this.matcher = matcher;
    this.threads = threads;
    this.budget = budget;
    monitor = new Monitor(mode == Monitor.Mode.OFF ? Monitor.Mode.ON : mode);
  }

  /**
   * Throws {@code Disagreement} if the cross-check fails, and {@link Overflow} if the program or a
   * contract overflows, on an input before the first counterexample.
   */
  public TripleResult check(Inputs inputs) {
    Tally tally = new Tally(program);
    budget.reportProgress(tally::progress);
    Job job = new Job(tally);
    try {
      job.tryAll(inputs);
      Violation violation = tally.violation();
      if (violation != null && inputs.kind() == Inputs.Kind.RANDOM) {
        job.shrink(violation, inputs);
      }
    } catch (LimitReached stopped) {
      tally.stop(stopped.reason());
    } catch (OutOfMemoryError exhausted) {
      tally.stop(Budget.OUT_OF_MEMORY);
    } finally {
      job.crew.close();
    }
    return tally.result(inputs.kind(), budget.maxStates() == Long.MAX_VALUE);
  }

  /** One call of {@link #check}. */
  private final class Job {
    private final Tally tally;
    private Effort effort = Objects.requireNonNull(Effort.after(0, budget));
    private Crew crew = newCrew();

    Job(Tally tally) {
      this.tally = tally;
    }

    void tryAll(Inputs inputs) {
      try {
        inputs.forEach(
            budget,
            input -> {
              budget.poll();
              crew.submit(input);
              return takeUntil((long) WINDOW * threads);
            });
        takeUntil(0);
      } catch (LimitReached stopped) {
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
        Examiner.Finding finding = finished();
        if (finding == null) {
          crew.skip();
          tally.passOver();
        } else {
          tally.add(finding);
        }
      }
    }

    /** Takes the oldest finding if there is one. A failure out of turn decides nothing. */
    private Examiner.@Nullable Finding finished() {
      try {
        return crew.hasFinding() ? crew.take() : null;
      } catch (Overflow | LimitReached outOfTurn) {
        return null;
      }
    }

    /** Takes findings until few enough inputs are waiting; false once there is a counterexample. */
    private boolean takeUntil(long waiting) {
      while (tally.violation() == null && (crew.waiting().size() > waiting || crew.hasFinding())) {
        Examiner.Finding finding = crew.take();
        tally.add(finding);
        if (finding.violation() == null && finding.stopReason() != null) {
          adjustEffort();
        }
      }
      return tally.violation() == null;
    }

    /** Inputs that were started with another effort start again, so that timing decides nothing. */
    private void adjustEffort() {
      Effort next = Effort.after(tally.unfinished(), budget);
      if (next == null) {
        crew.close();
        throw new LimitReached("gave up after " + tally.describeUnfinished());
      } else if (!next.equals(effort)) {
        effort = next;
        List<HostGraph> waiting = List.copyOf(crew.waiting());
        crew.close();
        crew = newCrew();
        waiting.forEach(crew::submit);
      }
    }

    void shrink(Violation found, Inputs inputs) {
      crew.close();
      crew = newCrew();
      Shrinker.shrink(
          found.trace().input(),
          inputs::labels,
          smaller -> {
            budget.poll();
            crew.submit(smaller);
            Violation violation;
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

    private Crew newCrew() {
      return new Crew(program, matcher, threads, budget, monitor, effort);
    }
  }

  private static boolean sameClause(Contract first, Contract second) {
    return first.kind() == second.kind() && first.location().equals(second.location());
  }
}
