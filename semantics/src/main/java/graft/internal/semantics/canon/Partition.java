package graft.internal.semantics.canon;

import graft.internal.semantics.limit.Meter;
import org.jspecify.annotations.Nullable;

/**
 * An ordered partition of the nodes, refined until it is equitable: the nodes of a cell have
 * equally many arcs of each type into each cell. A cell is named by the place at which it starts.
 * Refining takes O(m log² n) by Hopcroft's rule of leaving out the largest part, and undoing no
 * longer.
 */
final class Partition {
  private final ArcGraph arcs;
  private final Meter meter;

  /** The node at each place. */
  int[] order = {};

  /** The cell of each node. */
  int[] cell = {};

  /** The place after each cell. */
  int[] end = {};

  private int[] place = {};
  private int cells;
  private int countBits;

  /** Each cell that was split off, above it the cell that it came from, in order of creation. */
  private long[] splits = {};

  private int[] queue = {};
  private boolean[] queued = {};
  private int head;
  private int waiting;
  private int[] count = {};
  private int[] touched = {};
  private int[] touchedIn = {};
  private long[] touchedCells = {};
  private long[] keys = {};
  private long[] byType = {};

  Partition(ArcGraph arcs, Meter meter) {
    this.arcs = arcs;
    this.meter = meter;
  }

  /** Starts afresh; {@link #append} must then fill each place in turn. */
  void reset() {
    int nodes = arcs.nodes;
    if (order.length < nodes) {
      allocate(Math.max(nodes, order.length * 3 / 2));
    }
    dropQueue();
    cells = 0;
    int degree = 0;
    for (int node = 0; node < nodes; node++) {
      degree |= arcs.first[node + 1] - arcs.first[node];
    }
    countBits = Integer.SIZE - Integer.numberOfLeadingZeros(degree);
  }

  void append(int at, int node, boolean startsCell) {
    order[at] = node;
    place[node] = at;
    cell[node] = startsCell ? at : cell[order[at - 1]];
    end[cell[node]] = at + 1;
    cells += startsCell ? 1 : 0;
  }

  int cells() {
    return cells;
  }

  boolean isDiscrete() {
    return cells == arcs.nodes;
  }

  int size(int start) {
    return end[start] - start;
  }

  void refineAll() {
    for (int start = 0; start < arcs.nodes; start = end[start]) {
      enqueue(start);
    }
    refine(null);
  }

  /** Gives a node of an equitable partition its own cell and refines, until the trace has lost. */
  void individualise(int node, @Nullable RefinementTrace trace) {
    int start = cell[node];
    int last = end[start] - 1;
    move(node, last);
    splitOff(start, last, last + 1);
    end[start] = last;
    enqueue(last);
    refine(trace);
  }

  /** Goes back to when there were this many cells. The order within a cell is not restored. */
  void undo(int earlierCells) {
    while (cells > earlierCells) {
      int start = (int) splits[--cells];
      int parent = (int) (splits[cells] >>> 32);
      for (int at = start; at < end[start]; at++) {
        cell[order[at]] = parent;
      }
      end[parent] = Math.max(end[parent], end[start]);
    }
  }

  private void refine(@Nullable RefinementTrace trace) {
    boolean packed = (long) arcs.types * countBits < Integer.SIZE;
    while (waiting > 0 && !isDiscrete() && (trace == null || !trace.hasLost())) {
      int splitter = dequeue();
      meter.add(size(splitter));
      if (packed) {
        splitByAllTypes(splitter, trace);
      } else {
        splitByEachType(splitter, trace);
      }
    }
    dropQueue();
  }

  /** With few types, one word holds a counter for each. */
  private void splitByAllTypes(int splitter, @Nullable RefinementTrace trace) {
    int found = 0;
    for (int at = splitter; at < end[splitter]; at++) {
      for (int arc = arcs.first[order[at]], to = arcs.first[order[at] + 1]; arc < to; arc++) {
        int node = arcs.target[arc];
        touched[found] = node;
        found += (count[node] - 1) >>> 31;
        count[node] += 1 << (arcs.type[arc] * countBits);
      }
    }
    splitTouched(found, trace);
  }

