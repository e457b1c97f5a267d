package graft.internal.semantics.jgrapht;

import graft.internal.semantics.limit.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Splits colours until any two vertices of one colour have equally many successors, and
 * predecessors, of each colour. No automorphism joins vertices that end in different colours. The
 * largest part of a split is not used to split others (Hopcroft), which gives O(m log² n).
 */
final class ColourRefinement {
  /** The vertices, with each cell in one stretch. A cell's number is where its stretch starts. */
  private final int[] order;

  private final int[] position;
  private final int[] cellOf;
  private final int[] end;
  private final int[] hits;
  private final int[] touched;
  private final boolean[] waiting;
  private final Deque<Integer> splitters = new ArrayDeque<>();

  private ColourRefinement(int size) {
    order = IntStream.range(0, size).toArray();
    position = order.clone();
    cellOf = new int[size];
    end = new int[size];
    hits = new int[size];
    touched = new int[size];
    waiting = new boolean[size];
  }

  /** The stable colours, each below the number of vertices. */
  static int[] of(ColouredGraph graph, Budget budget) {
    ColourRefinement refinement = new ColourRefinement(graph.size());
    refinement.cut(0, graph.size(), graph.colours).forEach(refinement::enqueue);
    int[][] predecessors = graph.predecessors();
    while (!refinement.splitters.isEmpty()) {
      budget.poll();
      int cell = refinement.splitters.pop();
      refinement.waiting[cell] = false;
      int[] members = Arrays.copyOfRange(refinement.order, cell, refinement.end[cell]);
      refinement.splitBy(members, graph.successors);
      refinement.splitBy(members, predecessors);
    }
    return refinement.cellOf;
  }

  private void splitBy(int[] members, int[][] neighbours) {
    List<Integer> cells = new ArrayList<>();
    for (int member : members) {
      for (int vertex : neighbours[member]) {
        if (hits[vertex]++ == 0) {
          int cell = cellOf[vertex];
          if (touched[cell]++ == 0) {
            cells.add(cell);
          }
          int tail = end[cell] - touched[cell];
          place(order[tail], position[vertex]);
          place(vertex, tail);
        }
      }
    }
    cells.forEach(this::split);
  }

  /** Parts a cell whose touched vertices stand at its end, in time for those alone. */
  private void split(int cell) {
    int to = end[cell];
    int from = to - touched[cell];
    touched[cell] = 0;
    List<Integer> parts = cut(from, to, hits);
    if (from > cell) {
      end[cell] = from;
      parts.add(cell);
    }
    for (int at = from; at < to; at++) {
      hits[order[at]] = 0;
    }
    if (!waiting[cell]) {
      parts.remove(Collections.max(parts, Comparator.comparingInt(part -> end[part] - part)));
    }
    parts.forEach(this::enqueue);
  }

  /** Makes one cell for each key in a stretch, and returns them. */
  private List<Integer> cut(int from, int to, int[] keys) {
    long[] sorted = new long[to - from];
    Arrays.setAll(sorted, i -> (long) keys[order[from + i]] << 32 | order[from + i]);
    Arrays.sort(sorted);
    List<Integer> parts = new ArrayList<>();
    int cell = from;
    for (int at = from; at < to; at++) {
      int vertex = (int) sorted[at - from];
      if (at == from || keys[vertex] != keys[order[at - 1]]) {
        cell = at;
        parts.add(cell);
      }
      place(vertex, at);
      cellOf[vertex] = cell;
      end[cell] = at + 1;
    }
    return parts;
  }

  private void place(int vertex, int at) {
    order[at] = vertex;
    position[vertex] = at;
  }

  private void enqueue(int cell) {
    if (!waiting[cell]) {
      waiting[cell] = true;
      splitters.push(cell);
    }
  }
}
