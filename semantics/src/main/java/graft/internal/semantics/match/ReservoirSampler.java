package graft.internal.semantics.match;

import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.MatchVisitor;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Draws one of the matches that it is offered, by reservoir sampling. It ends the search at a
 * random point, so a draw is cheap however many matches there are.
 */
final class ReservoirSampler implements MatchVisitor {
  private static final int MEAN_OFFERS = 32;

  private final @Nullable CompiledCondition eligible;
  private final SplittableRandom random;
  private final int[] sample;
  private int offers;

  ReservoirSampler(@Nullable CompiledCondition eligible, SplittableRandom random, int width) {
    this.eligible = eligible;
    this.random = random;
    sample = new int[width];
  }

  @Override
  public boolean stopsAt(int[] slots) {
    if (eligible != null && !eligible.holds(slots)) {
      return false;
    }
    if (random.nextInt(++offers) == 0) {
      System.arraycopy(slots, 0, sample, 0, sample.length);
    }
    return random.nextInt(MEAN_OFFERS) == 0;
  }

  int @Nullable [] sample() {
    return offers > 0 ? sample : null;
  }
}
