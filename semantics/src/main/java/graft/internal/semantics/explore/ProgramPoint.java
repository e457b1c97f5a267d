package graft.internal.semantics.explore;

import graft.internal.semantics.program.Contract;
import graft.internal.semantics.rule.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place in a program, with all that follows it. Guards and loop bodies are sub-computations, and
 * the depth counts those that are under way; a lone rule set needs none.
 *
 * @param contracts must hold of the graph before anything else happens here
 * @param inForce the enclosing invariants and {@code ensures}, outermost first
 * @param options where it goes on without a step, whatever the graph is
 * @param success where it goes on if the rules apply, or the guard of an {@code if} succeeds
 * @param failure where it goes on with the same graph if they fail; if null, the sub-computation
 *     that it is in fails
 */
public record ProgramPoint(
    int number,
    Kind kind,
    int depth,
    List<Contract> contracts,
    List<Rule> rules,
    List<Contract> inForce,
    List<ControlFlowGraph.Link> options,
    ControlFlowGraph.@Nullable Link success,
    ControlFlowGraph.@Nullable Link failure) {

  /** What happens at a point. */
  public enum Kind {
    /** Takes each step of the rules. */
    APPLY,
    /** Asks whether one of the rules applies. */
    TEST,
    /** Takes each option. */
    CHOOSE,
    /** Does nothing but check its contract, and goes on with its one option. */
    CHECK,
    /** Starts a sub-computation, which is its one option. */
    ENTER,
    /** Ends the program, or the guard of an {@code if}, with success. */
    END
  }
}
