package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.eval.MatchVisitor;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A search for the matches of a closed pattern that have a given item in one slot. */
final class AnchoredSearch implements MatchVisitor {
  private final HostGraph graph;
  private final Pattern pattern;
  private final int anchor;
  private final MatchVisitor visitor;

  /** The pattern's slots, with the anchored item and its ends first. */
  private final int[] slots;

  /** By the pattern's slot: its place in {@link #rest}, whose context is the anchored items. */
  private final int[] moved;

  private final int[] match;
  private final int[] context = new int[4];
  private final long[] masks;
  private final long[] bits;
  private final MatchSearch rest;

  AnchoredSearch(Pattern pattern, int anchor, Evaluator evaluator, MatchVisitor visitor) {
    this.pattern = pattern;
    this.anchor = anchor;
    this.visitor = visitor;
    graph = evaluator.graph();
    Set<Integer> order = new LinkedHashSet<>();
    order.add(anchor);
    if (pattern.item(anchor) instanceof Pattern.Edge edge) {
      order.add(edge.source());
      order.add(edge.target());
    }
    masks = new long[order.size()];
    bits = new long[order.size()];
    for (int slot : pattern.slots()) {
      order.add(slot);
    }
    slots = new int[order.size()];
    match = new int[pattern.inner().width()];
    moved = new int[match.length];
    int nodes = 0;
    int edges = 0;
    for (int slot : order) {
      slots[nodes + edges] = slot;
      moved[slot] = Slot.isNode(slot) ? Slot.node(nodes++) : Slot.edge(edges++);
    }
    for (int i = 0; i < masks.length; i++) {
      masks[i] = pattern.item(slots[i]).spec().mask();
      bits[i] = pattern.item(slots[i]).spec().bits();
    }
    Pattern remainder = remainder();
    rest =
        remainder.isEmpty()
            ? (bound, each) -> each.stopsAt(bound)
            : evaluator.search(remainder, Condition.TRUE);
  }

  /** Offers each such match until the visitor stops, and tells whether it did. */
  boolean find(int item) {
    context[moved[anchor]] = item;
    if (Slot.isNode(anchor)) {
      return extend();
    }
    Pattern.Edge edge = pattern.edge(anchor);
    int source = graph.source(item);
    int target = graph.target(item);
    if ((source == target) != (edge.source() == edge.target())) {
      return false;
    }
    return between(edge, source, target)
        || (!edge.directed() && source != target && between(edge, target, source));
  }

  @Override
  public boolean stopsAt(int[] found) {
    for (int slot : slots) {
      match[slot] = found[moved[slot]];
    }
    return visitor.stopsAt(match);
  }

  private boolean between(Pattern.Edge edge, int from, int to) {
    context[moved[edge.source()]] = from;
    context[moved[edge.target()]] = to;
    return extend();
  }

  private boolean extend() {
    for (int i = 0; i < masks.length; i++) {
      if (masks[i] != 0
          && !PackedLabel.fits(
              graph.packed(Slot.sort(slots[i]), context[moved[slots[i]]]), masks[i], bits[i])) {
        return false;
      }
    }
    return rest.find(context, this);
  }

  private Pattern remainder() {
    List<Pattern.Node> nodes = new ArrayList<>();
    List<Pattern.Edge> edges = new ArrayList<>();
    for (int i = masks.length; i < slots.length; i++) {
      Pattern.Item item = pattern.item(slots[i]);
      if (item instanceof Pattern.Edge edge) {
        edges.add(
            new Pattern.Edge(
                edge.name(),
                moved[edge.source()],
                moved[edge.target()],
                edge.directed(),
                edge.spec()));
      } else {
        nodes.add((Pattern.Node) item);
      }
    }
    Context anchored =
        new Context(pattern.nodes().size() - nodes.size(), pattern.edges().size() - edges.size());
    return new Pattern(anchored, nodes, edges);
  }
}
