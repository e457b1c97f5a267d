package graft.internal.contracts.transform;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The graph that a condition is over: the bound items, with what their patterns say of them. */
public final class ContextGraph {
  public static final ContextGraph EMPTY = new ContextGraph(List.of(), List.of(), new BitSet());

  private final List<Pattern.Node> nodes;
  private final List<Pattern.Edge> edges;
  private final BitSet created;

  private ContextGraph(List<Pattern.Node> nodes, List<Pattern.Edge> edges, BitSet created) {
    this.nodes = nodes;
    this.edges = edges;
    this.created = created;
  }

  /** The items of a pattern that has no context. */
  public static ContextGraph of(Pattern pattern) {
    if (pattern.context().width() != 0) {
      throw new IllegalArgumentException("the pattern has a context of its own");
    }
    return EMPTY.with(pattern);
  }

  /** The right side just after a step, of which more is known than the rule writes there. */
  public static ContextGraph afterStep(Rule rule) {
    List<Pattern.Node> nodes = new ArrayList<>();
    List<Pattern.Edge> edges = new ArrayList<>();
    BitSet created = new BitSet();
    for (int slot : rule.right().slots()) {
      Pattern.Item item = rule.right().item(slot);
      created.set(slot, rule.creates(slot));
      LabelSpec before =
          rule.creates(slot) ? LabelSpecs.PLAIN : rule.left().item(rule.origin(slot)).spec();
      LabelSpec spec =
          LabelSpecs.over(
              item.spec(),
              rule.computed().containsKey(slot) ? LabelSpecs.withoutLabel(before) : before);
      if (item instanceof Pattern.Edge edge) {
        edges.add(
            new Pattern.Edge(edge.name(), edge.source(), edge.target(), edge.directed(), spec));
      } else {
        nodes.add(new Pattern.Node(item.name(), spec));
      }
    }
    return new ContextGraph(nodes, edges, created);
  }

  public ContextGraph with(Pattern pattern) {
    return new ContextGraph(
        concat(nodes, pattern.nodes()), concat(edges, pattern.edges()), created);
  }

  public Context size() {
    return new Context(nodes.size(), edges.size());
  }

  public int nodeCount() {
    return nodes.size();
  }

  public int edgeCount() {
    return edges.size();
  }

  public LabelSpec spec(int slot) {
    return Slot.isNode(slot) ? nodes.get(Slot.index(slot)).spec() : edge(slot).spec();
  }

  public Pattern.Edge edge(int slot) {
    return edges.get(Slot.index(slot));
  }

  /** The step has just created this item; if it is a node, all its edges are in scope. */
  public boolean isCreated(int slot) {
    return created.get(slot);
  }

  /** The edge has these two ends, in either order. */
  public boolean joins(int edgeSlot, int one, int other) {
    Pattern.Edge edge = edge(edgeSlot);
    return (edge.source() == one && edge.target() == other)
        || (edge.source() == other && edge.target() == one);
  }

  /** What this graph leaves open of the atom: a constant, or the test of the remaining parts. */
  public Condition reduce(Condition.HasLabel atom) {
    return LabelSpecs.reduce(atom, spec(atom.item()));
  }

  /** A constant, or else the atom from its lower end to its higher one, or that negated. */
  public Condition reduce(Condition.Directed atom) {
    Pattern.Edge edge = edge(atom.edge());
    if (!joins(atom.edge(), atom.source(), atom.target())) {
      return Condition.FALSE;
    } else if (edge.directed() || edge.source() == edge.target()) {
      return Conditions.truth(edge.source() == atom.source());
    }
    return atom.source() < atom.target()
        ? atom
        : Conditions.not(new Condition.Directed(atom.edge(), atom.target(), atom.source()));
  }

  public static <T> List<T> concat(List<T> first, List<T> second) {
    if (second.isEmpty()) {
      return first;
    }
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
