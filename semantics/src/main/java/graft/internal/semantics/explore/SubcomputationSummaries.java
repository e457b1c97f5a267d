package graft.internal.semantics.explore;

import graft.internal.semantics.collect.PagedIntList;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * Finds out whether guards and loop bodies can fail or succeed. What can happen from a
 * configuration does not depend on the graph that its sub-computation began with, so none is saved.
 * Instead the fact "the sub-computation at depth d can end in this way" flows backwards along the
 * moves, until it arrives at the configurations that entered it.
 */
public final class SubcomputationSummaries implements Stored {
  /** How a sub-computation ends. */
  public enum Ending {
    FAILURE,
    SUCCESS
  }

  private static final Ending[] ENDINGS = Ending.values();

  private final StateSpace space;

  /**
   * For each depth and ending, the configurations that lead to it: those inside, and those one
   * level further out that enter it.
   */
  private final List<BitSet> facts = new ArrayList<>();

  /**
   * Lists of the moves into configurations of depth one or more: the source, then the next move.
   */
  private final PagedIntList incoming = new PagedIntList();

  private final PagedIntList firstIncoming = new PagedIntList();
  private final PagedIntList worklist = new PagedIntList();
  private final PagedIntList undelivered = new PagedIntList();

  /** Hears that the sub-computation at a depth can end from a configuration inside it. */
  public interface FactListener {
    void canEnd(int configuration, int depth, Ending ending);
  }

  private final FactListener listener;

  /** The listener takes facts along the moves that come from other state spaces. */
  public SubcomputationSummaries(StateSpace space, FactListener listener) {
    this.space = space;
    this.listener = listener;
  }

  /** The innermost sub-computation ends at this configuration. */
  void ends(int configuration, Ending ending) {
    propagate(configuration, space.depth(configuration), ending);
  }

  void moved(int source, int sourceDepth, int target, int targetDepth) {
    if (targetDepth == 0) {
      reachesOutermost(source, sourceDepth);
      return;
    }
    while (firstIncoming.size() <= target) {
      firstIncoming.add(-1);
    }
    incoming.add(source);
    incoming.add(firstIncoming.get(target));
    firstIncoming.set(target, incoming.size() - 2);
    for (int depth = 1; depth <= targetDepth; depth++) {
      for (Ending ending : ENDINGS) {
        if (facts(depth, ending).get(target)) {
          propagate(source, depth, ending);
        }
      }
    }
  }

  /** Going on at the outermost level shows that nothing is stuck there. */
  public void reachesOutermost(int source, int sourceDepth) {
    if (sourceDepth > 0) {
      propagate(source, 1, Ending.SUCCESS);
    }
  }

  /** Lists the facts that are known of a configuration. */
  public void forEachFact(int configuration, FactListener action) {
    for (int depth = 1; depth <= space.depth(configuration); depth++) {
      for (Ending ending : ENDINGS) {
        if (facts(depth, ending).get(configuration)) {
          action.canEnd(configuration, depth, ending);
        }
      }
    }
  }

  /** Whether the sub-computation that an outermost configuration enters has no known outcome. */
  boolean isStuck(int configuration) {
    return space.depth(space.move(configuration, 0) >>> 1) > 0
        && !facts(1, Ending.FAILURE).get(configuration)
        && !facts(1, Ending.SUCCESS).get(configuration);
  }

  /** Tells each entering configuration, once, of each ending that has been found for it. */
  void deliver(ObjIntConsumer<Ending> listener) {
    while (undelivered.size() > 0) {
      listener.accept(ENDINGS[undelivered.pop()], undelivered.pop());
    }
  }

  /** The sub-computation at this depth can end from a configuration. */
  public void propagate(int from, int depth, Ending ending) {
    BitSet known = facts(depth, ending);
    worklist.add(from);
    while (worklist.size() > 0) {
      int configuration = worklist.pop();
      if (known.get(configuration)) {
        continue;
      }
      known.set(configuration);
      if (space.depth(configuration) < depth) {
        undelivered.add(configuration);
        undelivered.add(ending.ordinal());
        continue;
      }
      listener.canEnd(configuration, depth, ending);
      if (configuration < firstIncoming.size()) {
        for (int at = firstIncoming.get(configuration); at >= 0; at = incoming.get(at + 1)) {
          worklist.add(incoming.get(at));
        }
      }
    }
  }

  private BitSet facts(int depth, Ending ending) {
    int index = 2 * (depth - 1) + (ending == Ending.SUCCESS ? 1 : 0);
    while (facts.size() <= index) {
      facts.add(new BitSet());
    }
    return facts.get(index);
  }

  @Override
  public void save(Encoder out) {
    out.count(facts.size());
    facts.forEach(out::bits);
    incoming.save(out);
    firstIncoming.save(out);
  }

  @Override
  public void restore(Decoder in) {
    for (int left = in.index(); left > 0; left--) {
      facts.add(in.bits());
    }
    incoming.restore(in);
    firstIncoming.restore(in);
  }
}
