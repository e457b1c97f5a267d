package graft.internal.semantics.canon;

import graft.internal.semantics.graph.Paint;
import java.util.Arrays;

/** The nodes of each paint in a {@link BitGraph}, in the order of the paints. Sets may be empty. */
final class NodeSets {
  private static final int ROOM = Long.SIZE + 1;
  private static final int FEW = 12;

  final long[] paints = new long[ROOM];
  final long[] hashes = new long[ROOM];
  final long[] members = new long[ROOM];
  int size;

  void clear() {
    Arrays.fill(members, 0, size, 0);
  }

  void toggle(int node, long paint) {
    int at = 0;
    while (at < size && paints[at] != paint) {
      at++;
    }
    members[at < size ? at : insert(paint)] ^= 1L << node;
  }

  private int insert(long paint) {
    // A few unused paints stay, as comparing labels is slow and they tend to come back.
    if (size >= FEW) {
      int kept = 0;
      for (int i = 0; i < size; i++) {
        if (members[i] != 0) {
          move(i, kept++);
        }
      }
      size = kept;
    }
    int at = size++;
    for (; at > 0 && Paint.compare(paints[at - 1], paint) > 0; at--) {
      move(at - 1, at);
    }
    paints[at] = paint;
    hashes[at] = Paint.stableHash(paint);
    members[at] = 0;
    return at;
  }

  private void move(int from, int to) {
    paints[to] = paints[from];
    hashes[to] = hashes[from];
    members[to] = members[from];
  }
}
