package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.Reporter;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Splits the matches of a pattern by which of its new items coincide, with each other and with
 * bound items, as the paper's Cond does for variables. Under {@code any} all may; otherwise a new
 * item can only be a hidden one. Each match belongs to exactly one case, and is one injective match
 * of that case.
 */
final class PatternOverlaps {
  /** The injective matches of the pattern that pass the tests. The scope is that of their body. */
  record Case(Pattern pattern, List<Condition> tests, BoundItems scope) {}

  private final BoundItems scope;
  private final boolean any;
  private final CaseExpansion expansion;
  private final int at;
  private final PatternResolver written;

  /** The pattern with all its new items apart. */
  private final Pattern apart;

  private final int[] items;

  /** The slots that the first of the items, and their names, have in the case at hand. */
  private final Map<Integer, Integer> images = new HashMap<>();

  private final Map<String, Integer> names;
  private final List<Case> cases = new ArrayList<>();

  PatternOverlaps(
      Reporter reporter,
      BoundItems scope,
      List<Syntax.Chain> chains,
      boolean any,
      CaseExpansion expansion) {
    this.scope = scope;
    this.any = any;
    this.expansion = expansion;
    at = chains.get(0).first().at();
    written = new PatternResolver(reporter, scope.copy(), true);
    apart = written.resolve(chains);
    items = apart.slots();
    names = new HashMap<>(scope.slots);
  }

  /**
   * The cases, the one without overlaps first. {@code ruledOut} is asked with the slots of some of
   * the names, and drops all cases that have those.
   */
  List<Case> cases(Predicate<Map<String, Integer>> ruledOut) {
    choose(0, apart.context(), ruledOut);
    return cases;
  }

  private void choose(int position, Context bound, Predicate<Map<String, Integer>> ruledOut) {
    expansion.spend(1, at);
    if (ruledOut.test(names)) {
      return;
    } else if (position == items.length) {
      addCase();
      return;
    }
    int item = items[position];
    boolean node = Slot.isNode(item);
    int count = node ? bound.nodes() : bound.edges();
    Context grown = new Context(bound.nodes() + (node ? 1 : 0), bound.edges() + (node ? 0 : 1));
    Syntax.Name name = name(item);
    for (int index = count; index >= 0; index--) {
      int slot = node ? Slot.node(index) : Slot.edge(index);
      if (index == count || canBe(item, slot)) {
        images.put(item, slot);
        if (name != null) {
          names.put(name.text(), slot);
        }
        choose(position + 1, index == count ? grown : bound, ruledOut);
        images.remove(item);
      }
    }
    if (name != null) {
      names.remove(name.text());
    }
  }

  /** Whether a new item can be the one in a slot that is taken. */
  private boolean canBe(int item, int slot) {
    if (!any && (!scope.hidden.contains(slot) || images.containsValue(slot))) {
      return false;
    }
    Pattern.Item own = moved(item);
    if (apart.context().binds(slot)) {
      return fits(own, scope.item(slot));
    }
    for (Map.Entry<Integer, Integer> image : images.entrySet()) {
      if (image.getValue() == slot) {
        Pattern.Item other = moved(image.getKey());
        long shared = own.spec().mask() & other.spec().mask();
        if (!fits(own, other) || (shared & (own.spec().bits() ^ other.spec().bits())) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean fits(Pattern.Item item, Pattern.Item other) {
    return !(item instanceof Pattern.Edge edge)
        || PatternResolver.fits(
            (Pattern.Edge) other, edge.source(), edge.target(), edge.directed());
  }

  private void addCase() {
    expansion.spend(items.length + scope.slots.size() + scope.hidden.size(), at);
    BoundItems inner = scope.copy();
    List<Condition> tests = new ArrayList<>();
    for (int item : items) {
      int slot = image(item);
      Pattern.Item own = moved(item);
      if (!inner.context().binds(slot)) {
        inner.add(null, own, at);
      } else if (!apart.context().binds(slot)) {
        merge(inner, slot, own);
      } else {
        if (!own.spec().isAny()) {
          tests.add(new Condition.HasLabel(slot, own.spec()));
        }
        if (own instanceof Pattern.Edge edge) {
          tests.addAll(
              PatternResolver.endTests(inner, slot, edge.source(), edge.target(), edge.directed()));
        }
      }
      inner.show(name(item), slot);
    }
    tests.addAll(written.tests(inner, images));
    if (!tests.contains(Condition.FALSE)) {
      cases.add(new Case(inner.since(apart.context()), List.copyOf(tests), inner));
    }
  }

  /** Makes one new item of two, which asks what both do. */
  private static void merge(BoundItems inner, int slot, Pattern.Item second) {
    Pattern.Item first = inner.item(slot);
    String name = first.name().isEmpty() ? second.name() : first.name();
    LabelSpec spec =
        ItemParser.spec(
            first.spec().mask() | second.spec().mask(), first.spec().bits() | second.spec().bits());
    if (second instanceof Pattern.Edge edge) {
      Pattern.Edge ends = edge.directed() ? edge : (Pattern.Edge) first;
      inner.edges.set(
          Slot.index(slot),
          new Pattern.Edge(name, ends.source(), ends.target(), ends.directed(), spec));
    } else {
      inner.nodes.set(Slot.index(slot), new Pattern.Node(name, spec));
    }
  }

  /** A new item; an edge has the ends that it has in the case at hand. */
  private Pattern.Item moved(int item) {
    return apart.item(item) instanceof Pattern.Edge edge
        ? new Pattern.Edge(
            edge.name(), image(edge.source()), image(edge.target()), edge.directed(), edge.spec())
        : apart.item(item);
  }

  private int image(int slot) {
    return images.getOrDefault(slot, slot);
  }

  private Syntax.@Nullable Name name(int item) {
    return Objects.requireNonNull(written.mentions.get(item)).name();
  }
}
