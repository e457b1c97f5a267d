package graft.internal.semantics.match;

import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.MatchFinder;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.eval.MatchVisitor;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Searches from the start each time. */
final class PlainFinder implements MatchFinder {
  private final MatchSearch search;
  private final int[] slots;
  private final @Nullable CompiledCondition extra;
  private final MatchVisitor firstEligible;

  PlainFinder(MatchSearch search, int[] slots, @Nullable CompiledCondition extra) {
    this.search = search;
    this.slots = slots;
    this.extra = extra;
    firstEligible = extra != null ? extra::holds : MatchVisitor.FIRST;
  }

  @Override
  public int @Nullable [] any() {
    return search.find(slots, firstEligible) ? slots : null;
  }

  @Override
  public int @Nullable [] random(SplittableRandom random) {
    ReservoirSampler sampler = new ReservoirSampler(extra, random, slots.length);
    search.find(slots, sampler);
    return sampler.sample();
  }
}
