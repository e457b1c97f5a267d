package graft.internal.semantics.explore;

import graft.internal.semantics.collect.PagedIntList;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;

/**
 * The configurations that wait, nearest to the input first, and a shortest path to each one. The
 * exit from a guard is found late and costs no step, so distances can fall; such a configuration
 * waits again. Only finitely many lie within any distance, so none waits for ever.
 */
final class Frontier implements Stored {
  private final PagedIntList distances = new PagedIntList();

  /** The configuration before each one, doubled, plus one if a step lies between them. */
  private final PagedIntList parents = new PagedIntList();

  private final DistanceHeap waiting = new DistanceHeap();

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
    waiting.add(0, 0);
  }

  /** Offers the path that ends with this move, and tells whether it is the shortest so far. */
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
    waiting.add(distance, target);
    return true;
  }

  boolean isEmpty() {
    while (waiting.size() > 0 && nearestDistance() != distance(waiting.nearest())) {
      take();
    }
    return waiting.size() == 0;
  }

  /** Like {@link #take}, only for use after {@link #isEmpty} has said no. */
  int nearestDistance() {
    return waiting.nearestDistance();
  }

  int take() {
    return waiting.take();
  }

  @Override
  public void save(Encoder out) {
    distances.save(out);
    parents.save(out);
    waiting.save(out);
  }

  @Override
  public void restore(Decoder in) {
    distances.restore(in);
    parents.restore(in);
    waiting.restore(in);
  }
}
