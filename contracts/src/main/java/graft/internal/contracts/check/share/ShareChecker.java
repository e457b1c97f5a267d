package graft.internal.contracts.check.share;

import graft.internal.contracts.check.InputChecker;
import graft.internal.contracts.check.InputLimits;
import graft.internal.contracts.check.Tally;
import graft.internal.contracts.inputs.Bound;
import graft.internal.contracts.inputs.Input;
import graft.internal.contracts.inputs.InputPosition;
import graft.internal.contracts.inputs.Inputs;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.semantics.canon.PortableForms;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.store.Checkpoint;
import graft.internal.semantics.store.Encoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Tries a triple on {@link Share}s, one after another, in one thread. */
public final class ShareChecker {
  private final Program program;
  private final @Nullable Bound bound;
  private final MatcherKind matcher;
  private final Budget budget;
  private final Monitor monitor;
  private final PortableForms portable = new PortableForms(List.of());
  private final Map<InputLimits, InputChecker> examiners = new HashMap<>();
  private boolean begun;

  /** The bound is {@link Inputs#enumerated}. The monitor must be this checker's own. */
  public ShareChecker(
      Program program, @Nullable Bound bound, MatcherKind matcher, Budget budget, Monitor monitor) {
    this.program = program;
    this.bound = bound;
    this.matcher = matcher;
    this.budget = budget;
    this.monitor = monitor;
  }

  /**
   * Takes the shares in order until the time is up. The first input is always finished; a later one
   * is dropped once it is overdue, so that it does not hold back what has been found before it.
   */
  public List<Share.Outcome> check(
      List<Share> shares, BooleanSupplier timeIsUp, BooleanSupplier overdue) {
    begun = false;
    List<Share.Outcome> outcomes = new ArrayList<>();
    for (Share share : shares) {
      Share.Outcome outcome = new Attempt(share, timeIsUp, overdue).run();
      outcomes.add(outcome);
      if (outcome.end() != Share.End.DONE || timeIsUp.getAsBoolean()) {
        break;
      }
    }
    return outcomes;
  }

  private final class Attempt {
    private final Share share;
    private final BooleanSupplier timeIsUp;
    private final BooleanSupplier overdue;
    private final Tally tally = new Tally(program);
    private Share.End end = Share.End.DONE;
    private InputPosition reached;

    Attempt(Share share, BooleanSupplier timeIsUp, BooleanSupplier overdue) {
      this.overdue = overdue;
      this.share = share;
      this.timeIsUp = timeIsUp;
      reached = share.to();
    }

    Share.Outcome run() {
      if (bound != null) {
        Inputs.bounded(bound).forEach(budget, share.from(), share.to(), this::offer);
      }
      for (int i = 0; i < share.graphs().size() && end == Share.End.DONE; i++) {
        offer(
            new Input(
                new InputPosition(share.from().choice(0) + i),
                portable.graph(share.graphs().get(i))));
      }
      return new Share.Outcome(reached, end, Encoder.bytesOf(tally::save));
    }

    private boolean offer(Input input) {
      end = begun && timeIsUp.getAsBoolean() ? Share.End.PAUSED : examine(input.graph());
      begun = true;
      reached = end == Share.End.DONE ? reached : input.position();
      return end == Share.End.DONE;
    }

    private Share.End examine(HostGraph graph) {
      InputChecker.InputResult finding;
      try {
        finding =
            examiners
                .computeIfAbsent(
                    share.effort(),
                    effort ->
                        new InputChecker(
                            program,
                            matcher,
                            monitor.fork(),
                            budget.withMaxStates(effort.states()),
                            effort.growth()))
                .examine(graph, begun ? new DeadlineCheckpoint(overdue) : Checkpoint.none());
      } catch (RuntimeException e) {
        // The ledger tries this input itself, and so gets the exception with all that it holds.
        examiners.clear();
        budget.poll();
        return Share.End.EVENT;
      }
      budget.poll();
      if (finding.violation() != null) {
        return Share.End.VIOLATION;
      } else if (DeadlineCheckpoint.REASON.equals(finding.stopReason())) {
        return Share.End.PAUSED;
      } else if (Budget.OUT_OF_MEMORY.equals(finding.stopReason())
          || (finding.stopReason() != null && tally.unfinished() + 1 >= share.patience())) {
        return Share.End.EVENT;
      }
      tally.add(finding);
      return Share.End.DONE;
    }
  }
}
