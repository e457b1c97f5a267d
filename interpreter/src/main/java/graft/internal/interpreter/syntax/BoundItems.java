package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.Reporter;
import graft.internal.interpreter.frontend.Suggestions;
import graft.internal.interpreter.frontend.SyntaxError;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The nodes, edges and sets that are bound at some place in a rule or a condition. */
final class BoundItems {
  static final int MOST_ITEMS = 1000;

  final List<Pattern.Node> nodes = new ArrayList<>();
  final List<Pattern.Edge> edges = new ArrayList<>();

  /** The slot of each name. Several names may have the same. */
  final Map<String, Integer> slots = new LinkedHashMap<>();

  /** The slots that are bound around the use of a constraint, and that its text does not see. */
  final Set<Integer> hidden = new HashSet<>();

  /** Edges whose ends may go by any names: parameters, and those given others under "any". */
  final Set<String> openEdges = new HashSet<>();

  /** The sort of each set, by number. */
  final List<Sort> setSorts = new ArrayList<>();

  /** The number of each set's name. */
  final Map<String, Integer> sets = new LinkedHashMap<>();

  BoundItems copy() {
    BoundItems copy = unnamed();
    copy.slots.putAll(slots);
    copy.hidden.addAll(hidden);
    copy.openEdges.addAll(openEdges);
    copy.sets.putAll(sets);
    return copy;
  }

  /** A copy in which all is hidden. */
  BoundItems allHidden() {
    BoundItems copy = unnamed();
    for (int slot : since(Context.EMPTY).slots()) {
      copy.hidden.add(slot);
    }
    return copy;
  }

  private BoundItems unnamed() {
    BoundItems copy = new BoundItems();
    copy.nodes.addAll(nodes);
    copy.edges.addAll(edges);
    copy.setSorts.addAll(setSorts);
    return copy;
  }

  /** Shows a bound item to the text, perhaps under a further name. */
  void show(Syntax.@Nullable Name name, int slot) {
    hidden.remove(slot);
    if (name != null) {
      slots.put(name.text(), slot);
    }
  }

  /** Binds a further set, which hides any other of its name. */
  void addSet(Syntax.Name name, Sort sort) {
    sets.put(name.text(), setSorts.size());
    setSorts.add(sort);
  }

  /** The number of a set, or -1 once it is reported as unbound. */
  int set(Syntax.Name name, Reporter reporter) {
    Integer set = sets.get(name.text());
    if (set == null) {
      String hint = Suggestions.hint(name.text(), sets.keySet());
      reporter.error(name.at(), "the set " + name.quoted() + " is not bound here" + hint);
      return -1;
    }
    return set;
  }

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
