package graft.internal.semantics.explore;

import java.util.Arrays;

/**
 * The configurations that wait, nearest to the input first, and a shortest way to each one. The way
 * out of a guard is found late and costs no step, so distances can fall; such a configuration waits
 * again. Only finitely many lie within any distance, so none waits for ever.
 */
final class Frontier {
  private final IntList distances = new IntList();

  /** The configuration before each one, doubled, plus one if a step lies between them. */
  private final IntList parents = new IntList();

  private long[] heap = new long[16];
  private int size;

  int distance(int configuration) {
    return distances.get(configuration);
  }

  int parent(int configuration) {
    return parents.get(configuration) >> 1;
  }

  boolean followsStep(int configuration) {
    return (parents.get(configuration) & 1) != 0;
  }

  void start() {
    distances.add(0);
    parents.add(-2);
    push(0);
  }

  /** Offers the way that ends with this move, and tells whether it is the shortest so far. */
  boolean offer(int source, int move) {
    int target = move >>> 1;
    int distance = distance(source) + (move & 1);
    if (target == distances.size()) {
      parents.add(0);
      distances.add(distance);
    } else if (distance >= distance(target)) {
      return false;
    }
    distances.set(target, distance);
    parents.set(target, source << 1 | (move & 1));
    push((long) distance << 32 | target);
    return true;
  }

  boolean isEmpty() {
    while (size > 0 && nearestDistance() != distance((int) heap[0])) {
      take();
    }
    return size == 0;
  }

  /** Like {@link #take}, only for use after {@link #isEmpty} has said no. */
  int nearestDistance() {
    return (int) (heap[0] >>> 32);
  }

  int take() {
    int nearest = (int) heap[0];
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

  private void push(long entry) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
    }
    int at = size++;
    for (; at > 0 && heap[(at - 1) / 2] > entry; at = (at - 1) / 2) {
      heap[at] = heap[(at - 1) / 2];
    }
    heap[at] = entry;
  }
}
