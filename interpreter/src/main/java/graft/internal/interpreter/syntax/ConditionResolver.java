package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.Reporter;
import graft.internal.interpreter.frontend.Suggestions;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Turns the names in a condition into slots and set numbers. Everything but a conjunction is
 * wrapped in its location, so that an explanation can name the conjunct that fails. What has an
 * error is reported, and stands in the result as anything.
 */
final class ConditionResolver {
  private final Resolver resolver;
  private final Reporter reporter;
  private final BoundItems scope;
  private final List<String> setNames = new ArrayList<>();
  private final List<Sort> setSorts = new ArrayList<>();

  ConditionResolver(Resolver resolver, BoundItems scope) {
    this.resolver = resolver;
    this.scope = scope;
    reporter = resolver.reporter;
  }

  Condition resolve(Syntax.ConditionNode tree) {
    Syntax.ConditionKind kind = tree.kind();
    if (tree.from() == tree.to()) {
      return Condition.TRUE; // The body that an "exists" leaves out.
    }
    Location location = tree.location(reporter, tree.from());
    resolver.nesting.enter(levels(kind), tree.from());
    Condition condition =
        kind instanceof Syntax.MsoBlock block ? msoBlock(block, tree) : ofKind(kind);
    resolver.nesting.leave(levels(kind));
    return condition instanceof Condition.And && kind instanceof Syntax.Series
        ? condition
        : new Condition.Located(location, condition);
  }

  /** How deep the condition is once its lists, which the parser keeps flat, are nested. */
  static int levels(Syntax.ConditionKind kind) {
    if (kind instanceof Syntax.Series series && series.connective() == Syntax.Connective.IFF) {
      return series.operands().size() - 1;
    }
    return kind instanceof Syntax.OverVariables over ? over.names().size() : 1;
  }

  private Condition ofKind(Syntax.ConditionKind kind) {
    if (kind instanceof Syntax.Negation negation) {
      return new Condition.Not(resolve(negation.operand()));
    } else if (kind instanceof Syntax.Series series) {
      return series(series);
    } else if (kind instanceof Syntax.OverPattern over) {
      return overPattern(over);
    } else if (kind instanceof Syntax.OverVariables over) {
      return overSets(over);
    } else if (kind instanceof Syntax.Membership membership) {
      return member(membership.item().name(), membership.set());
    } else if (kind instanceof Syntax.Path path) {
      return new Condition.Path(
          slot(path.from(), Sort.NODE),
          slot(path.to(), Sort.NODE),
          path.directed(),
          List.copyOf(path.via()),
          slots(path.barred(), Sort.EDGE));
    } else if (kind instanceof Syntax.Reference reference) {
      return use(reference);
    } else if (kind instanceof Syntax.Comparison comparison) {
      return comparison(comparison);
    }
    return Conditions.truth(((Syntax.Constant) kind).value());
  }

  private Condition comparison(Syntax.Comparison comparison) {
    TermResolver terms = new TermResolver(resolver, scope, Set.of());
    Relation relation = comparison.relation();
    if (relation != Relation.EQUAL && relation != Relation.UNEQUAL) {
      terms.wantIntegers(
          relation.symbol(), "is always false", comparison.left(), comparison.right());
    } else if (isItem(comparison.left()) && isItem(comparison.right())) {
      reporter.error(
          comparison.left().at(),
          "items are not compared: different names are always different items;"
              + " their labels are compared as in label(a) == label(b)");
      return Condition.TRUE;
    }
    return new Condition.Compare(
        relation, terms.resolve(comparison.left()), terms.resolve(comparison.right()));
  }

  private boolean isItem(Syntax.Expression term) {
    return term instanceof Syntax.Bare bare && scope.slots.containsKey(bare.name().text());
  }

  private Condition series(Syntax.Series series) {
    List<Condition> operands = new ArrayList<>();
    for (Syntax.ConditionNode operand : series.operands()) {
      boolean premise =
          series.connective() == Syntax.Connective.IMPLIES
              && operands.size() < series.operands().size() - 1;
      operands.add(premise ? Conditions.not(resolve(operand)) : resolve(operand));
    }
    return switch (series.connective()) {
      case AND -> new Condition.And(List.copyOf(operands));
      case OR, IMPLIES -> new Condition.Or(List.copyOf(operands));
      case IFF -> {
        Condition chain = operands.get(0);
        for (Condition operand : operands.subList(1, operands.size())) {
          chain = new Condition.Iff(chain, operand);
        }
        yield chain;
      }
    };
  }

