package graft.internal.semantics.shard;

import graft.internal.semantics.explore.Exploration;
import graft.internal.semantics.explore.Explorer;
import graft.internal.semantics.explore.TraceBuilder;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.run.ContractViolation;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Leads an exploration in shards from round to round, knowing only their {@link RoundStats}: the
 * search, then the way back from a violation, then the search for cycles. Unless a limit is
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
  private RoundCommand.Phase phase = RoundCommand.Phase.SEARCH;
  private boolean opening;
  private int ceiling;
  private long exchanges;
  private long lastExchange = Long.MAX_VALUE;
  private long lastWork = Long.MAX_VALUE;
  private String limit = "";

  /** Whether there is no time left to look for cycles. */
  private boolean hurried;

  /** After the last round of the search. */
  private RoundStats totals = new RoundStats();

  /** The offence, and then the configurations that took the steps before it. */
  private final List<ReportedState> way = new ArrayList<>();

  private long alive;
  private boolean stuck;
  private boolean anyCycle;
  private boolean outermostCycle;

  public Coordinator(ShardExpander engine, int shards) {
    budget = engine.settings.budget();
    nests = engine.flow.retention.nests();
    this.shards = shards;
  }

  public int shards() {
    return shards;
  }

  public boolean isDone() {
    return phase == RoundCommand.Phase.DONE;
  }

  /** If so, work has been dropped, and a later job with higher limits cannot go on from here. */
  public boolean hasMetLimit() {
    return !limit.isEmpty();
  }

  /** Whether it has been told to {@link #stop}. */
  public boolean isHurried() {
    return hurried;
  }

  public String progress() {
    return "states: "
        + totals.get(RoundStats.Count.STATES)
        + ", results: "
        + totals.get(RoundStats.Count.RESULTS);
  }

  RoundCommand order(long quota) {
    long work = totals.get(RoundStats.Count.WORK);
    double statesLeft = (double) budget.maxStates() - totals.get(RoundStats.Count.STATES);
    double nearLimit =
        1 + Math.max(statesLeft * COST_OF_STATE, (double) work / FINEST_ROUND) / shards / 2;
    return new RoundCommand(
        phase,
        opening,
        ceiling,
        (long) Math.min((double) quota, nearLimit),
        budget.maxSteps() - totals.get(RoundStats.Count.STEPS),
        totals.sighting == null ? RoundCommand.NO_BOUND : totals.sighting.bound(),
        work < lastWork && exchanges < lastExchange,
        way.isEmpty() ? 0 : way.get(way.size() - 1).parent());
  }

  /** Takes in a round that the shards have played in several processes. */
  public void exchanged(RoundStats census) {
    exchanges++;
    absorb(census);
  }

  void absorb(RoundStats census) {
    opening = false;
    stuck |= census.get(RoundStats.Count.STUCK) > 0;
    boolean quiet = census.get(RoundStats.Count.SENT) == 0;
    switch (phase) {
      case SEARCH -> searched(census, quiet);
      case TRACE -> trace(Objects.requireNonNull(census.sighting));
      case MARK_ALL, MARK_OUTERMOST -> {
        if (quiet) {
          open(RoundCommand.Phase.TRIM);
        }
      }
      case TRIM -> {
        if (quiet) {
          trimmed(census.get(RoundStats.Count.ALIVE));
        }
      }
      case DONE -> {}
    }
  }

  /** Ends the work early. Only the way to a violation that has been seen is still followed. */
  public void stop(String reason) {
    if (isDone()) {
      return;
    }
    limit = hasMetLimit() ? limit : reason;
    hurried = true;
    if (phase == RoundCommand.Phase.SEARCH) {
      endSearch();
    } else if (phase != RoundCommand.Phase.TRACE) {
      open(RoundCommand.Phase.DONE);
    }
  }

  private void searched(RoundStats census, boolean quiet) {
    totals = census;
    if (census.sighting != null && lastWork == Long.MAX_VALUE) {
      lastWork = Explorer.endOfGrace(census.get(RoundStats.Count.WORK));
      lastExchange = exchanges + Math.max(exchanges, LEAST_EXCHANGES);
    }
    if (census.get(RoundStats.Count.STATES) > budget.maxStates()) {
      limit = budget.tooManyStates();
    } else if (census.get(RoundStats.Count.STEPS) > budget.maxSteps()) {
      limit = budget.tooManySteps();
    }
    if (hasMetLimit() || (quiet && census.get(RoundStats.Count.WAITING) == 0)) {
      endSearch();
    } else if (census.get(RoundStats.Count.CUT_SHORT) == 0 && ceiling < RoundCommand.NO_BOUND - 2) {
      ceiling++;
    }
  }

  private void endSearch() {
    ReportedState offence = totals.sighting;
    if (offence == null) {
      seekCycles();
    } else if (offence.kind() == ReportedState.Kind.VIOLATION) {
      trace(offence);
    } else {
      open(RoundCommand.Phase.DONE);
    }
  }

  private void trace(ReportedState next) {
    way.add(next);
    if (next.distance() > 0) {
      open(RoundCommand.Phase.TRACE);
    } else {
      seekCycles();
    }
  }

  private void seekCycles() {
    open(
        hurried || totals.get(RoundStats.Count.ARRIVALS) == 0
            ? RoundCommand.Phase.DONE
            : RoundCommand.Phase.MARK_ALL);
  }

  private void trimmed(long left) {
    // Without sub-computations, every configuration is an outermost one.
    outermostCycle = left > 0 && (!nests || (anyCycle && left == alive));
    anyCycle |= left > 0;
    alive = left;
    open(left == 0 || outermostCycle ? RoundCommand.Phase.DONE : RoundCommand.Phase.MARK_OUTERMOST);
  }

  private void open(RoundCommand.Phase next) {
    phase = next;
    opening = true;
  }

  /** The answer, once it {@link #isDone}. It throws what the offending expansion threw, if any. */
  public Exploration conclude(ShardExpander engine, HostGraph input, List<HostGraph> results) {
    ReportedState offence = totals.sighting;
    ContractViolation violation = way.isEmpty() ? null : retrace(engine, input);
    String reason = hasMetLimit() ? limit : null;
    if (offence != null && violation == null) {
      reason = meetAgain(engine, offence);
    }
    return new Exploration(
        results,
        totals.get(RoundStats.Count.RESULTS),
        totals.get(RoundStats.Count.FAILING) > 0,
        outermostCycle || (stuck && reason == null && violation == null),
        anyCycle,
        totals.get(RoundStats.Count.STATES),
        violation,
        violation == null ? reason : null);
  }

  private ContractViolation retrace(ShardExpander engine, HostGraph input) {
    TraceBuilder retracer = new TraceBuilder(input, engine.settings.matcher());
    for (int i = way.size() - 1; i > 0; i--) {
      retracer.follow(
          engine.flow.point(way.get(i).point()), engine.portable.graph(way.get(i - 1).form()));
    }
    return retracer.violation(engine.flow.point(way.get(0).point()));
  }

  /** Returns the reason if the exception is a limit. */
  private static String meetAgain(ShardExpander engine, ReportedState offence) {
    try {
      engine.expand(
          engine.flow.point(offence.point()),
          offence.form(),
          0,
          offence.form().length,
          Long.MAX_VALUE);
    } catch (LimitReached limit) {
      return limit.reason();
    }
    throw new IllegalStateException("a shard failed on a state that gives no failure here");
  }

  @Override
  public void save(Encoder out) {
    for (long count :
        new long[] {shards, phase.ordinal(), ceiling, exchanges, lastExchange, lastWork, alive}) {
      out.count(count);
    }
    List.of(opening, hurried, stuck, anyCycle, outermostCycle).forEach(out::flag);
    out.text(limit);
    totals.save(out);
    out.count(way.size());
    way.forEach(sighting -> ReportedState.write(sighting, out));
  }

  /** Replaces all that it knows, so it need not be new. */
  @Override
  public void restore(Decoder in) {
    shards = in.index();
    phase = RoundCommand.Phase.values()[in.index()];
    ceiling = in.index();
    exchanges = in.count();
    lastExchange = in.count();
    lastWork = in.count();
    alive = in.count();
    opening = in.flag();
    hurried = in.flag();
    stuck = in.flag();
    anyCycle = in.flag();
    outermostCycle = in.flag();
    limit = in.text();
    totals = new RoundStats();
    totals.restore(in);
    way.clear();
    for (int left = in.index(); left > 0; left--) {
      way.add(Objects.requireNonNull(ReportedState.read(in)));
    }
  }
}
