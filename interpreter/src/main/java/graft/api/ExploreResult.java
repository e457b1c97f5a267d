package graft.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcomes of a program on one input. Unless it is complete, there may be more of each kind.
 *
 * @param results pairwise non-isomorphic, by the number of nodes, then of edges, then in a
 *     repeatable order; each {@code get} builds its graph. Empty if the options ask only for their
 *     number, or for a folder
 * @param resultCount the number of results, listed or not
 * @param fail whether some execution fails
 * @param bottom whether the paper's ⊥ is an outcome
 * @param mayNotTerminate whether some execution goes on for ever
 * @param complete false after a limit or a violation
 * @param states the stored configurations
 * @param wlpChecks the cross-checks that agreed
 * @param violation one with a shortest trace, or null
 * @param report the whole answer
 */
public record ExploreResult(
    List<GraftGraph> results,
    long resultCount,
    boolean fail,
    boolean bottom,
    boolean mayNotTerminate,
    boolean complete,
    long states,
    long wlpChecks,
    @Nullable Violation violation,
    Report report) {}