  private Condition overPattern(Syntax.OverPattern over) {
    PatternResolver items = new PatternResolver(reporter, scope);
    Pattern pattern = items.resolve(over.pattern());
    Condition body = resolve(over.body());
    scope.leave(pattern);
    List<Condition> parts = new ArrayList<>(items.tests);
    parts.add(over.universal() ? Conditions.not(body) : body);
    Condition inner = parts.size() == 1 ? parts.get(0) : Conditions.and(parts);
    Condition some = pattern.isEmpty() ? inner : new Condition.Exists(pattern, inner);
    return over.universal() ? Conditions.not(some) : some;
  }

  private Condition overSets(Syntax.OverVariables over) {
    int outer = setNames.size();
    for (Syntax.Name name : over.names()) {
      setNames.add(name.text());
      setSorts.add(over.domain().sort());
    }
    Condition body = resolve(over.body());
    Condition some = over.universal() ? Conditions.not(body) : body;
    for (int set = setNames.size() - 1; set >= outer; set--) {
      some = new Condition.ExistsSet(set, setSorts.remove(set), setNames.remove(set), some);
    }
    return over.universal() ? Conditions.not(some) : some;
  }

  private Condition member(Syntax.Name item, Syntax.Name setName) {
    int slot = scope.slot(item, reporter);
    int set = setNames.lastIndexOf(setName.text());
    if (set < 0) {
      String hint = Suggestions.hint(setName.text(), setNames);
      reporter.error(setName.at(), "the set " + setName.quoted() + " is not bound here" + hint);
    } else if (slot >= 0 && Slot.sort(slot) != setSorts.get(set)) {
      String found = item.quoted() + " is " + BoundItems.describe(Slot.sort(slot));
      String members = Slot.isNode(slot) ? "edges" : "nodes";
      reporter.error(item.at(), found + ", but " + setName.quoted() + " is a set of " + members);
    }
    return new Condition.Member(slot, set);
  }

  private Condition use(Syntax.Reference reference) {
    Syntax.Name name = reference.name();
    if (TermParser.isFunction(name.text())
        && !reference.arguments().isEmpty()
        && !resolver.declares(Syntax.Kind.CONSTRAINT, name)) {
      reporter.error(
          name.at(), name.quoted() + " gives a value, not a condition; compare it, as with '== 1'");
      return Condition.TRUE;
    }
    if (!(resolver.use(Syntax.Kind.CONSTRAINT, name) instanceof Constraint constraint)) {
      return Condition.TRUE;
    }
    int wanted = constraint.parameters().size();
    if (wanted != reference.arguments().size()) {
      String takes = " takes " + wanted + (wanted == 1 ? " node" : " nodes");
      reporter.error(name.at(), name.quoted() + takes + ", not " + reference.arguments().size());
      return Condition.TRUE;
    }
    List<Integer> arguments = slots(reference.arguments(), Sort.NODE);
    Set<Integer> seen = new HashSet<>();
    for (int i = 0; i < wanted; i++) {
      if (arguments.get(i) >= 0 && !seen.add(arguments.get(i))) {
        Syntax.Name twice = reference.arguments().get(i);
        reporter.error(twice.at(), twice.quoted() + " is given twice; the nodes must be distinct");
      }
    }
    return new Condition.ConstraintRef(constraint, arguments);
  }

  /** As a nameless constraint, the sentence is free to pick items that are bound around it. */
  private Condition msoBlock(Syntax.MsoBlock block, Syntax.ConditionNode tree) {
    // Under bound items a block is printed as it was written, so its text is kept whole.
    Location location =
        reporter.location(tree.from(), tree.text(reporter.source, Integer.MAX_VALUE));
    Condition body = new FormulaResolver(resolver).translate(block.formula());
    return new Condition.ConstraintRef(new Constraint("", List.of(), body, location), List.of());
  }

  private List<Integer> slots(List<Syntax.Name> names, Sort sort) {
    List<Integer> slots = new ArrayList<>();
    for (Syntax.Name name : names) {
      slots.add(slot(name, sort));
    }
    return List.copyOf(slots);
  }

  private int slot(Syntax.Name name, Sort sort) {
    int slot = scope.slot(name, reporter);
    if (slot >= 0 && Slot.sort(slot) != sort) {
      reporter.error(name.at(), BoundItems.wrongSort(name, slot, sort));
    }
    return slot;
  }
}
