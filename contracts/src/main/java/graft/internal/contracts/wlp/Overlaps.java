package graft.internal.contracts.wlp;

import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.transform.ContextGraph;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The paper's set ε: every way in which the new items of a pattern can coincide with items of a
 * larger graph that the pattern's own context does not reach.
 *
 * <pre>
 * P  ↪  C      the pattern
 * ↓ p   ↓ s    the image
 * P′ ↪  E      what remains of the pattern
 * </pre>
 */
final class Overlaps {
  /**
   * One graph E.
   *
   * @param image s, from the slots of C to those of E
   * @param tests what the pattern asks of the items of P′ that it falls on
   */
  record Overlap(int[] image, Condition tests, Pattern remainder) {}

  private final Pattern pattern;
  private final ContextGraph context;
  private final SizeMeter meter;
  private final int[] slots;
  private final int[] image;
  private final BitSet taken = new BitSet();
  private final List<Condition> tests = new ArrayList<>();
  private final List<Pattern.Node> nodes = new ArrayList<>();
  private final List<Pattern.Edge> edges = new ArrayList<>();
  private final List<Overlap> found = new ArrayList<>();

  private Overlaps(Pattern pattern, int[] outer, ContextGraph context, SizeMeter meter) {
    this.pattern = pattern;
    this.context = context;
    this.meter = meter;
    slots = pattern.slots();
    image = Arrays.copyOf(outer, pattern.inner().width());
    for (int slot = 0; slot < image.length; slot++) {
      if (pattern.context().binds(slot)) {
        taken.set(image[slot]);
      }
    }
  }

  /** The overlaps, the disjoint one first, without those that P′ rules out. */
  static List<Overlap> of(Pattern pattern, int[] outer, ContextGraph context, SizeMeter meter) {
    Overlaps overlaps = new Overlaps(pattern, outer, context, meter);
    overlaps.place(0);
    return overlaps.found;
  }

  private void place(int position) {
    if (position == slots.length) {
      meter.add(1 + image.length / 8);
      found.add(
          new Overlap(
              image.clone(), Conditions.and(tests), new Pattern(context.size(), nodes, edges)));
      return;
    }
    meter.add(1);
    meter.descend();
    if (pattern.item(slots[position]) instanceof Pattern.Edge edge) {
      placeEdge(position, edge);
    } else {
      placeNode(position, (Pattern.Node) pattern.item(slots[position]));
    }
    meter.ascend();
  }

  private void placeNode(int position, Pattern.Node node) {
    image[slots[position]] = Slot.node(context.nodeCount() + nodes.size());
    nodes.add(node);
    place(position + 1);
    nodes.remove(nodes.size() - 1);
    for (int i = 0; i < context.nodeCount(); i++) {
      identify(position, Slot.node(i), Condition.TRUE);
    }
  }

  private void placeEdge(int position, Pattern.Edge edge) {
    int source = image[edge.source()];
    int target = image[edge.target()];
    if (!context.isCreated(source) && !context.isCreated(target)) {
      image[slots[position]] = Slot.edge(context.edgeCount() + edges.size());
      edges.add(new Pattern.Edge(edge.name(), source, target, edge.directed(), edge.spec()));
      place(position + 1);
      edges.remove(edges.size() - 1);
    }
    for (int i = 0; i < context.edgeCount(); i++) {
      int old = Slot.edge(i);
      if (context.joins(old, source, target)) {
        identify(
            position,
            old,
            edge.directed()
                ? context.reduce(new Condition.Directed(old, source, target))
                : Condition.TRUE);
      }
    }
  }

  private void identify(int position, int old, Condition direction) {
    if (taken.get(old)) {
      return;
    }
    LabelSpec spec = pattern.item(slots[position]).spec();
    Condition test = Conditions.and(direction, context.reduce(new Condition.HasLabel(old, spec)));
    if (!Conditions.is(test, false)) {
      image[slots[position]] = old;
      taken.set(old);
      tests.add(test);
      place(position + 1);
      tests.remove(tests.size() - 1);
      taken.clear(old);
    }
  }
}
