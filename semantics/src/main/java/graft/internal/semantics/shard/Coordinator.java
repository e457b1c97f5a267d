package graft.internal.semantics.shard;

import graft.internal.semantics.explore.Exploration;
import graft.internal.semantics.explore.Explorer;
import graft.internal.semantics.explore.FormTable;
import graft.internal.semantics.explore.TraceBuilder;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.run.ContractViolation;
import graft.internal.semantics.shard.RoundCommand.Phase;
import graft.internal.semantics.shard.RoundStats.Count;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Leads an exploration in shards from round to round, knowing only their {@link RoundStats}: the
 * search, then the path back from a violation, then the search for cycles. Unless a limit is
 * reached, the answer is the {@link Explorer}'s, except that it may be another of several nearest
 * violations. It depends on neither the number of shards nor the quotas.
 */
public final class Coordinator implements Stored {
  /** An exchange between processes costs so much that guards get only this many in their grace. */
  private static final int LEAST_EXCHANGES = 1000;

  /** The least effort for which a step gives a new state. */
  private static final int COST_OF_STATE = 16;

  /**
   * Near the limit of states, rounds shrink until they are this small a part of the work so far.
   */
  private static final int FINEST_ROUND = 64;

  private final Budget budget;
  private final boolean nests;
  private int shards;
  private Phase phase = Phase.SEARCH;
  private boolean startsPhase;
  private int ceiling;
  private long exchanges;
  private long graceEndExchange = Long.MAX_VALUE;
  private long graceEndWork = Long.MAX_VALUE;
  private String limit = "";

  /** Whether there is no time left to search for cycles. */
  private boolean stopped;

  /** After the last round of the search. */
  private RoundStats totals = new RoundStats();

  /** The violation, and then the configurations that took the steps before it. */
  private final List<ReportedState> trace = new ArrayList<>();

  private long alive;
  private boolean stuck;
  private boolean anyCycle;
  private boolean outermostCycle;

  public Coordinator(ShardExpander expander, int shards) {
    budget = expander.settings.budget();
    nests = expander.flow.storage.nests();
    this.shards = shards;
  }

  public int shards() {
    return shards;
  }

  public boolean isDone() {
    return phase == Phase.DONE;
  }

  /** If so, work has been dropped, and a later job with higher limits cannot go on from here. */
  public boolean hasMetLimit() {
    return !limit.isEmpty();
  }

  /** Whether it has been told to {@link #stop}. */
  public boolean isStopped() {
    return stopped;
  }

  public String progress() {
    return "states: " + totals.get(Count.STATES) + ", results: " + totals.get(Count.RESULTS);
  }

  RoundCommand command(long quota) {
    long work = totals.get(Count.WORK);
    double statesLeft = (double) budget.maxStates() - totals.get(Count.STATES);
    double nearLimit =
        1 + Math.max(statesLeft * COST_OF_STATE, (double) work / FINEST_ROUND) / shards / 2;
    return new RoundCommand(
        phase,
        startsPhase,
        ceiling,
        (long) Math.min((double) quota, nearLimit),
        budget.maxSteps() - totals.get(Count.STEPS),
        totals.reported == null ? RoundCommand.NO_BOUND : totals.reported.bound(),
        work < graceEndWork && exchanges < graceEndExchange,
        trace.isEmpty() ? 0 : trace.get(trace.size() - 1).parent());
  }

  /** Takes in a round that the shards have run in several processes. */
  public void afterExchange(RoundStats stats) {
    exchanges++;
    advance(stats);
  }

  void advance(RoundStats stats) {
    startsPhase = false;
    stuck |= stats.get(Count.STUCK) > 0;
    boolean quiet = stats.get(Count.SENT) == 0;
    switch (phase) {
      case SEARCH -> searched(stats, quiet);
      case TRACE -> trace(Objects.requireNonNull(stats.reported));
      case MARK_ALL, MARK_OUTERMOST -> {
        if (quiet) {
          startPhase(Phase.TRIM);
        }
      }
      case TRIM -> {
        if (quiet) {
          trimmed(stats.get(Count.ALIVE));
        }
      }
      case DONE -> {}
    }
  }

  /** Ends the work early. Only the path to a violation that has been seen is still followed. */
  public void stop(String reason) {
    if (isDone()) {
      return;
    }
    limit = hasMetLimit() ? limit : reason;
    stopped = true;
    if (phase == Phase.SEARCH) {
      endSearch();
    } else if (phase != Phase.TRACE) {
      startPhase(Phase.DONE);
    }
  }

