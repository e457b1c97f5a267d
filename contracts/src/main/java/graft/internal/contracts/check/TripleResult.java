package graft.internal.contracts.check;

import graft.internal.semantics.program.Program;
import graft.internal.semantics.run.ContractViolation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of checking one triple. The counts end with the counterexample, if there is one.
 *
 * @param inputs the non-isomorphic graphs tried that meet {@code requires}
 * @param tried the non-isomorphic graphs tried, whether they meet it or not
 * @param stopReason why the verdict is {@code UNKNOWN}; it completes "stopped: …"
 * @param notes sentences for the user on what was left out
 */
public record TripleResult(
    Program program,
    Verdict verdict,
    long inputs,
    long tried,
    long wlpChecks,
    @Nullable ContractViolation violation,
    @Nullable String stopReason,
    List<String> notes) {}
