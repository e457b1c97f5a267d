package graft.internal.interpreter.report;

import com.fasterxml.jackson.core.JsonGenerator;
import graft.internal.contracts.inputs.Bound;
import graft.internal.contracts.monitor.ExplainedViolation;
import graft.internal.contracts.proof.InductionCounterexample;
import graft.internal.contracts.proof.ProofResult;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code prove}: the verdicts, and then the proof of each triple or why there is
 * none.
 *
 * @param constraints the names that the file has given away
 */
public record ProveReport(
    Bound bound, Set<String> constraints, List<Triple> triples, List<String> notes)
    implements Answer {
  /**
   * The result for one program, with what explains a refutation.
   *
   * @param explained for a false triple
   * @param induction for an invariant that is too weak
   */
  public record Triple(
      ProofResult result,
      @Nullable ExplainedViolation explained,
      @Nullable InductionCounterexample induction) {
    public static Triple of(ProofResult result, MatcherKind matcher, Budget budget) {
      return new Triple(
          result,
          result.refutation() instanceof ProofResult.FalseTriple wrong
              ? ExplainedViolation.of(wrong.violation(), matcher, budget)
              : null,
          result.refutation() instanceof ProofResult.WeakInvariant weak
              ? InductionCounterexample.of(weak, matcher, budget)
              : null);
    }

    /** The verdict as a line for people. */
    public String headline() {
      return Phrases.name(result.program().name())
          + ": "
          + switch (result.verdict()) {
            case PROVED -> "proved for all graphs";
            case BOUNDED ->
                "bounded: not proved, but no side condition has a counterexample within the bound";
            case REFUTED ->
                explained != null
                    ? "refuted: the triple is false"
                    : "refuted: an invariant is too weak";
            case UNKNOWN ->
                "unknown: "
                    + Phrases.incomplete(Diagnostic.printable(String.valueOf(result.stopReason())));
          };
    }
  }

  @Override
  public @Nullable String stopReason() {
    for (Triple triple : triples) {
      if (triple.result().stopReason() != null) {
        return triple.result().stopReason();
      }
    }
    return null;
  }

  @Override
  public void text(PrintStream out, boolean brief) {
    summary(out);
    for (Triple triple : triples) {
      new ProofText(triple, abbreviations(Abbreviations.Medium.TEXT, triple), out).write();
    }
  }

  /** The bound is left out where no verdict rests on it. */
  public void summary(PrintStream out) {
    triples.forEach(triple -> out.println(triple.headline()));
    if (triples.stream()
        .anyMatch(
            triple ->
                triple.result().verdict() == ProofResult.Verdict.BOUNDED
                    || triple.induction() != null)) {
      out.println("bound: every graph of " + CheckReport.describe(bound));
    }
    notes.forEach(note -> out.println("note: " + Diagnostic.printable(note)));
  }

  @Override
  public void json(JsonGenerator json, boolean brief) throws IOException {
    ProofJson.write(this, json);
  }

  public Abbreviations abbreviations(Abbreviations.Medium medium, Triple triple) {
    return new Abbreviations(medium, triple.result().proof(), constraints);
  }
}
