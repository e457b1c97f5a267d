package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.Reporter;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Binds the new items of one pattern in a scope. Several mentions of a new item are merged; what is
 * written on an item that was bound before becomes a test.
 */
final class PatternResolver {
  /** The first mention of each new item, by slot. */
  final Map<Integer, Syntax.Item> mentions = new HashMap<>();

  /** The computed labels that are written on each item, by slot. */
  final Map<Integer, List<Syntax.Expression>> computed = new HashMap<>();

  private final List<Test> tests = new ArrayList<>();
  private final boolean openEnds;
  private final Reporter reporter;
  private final BoundItems scope;
  private final Context outer;

  /** What the pattern asks beyond the shape and the specs of its new items. */
  private sealed interface Test {}

  private record OneOf(int slot, List<LabelSpec> specs) implements Test {}

  private record Ends(int edge, int source, int target, boolean directed) implements Test {}

  /** With {@code openEnds}, other ends on a bound edge are a test and not an error. */
  PatternResolver(Reporter reporter, BoundItems scope, boolean openEnds) {
    this.openEnds = openEnds;
    this.reporter = reporter;
    this.scope = scope;
    outer = scope.context();
  }

  Pattern resolve(List<Syntax.Chain> chains) {
    for (Syntax.Chain chain : chains) {
      int near = node(chain.first());
      for (Syntax.Link link : chain.links()) {
        int far = node(link.node());
        if (link.direction() == Syntax.Direction.BACKWARD) {
          edge(link.edge(), far, near, true);
        } else {
          edge(link.edge(), near, far, link.direction() == Syntax.Direction.FORWARD);
        }
        near = far;
      }
    }
    return scope.since(outer);
  }

  /** The tests, if all new items are further ones. */
  List<Condition> tests() {
    return tests(scope, Map.of());
  }

  /** The tests, if slots stand for their images among the given items. */
  List<Condition> tests(BoundItems items, Map<Integer, Integer> images) {
    List<Condition> conditions = new ArrayList<>();
    for (Test test : tests) {
      if (test instanceof OneOf oneOf) {
        List<Condition> options = new ArrayList<>();
        for (LabelSpec spec : oneOf.specs()) {
          options.add(
              new Condition.HasLabel(images.getOrDefault(oneOf.slot(), oneOf.slot()), spec));
        }
        conditions.add(Conditions.or(options));
      } else if (test instanceof Ends ends) {
        int source = images.getOrDefault(ends.source(), ends.source());
        int target = images.getOrDefault(ends.target(), ends.target());
        conditions.addAll(
            endTests(
                items,
                images.getOrDefault(ends.edge(), ends.edge()),
                source,
                target,
                ends.directed()));
      }
    }
    return conditions;
  }

  /** What must hold for a mention with these ends to be of the bound edge. */
  static List<Condition> endTests(
      BoundItems items, int slot, int source, int target, boolean directed) {
    Pattern.Edge edge = items.edge(slot);
    if (!fits(edge, source, target, directed)) {
      return List.of(Condition.FALSE);
    }
    return directed && !edge.directed() && source != target
        ? List.of(new Condition.Directed(slot, source, target))
        : List.of();
  }

  /** Whether a mention with these ends can be of the edge. */
  static boolean fits(Pattern.Edge edge, int source, int target, boolean directed) {
    return (edge.source() == source && edge.target() == target)
        || (edge.source() == target && edge.target() == source && !(directed && edge.directed()));
  }

  private int node(Syntax.Item item) {
    int slot = known(item, Sort.NODE);
    if (slot < 0) {
      return add(item, new Pattern.Node(name(item), item.spec()));
    } else if (outer.binds(slot)) {
      test(slot, item);
    } else {
      scope.nodes.set(Slot.index(slot), new Pattern.Node(name(item), merged(slot, item)));
    }
    return slot;
  }

  private void edge(Syntax.Item item, int source, int target, boolean directed) {
    int slot = known(item, Sort.EDGE);
    if (slot < 0) {
      add(item, new Pattern.Edge(name(item), source, target, directed, item.spec()));
      return;
    }
    Pattern.Edge edge = scope.edge(slot);
    boolean fits = fits(edge, source, target, directed);
    if (!fits && openEnds && outer.binds(slot)) {
      scope.openEdges.add(name(item));
    }
    if (!fits && !(outer.binds(slot) && scope.openEdges.contains(name(item)))) {
      reporter.error(item.at(), "'" + name(item) + "' is an edge with other ends");
    } else if (outer.binds(slot)) {
      test(slot, item);
      tests.add(new Ends(slot, source, target, directed));
    } else {
      LabelSpec spec = merged(slot, item);
      scope.edges.set(
          Slot.index(slot),
          directed
              ? new Pattern.Edge(edge.name(), source, target, true, spec)
              : new Pattern.Edge(edge.name(), edge.source(), edge.target(), edge.directed(), spec));
    }
  }

  /** The slot that the item's name has already, or -1. */
  private int known(Syntax.Item item, Sort sort) {
    Syntax.Name name = item.name();
    Integer slot = name == null ? null : scope.slots.get(name.text());
    if (name == null || slot == null) {
      return -1;
    } else if (Slot.sort(slot) != sort) {
      reporter.error(name.at(), BoundItems.wrongSort(name, slot, sort));
      return -1;
    } else if (name.text().equals("_")) {
      reporter.warning(
          name.at(),
          "'_' is a name like any other, so this is the same item as before;"
              + " for a further one, leave the name out, as in ()");
    }
    return slot;
  }

  private int add(Syntax.Item mention, Pattern.Item item) {
    boolean taken = scope.slots.containsKey(item.name());
    int slot = scope.add(taken ? null : mention.name(), item, mention.at());
    mentions.put(slot, mention);
    note(slot, mention);
    return slot;
  }

  private void test(int slot, Syntax.Item item) {
    if (!item.spec().isAny()) {
      tests.add(new OneOf(slot, List.of(item.spec())));
    }
    note(slot, item);
  }

  /** Keeps what a spec cannot hold: alternatives, and a computed label. */
  private void note(int slot, Syntax.Item mention) {
    if (!mention.alternatives().isEmpty()) {
      tests.add(new OneOf(slot, mention.alternatives().stream().map(LabelSpec::of).toList()));
    }
    Syntax.Expression term = mention.computed();
    if (term != null) {
      computed.putIfAbsent(slot, new ArrayList<>());
      Objects.requireNonNull(computed.get(slot)).add(term);
    }
  }

  private LabelSpec merged(int slot, Syntax.Item item) {
    note(slot, item);
    LabelSpec before = scope.item(slot).spec();
    LabelSpec now = item.spec();
    String clash = ItemParser.clash(before.mask() & now.mask(), before.bits(), now.bits());
    if (clash != null) {
      reporter.error(item.at(), "'" + name(item) + "' " + clash);
      return before;
    }
    return ItemParser.spec(before.mask() | now.mask(), before.bits() | now.bits());
  }

  private static String name(Syntax.Item item) {
    Syntax.Name name = item.name();
    return name == null ? "" : name.text();
  }
}