  private void searched(RoundStats stats, boolean quiet) {
    totals = stats;
    if (stats.reported != null && graceEndWork == Long.MAX_VALUE) {
      graceEndWork = Explorer.endOfGrace(stats.get(Count.WORK));
      graceEndExchange = exchanges + Math.max(exchanges, LEAST_EXCHANGES);
    }
    if (stats.get(Count.STATES) > budget.maxStates()) {
      limit = budget.tooManyStates();
    } else if (stats.get(Count.STEPS) > budget.maxSteps()) {
      limit = budget.tooManySteps();
    }
    if (hasMetLimit() || (quiet && stats.get(Count.WAITING) == 0)) {
      endSearch();
    } else if (stats.get(Count.CUT_SHORT) == 0 && ceiling < RoundCommand.NO_BOUND - 2) {
      ceiling++;
    }
  }

  private void endSearch() {
    ReportedState errorState = totals.reported;
    if (errorState == null) {
      startCycleSearch();
    } else if (errorState.kind() == ReportedState.Kind.VIOLATION) {
      trace(errorState);
    } else {
      startPhase(Phase.DONE);
    }
  }

  private void trace(ReportedState next) {
    trace.add(next);
    if (next.distance() > 0) {
      startPhase(Phase.TRACE);
    } else {
      startCycleSearch();
    }
  }

  private void startCycleSearch() {
    startPhase(stopped || totals.get(Count.STORED_MOVES) == 0 ? Phase.DONE : Phase.MARK_ALL);
  }

  private void trimmed(long left) {
    // Without sub-computations, every configuration is an outermost one.
    outermostCycle = left > 0 && (!nests || (anyCycle && left == alive));
    anyCycle |= left > 0;
    alive = left;
    startPhase(left == 0 || outermostCycle ? Phase.DONE : Phase.MARK_OUTERMOST);
  }

  private void startPhase(Phase next) {
    phase = next;
    startsPhase = true;
  }

  /** The answer, once it {@link #isDone}. It throws what the offending expansion threw, if any. */
  public Exploration conclude(ShardExpander expander, HostGraph input, List<HostGraph> results) {
    ReportedState errorState = totals.reported;
    ContractViolation violation = trace.isEmpty() ? null : violation(expander, input);
    String reason = hasMetLimit() ? limit : null;
    if (errorState != null && violation == null) {
      reason = reproduce(expander, errorState);
    }
    return new Exploration(
        results,
        totals.get(Count.RESULTS),
        totals.get(Count.FAILING) > 0,
        outermostCycle || (stuck && reason == null && violation == null),
        anyCycle,
        totals.get(Count.STATES),
        violation,
        violation == null ? reason : null);
  }

  private ContractViolation violation(ShardExpander expander, HostGraph input) {
    TraceBuilder builder = new TraceBuilder(input, expander.settings.matcher());
    for (int i = trace.size() - 1; i > 0; i--) {
      builder.follow(
          expander.flow.point(trace.get(i).point()),
          expander.portable.graph(trace.get(i - 1).form()));
    }
    return builder.violation(expander.flow.point(trace.get(0).point()));
  }

  /** Returns the reason if the exception is a limit. */
  private static String reproduce(ShardExpander expander, ReportedState errorState) {
    FormTable forms = new FormTable();
    int form = forms.intern(errorState.form(), 0, errorState.form().length, 0);
    try {
      expander.expand(expander.flow.point(errorState.point()), forms, form, Long.MAX_VALUE);
    } catch (LimitReached limit) {
      return limit.reason();
    }
    throw new IllegalStateException("a shard failed on a state that gives no failure here");
  }

  @Override
  public void save(Encoder out) {
    for (long count :
        new long[] {
          shards, phase.ordinal(), ceiling, exchanges, graceEndExchange, graceEndWork, alive
        }) {
      out.count(count);
    }
    List.of(startsPhase, stopped, stuck, anyCycle, outermostCycle).forEach(out::flag);
    out.text(limit);
    totals.save(out);
    out.count(trace.size());
    trace.forEach(reported -> ReportedState.write(reported, out));
  }

  /** Replaces all that it knows, so it need not be new. */
  @Override
  public void restore(Decoder in) {
    shards = in.index();
    phase = Phase.values()[in.index()];
    ceiling = in.index();
    exchanges = in.count();
    graceEndExchange = in.count();
    graceEndWork = in.count();
    alive = in.count();
    startsPhase = in.flag();
    stopped = in.flag();
    stuck = in.flag();
    anyCycle = in.flag();
    outermostCycle = in.flag();
    limit = in.text();
    totals = new RoundStats();
    totals.restore(in);
    trace.clear();
    for (int left = in.index(); left > 0; left--) {
      trace.add(Objects.requireNonNull(ReportedState.read(in)));
    }
  }
}
