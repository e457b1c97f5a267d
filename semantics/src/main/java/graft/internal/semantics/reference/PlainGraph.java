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
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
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
public record PlainGraph(SortedMap<Integer, LabelSpec> labels, SortedMap<Integer, Ends> ends) {
  public static final PlainGraph EMPTY = new PlainGraph(new TreeMap<>(), new TreeMap<>());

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
    labels = Collections.unmodifiableSortedMap(new TreeMap<>(labels));
    ends = Collections.unmodifiableSortedMap(new TreeMap<>(ends));
  }

  /** Node n of the host graph becomes {@code Slot.node(n)}, and edge e {@code Slot.edge(e)}. */
  public static PlainGraph of(HostGraph host) {
    SortedMap<Integer, LabelSpec> labels = new TreeMap<>();
    SortedMap<Integer, Ends> ends = new TreeMap<>();
    for (int v = host.nodes().next(0); v >= 0; v = host.nodes().next(v + 1)) {
      labels.put(Slot.node(v), unpack(host.nodeLabel(v)));
    }
    for (int e = host.edges().next(0); e >= 0; e = host.edges().next(e + 1)) {
      labels.put(Slot.edge(e), unpack(host.edgeLabel(e)));
      ends.put(Slot.edge(e), new Ends(Slot.node(host.source(e)), Slot.node(host.target(e))));
    }
    return new PlainGraph(labels, ends);
  }

  /** An isomorphic host graph, with the items in the same order. */
  public HostGraph toHost() {
    HostGraph host = new HostGraph();
    Map<Integer, Integer> numbers = new HashMap<>();
    items(Sort.NODE).forEach(v -> numbers.put(v, host.addNode(label(v).bits())));
    for (int e : items(Sort.EDGE)) {
      Ends numbered = ends(e).under(numbers);
      host.addEdge(numbered.source(), numbered.target(), label(e).bits());
    }
    return host;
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
    Set<Integer> reached = new HashSet<>(Set.of(v));
    for (int before = 0; before < reached.size(); ) {
      before = reached.size();
      for (int e : ends.keySet()) {
        if (usable.test(e) && reached.contains(ends(e).source())) {
          reached.add(ends(e).target());
        }
        if (usable.test(e) && !directed && reached.contains(ends(e).target())) {
          reached.add(ends(e).source());
        }
      }
    }
    return reached.contains(w);
  }

  /** G ≅ H: some bijection of the nodes keeps their labels, and the edges between each two. */
  public boolean isIsomorphicTo(PlainGraph other) {
    return invariant().equals(other.invariant()) && extendsToIsomorphism(Map.of(), other);
  }

  /** How many nodes there are of each label and degrees. Isomorphic graphs agree on it. */
  Map<List<Object>, Long> invariant() {
    return items(Sort.NODE).stream().collect(groupingBy(this::labelAndDegrees, counting()));
  }

  private boolean extendsToIsomorphism(Map<Integer, Integer> f, PlainGraph other) {
    List<Integer> nodes = items(Sort.NODE);
    if (f.size() == nodes.size()) {
      return true;
    }
    int v = nodes.get(f.size());
    for (int w : other.items(Sort.NODE)) {
      if (!f.containsValue(w) && labelAndDegrees(v).equals(other.labelAndDegrees(w))) {
        Map<Integer, Integer> g = new HashMap<>(f);
        g.put(v, w);
        boolean keepsEdges =
            g.keySet().stream()
                .flatMap(u -> Stream.of(new Ends(u, v), new Ends(v, u)))
                .allMatch(pair -> edgeLabels(pair).equals(other.edgeLabels(pair.under(g))));
        if (keepsEdges && extendsToIsomorphism(g, other)) {
          return true;
        }
      }
    }
    return false;
  }

  private List<Object> labelAndDegrees(int node) {
    return List.of(label(node), degree(node, true), degree(node, false));
  }

  /** The labels of the edges with these ends, as a multiset. */
  private Map<LabelSpec, Long> edgeLabels(Ends pair) {
    return ends.keySet().stream()
        .filter(e -> ends(e).equals(pair))
        .collect(groupingBy(this::label, counting()));
  }

  /**
   * The graphs C for which the pattern stands, as a morphism from this graph P ↪ C. There is one
   * for each way to direct its undirected edges.
   */
  List<PlainGraph> extendedBy(Pattern pattern) {
    SortedMap<Integer, LabelSpec> allLabels = new TreeMap<>(labels);
    SortedMap<Integer, Ends> allEnds = new TreeMap<>(ends);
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
    SortedMap<Integer, LabelSpec> keptLabels = new TreeMap<>(labels);
    SortedMap<Integer, Ends> keptEnds = new TreeMap<>(ends);
    keptLabels.keySet().removeIf(x -> !kept.test(x));
    keptEnds.keySet().removeIf(x -> !kept.test(x));
    return new PlainGraph(keptLabels, keptEnds);
  }

  PlainGraph relabelled(IntFunction<LabelSpec> label) {
    SortedMap<Integer, LabelSpec> changed = new TreeMap<>();
    items().forEach(x -> changed.put(x, label.apply(x)));
    return new PlainGraph(changed, ends);
  }

  private PlainGraph withReversed(int edge) {
    SortedMap<Integer, Ends> changed = new TreeMap<>(ends);
    changed.put(edge, ends(edge).reversed());
    return new PlainGraph(labels, changed);
  }

  private static LabelSpec unpack(long packed) {
    return new LabelSpec(
        PackedLabel.label(packed), PackedLabel.mark(packed), PackedLabel.isRoot(packed));
  }
}
