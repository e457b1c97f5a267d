package graft.internal.contracts.check;

import graft.internal.contracts.inputs.Alphabet;
import graft.internal.contracts.inputs.Inputs;
import graft.internal.contracts.monitor.CrossCheckCoverage;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.run.ContractViolation;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sums up the results on the inputs of one triple, in their order. */
public final class Tally implements Stored {
  private final Program program;
  private final CrossCheckCoverage coverage = new CrossCheckCoverage();
  private long tried;
  private long admitted;
  private long unfinished;
  private boolean passedOver;
  private boolean lackedMemory;
  private String firstLimit = "";
  private @Nullable ContractViolation violation;
  private @Nullable String stopReason;

  public Tally(Program program) {
    this.program = program;
  }

  public void add(InputChecker.InputResult result) {
    lackedMemory |= Budget.OUT_OF_MEMORY.equals(result.stopReason());
    tried++;
    admitted += result.admitted() ? 1 : 0;
    result.coverage().moveTo(coverage);
    if (result.violation() != null) {
      violation = result.violation();
    } else if (result.stopReason() != null && unfinished++ == 0) {
      firstLimit = result.stopReason();
    }
  }

  /** Adds the next inputs, among which is no counterexample. */
  public void add(Tally later) {
    tried += later.tried;
    admitted += later.admitted;
    later.coverage.moveTo(coverage);
    firstLimit = unfinished == 0 ? later.firstLimit : firstLimit;
    unfinished += later.unfinished;
  }

  /** Some input was still open when the check stopped. */
  public void passOver() {
    passedOver = true;
  }

  /** The limits for the next input. Throws {@link LimitReached} if it is time to give up. */
  public InputLimits nextLimits(Budget budget) {
    InputLimits next = InputLimits.after(unfinished, budget);
    if (next == null) {
      throw new LimitReached("gave up after " + describeUnfinished());
    }
    return next;
  }

  /** Reports a smaller counterexample instead. */
  void replace(ContractViolation smaller) {
    violation = smaller;
  }

  public void stop(String reason) {
    stopReason = reason;
  }

  @Nullable ContractViolation violation() {
    return violation;
  }

  /** If so it must not be saved, since a job with more memory would come to another tally. */
  public boolean lackedMemory() {
    return lackedMemory;
  }

  public long unfinished() {
    return unfinished;
  }

  private String describeUnfinished() {
    return unfinished == 1
        ? "1 input was not explored to the end (" + firstLimit + ")"
        : unfinished + " inputs were not explored to the end (the first: " + firstLimit + ")";
  }

  public String progress() {
    return program.name() + ": " + tried + " graphs tried, " + admitted + " meet requires";
  }

  TripleResult result(Inputs.Kind kind, boolean defaultLimits) {
    List<String> notes = new ArrayList<>(coverage.notes());
    if (kind != Inputs.Kind.GIVEN && violation == null && Alphabet.of(program).testsFlags()) {
      notes.add(
          "The program tests marks or roots, but no generated input has any. Give such graphs as files.");
    }
    String reason = null;
    Verdict verdict;
    if (violation != null) {
      verdict = Verdict.VIOLATED;
      if (unfinished > 0 && kind == Inputs.Kind.BOUNDED) {
        notes.add("There may be a smaller counterexample: " + describeUnfinished() + ".");
      }
      if (passedOver) {
        notes.add(
            "The counterexample may not be the smallest: the check stopped ("
                + stopReason
                + ") before all earlier inputs were finished.");
      }
    } else if (stopReason != null || unfinished > 0) {
      verdict = Verdict.UNKNOWN;
      reason = stopReason != null ? stopReason : describeUnfinished();
      if (unfinished > 0 && defaultLimits) {
        notes.add(
            "Inputs after the first unfinished one get lower limits. --max-states N gives each input N states, of any size.");
      }
    } else {
      verdict = admitted == 0 ? Verdict.VACUOUS : Verdict.HOLDS;
    }
    return new TripleResult(
        program,
        verdict,
        admitted,
        tried,
        coverage.wlpChecks(),
        violation,
        reason,
        List.copyOf(notes));
  }

  /** A counterexample is not saved: a job that goes on finds it again at once. */
  @Override
  public void save(Encoder out) {
    out.count(tried);
    out.count(admitted);
    out.count(unfinished);
    out.text(firstLimit);
    coverage.save(out);
  }

  @Override
  public void restore(Decoder in) {
    tried = in.count();
    admitted = in.count();
    unfinished = in.count();
    firstLimit = in.text();
    coverage.restore(in);
  }
}
