package graft.internal.semantics.match;

import graft.internal.semantics.bytecode.Compilation;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Overflow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a plan as a {@link Chain}, and as bytecode once it has been asked often enough for one match
 * to pay for that. Both find the same match.
 */
final class HotPlan implements Search {
  private static final int HOT = 20_000;

  private final List<Move> moves;
  private final Context inner;
  private final Workspace workspace;
  private final Search chain;
  private @Nullable Check compiled;
  private long calls;

  HotPlan(List<Move> moves, Context inner, Workspace workspace) {
    this.moves = moves;
    this.inner = inner;
    this.workspace = workspace;
    chain = new Chain(moves, inner, workspace);
  }

  @Override
  public boolean find(int[] slots, Check accept) {
    if (accept == Check.ALWAYS && compiled != null) {
      try {
        return compiled.holds(slots);
      } catch (Overflow overflow) {
        // Only the chain can tell whether it counts.
        return chain.find(slots, accept);
      }
    }
    if (accept == Check.ALWAYS && ++calls == HOT) {
      Compilation.attempt(() -> compiled = PlanCode.of(moves, inner, workspace));
    }
    return chain.find(slots, accept);
  }
}
