package graft.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of the proofs of triples.
 *
 * @param triples in the order of the file; at least one
 * @param report the whole answer, with the proofs
 */
public record ProveResult(List<ProveResult.Triple> triples, Report report) {
  /** The verdict on a triple. */
  public enum Verdict {
    /** It holds for all finite graphs. */
    PROVED,
    /** Not proved, but no side condition has a counterexample within the bounds. */
    BOUNDED,
    /** A side condition has a counterexample: the triple is false, or an invariant too weak. */
    REFUTED,
    /** A limit was reached first. */
    UNKNOWN
  }

  /**
   * One program's result.
   *
   * @param program its name
   * @param verdict what was shown
   * @param counterexample present exactly if it is refuted
   * @param violation the execution that shows the triple itself to be false, if one was found
   */
  public record Triple(
      String program,
      Verdict verdict,
      @Nullable GraftGraph counterexample,
      @Nullable Violation violation) {}

  /** Whether every verdict is {@link Verdict#PROVED}. */
  public boolean proved() {
    return triples.stream().allMatch(triple -> triple.verdict() == Verdict.PROVED);
  }
}
