package graft.internal.interpreter.syntax;

import graft.internal.contracts.mso.Cond;
import graft.internal.contracts.mso.MsoFormula;
import graft.internal.interpreter.frontend.Nesting;
import graft.internal.interpreter.frontend.Reporter;
import graft.internal.interpreter.frontend.Suggestions;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.limit.LimitReached;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that the formula of an {@code mso} block is closed and well sorted, and translates it. */
final class FormulaResolver {
  private final Reporter reporter;
  private final Nesting nesting;
  private final List<String> names = new ArrayList<>();
  private final List<MsoFormula.Domain> domains = new ArrayList<>();
  private boolean sound = true;

  FormulaResolver(Resolver resolver) {
    reporter = resolver.reporter;
    nesting = resolver.nesting;
  }

  Condition translate(Syntax.ConditionNode tree) {
    MsoFormula sentence = resolve(tree);
    try {
      return sound ? Cond.of(sentence) : Condition.TRUE;
    } catch (Cond.TooManyCases e) {
      Location place = reporter.location(tree.from(), "");
      throw new LimitReached(
          "the mso block at %s:%s:%s nests too many node and edge variables: %s"
              .formatted(place.file(), place.line(), place.column(), e.getMessage()));
    }
  }

  private MsoFormula resolve(Syntax.ConditionNode tree) {
    int levels = ConditionResolver.levels(tree.kind());
    nesting.enter(levels, tree.from());
    MsoFormula formula = ofKind(tree.kind());
    nesting.leave(levels);
    return formula;
  }

  private MsoFormula ofKind(Syntax.ConditionKind kind) {
    if (kind instanceof Syntax.Negation negation) {
      return new MsoFormula.Not(resolve(negation.operand()));
    } else if (kind instanceof Syntax.Series series) {
      return series(series);
    } else if (kind instanceof Syntax.OverVariables over) {
      return quantified(over);
    } else if (kind instanceof Syntax.Equation equation) {
      Sort left = sort(equation.left());
      Sort right = sort(equation.right());
      if (left != null && right != null && left != right) {
        error(equation.left().name(), "a node cannot be compared with an edge");
      }
      return new MsoFormula.Equal(expression(equation.left()), expression(equation.right()));
    } else if (kind instanceof Syntax.LabelTest test) {
      sort(test.item());
      return new MsoFormula.Labelled(expression(test.item()), test.label());
    } else if (kind instanceof Syntax.Membership membership) {
      return member(membership.item(), membership.set());
    }
    return new MsoFormula.Truth(((Syntax.Constant) kind).value());
  }

  private MsoFormula series(Syntax.Series series) {
    List<MsoFormula> operands = new ArrayList<>();
    for (Syntax.ConditionNode operand : series.operands()) {
      operands.add(resolve(operand));
    }
    return switch (series.connective()) {
      case AND -> new MsoFormula.And(operands);
      case OR -> new MsoFormula.Or(operands);
      case IMPLIES -> {
        MsoFormula conclusion = operands.remove(operands.size() - 1);
        yield new MsoFormula.Or(
            List.of(new MsoFormula.Not(new MsoFormula.And(operands)), conclusion));
      }
      case IFF -> {
        MsoFormula chain = operands.get(0);
        for (MsoFormula operand : operands.subList(1, operands.size())) {
          chain = new MsoFormula.Iff(chain, operand);
        }
        yield chain;
      }
    };
  }

  private MsoFormula quantified(Syntax.OverVariables over) {
    int outer = names.size();
    for (Syntax.Name name : over.names()) {
      names.add(name.text());
      domains.add(over.domain());
    }
    MsoFormula body = resolve(over.body());
    MsoFormula some = over.universal() ? new MsoFormula.Not(body) : body;
    for (int i = names.size() - 1; i >= outer; i--) {
      some = new MsoFormula.Exists(names.remove(i), domains.remove(i), some);
    }
    return over.universal() ? new MsoFormula.Not(some) : some;
  }

  private MsoFormula member(Syntax.Operand item, Syntax.Name set) {
    Sort sort = sort(item);
    MsoFormula.Domain domain = domain(set);
    if (domain != null && !domain.isSet()) {
      error(set, set.quoted() + " is " + BoundItems.describe(domain.sort()) + ", not a set");
    } else if (domain != null && sort != null && sort != domain.sort()) {
      error(
          set,
          set.quoted() + " has sort " + domain + ", and cannot hold " + BoundItems.describe(sort));
    }
    return new MsoFormula.Member(expression(item), set.text());
  }

  private static MsoFormula.Expression expression(Syntax.Operand operand) {
    String name = operand.name().text();
    return switch (operand.part()) {
      case WHOLE -> new MsoFormula.Variable(name);
      case SOURCE -> new MsoFormula.SourceOf(name);
      case TARGET -> new MsoFormula.TargetOf(name);
    };
  }

  /** Null after an error. */
  private @Nullable Sort sort(Syntax.Operand operand) {
    Syntax.Name name = operand.name();
    MsoFormula.Domain domain = domain(name);
    if (domain == null) {
      return null;
    } else if (domain.isSet()) {
      error(name, name.quoted() + " is a set, not a node or an edge");
      return null;
    } else if (operand.part() == Syntax.Part.WHOLE) {
      return domain.sort();
    } else if (domain != MsoFormula.Domain.E) {
      error(name, name.quoted() + " is a node, not an edge");
    }
    return Sort.NODE;
  }

  private MsoFormula.@Nullable Domain domain(Syntax.Name name) {
    int index = names.lastIndexOf(name.text());
    if (index < 0) {
      error(
          name,
          name.quoted() + " is not bound in this mso block" + Suggestions.hint(name.text(), names));
      return null;
    }
    return domains.get(index);
  }

  private void error(Syntax.Name name, String message) {
    sound = false;
    reporter.error(name.at(), message);
  }
}
