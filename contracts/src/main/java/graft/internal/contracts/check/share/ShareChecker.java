package graft.internal.contracts.check.share;

import graft.internal.contracts.check.InputChecker;
import graft.internal.contracts.check.InputLimits;
import graft.internal.contracts.check.Tally;
import graft.internal.contracts.inputs.Bound;
import graft.internal.contracts.inputs.Input;
import graft.internal.contracts.inputs.InputPosition;
import graft.internal.contracts.inputs.Inputs;
import graft.internal.semantics.canon.PortableForms;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.Deadline;
import graft.internal.semantics.store.Checkpoint;
import graft.internal.semantics.store.Encoder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Tries a triple on {@link Share}s, one after another, in one thread. */
public final class ShareChecker {
  private final InputChecker.Factory factory;
  private final @Nullable Bound bound;
  private final Budget job;
  private final PortableForms portable = new PortableForms(List.of());

  /** They keep their compiled plans from call to call, and last as long as {@link #budget}. */
  private final Map<InputLimits, InputChecker> checkers = new HashMap<>();

  private Budget budget;

  /** The bound is {@link Inputs#enumerated}. */
  public ShareChecker(InputChecker.Factory factory, @Nullable Bound bound, Budget job) {
    this.factory = factory;
    this.bound = bound;
    this.job = job;
    budget = job.child();
  }

  /**
   * Takes the shares in order until the time is up. The first input is always finished; a later one
   * is cut off at the timeout, so that it does not hold back what has been found before it.
   */
  public List<Share.Outcome> check(List<Share> shares, BooleanSupplier timeIsUp, Duration timeout) {
    if (budget.stopReason() != null) {
      budget = job.child();
      checkers.clear();
    }
    List<Share.Outcome> outcomes = new ArrayList<>();
    try (TimeSlice slice = new TimeSlice(timeIsUp, timeout)) {
      for (Share share : shares) {
        Share.Outcome outcome = slice.run(share);
        outcomes.add(outcome);
        if (outcome.end() != Share.End.DONE || timeIsUp.getAsBoolean()) {
          break;
        }
      }
    }
    return outcomes;
  }

  private Share.End check(HostGraph graph, Share share, Tally tally) {
    InputChecker.InputResult result;
    try {
      result =
          checkers
              .computeIfAbsent(share.limits(), limits -> factory.create(budget, limits))
              .check(graph, Checkpoint.none());
    } catch (RuntimeException e) {
      checkers.clear();
      job.poll();
      // The scheduler tries a deferred input itself, and so gets the exception with all it holds.
      return budget.stopReason() != null ? Share.End.PAUSED : Share.End.DEFERRED;
    }
    if (result.violation() != null) {
      return Share.End.VIOLATION;
    } else if (Budget.OUT_OF_MEMORY.equals(result.stopReason())
        || (result.stopReason() != null && tally.unfinished() + 1 >= share.patience())) {
      return Share.End.DEFERRED;
    }
    tally.add(result);
    return Share.End.DONE;
  }

  private final class TimeSlice implements AutoCloseable {
    private final long start = System.nanoTime();
    private final BooleanSupplier timeIsUp;
    private final Duration timeout;
    private Share.End end = Share.End.DONE;
    private InputPosition reached = InputPosition.FIRST;

    /** Absent until the first input is finished. */
    private @Nullable Deadline deadline;

    TimeSlice(BooleanSupplier timeIsUp, Duration timeout) {
      this.timeIsUp = timeIsUp;
      this.timeout = timeout;
    }

    Share.Outcome run(Share share) {
      Tally tally = new Tally(factory.program());
      reached = share.to();
      if (bound != null) {
        Inputs.bounded(bound)
            .forEach(job, share.from(), share.to(), input -> offer(input, share, tally));
      }
      for (int i = 0; i < share.graphs().size() && end == Share.End.DONE; i++) {
        InputPosition position = new InputPosition(share.from().choice(0) + i);
        offer(new Input(position, portable.graph(share.graphs().get(i))), share, tally);
      }
      return new Share.Outcome(reached, end, Encoder.bytesOf(tally::save));
    }

    private boolean offer(Input input, Share share, Tally tally) {
      end =
          deadline != null && timeIsUp.getAsBoolean()
              ? Share.End.PAUSED
              : check(input.graph(), share, tally);
      if (deadline == null) {
        deadline =
            budget.stopAfter(
                timeout.minusNanos(System.nanoTime() - start), "its share ran out of time");
      }
      reached = end == Share.End.DONE ? reached : input.position();
      return end == Share.End.DONE;
    }

    @Override
    public void close() {
      if (deadline != null) {
        deadline.close();
      }
    }
  }
}
