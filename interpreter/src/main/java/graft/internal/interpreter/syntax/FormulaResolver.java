package graft.internal.interpreter.syntax;

import graft.internal.contracts.mso.Cond;
import graft.internal.contracts.mso.Formula;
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
  private final List<Formula.Domain> domains = new ArrayList<>();
  private boolean sound = true;

  FormulaResolver(Resolver resolver) {
    reporter = resolver.reporter;
    nesting = resolver.nesting;
  }

  Condition translate(Syntax.Phrase phrase) {
    Formula sentence = resolve(phrase);
    try {
      return sound ? Cond.of(sentence) : Condition.TRUE;
    } catch (Cond.TooLarge e) {
      Location place = reporter.location(phrase.from(), "");
      throw new LimitReached(
          "the mso block at "
              + place.file()
              + ":"
              + place.line()
              + ":"
              + place.column()
              + " nests too many node and edge variables: "
              + e.getMessage());
    }
  }

  private Formula resolve(Syntax.Phrase phrase) {
    int levels = ConditionResolver.levels(phrase.form());
    nesting.enter(levels, phrase.from());
    Formula formula = form(phrase.form());
    nesting.leave(levels);
    return formula;
  }

  private Formula form(Syntax.Form form) {
    if (form instanceof Syntax.Negation negation) {
      return new Formula.Not(resolve(negation.operand()));
    } else if (form instanceof Syntax.Series series) {
      return series(series);
    } else if (form instanceof Syntax.OverVariables over) {
      return quantified(over);
    } else if (form instanceof Syntax.Equation equation) {
      Sort left = sort(equation.left());
      Sort right = sort(equation.right());
      if (left != null && right != null && left != right) {
        error(equation.left().name(), "a node cannot be compared with an edge");
      }
      return new Formula.Equal(expression(equation.left()), expression(equation.right()));
    } else if (form instanceof Syntax.LabelTest test) {
      sort(test.item());
      return new Formula.Labelled(expression(test.item()), test.label());
    } else if (form instanceof Syntax.Membership membership) {
      return member(membership.item(), membership.set());
    }
    return new Formula.Truth(((Syntax.Constant) form).value());
  }

  private Formula series(Syntax.Series series) {
    List<Formula> operands = new ArrayList<>();
    for (Syntax.Phrase operand : series.operands()) {
      operands.add(resolve(operand));
    }
    return switch (series.connective()) {
      case AND -> new Formula.And(operands);
      case OR -> new Formula.Or(operands);
      case IMPLIES -> {
        Formula conclusion = operands.remove(operands.size() - 1);
        yield new Formula.Or(List.of(new Formula.Not(new Formula.And(operands)), conclusion));
      }
      case IFF -> {
        Formula chain = operands.get(0);
        for (Formula operand : operands.subList(1, operands.size())) {
          chain = new Formula.Iff(chain, operand);
        }
        yield chain;
      }
    };
  }

  private Formula quantified(Syntax.OverVariables over) {
    int outer = names.size();
    for (Syntax.Name name : over.names()) {
      names.add(name.text());
      domains.add(over.domain());
    }
    Formula body = resolve(over.body());
    Formula some = over.universal() ? new Formula.Not(body) : body;
    for (int i = names.size() - 1; i >= outer; i--) {
      some = new Formula.Exists(names.remove(i), domains.remove(i), some);
    }
    return over.universal() ? new Formula.Not(some) : some;
  }

  private Formula member(Syntax.Operand item, Syntax.Name set) {
    Sort sort = sort(item);
    Formula.Domain domain = domain(set);
    if (domain != null && !domain.isSet()) {
      error(set, set.quoted() + " is " + Scope.describe(domain.sort()) + ", not a set");
    } else if (domain != null && sort != null && sort != domain.sort()) {
      error(
          set, set.quoted() + " has sort " + domain + ", and cannot hold " + Scope.describe(sort));
    }
    return new Formula.Member(expression(item), set.text());
  }

  private static Formula.Expression expression(Syntax.Operand operand) {
    String name = operand.name().text();
    return switch (operand.part()) {
      case WHOLE -> new Formula.Variable(name);
      case SOURCE -> new Formula.SourceOf(name);
      case TARGET -> new Formula.TargetOf(name);
    };
  }

  /** Null after an error. */
  private @Nullable Sort sort(Syntax.Operand operand) {
    Syntax.Name name = operand.name();
    Formula.Domain domain = domain(name);
    if (domain == null) {
      return null;
    } else if (domain.isSet()) {
      error(name, name.quoted() + " is a set, not a node or an edge");
      return null;
    } else if (operand.part() == Syntax.Part.WHOLE) {
      return domain.sort();
    } else if (domain != Formula.Domain.E) {
      error(name, name.quoted() + " is a node, not an edge");
    }
    return Sort.NODE;
  }

  private Formula.@Nullable Domain domain(Syntax.Name name) {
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
