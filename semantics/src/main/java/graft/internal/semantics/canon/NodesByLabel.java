package graft.internal.semantics.canon;

import graft.internal.semantics.graph.PackedLabel;
import java.util.Arrays;

/** The nodes of each label in a {@link BitGraph}, in the order of the labels. Sets may be empty. */
final class NodesByLabel {
  private static final int ROOM = Long.SIZE + 1;
  private static final int FEW = 12;

  final long[] packedLabels = new long[ROOM];
  final long[] hashes = new long[ROOM];
  final long[] members = new long[ROOM];
  int size;

  void clear() {
    Arrays.fill(members, 0, size, 0);
  }

  void toggle(int node, long packed) {
    int at = 0;
    while (at < size && packedLabels[at] != packed) {
      at++;
    }
    members[at < size ? at : insert(packed)] ^= 1L << node;
  }

  private int insert(long packed) {
    // A few unused labels stay, as comparing labels is slow and they tend to come back.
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
    for (; at > 0 && PackedLabel.compare(packedLabels[at - 1], packed) > 0; at--) {
      move(at - 1, at);
    }
    packedLabels[at] = packed;
    hashes[at] = PackedLabel.stableHash(packed);
    members[at] = 0;
    return at;
  }

  private void move(int from, int to) {
    packedLabels[to] = packedLabels[from];
    hashes[to] = hashes[from];
    members[to] = members[from];
  }
}
