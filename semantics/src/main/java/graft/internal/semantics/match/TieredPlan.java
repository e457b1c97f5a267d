package graft.internal.semantics.match;

import graft.internal.semantics.bytecode.Compilation;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.eval.MatchVisitor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a plan as a {@link PlanInterpreter}, and as bytecode once it has been asked often enough for
 * one match to pay for that. Both find the same match.
 */
final class TieredPlan implements MatchSearch {
  private static final int HOT = 20_000;

  private final List<PlanOp> moves;
  private final Context inner;
  private final MatchEnvironment workspace;
  private final MatchSearch chain;
  private @Nullable CompiledCondition compiled;
  private long calls;

  TieredPlan(List<PlanOp> moves, Context inner, MatchEnvironment workspace) {
    this.moves = moves;
    this.inner = inner;
    this.workspace = workspace;
    chain = new PlanInterpreter(moves, inner, workspace);
  }

  @Override
  public boolean find(int[] slots, MatchVisitor visitor) {
    if (visitor == MatchVisitor.FIRST && compiled != null) {
      try {
        return compiled.holds(slots);
      } catch (Overflow overflow) {
        // Only the chain can tell whether it counts.
        return chain.find(slots, visitor);
      }
    }
    if (visitor == MatchVisitor.FIRST && ++calls == HOT) {
      Compilation.attempt(() -> compiled = PlanCode.of(moves, inner, workspace));
    }
    return chain.find(slots, visitor);
  }
}
