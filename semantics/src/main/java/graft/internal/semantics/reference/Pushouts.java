package graft.internal.semantics.reference;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.Sort;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The two squares of a {@link Derivation}, constructed as section 4 describes. L, R and G are
 * totally labelled, and K is unlabelled, which is what lets a rule relabel.
 */
final class Pushouts {
  private Pushouts() {}

  /** No node in g(L) − g(K) is incident to an edge in G − g(L). */
  static boolean satisfiesDanglingCondition(Morphism interfaceInLeft, Morphism g) {
    Set<Integer> deleted = deleted(interfaceInLeft, g);
    PlainGraph host = g.codomain();
    return host.items(Sort.EDGE).stream()
        .filter(e -> !g.reaches(e))
        .map(host::ends)
        .noneMatch(ends -> deleted.contains(ends.source()) || deleted.contains(ends.target()));
  }

  /**
   * Completes K ↪ L ↪ G to the pushout (1), and returns K ↪ D. D is G without g(L) − g(K), and
   * without labels on g(K). It is a graph exactly if g satisfies the dangling condition.
   */
  static Morphism pushoutComplement(Morphism interfaceInLeft, Morphism g) {
    Set<Integer> deleted = deleted(interfaceInLeft, g);
    PlainGraph host = g.codomain();
    PlainGraph context =
        host.subgraph(x -> !deleted.contains(x))
            .relabelled(x -> g.reaches(x) ? LabelSpec.ANY : host.label(x));
    return Morphism.of(interfaceInLeft.domain(), context, x -> g.apply(interfaceInLeft.apply(x)));
  }

  /**
   * Completes D ↩ K ↪ R to the pushout (2), and returns h: R ↪ H. H is D with R − K added
   * disjointly, and with R's labels on h(R).
   */
  static Morphism pushout(Morphism interfaceInRight, Morphism interfaceInContext) {
    PlainGraph right = interfaceInRight.codomain();
    PlainGraph context = interfaceInContext.codomain();
    Map<Integer, Integer> h = new HashMap<>();
    for (int x : interfaceInRight.domain().items()) {
      h.put(interfaceInRight.apply(x), interfaceInContext.apply(x));
    }
    SortedMap<Integer, LabelSpec> labels = new TreeMap<>(context.labels());
    for (int x : right.items()) {
      labels.put(h.computeIfAbsent(x, created -> fresh(created, labels.keySet())), right.label(x));
    }
    SortedMap<Integer, PlainGraph.Ends> ends = new TreeMap<>(context.ends());
    for (int e : right.items(Sort.EDGE)) {
      if (!interfaceInRight.reaches(e)) {
        ends.put(requireNonNull(h.get(e)), right.ends(e).under(h));
      }
    }
    return new Morphism(right, new PlainGraph(labels, ends), h);
  }

  /** g(L) − g(K). */
  private static Set<Integer> deleted(Morphism interfaceInLeft, Morphism g) {
    return g.domain().items().stream()
        .filter(x -> !interfaceInLeft.reaches(x))
        .map(g::apply)
        .collect(toSet());
  }

  /** The first unused item of the same sort as this one. */
  private static int fresh(int like, Set<Integer> used) {
    return IntStream.iterate(0, i -> i + 1)
        .map(i -> Slot.isNode(like) ? Slot.node(i) : Slot.edge(i))
        .filter(x -> !used.contains(x))
        .findFirst()
        .orElseThrow();
  }
}
