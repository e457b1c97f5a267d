package graft.internal.semantics.match;

import graft.internal.semantics.bytecode.GeneratedCode;
import graft.internal.semantics.bytecode.OptionalCompilation;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.eval.MatchVisitor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a plan as a {@link PlanInterpreter}, and as bytecode once it has been asked often enough for
 * one match to pay for that. Both find the same match.
 */
final class TieredPlan implements MatchSearch {
  static final int HOT = 20_000;

  private final List<PlanOp> ops;
  private final Context inner;
  private final MatchEnvironment env;
  private final MatchSearch interpreter;
  private @Nullable GeneratedCode compiled;
  private long calls;

  TieredPlan(List<PlanOp> ops, Context inner, MatchEnvironment env) {
    this.ops = ops;
    this.inner = inner;
    this.env = env;
    interpreter = new PlanInterpreter(ops, inner, env);
  }

  @Override
  public boolean find(int[] slots, MatchVisitor visitor) {
    // Generated code stops at the first match, so it serves that very visitor and no other.
    if (visitor == MatchVisitor.FIRST && compiled != null) {
      try {
        return compiled.run(slots);
      } catch (Overflow overflow) {
        // Only the interpreter can tell whether it counts.
      }
    } else if (visitor == MatchVisitor.FIRST && ++calls == HOT) {
      OptionalCompilation.attempt(() -> compiled = PlanCode.of(ops, inner, env));
    }
    return interpreter.find(slots, visitor);
  }
}