  private void splitByEachType(int splitter, @Nullable RefinementTrace trace) {
    byType = Sorting.scratch(byType, arcs.size());
    int total = 0;
    for (int at = splitter; at < end[splitter]; at++) {
      for (int arc = arcs.first[order[at]]; arc < arcs.first[order[at] + 1]; arc++) {
        if (size(cell[arcs.target[arc]]) > 1) {
          byType[total++] = (long) arcs.type[arc] << 32 | arcs.target[arc];
        }
      }
    }
    Sorting.sort(byType, 0, total);
    for (int i = 0, found = 0; i < total; i++) {
      if (count[(int) byType[i]]++ == 0) {
        touched[found++] = (int) byType[i];
      }
      if (i + 1 == total || byType[i + 1] >>> 32 != byType[i] >>> 32) {
        splitTouched(found, trace);
        found = 0;
      }
    }
  }

  private void splitTouched(int found, @Nullable RefinementTrace trace) {
    int affected = 0;
    for (int i = 0; i < found; i++) {
      int node = touched[i];
      int start = cell[node];
      if (size(start) == 1) {
        count[node] = 0;
        continue;
      }
      if (touchedIn[start]++ == 0) {
        touchedCells[affected++] = start;
      }
      move(node, end[start] - touchedIn[start]);
    }
    Sorting.sort(touchedCells, 0, affected);
    for (int i = 0; i < affected; i++) {
      split((int) touchedCells[i], trace);
    }
  }

  /** Splits a cell by the counts of its touched nodes, which stand at its end. */
  private void split(int start, @Nullable RefinementTrace trace) {
    int to = end[start];
    int from = to - touchedIn[start];
    touchedIn[start] = 0;
    for (int at = from; at < to; at++) {
      keys[at] = (long) count[order[at]] << 32 | order[at];
      count[order[at]] = 0;
    }
    Sorting.sort(keys, from, to);
    for (int at = from; at < to; at++) {
      order[at] = (int) keys[at];
      place[order[at]] = at;
    }
    end[start] = from;
    int largest = start;
    for (int part = from; part < to; part = end[part]) {
      int next = part + 1;
      while (next < to && keys[next] >>> 32 == keys[part] >>> 32) {
        next++;
      }
      if (part == start) {
        end[start] = next;
      } else {
        splitOff(start, part, next);
      }
      largest = size(part) > size(largest) ? part : largest;
      if (trace != null) {
        trace.add(keys[part] >>> 32 << 32 | part);
      }
    }
    int leftOut = queued[start] ? start : largest;
    for (int part = start; part < to; part = end[part]) {
      if (part != leftOut) {
        enqueue(part);
      }
    }
  }

  private void splitOff(int start, int part, int to) {
    splits[cells++] = (long) start << 32 | part;
    end[part] = to;
    for (int at = part; at < to; at++) {
      cell[order[at]] = part;
    }
  }

  private void move(int node, int to) {
    int other = order[to];
    order[place[node]] = other;
    place[other] = place[node];
    order[to] = node;
    place[node] = to;
  }

  private void enqueue(int start) {
    queued[start] = true;
    int at = head + waiting++;
    queue[at < queue.length ? at : at - queue.length] = start;
  }

  private int dequeue() {
    int start = queue[head];
    head = head + 1 == queue.length ? 0 : head + 1;
    waiting--;
    queued[start] = false;
    return start;
  }

  private void dropQueue() {
    while (waiting > 0) {
      dequeue();
    }
  }

  private void allocate(int capacity) {
    head = 0;
    waiting = 0;
    cell = new int[capacity];
    end = new int[capacity];
    place = new int[capacity];
    splits = new long[capacity];
    queue = new int[capacity];
    queued = new boolean[capacity];
    count = new int[capacity];
    touched = new int[capacity + 1];
    touchedIn = new int[capacity];
    touchedCells = new long[capacity];
    keys = new long[capacity];
    order = new int[capacity];
  }
}
