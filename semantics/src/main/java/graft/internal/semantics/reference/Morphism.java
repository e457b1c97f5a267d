package graft.internal.semantics.reference;

import static java.util.Objects.requireNonNull;

import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * An injective graph morphism (section 2); the paper uses no others. It preserves sources, targets,
 * and whatever part of a label the domain has.
 */
public record Morphism(PlainGraph domain, PlainGraph codomain, Map<Integer, Integer> map) {
  public Morphism {
    map = Map.copyOf(map);
  }

  /** i_G: ∅ ↪ G. */
  public static Morphism fromEmpty(PlainGraph graph) {
    return new Morphism(PlainGraph.EMPTY, graph, Map.of());
  }

  static Morphism of(PlainGraph domain, PlainGraph codomain, IntUnaryOperator function) {
    Map<Integer, Integer> map = new HashMap<>();
    domain.items().forEach(x -> map.put(x, function.applyAsInt(x)));
    return new Morphism(domain, codomain, map);
  }

  public int apply(int item) {
    return requireNonNull(map.get(item));
  }

  /** Whether this item of the codomain is in the image. */
  boolean reaches(int item) {
    return map.containsValue(item);
  }

  /** The label that the codomain gives to the image of an item. */
  LabelSpec labelOfImage(int item) {
    return codomain.label(apply(item));
  }

  /** For this p: P ↪ G and the pattern's a: P ↪ C, every q: C ↪ G with q ∘ a = p. */
  public Stream<Morphism> matches(Pattern pattern) {
    Morphism p = of(domain.subgraph(pattern.context()::binds), codomain, this::apply);
    return p.domain.extendedBy(pattern).stream().flatMap(p::extensions);
  }

  /** Every morphism from a graph that includes the domain, which agrees with this one there. */
  Stream<Morphism> extensions(PlainGraph larger) {
    // Each edge comes straight after its ends, so that a wrong choice shows early.
    Set<Integer> order = new LinkedHashSet<>();
    larger.ends().forEach((e, ends) -> order.addAll(List.of(ends.source(), ends.target(), e)));
    order.addAll(larger.items());
    order.removeAll(domain.items());
    Stream<Map<Integer, Integer>> maps = Stream.of(map);
    for (int x : order) {
      maps = maps.flatMap(partial -> extend(partial, larger, x));
    }
    return maps.map(total -> new Morphism(larger, codomain, total));
  }

  /** The ways to map one more item. */
  private Stream<Map<Integer, Integer>> extend(Map<Integer, Integer> f, PlainGraph larger, int x) {
    return codomain.items().stream()
        .filter(y -> Slot.sort(x) == Slot.sort(y))
        .filter(y -> Slot.isNode(x) || larger.ends(x).under(f).equals(codomain.ends(y)))
        .filter(y -> isPreserved(larger.label(x), codomain.label(y)) && !f.containsValue(y))
        .map(y -> FiniteSets.with(f, x, y));
  }

  /** Whether each part that a label has is the same in its image. */
  static boolean isPreserved(LabelSpec label, LabelSpec image) {
    return (label.label() == null || label.label().equals(image.label()))
        && (label.mark() == null || label.mark() == image.mark())
        && (label.root() == null || label.root().equals(image.root()));
  }
}
