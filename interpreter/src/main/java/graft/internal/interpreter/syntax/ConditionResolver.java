package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.Reporter;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns the names in a condition into slots and set numbers. Everything but a conjunction is
 * wrapped in its location, so that an explanation can name the conjunct that fails. What has an
 * error is reported, and stands in the result as anything.
 *
 * <p>The first reading takes all new items to be different, and reports the errors. If it finds
 * that some may coincide, a second and quiet one expands the text into the cases of {@link
 * PatternOverlaps}. So the result is always injective, and {@code is} is decided by slots.
 */
final class ConditionResolver {
  private final Resolver resolver;
  private final Reporter reporter;
  private final BoundItems scope;

  /** Null in the first reading. */
  private final @Nullable CaseExpansion expansion;

  ConditionResolver(Resolver resolver, BoundItems scope) {
    this(resolver, scope, null);
  }

  ConditionResolver(Resolver resolver, BoundItems scope, @Nullable CaseExpansion expansion) {
    this.resolver = resolver;
    this.scope = scope;
    this.expansion = expansion;
    reporter = resolver.reporter;
  }

  /** A whole condition, in one reading or two. */
  Condition resolve(Syntax.ConditionNode tree) {
    int before = resolver.overlapping;
    Condition apart = part(tree);
    boolean exact = resolver.overlapping == before;
    resolver.overlapping = before;
    return exact || reporter.hasErrors()
        ? apart
        : new ConditionResolver(resolver.quiet(), scope, new CaseExpansion()).part(tree);
  }

  /** A condition, or a part of one, in the present reading. */
  Condition part(Syntax.ConditionNode tree) {
    Syntax.ConditionKind kind = tree.kind();
    if (tree.from() == tree.to()) {
      return Condition.TRUE; // The body that an "exists" leaves out.
    }
    if (expansion != null) {
      expansion.spend(1, tree.from());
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
      return new Condition.Not(part(negation.operand()));
    } else if (kind instanceof Syntax.Series series) {
      return series(series);
    } else if (kind instanceof Syntax.OverPattern over) {
      return overPattern(over);
    } else if (kind instanceof Syntax.OverVariables over) {
      return overSets(over);
    } else if (kind instanceof Syntax.Membership membership) {
      return member(membership.item().name(), membership.set());
    } else if (kind instanceof Syntax.Identity identity) {
      return identity(identity.left(), identity.right());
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
      String same =
          Spelling.item(((Syntax.Bare) comparison.left()).name().text())
              + " is "
              + Spelling.item(((Syntax.Bare) comparison.right()).name().text());
      reporter.error(
          comparison.left().at(),
          "items are not compared with '"
              + relation.symbol()
              + "': write '"
              + (relation == Relation.EQUAL ? same : "not " + same)
              + "'; different names are different items unless 'exists any' or 'forall any' binds them;"
              + " their labels are compared as in label(a) == label(b)");
      return Condition.TRUE;
    }
    return new Condition.Compare(
        relation, terms.resolve(comparison.left()), terms.resolve(comparison.right()));
  }

  private Condition identity(Syntax.Name left, Syntax.Name right) {
    int one = scope.slot(left, reporter);
    int other = one < 0 ? scope.slot(right, reporter) : slot(right, Slot.sort(one));
    return Conditions.truth(one == other);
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
      operands.add(premise ? Conditions.not(part(operand)) : part(operand));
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
    List<Condition> cases = new ArrayList<>();
    if (expansion == null) {
      resolver.overlapping += over.any() ? 1 : 0;
      PatternResolver items = new PatternResolver(reporter, scope, over.any());
      Pattern pattern = items.resolve(over.pattern());
      cases.add(quantified(pattern, items.tests(), over));
      scope.leave(pattern);
    } else {
      Boolean idle = over.universal();
      PatternOverlaps overlaps =
          new PatternOverlaps(reporter, scope, over.pattern(), over.any(), expansion);
      for (PatternOverlaps.Case one :
          overlaps.cases(slots -> idle.equals(IdentityTests.value(over.body(), slots)))) {
        ConditionResolver inner = new ConditionResolver(resolver, one.scope(), expansion);
        cases.add(inner.quantified(one.pattern(), one.tests(), over));
      }
    }
    if (cases.size() == 1) {
      return cases.get(0);
    }
    return over.universal() ? Conditions.and(cases) : Conditions.or(cases);
  }

  /** The quantifier, over the injective matches of this pattern that pass the tests. */
  private Condition quantified(Pattern pattern, List<Condition> tests, Syntax.OverPattern over) {
    Condition body = part(over.body());
    List<Condition> parts = new ArrayList<>(tests);
    parts.add(over.universal() ? Conditions.not(body) : body);
    Condition inner = parts.size() == 1 ? parts.get(0) : Conditions.and(parts);
    Condition some = pattern.isEmpty() ? inner : new Condition.Exists(pattern, inner);
    return over.universal() ? Conditions.not(some) : some;
  }

  private Condition overSets(Syntax.OverVariables over) {
    BoundItems inner = scope.copy();
    Sort sort = over.domain().sort();
    for (Syntax.Name name : over.names()) {
      inner.addSet(name, sort);
    }
    Condition body = new ConditionResolver(resolver, inner, expansion).part(over.body());
    Condition some = over.universal() ? Conditions.not(body) : body;
    for (int i = over.names().size() - 1; i >= 0; i--) {
      some =
          new Condition.ExistsSet(
              scope.setSorts.size() + i, sort, over.names().get(i).text(), some);
    }
    return over.universal() ? Conditions.not(some) : some;
  }

  private Condition member(Syntax.Name item, Syntax.Name setName) {
    int slot = scope.slot(item, reporter);
    int set = scope.set(setName, reporter);
    if (set >= 0 && slot >= 0 && Slot.sort(slot) != scope.setSorts.get(set)) {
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
    ConstraintTemplate template = resolver.template(name);
    List<Integer> arguments = template.arguments(reference, scope, reporter);
    if (template.isCallableWith(arguments)) {
      return new Condition.ConstraintRef(constraint, arguments);
    } else if (expansion != null) {
      return template.specialise(arguments, scope, expansion, name.at());
    }
    resolver.overlapping++;
    return Condition.TRUE;
  }

  /** As a nameless constraint, the sentence is free to pick items that are bound around it. */
  private Condition msoBlock(Syntax.MsoBlock block, Syntax.ConditionNode tree) {
    Condition known = expansion == null ? null : expansion.blocks.get(block);
    if (known != null) {
      return known;
    }
    // Under bound items a block is printed as it was written, so its text is kept whole.
    Location location =
        reporter.location(tree.from(), tree.text(reporter.source, Integer.MAX_VALUE));
    Condition body = new FormulaResolver(resolver).translate(block.formula());
    Condition use =
        new Condition.ConstraintRef(new Constraint("", List.of(), body, location), List.of());
    if (expansion != null) {
      expansion.blocks.put(block, use);
    }
    return use;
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
