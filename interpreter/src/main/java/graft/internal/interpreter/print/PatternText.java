package graft.internal.interpreter.print;

import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Prints a pattern as chains of edges, greedily and in linear time, then its lone new nodes. */
final class PatternText {
  private final Pattern pattern;
  private final IntFunction<String> names;
  private final Map<Integer, String> computed;
  private final Style style;
  private final Map<Integer, Deque<Integer>> leaving = new HashMap<>();
  private final Map<Integer, Deque<Integer>> entering = new HashMap<>();
  private final BitSet printed = new BitSet();

  private PatternText(
      Pattern pattern, IntFunction<String> names, Map<Integer, String> computed, Style style) {
    this.computed = computed;
    this.pattern = pattern;
    this.names = names;
    this.style = style;
  }

  /**
   * The pattern on one line.
   *
   * @param names by slot, ready to print, and empty for an edge that needs none
   * @param computed for a right side, the text of its computed labels by slot
   */
  static String of(
      Pattern pattern, IntFunction<String> names, Map<Integer, String> computed, Style style) {
    return new PatternText(pattern, names, computed, style).all();
  }

  private String all() {
    for (int i = 0; i < pattern.edges().size(); i++) {
      Pattern.Edge edge = pattern.edges().get(i);
      leaving.computeIfAbsent(edge.source(), node -> new ArrayDeque<>(2)).add(pattern.edgeSlot(i));
      if (edge.directed()) {
        entering
            .computeIfAbsent(edge.target(), node -> new ArrayDeque<>(2))
            .add(pattern.edgeSlot(i));
      }
    }
    List<String> chains = new ArrayList<>();
    for (int i = 0; i < pattern.edges().size(); i++) {
      if (!printed.get(pattern.edgeSlot(i))) {
        chains.add(chain(pattern.edges().get(i).source()));
      }
    }
    for (int i = 0; i < pattern.nodes().size(); i++) {
      if (!printed.get(pattern.nodeSlot(i))) {
        chains.add(node(pattern.nodeSlot(i)));
      }
    }
    return String.join(", ", chains);
  }

  private String chain(int start) {
    StringBuilder chain = new StringBuilder(node(start));
    int at = start;
    while (true) {
      int forward = take(leaving.get(at));
      int slot = forward >= 0 ? forward : take(entering.get(at));
      if (slot < 0) {
        return chain.toString();
      }
      Pattern.Edge edge = pattern.edge(slot);
      at = forward >= 0 ? edge.target() : edge.source();
      chain.append(style.edge(introduction(slot), edge.spec(), edge.directed(), forward >= 0));
      chain.append(node(at));
    }
  }

  private int take(@Nullable Deque<Integer> edges) {
    while (edges != null && !edges.isEmpty()) {
      int slot = edges.remove();
      if (!printed.get(slot)) {
        printed.set(slot);
        return slot;
      }
    }
    return -1;
  }

  private String node(int slot) {
    boolean introduced = !printed.get(slot) && !pattern.context().binds(slot);
    printed.set(slot);
    return introduced
        ? style.node(introduction(slot), pattern.item(slot).spec())
        : style.node(names.apply(slot), LabelSpec.ANY);
  }

  private String introduction(int slot) {
    String term = computed.get(slot);
    return term == null ? names.apply(slot) : names.apply(slot) + ":{" + term + "}";
  }
}
