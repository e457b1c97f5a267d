package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.Reporter;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.rule.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Resolves the two sides of a rule, and finds K from the names that they share. */
final class RuleResolver {
  private final Resolver resolver;
  private final Reporter reporter;
  private final BoundItems left = new BoundItems();
  private final BoundItems right = new BoundItems();
  private final Map<Integer, Integer> kept = new HashMap<>();
  private final Map<Integer, Term> computed = new HashMap<>();

  RuleResolver(Resolver resolver) {
    this.resolver = resolver;
    reporter = resolver.reporter;
  }

  Rule resolve(String name, Syntax.RuleBody body, Location location) {
    PatternResolver leftSide = new PatternResolver(reporter, left, false);
    PatternResolver rightSide = new PatternResolver(reporter, right, false);
    Pattern leftPattern = leftSide.resolve(body.left());
    for (int slot : rightSide.resolve(body.right()).slots()) {
      Syntax.Item mention = Objects.requireNonNull(rightSide.mentions.get(slot));
      for (Syntax.Expression label : rightSide.computed.getOrDefault(slot, List.of())) {
        compute(slot, label);
      }
      Syntax.Name itemName = mention.name();
      Integer origin = itemName == null ? null : left.slots.get(itemName.text());
      if (itemName != null && origin != null) {
        keep(slot, origin, itemName);
      } else if (!Slot.isNode(slot)) {
        checkCreated(slot, mention.at());
      }
    }
    Pattern rightPattern = right.since(Context.EMPTY);
    List<Condition> tests = leftSide.tests();
    Condition written = condition(body.where(), left);
    Condition where = tests.isEmpty() ? written : Conditions.and(Conditions.and(tests), written);
    Condition after = condition(body.after(), right);
    return new Rule(name, leftPattern, rightPattern, kept, computed, where, after, location);
  }

  private void compute(int slot, Syntax.Expression label) {
    Term term = new TermResolver(resolver, left, right.slots.keySet()).resolve(label);
    Term other = computed.put(slot, term);
    if (right.item(slot).spec().label() != null || (other != null && !other.equals(term))) {
      reporter.error(
          label.at(), "'" + right.item(slot).name() + "' has two labels; write its label once");
    }
  }

  private void keep(int slot, int origin, Syntax.Name name) {
    if (Slot.sort(slot) != Slot.sort(origin)) {
      reporter.error(
          name.at(),
          name.quoted()
              + " is "
              + BoundItems.describe(Slot.sort(origin))
              + " on the left side, not "
              + BoundItems.describe(Slot.sort(slot)));
      return;
    }
    kept.put(slot, origin);
    if (Slot.isNode(slot)) {
      return;
    }
    Pattern.Edge before = left.edge(origin);
    Pattern.Edge now = right.edge(slot);
    if (!joinsTheEndsOf(before, now)) {
      reporter.error(
          name.at(),
          "the kept edge "
              + name.quoted()
              + " must keep its ends; to move or turn it, give the edge on the right another name");
    } else if (now.directed() && !before.directed() && now.source() != now.target()) {
      reporter.error(
          name.at(),
          "the kept edge "
              + name.quoted()
              + " matches either way round, so it cannot have a direction on the right side");
    } else {
      boolean sameOrder = origin(now.source()) == before.source();
      int source = sameOrder ? now.source() : now.target();
      int target = sameOrder ? now.target() : now.source();
      right.edges.set(
          Slot.index(slot),
          new Pattern.Edge(now.name(), source, target, before.directed(), now.spec()));
    }
  }

  private void checkCreated(int slot, int at) {
    Pattern.Edge edge = right.edge(slot);
    if (!edge.directed()) {
      reporter.error(at, "a new edge needs a direction; to keep an edge, name it on both sides");
      return;
    }
    for (Pattern.Edge old : left.edges) {
      boolean unlabelled =
          old.spec().label() == null && edge.spec().label() == null && !computed.containsKey(slot);
      if (unlabelled && old.name().isEmpty() && joinsTheEndsOf(old, edge)) {
        reporter.warning(
            at,
            "this edge replaces the one on the left side, and so blanks its label;"
                + " to keep the edge, name it on both sides, as in -[e]->");
        return;
      }
    }
  }

  private boolean joinsTheEndsOf(Pattern.Edge onLeft, Pattern.Edge onRight) {
    return PatternResolver.fits(
        onLeft, origin(onRight.source()), origin(onRight.target()), onRight.directed());
  }

  private int origin(int rightSlot) {
    return kept.getOrDefault(rightSlot, -1);
  }

  private Condition condition(Syntax.@Nullable ConditionNode tree, BoundItems scope) {
    return tree == null ? Condition.TRUE : new ConditionResolver(resolver, scope).resolve(tree);
  }
}
