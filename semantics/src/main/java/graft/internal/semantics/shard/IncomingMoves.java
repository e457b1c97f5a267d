package graft.internal.semantics.shard;

import graft.internal.semantics.collect.PagedIntList;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;

/** The stored moves into the configurations of a shard, as linked lists. */
final class IncomingMoves implements Stored {
  static final int NONE = -1;

  /** Stands for the shard of a move that is no step, and so comes from this one. */
  static final int HERE = -1;

  private static final int FIELDS = 3;

  private final PagedIntList first = new PagedIntList();

  /** For each move the shard of its source, the source, and the next move to the same target. */
  private final PagedIntList moves = new PagedIntList();

  int size() {
    return moves.size() / FIELDS;
  }

  void add(int target, int shard, int source) {
    while (first.size() <= target) {
      first.add(NONE);
    }
    moves.add(shard);
    moves.add(source);
    moves.add(first.get(target));
    first.set(target, moves.size() - FIELDS);
  }

  int first(int target) {
    return target < first.size() ? first.get(target) : NONE;
  }

  int shard(int move) {
    return moves.get(move);
  }

  int source(int move) {
    return moves.get(move + 1);
  }

  int next(int move) {
    return moves.get(move + 2);
  }

  @Override
  public void save(Encoder out) {
    first.save(out);
    moves.save(out);
  }

  @Override
  public void restore(Decoder in) {
    first.restore(in);
    moves.restore(in);
  }
}
