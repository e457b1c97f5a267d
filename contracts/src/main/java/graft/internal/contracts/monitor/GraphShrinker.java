package graft.internal.contracts.monitor;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.limit.LimitReached;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Makes a graph smaller while it stays of interest. It deletes nodes and edges, many at a time and
 * then fewer, contracts edges, and gives items plainer labels from an alphabet, until no single
 * such change is accepted.
 */
public final class GraphShrinker {
  private static final Comparator<Label> PLAINEST_FIRST =
      Comparator.comparingDouble(
          label -> label.isBlank() ? -1 : Math.abs((double) label.integer()));

  private final Predicate<HostGraph> interesting;
  private final Function<Sort, List<Label>> alphabet;
  private HostGraph best;
  private boolean changed = true;

  private GraphShrinker(
      HostGraph graph, Function<Sort, List<Label>> alphabet, Predicate<HostGraph> interesting) {
    this.alphabet = alphabet;
    this.interesting = interesting;
    best = compact(graph, -1, -1);
  }

  /**
   * The last graph that the test accepted, or else the given one without its ids. The test may end
   * the search with {@link LimitReached}, and may keep the graphs that it sees. A label may become
   * blank, or an integer nearer to zero, if the alphabet has that.
   */
  public static HostGraph shrink(
      HostGraph graph, Function<Sort, List<Label>> alphabet, Predicate<HostGraph> interesting) {
    GraphShrinker shrinker = new GraphShrinker(graph, alphabet, interesting);
    try {
      while (shrinker.changed) {
        shrinker.changed = false;
        shrinker.delete(Sort.NODE);
        shrinker.delete(Sort.EDGE);
        shrinker.contract();
        shrinker.relabel();
      }
      return shrinker.best;
    } catch (LimitReached stopped) {
      return shrinker.best;
    }
  }

  private void delete(Sort sort) {
    for (int chunk = best.items(sort).size(); chunk > 0; chunk /= 2) {
      int from = 0;
      while (from < best.items(sort).size()) {
        HostGraph smaller = best.copy();
        for (int item = from; item < Math.min(from + chunk, best.items(sort).size()); item++) {
          remove(smaller, sort, item);
        }
        from += offer(compact(smaller, -1, -1)) ? 0 : chunk;
      }
    }
  }

  /** Shortens cycles and paths, which no deletion can. */
  private void contract() {
    int edge = 0;
    while (edge < best.edgeCount()) {
      int source = best.source(edge);
      int target = best.target(edge);
      HostGraph smaller = best.copy();
      smaller.removeEdge(edge);
      edge += source != target && offer(compact(smaller, target, source)) ? 0 : 1;
    }
  }

  private void relabel() {
    for (Sort sort : Sort.values()) {
      List<Label> plain =
          alphabet.apply(sort).stream()
              .filter(label -> label.isBlank() || label.isInteger())
              .sorted(PLAINEST_FIRST)
              .toList();
      for (int item = 0; item < best.items(sort).size(); item++) {
        for (Label label : plain) {
          if (isPlainer(label, best.packed(sort, item)) && offer(relabelled(sort, item, label))) {
            break;
          }
        }
      }
    }
  }

  private static boolean isPlainer(Label label, long packed) {
    Label old = PackedLabel.label(packed);
    return label.isBlank()
        ? packed != PackedLabel.BLANK
        : old.isInteger() && PLAINEST_FIRST.compare(label, old) < 0;
  }

  private HostGraph relabelled(Sort sort, int item, Label label) {
    HostGraph plainer = best.copy();
    if (sort == Sort.NODE) {
      plainer.relabelNode(item, PackedLabel.of(label));
    } else {
      plainer.relabelEdge(item, PackedLabel.of(label));
    }
    return plainer;
  }

  private boolean offer(HostGraph candidate) {
    boolean accepted = interesting.test(candidate);
    if (accepted) {
      best = candidate;
      changed = true;
    }
    return accepted;
  }

  private static void remove(HostGraph graph, Sort sort, int item) {
    if (sort == Sort.EDGE) {
      graph.removeEdge(item);
      return;
    }
    while (graph.firstOut(item) >= 0) {
      graph.removeEdge(graph.firstOut(item));
    }
    while (graph.firstIn(item) >= 0) {
      graph.removeEdge(graph.firstIn(item));
    }
    graph.removeNode(item);
  }

  /** A copy numbered without gaps, in which node {@code merged}, unless -1, is {@code into}. */
  private static HostGraph compact(HostGraph graph, int merged, int into) {
    HostGraph copy = new HostGraph();
    int[] number = new int[graph.nodeLimit()];
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      if (node != merged) {
        number[node] = copy.addNode(graph.nodeLabel(node));
      }
    }
    if (merged >= 0) {
      number[merged] = number[into];
    }
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      copy.addEdge(number[graph.source(edge)], number[graph.target(edge)], graph.edgeLabel(edge));
    }
    return copy;
  }
}
