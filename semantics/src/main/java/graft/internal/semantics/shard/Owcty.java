package graft.internal.semantics.shard;

import graft.internal.semantics.collect.PagedIntList;
import graft.internal.semantics.explore.StateSpace;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.util.BitSet;
import java.util.List;

/**
 * A shard's part in the search for cycles, by the method "one way catch them young", run backwards.
 * Marking keeps the configurations that lead to an accepting one, and counts the moves among those.
 * Trimming drops the ones with no move left. Once neither changes anything, some are alive exactly
 * when a cycle passes through an accepting one.
 */
final class Owcty implements Stored {
  private final StateSpace space;
  private final IncomingMoves incoming;
  private final Outbox outbox;
  private final int shard;
  private final PagedIntList worklist = new PagedIntList();
  private BitSet alive = new BitSet();
  private BitSet marked = new BitSet();
  private int[] movesLeft = {};
  private int aliveCount;

  Owcty(StateSpace space, IncomingMoves incoming, Outbox outbox, int shard) {
    this.space = space;
    this.incoming = incoming;
    this.outbox = outbox;
    this.shard = shard;
  }

  void round(RoundCommand command, List<MessageBatch> inbox, RoundStats stats) {
    boolean trimming = command.phase() == RoundCommand.Phase.TRIM;
    if (command.startsPhase() && trimming) {
      startTrimming();
    } else if (command.startsPhase()) {
      startMarking(command.phase() == RoundCommand.Phase.MARK_ALL);
    }
    for (MessageBatch batch : inbox) {
      for (Decoder in = new Decoder(batch.messages()); in.left() > 0; ) {
        touch(in.index(), trimming);
      }
    }
    long moves = 0;
    while (worklist.size() > 0) {
      int target = worklist.pop();
      for (int at = incoming.first(target); at != IncomingMoves.NONE; at = incoming.next(at)) {
        moves++;
        if (incoming.shard(at) == IncomingMoves.HERE || incoming.shard(at) == shard) {
          touch(incoming.source(at), trimming);
        } else {
          outbox.touch(incoming.shard(at), incoming.source(at));
        }
      }
    }
    stats.add(RoundStats.Count.EFFORT, moves);
    stats.add(RoundStats.Count.ALIVE, aliveCount);
  }

  private void startMarking(boolean all) {
    if (all) {
      alive.set(0, space.size());
    }
    marked = new BitSet();
    movesLeft = new int[space.size()];
    alive.stream()
        .filter(configuration -> all || space.depth(configuration) == 0)
        .forEach(this::mark);
  }

  private void startTrimming() {
    alive = (BitSet) marked.clone();
    aliveCount = alive.cardinality();
    marked.stream().filter(configuration -> movesLeft[configuration] == 0).forEach(this::drop);
  }

  private void touch(int source, boolean trimming) {
    if (!alive.get(source)) {
      return;
    }
    movesLeft[source] += trimming ? -1 : 1;
    if (trimming && movesLeft[source] == 0) {
      drop(source);
    } else if (!trimming && !marked.get(source)) {
      mark(source);
    }
  }

  private void mark(int configuration) {
    marked.set(configuration);
    worklist.add(configuration);
  }

  private void drop(int configuration) {
    alive.clear(configuration);
    aliveCount--;
    worklist.add(configuration);
  }

  @Override
  public void save(Encoder out) {
    out.bits(alive);
    out.bits(marked);
    out.ints(movesLeft, movesLeft.length);
  }

  @Override
  public void restore(Decoder in) {
    alive = in.bits();
    aliveCount = alive.cardinality();
    marked = in.bits();
    movesLeft = in.ints();
  }
}
