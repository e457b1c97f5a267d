package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.collect.IntStack;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A conjunction or disjunction, none of whose operands is of its own kind. */
abstract class Junction extends NnfFormula {
  final NnfFormula[] leaves;
  final NnfFormula[] compounds;
  private final boolean large;

  private Junction(Grounder grounder, Collection<NnfFormula> operands) {
    super(grounder);
    List<NnfFormula> atomic = new ArrayList<>();
    List<NnfFormula> others = new ArrayList<>();
    boolean anyLarge = false;
    for (NnfFormula operand : operands) {
      (operand instanceof Leaf ? atomic : others).add(operand);
      anyLarge |= operand.isLarge();
    }
    leaves = atomic.toArray(new NnfFormula[0]);
    compounds = others.toArray(new NnfFormula[0]);
    large = anyLarge;
  }

  static NnfFormula of(Grounder grounder, boolean conjunction, List<NnfFormula> operands) {
    Set<NnfFormula> flat = new LinkedHashSet<>();
    for (NnfFormula operand : operands) {
      if (operand instanceof Junction inner && (inner instanceof All) == conjunction) {
        Collections.addAll(flat, inner.leaves);
        Collections.addAll(flat, inner.compounds);
      } else {
        flat.add(operand);
      }
    }
    if (flat.size() == 1) {
      return flat.iterator().next();
    }
    return conjunction ? new All(grounder, flat) : new Any(grounder, flat);
  }

  @Override
  final boolean isLarge() {
    return large;
  }

  /** A conjunction. */
  static final class All extends Junction {
    /** The operand that is best split into cases once the others are grounded, if any. */
    final @Nullable NnfFormula pivot;

    private final int cases;

    private All(Grounder grounder, Collection<NnfFormula> operands) {
      super(grounder, operands);
      NnfFormula best = compounds.length == 1 && compounds[0].isLarge() ? compounds[0] : null;
      int most = best == null ? 1 : best.cases();
      for (NnfFormula operand : compounds) {
        if (operand.cases() > most) {
          best = operand;
          most = operand.cases();
        }
      }
      pivot = best;
      cases = most;
    }

    @Override
    boolean emit(int guard, int[] slots) {
      return emitExcept(null, guard, slots);
    }

    boolean emitExcept(@Nullable NnfFormula skipped, int guard, int[] slots) {
      for (NnfFormula leaf : leaves) {
        if (!leaf.emit(guard, slots)) {
          return false;
        }
      }
      for (NnfFormula operand : compounds) {
        if (operand != skipped && !operand.require(guard, slots)) {
          return false;
        }
      }
      return true;
    }

    @Override
    boolean excluded(int[] slots) {
      for (NnfFormula leaf : leaves) {
        if (leaf.literal(slots) == MembershipVariables.FALSE) {
          return true;
        }
      }
      return false;
    }

    @Override
    int cases() {
      return cases;
    }
  }

  /** A disjunction. */
  static final class Any extends Junction {
    private final int cases;

    private Any(Grounder grounder, Collection<NnfFormula> operands) {
      super(grounder, operands);
      int sum = leaves.length;
      for (NnfFormula operand : compounds) {
        sum = Math.min(sum + operand.cases(), SetSolver.MAX_CASES + 1);
      }
      cases = isLarge() ? sum : 1;
    }

    @Override
    boolean emit(int guard, int[] slots) {
      IntStack pending = grounder.pending;
      int from = pending.size();
      if (offerEach(leaves, slots)) {
        return grounder.close(from, guard, true);
      }
      // Where one compound is left, naming it would make each of its clauses a literal wider.
      int literals = pending.size() - from;
      NnfFormula only =
          literals <= (guard == MembershipVariables.TRUE ? 1 : 0) ? onlyCompound(slots) : null;
      if (only == null) {
        return grounder.close(from, guard, offerEach(compounds, slots));
      } else if (literals == 0) {
        return only.require(guard, slots);
      }
      int other = pending.pop();
      return only.require(other ^ 1, slots) || grounder.imply(guard, other);
    }

    @Override
    boolean offer(int[] slots) {
      return offerEach(leaves, slots) || offerEach(compounds, slots);
    }

    @Override
    int cases() {
      return cases;
    }

    private static boolean offerEach(NnfFormula[] operands, int[] slots) {
      for (NnfFormula operand : operands) {
        if (operand.offer(slots)) {
          return true;
        }
      }
      return false;
    }

    private @Nullable NnfFormula onlyCompound(int[] slots) {
      NnfFormula only = null;
      for (NnfFormula operand : compounds) {
        if (!operand.excluded(slots)) {
          if (only != null) {
            return null;
          }
          only = operand;
        }
      }
      return only;
    }
  }
}
