package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.Reporter;
import graft.internal.interpreter.frontend.Suggestions;
import graft.internal.interpreter.frontend.SyntaxError;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The nodes and edges that are bound at some place in a rule or a condition. */
final class BoundItems {
  static final int MOST_ITEMS = 1000;

  final List<Pattern.Node> nodes = new ArrayList<>();
  final List<Pattern.Edge> edges = new ArrayList<>();

  /** The slot of each name. */
  final Map<String, Integer> slots = new LinkedHashMap<>();

  Context context() {
    return new Context(nodes.size(), edges.size());
  }

  Pattern.Edge edge(int slot) {
    return edges.get(Slot.index(slot));
  }

  Pattern.Item item(int slot) {
    return Slot.isNode(slot) ? nodes.get(Slot.index(slot)) : edge(slot);
  }

  /** The slot of a name, or -1 once it is reported as unbound. */
  int slot(Syntax.Name name, Reporter reporter) {
    Integer slot = slots.get(name.text());
    if (slot == null) {
      reporter.error(
          name.at(),
          name.quoted() + " is not bound here" + Suggestions.hint(name.text(), slots.keySet()));
      return -1;
    }
    return slot;
  }

  /** Binds a further item, and gives its slot. */
  int add(Syntax.@Nullable Name name, Pattern.Item item, int at) {
    if (nodes.size() + edges.size() == MOST_ITEMS) {
      throw new SyntaxError(
          at, "too many nodes and edges: at most " + MOST_ITEMS + " can be bound at once");
    }
    int slot;
    if (item instanceof Pattern.Node node) {
      slot = Slot.node(nodes.size());
      nodes.add(node);
    } else {
      slot = Slot.edge(edges.size());
      edges.add((Pattern.Edge) item);
    }
    if (name != null) {
      slots.put(name.text(), slot);
    }
    return slot;
  }

  /** The items that have been bound since the context was this one. */
  Pattern since(Context outer) {
    return new Pattern(
        outer,
        nodes.subList(outer.nodes(), nodes.size()),
        edges.subList(outer.edges(), edges.size()));
  }

  /** Unbinds the items of the innermost pattern. */
  void leave(Pattern pattern) {
    for (int slot : pattern.slots()) {
      slots.remove(pattern.item(slot).name(), slot);
    }
    nodes.subList(pattern.context().nodes(), nodes.size()).clear();
    edges.subList(pattern.context().edges(), edges.size()).clear();
  }

  static String describe(Sort sort) {
    return sort == Sort.NODE ? "a node" : "an edge";
  }

  /** The error for a name of the other sort than the wanted one. */
  static String wrongSort(Syntax.Name name, int slot, Sort wanted) {
    return name.quoted() + " is " + describe(Slot.sort(slot)) + ", not " + describe(wanted);
  }
}
