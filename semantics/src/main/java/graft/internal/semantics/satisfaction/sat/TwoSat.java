package graft.internal.semantics.satisfaction.sat;

import graft.internal.semantics.collect.IntStack;
import graft.internal.semantics.limit.Meter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decides clauses of at most two literals, in linear time and without recursion: they have a model
 * unless a literal and its negation are in one strongly connected component of the implication
 * graph (Aspvall, Plass and Tarjan 1979). The components are found as by Pearce (2016), in arrays
 * that are reused. A large problem goes to {@link UnitPropagation} first.
 */
public final class TwoSat {
  private static final int LARGE = 1 << 12;

  private final Meter meter;
  private final int large;
  private final IntStack path = new IntStack();
  private final IntStack open = new IntStack();
  private int[] starts = new int[0];
  private int[] targets = new int[0];

  /** 0 if unvisited; a low link while open; then a component, numbered downwards from the top. */
  private int[] rank = new int[0];

  private int literals;
  private int visited;
  private int component;

  /** What decided the last problem, unless the components did. */
  private @Nullable UnitPropagation propagation;

  public TwoSat(Meter meter) {
    this(meter, LARGE);
  }

  /** A problem is large from this many literals in its clauses on. */
  TwoSat(Meter meter, int large) {
    this.meter = meter;
    this.large = large;
  }

  public boolean solve(IntStack pairs, int variables) {
    index(pairs, variables);
    propagation = pairs.size() >= large ? new UnitPropagation(starts, targets, literals) : null;
    if (propagation != null && propagation.decide()) {
      return contradictory() < 0;
    }
    propagation = null;
    if (rank.length < literals) {
      rank = new int[starts.length];
    }
    Arrays.fill(rank, 0, literals, 0);
    path.clear();
    open.clear();
    visited = 0;
    component = Integer.MAX_VALUE;
    for (int literal = 2; literal < literals; literal++) {
      // Negations go first, so that a variable that nothing forces is false.
      if (rank[literal ^ 1] == 0) {
        visit(literal ^ 1);
      }
    }
    return contradictory() < 0;
  }

  /** A literal that implies its negation and is implied by it, or -1. */
  public int contradictory() {
    if (propagation != null) {
      return propagation.contradictory();
    }
    for (int literal = 2; literal < literals; literal += 2) {
      if (rank[literal] == rank[literal + 1]) {
        return literal;
      }
    }
    return -1;
  }

  /** The value of a literal in the model that was found. */
  boolean value(int literal) {
    return propagation != null ? propagation.value(literal) : rank[literal] > rank[literal ^ 1];
  }

  /** A literal implies each {@link #implied} from its start up to the start of the next literal. */
  public int start(int literal) {
    return starts[literal];
  }

  public int implied(int position) {
    return targets[position];
  }

  private void index(IntStack pairs, int variables) {
    literals = 2 * variables;
    if (starts.length <= literals) {
      starts = new int[literals + literals / 4 + 1];
    }
    if (targets.length < pairs.size()) {
      targets = new int[pairs.size() + pairs.size() / 4];
    }
    meter.add((long) literals + pairs.size());
    Arrays.fill(starts, 0, literals + 1, 0);
    for (int i = 0; i < pairs.size(); i++) {
      starts[pairs.get(i) ^ 1]++;
    }
    for (int literal = 0; literal < literals; literal++) {
      starts[literal + 1] += starts[literal];
    }
    for (int i = 0; i < pairs.size(); i++) {
      targets[--starts[pairs.get(i) ^ 1]] = pairs.get(i ^ 1);
    }
  }

  private void visit(int root) {
    int literal = root;
    int position = starts[root];
    int own = ++visited;
    rank[root] = own;
    while (true) {
      if (position == starts[literal + 1]) {
        finish(literal, own);
        if (path.isEmpty()) {
          return;
        }
        own = path.pop();
        position = path.pop();
        literal = path.pop();
      } else if (rank[targets[position]] != 0) {
        rank[literal] = Math.min(rank[literal], rank[targets[position++]]);
      } else {
        path.push(literal);
        path.push(position);
        path.push(own);
        literal = targets[position];
        position = starts[literal];
        own = ++visited;
        rank[literal] = own;
      }
    }
  }

  private void finish(int literal, int own) {
    if (rank[literal] < own) {
      open.push(literal);
      return;
    }
    while (!open.isEmpty() && rank[open.peek()] >= own) {
      rank[open.pop()] = component;
    }
    rank[literal] = component--;
  }
}
