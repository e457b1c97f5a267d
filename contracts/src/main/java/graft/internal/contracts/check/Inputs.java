package graft.internal.contracts.check;

import graft.internal.semantics.canon.CanonicalForm;
import graft.internal.semantics.canon.Canonicaliser;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.limit.Budget;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The graphs on which to try a triple: pairwise non-isomorphic, and in a repeatable order. */
public final class Inputs {
  /** A bound may hold fewer graphs than were asked for, so drawing stops after so many repeats. */
  private static final int REPEATS_IN_A_ROW = 1000;

  /** Where the graphs come from. */
  enum Kind {
    GIVEN,
    BOUNDED,
    RANDOM
  }

  private final Kind kind;
  private final @Nullable Bound bound;
  private final BiConsumer<Budget, Predicate<HostGraph>> source;

  private Inputs(
      Kind kind, @Nullable Bound bound, BiConsumer<Budget, Predicate<HostGraph>> source) {
    this.kind = kind;
    this.bound = bound;
    this.source = source;
  }

  /** The first graph of each isomorphism class in the list, with its ids. */
  public static Inputs given(List<HostGraph> graphs) {
    return new Inputs(
        Kind.GIVEN,
        null,
        (budget, consumer) -> {
          Predicate<HostGraph> isNew = graphs.size() == 1 ? graph -> true : novelty(budget);
          for (HostGraph graph : graphs) {
            if (isNew.test(graph) && !consumer.test(graph)) {
              return;
            }
          }
        });
  }

  /** Every graph within the bound, by the number of nodes and then of edges. */
  public static Inputs bounded(Bound bound) {
    return new Inputs(
        Kind.BOUNDED,
        bound,
        (budget, consumer) -> new Enumeration(bound, budget).forEach(consumer));
  }

  /** So many graphs within the bound, or fewer if new ones stop turning up. */
  public static Inputs random(Bound bound, int count, long seed) {
    return new Inputs(
        Kind.RANDOM,
        bound,
        (budget, consumer) -> {
          Predicate<HostGraph> isNew = novelty(budget);
          RandomGraphs graphs = new RandomGraphs(bound, seed);
          int found = 0;
          for (int repeats = 0; found < count && repeats < REPEATS_IN_A_ROW; repeats++) {
            HostGraph graph = graphs.next();
            if (isNew.test(graph)) {
              if (!consumer.test(graph)) {
                return;
              }
              found++;
              repeats = 0;
            }
          }
        });
  }

  Kind kind() {
    return kind;
  }

  /** The labels that generated graphs have on items of this sort. */
  List<Label> labels(Sort sort) {
    return bound == null ? List.of() : sort == Sort.NODE ? bound.nodeLabels() : bound.edgeLabels();
  }

  /** Offers each graph until the consumer returns false. It may keep them, but not change them. */
  public void forEach(Budget budget, Predicate<HostGraph> consumer) {
    source.accept(budget, consumer);
  }

  private static Predicate<HostGraph> novelty(Budget budget) {
    Canonicaliser canonicaliser = new Canonicaliser(budget);
    Set<CanonicalForm> seen = new HashSet<>();
    return graph -> seen.add(canonicaliser.of(graph));
  }
}
