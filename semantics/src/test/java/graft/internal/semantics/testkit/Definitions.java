package graft.internal.semantics.testkit;

import static java.util.stream.Collectors.toSet;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.reference.Morphism;
import graft.internal.semantics.reference.PlainGraph;
import graft.internal.semantics.reference.Satisfaction;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/**
 * The tests' oracle: the package {@code reference}, in the engines' terms of host graphs and arrays
 * of slots.
 */
public final class Definitions {
  private Definitions() {}

  public static boolean holds(HostGraph graph, Condition constraint) {
    return Satisfaction.satisfies(PlainGraph.of(graph), constraint);
  }

  public static boolean holds(HostGraph graph, Condition condition, int[] slots) {
    return holds(graph, condition, slots, Map.of());
  }

  public static boolean holds(
      HostGraph graph, Condition condition, int[] slots, Map<Integer, Set<Integer>> sets) {
    // The sort of a set is not given, so each number stands for a node and for an edge.
    Map<Integer, Set<Integer>> interpretation = new HashMap<>();
    sets.forEach(
        (set, members) ->
            interpretation.put(
                set,
                members.stream()
                    .flatMap(n -> Stream.of(Slot.node(n), Slot.edge(n)))
                    .collect(toSet())));
    return Satisfaction.satisfies(morphism(graph, slots), condition, interpretation);
  }

  /** Every injective extension of the context by the pattern. */
  public static List<int[]> matches(HostGraph graph, Pattern pattern, int[] context) {
    return morphism(graph, context)
        .matches(pattern)
        .map(match -> slots(match, pattern))
        .sorted(inOrderOf(pattern))
        .toList();
  }

  /** A direct derivation. Kept items have the same numbers in the result. */
  public record Derivation(int[] match, int[] comatch, HostGraph result) {}

  /** Every direct derivation, under the dangling condition and both application conditions. */
  public static List<Derivation> derivations(HostGraph graph, Rule rule) {
    return graft.internal.semantics.reference.Derivation.all(rule, PlainGraph.of(graph)).stream()
        .map(step -> numbered(graph, rule, step.match(), step.context(), step.comatch()))
        .sorted(Comparator.comparing(Derivation::match, inOrderOf(rule.left())))
        .toList();
  }

  public static boolean dangles(HostGraph graph, Rule rule, int[] match) {
    Morphism g =
        Morphism.fromEmpty(PlainGraph.of(graph))
            .matches(rule.left())
            .filter(other -> inOrderOf(rule.left()).compare(slots(other, rule.left()), match) == 0)
            .findAny()
            .orElseThrow();
    return !graft.internal.semantics.reference.Derivation.satisfiesDanglingCondition(rule, g);
  }

  /** A morphism from the pattern, as an array of the host graph's numbers. */
  public static int[] slots(Morphism morphism, Pattern pattern) {
    int[] slots = new int[pattern.inner().width()];
    morphism.map().forEach((slot, item) -> slots[slot] = Slot.index(item));
    return slots;
  }

  public static List<Integer> items(HostGraph graph, Sort sort) {
    List<Integer> items = new ArrayList<>();
    for (int item = graph.items(sort).next(0); item >= 0; item = graph.items(sort).next(item + 1)) {
      items.add(item);
    }
    return items;
  }

  /** The graph with its item numbers, for comparing exactly and for failure messages. */
  public static String describe(HostGraph graph) {
    StringBuilder text = new StringBuilder();
    for (int node : items(graph, Sort.NODE)) {
      text.append('(').append(node).append(describe(graph.nodeLabel(node))).append(") ");
    }
    for (int edge : items(graph, Sort.EDGE)) {
      text.append(graph.source(edge))
          .append("-[")
          .append(edge)
          .append(describe(graph.edgeLabel(edge)));
      text.append("]->").append(graph.target(edge)).append(' ');
    }
    return text.toString();
  }

  private static String describe(long packed) {
    return packed == PackedLabel.BLANK
        ? ""
        : ":"
            + PackedLabel.label(packed).atoms()
            + PackedLabel.mark(packed)
            + (PackedLabel.isRoot(packed) ? " root" : "");
  }

  /** An array does not say what its slots stand for, so the domain has neither labels nor ends. */
  private static Morphism morphism(HostGraph graph, int[] slots) {
    SortedMap<Integer, LabelSpec> domain = new TreeMap<>();
    Map<Integer, Integer> map = new HashMap<>();
    for (int slot = 0; slot < slots.length; slot++) {
      domain.put(slot, LabelSpec.ANY);
      map.put(slot, Slot.isNode(slot) ? Slot.node(slots[slot]) : Slot.edge(slots[slot]));
    }
    return new Morphism(new PlainGraph(domain, new TreeMap<>()), PlainGraph.of(graph), map);
  }

  private static Comparator<int[]> inOrderOf(Pattern pattern) {
    int[] order = pattern.slots();
    return Comparator.comparing(
        match -> Arrays.stream(order).map(slot -> match[slot]).toArray(), Arrays::compare);
  }

  /**
   * Edits a copy of G into D and then into H. A host graph reuses numbers, so the edits come in the
   * engines' order, which lets tests compare graphs number by number.
   */
  private static Derivation numbered(
      HostGraph graph, Rule rule, Morphism g, PlainGraph context, Morphism h) {
    HostGraph result = graph.copy();
    int[] left = rule.left().slots();
    for (int i = left.length - 1; i >= 0; i--) {
      int x = g.apply(left[i]);
      if (!context.items().contains(x)) {
        IntConsumer remove = Slot.isNode(x) ? result::removeNode : result::removeEdge;
        remove.accept(Slot.index(x));
      }
    }
    Map<Integer, Integer> numbers = new HashMap<>();
    context.items().forEach(x -> numbers.put(x, Slot.index(x)));
    int[] comatch = new int[rule.right().inner().width()];
    for (int slot : rule.right().slots()) {
      int x = h.apply(slot);
      long label = h.codomain().label(x).bits();
      if (Slot.isNode(x)) {
        comatch[slot] = numbers.computeIfAbsent(x, created -> result.addNode(label));
        result.relabelNode(comatch[slot], label);
      } else {
        int source = numbers.get(h.codomain().ends(x).source());
        int target = numbers.get(h.codomain().ends(x).target());
        comatch[slot] =
            numbers.computeIfAbsent(x, created -> result.addEdge(source, target, label));
        result.relabelEdge(comatch[slot], label);
      }
    }
    return new Derivation(slots(g, rule.left()), comatch, result);
  }
}
