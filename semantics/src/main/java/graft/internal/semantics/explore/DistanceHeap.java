package graft.internal.semantics.explore;

import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.util.Arrays;

/** A heap of configurations, nearest first and then by number. One may wait several times. */
public final class DistanceHeap implements Stored {
  private static final int LEAST_ROOM = 16;

  private long[] heap = new long[LEAST_ROOM];
  private int size;

  public int size() {
    return size;
  }

  /** Like {@link #nearest} and {@link #take}, only for a heap that is not empty. */
  public int nearestDistance() {
    return (int) (heap[0] >>> 32);
  }

  public int nearest() {
    return (int) heap[0];
  }

  public int take() {
    int nearest = nearest();
    long last = heap[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      int less = child + 1 < size && heap[child + 1] < heap[child] ? child + 1 : child;
      if (heap[less] >= last) {
        break;
      }
      heap[at] = heap[less];
      at = less;
    }
    heap[at] = last;
    return nearest;
  }

  public void add(int distance, int configuration) {
    long entry = (long) distance << 32 | configuration;
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, Math.max(LEAST_ROOM, 2 * size));
    }
    int at = size++;
    for (; at > 0 && heap[(at - 1) / 2] > entry; at = (at - 1) / 2) {
      heap[at] = heap[(at - 1) / 2];
    }
    heap[at] = entry;
  }

  @Override
  public void save(Encoder out) {
    out.longs(heap, size);
  }

  @Override
  public void restore(Decoder in) {
    heap = in.longs();
    size = heap.length;
  }
}
