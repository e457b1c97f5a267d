package graft.internal.contracts.check;

import graft.internal.contracts.monitor.Monitor;
import graft.internal.contracts.monitor.Shrinker;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.program.Violation;
import java.util.List;
import java.util.Objects;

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

  /** Throws {@code Disagreement} if the cross-check fails. */
  public TripleResult check(Inputs inputs) {
    Tally tally = new Tally(program);
    budget.reportProgress(tally::progress);
    Job job = new Job(tally);
    try {
      job.tryAll(inputs);
      Violation violation = tally.violation();
      if (violation != null && inputs.kind() == Inputs.Kind.RANDOM) {
        job.shrink(violation);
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
      } catch (LimitReached stopped) {
        // What has been found by now is still reported.
        while (tally.violation() == null && crew.hasFinding()) {
          tally.add(crew.take());
        }
        throw stopped;
      }
      takeUntil(0);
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

    void shrink(Violation found) {
      crew.close();
      crew = newCrew();
      Shrinker.shrink(
          found.trace().input(),
          smaller -> {
            budget.poll();
            crew.submit(smaller);
            Violation violation = crew.take().violation();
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
