package graft.internal.contracts.check.share;

import graft.internal.contracts.check.InputLimits;
import graft.internal.contracts.check.Tally;
import graft.internal.contracts.inputs.InputPosition;
import java.io.Serializable;
import java.util.List;

/**
 * A stretch of the inputs, which a process can try without knowing of the others.
 *
 * @param graphs the portable forms of its inputs, unless they are enumerated
 * @param patience so many unfinished inputs would change the limits
 */
public record Share(
    InputPosition from, InputPosition to, List<byte[]> graphs, InputLimits limits, long patience)
    implements Serializable {
  /** Why the work on a share ended. */
  enum End {
    /** All its inputs were tried. */
    DONE,
    /** The time was up. */
    PAUSED,
    /** The next input is a counterexample. */
    VIOLATION,
    /**
     * The next input throws an exception, runs out of memory, or changes the limits: the scheduler
     * tries it.
     */
    DEFERRED
  }

  /**
   * What a share has shown.
   *
   * @param tally a saved {@link Tally} of the inputs before {@code reached}
   */
  public record Outcome(InputPosition reached, End end, byte[] tally) implements Serializable {}
}
