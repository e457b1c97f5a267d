package graft.internal.semantics.match;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Searches from the start each time. */
final class PlainFinder implements Finder {
  private final Search search;
  private final int[] slots;
  private final Check eligible;

  PlainFinder(Search search, int[] slots, @Nullable Check extra) {
    this.search = search;
    this.slots = slots;
    eligible = extra != null ? extra : Check.ALWAYS;
  }

  @Override
  public int @Nullable [] any() {
    return search.find(slots, eligible) ? slots : null;
  }

  @Override
  public int @Nullable [] random(SplittableRandom random) {
    Lottery lottery = new Lottery(eligible, random, slots.length);
    search.find(slots, lottery);
    return lottery.winner();
  }
}
