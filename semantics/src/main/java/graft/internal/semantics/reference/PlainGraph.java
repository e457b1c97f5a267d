package graft.internal.semantics.reference;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * A graph (section 2). Its items are numbered as {@link Slot}s are, nodes even and edges odd, so a
 * slot in a condition is an item of the graph that the condition is over.
 *
 * <p>Unlike the paper's, a graph may be partially labelled: a pattern or an interface leaves open
 * an item's label, mark or root flag. A host graph has all three.
 *
 * @param labels l and m; the keys are V ∪ E
 * @param ends s and t; the keys are E
 */
public record PlainGraph(Map<Integer, LabelSpec> labels, Map<Integer, Ends> ends) {
  public static final PlainGraph EMPTY = new PlainGraph(Map.of(), Map.of());

  /** The source and target of an edge. */
  public record Ends(int source, int target) {
    Ends reversed() {
      return new Ends(target, source);
    }

    Ends under(Map<Integer, Integer> map) {
      return new Ends(requireNonNull(map.get(source)), requireNonNull(map.get(target)));
    }
  }

  public PlainGraph {
    labels = Collections.unmodifiableMap(new TreeMap<>(labels));
    ends = Collections.unmodifiableMap(new TreeMap<>(ends));
  }

  /** Node n of the host graph becomes {@code Slot.node(n)}, and edge e {@code Slot.edge(e)}. */
  public static PlainGraph of(HostGraph host) {
    Map<Integer, LabelSpec> labels = new TreeMap<>();
    Map<Integer, Ends> ends = new TreeMap<>();
    for (int v = host.nodes().next(0); v >= 0; v = host.nodes().next(v + 1)) {
      labels.put(Slot.node(v), unpack(host.nodeLabel(v)));
    }
    for (int e = host.edges().next(0); e >= 0; e = host.edges().next(e + 1)) {
      labels.put(Slot.edge(e), unpack(host.edgeLabel(e)));
      ends.put(Slot.edge(e), new Ends(Slot.node(host.source(e)), Slot.node(host.target(e))));
    }
    return new PlainGraph(labels, ends);
  }

  public Set<Integer> items() {
    return labels.keySet();
  }

  public List<Integer> items(Sort sort) {
    return items().stream().filter(x -> Slot.sort(x) == sort).toList();
  }

  public LabelSpec label(int item) {
    return requireNonNull(labels.get(item));
  }

  public Ends ends(int edge) {
    return requireNonNull(ends.get(edge));
  }

  long degree(int node, boolean incoming) {
    return ends.values().stream().filter(e -> (incoming ? e.target() : e.source()) == node).count();
  }

  /** The path predicate. Its edges are the usable ones, where the paper gives the others. */
  boolean path(int v, int w, IntPredicate usable, boolean directed) {
    List<Ends> steps =
        items(Sort.EDGE).stream()
            .filter(usable::test)
            .map(this::ends)
            .flatMap(e -> directed ? Stream.of(e) : Stream.of(e, e.reversed()))
            .toList();
    return FiniteSets.closure(
            v, u -> steps.stream().filter(e -> e.source() == u).map(Ends::target).toList())
        .contains(w);
  }

  /** G ≅ H, if both are totally labelled: some injective morphism is also surjective. */
  public boolean isIsomorphicTo(PlainGraph other) {
    // Equal invariants mean equally many items, so that any injective morphism will do.
    return invariant().equals(other.invariant())
        && Morphism.fromEmpty(other).extensions(this).findAny().isPresent();
  }

  /** How many items there are of each profile. Isomorphic graphs agree on it. */
  Map<List<Object>, Long> invariant() {
    return items().stream().collect(groupingBy(this::profile, counting()));
  }

  private List<Object> profile(int x) {
    if (Slot.isNode(x)) {
      return List.of(label(x), degree(x, true), degree(x, false));
    }
    Ends e = ends(x);
    return List.of(label(x), profile(e.source()), profile(e.target()), e.source() == e.target());
  }

  /**
   * The graphs C for which the pattern stands, as a morphism from this graph P ↪ C. There is one
   * for each way to direct its undirected edges.
   */
  List<PlainGraph> extendedBy(Pattern pattern) {
    Map<Integer, LabelSpec> allLabels = new TreeMap<>(labels);
    Map<Integer, Ends> allEnds = new TreeMap<>(ends);
    List<Integer> undirected = new ArrayList<>();
    for (int x : pattern.slots()) {
      allLabels.put(x, pattern.item(x).spec());
      if (pattern.item(x) instanceof Pattern.Edge edge) {
        allEnds.put(x, new Ends(edge.source(), edge.target()));
        if (!edge.directed() && edge.source() != edge.target()) {
          undirected.add(x);
        }
      }
    }
    List<PlainGraph> graphs = new ArrayList<>(List.of(new PlainGraph(allLabels, allEnds)));
    for (int e : undirected) {
      graphs.addAll(graphs.stream().map(graph -> graph.withReversed(e)).toList());
    }
    return graphs;
  }

  /** The subgraph of these items, which must include the ends of their edges. */
  PlainGraph subgraph(IntPredicate kept) {
    Map<Integer, LabelSpec> keptLabels = new TreeMap<>(labels);
    Map<Integer, Ends> keptEnds = new TreeMap<>(ends);
    keptLabels.keySet().removeIf(x -> !kept.test(x));
    keptEnds.keySet().removeIf(x -> !kept.test(x));
    return new PlainGraph(keptLabels, keptEnds);
  }

  PlainGraph relabelled(IntFunction<LabelSpec> label) {
    Map<Integer, LabelSpec> changed = new TreeMap<>();
    items().forEach(x -> changed.put(x, label.apply(x)));
    return new PlainGraph(changed, ends);
  }

  private PlainGraph withReversed(int edge) {
    return new PlainGraph(labels, FiniteSets.with(ends, edge, ends(edge).reversed()));
  }

  private static LabelSpec unpack(long packed) {
    return new LabelSpec(
        PackedLabel.label(packed), PackedLabel.mark(packed), PackedLabel.isRoot(packed));
  }
}
