package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.Spelling;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.Label;
import java.util.Map;
import java.util.Set;

/** Turns the names in a term into slots. What has an error is reported, and stands as anything. */
final class TermResolver {
  private final Resolver resolver;
  private final BoundItems scope;
  private final Set<String> created;

  /** {@code created} has the names of a right side, if the term is a label there. */
  TermResolver(Resolver resolver, BoundItems scope, Set<String> created) {
    this.resolver = resolver;
    this.scope = scope;
    this.created = created;
  }

  Term resolve(Syntax.Expression expression) {
    resolver.nesting.enter(1, expression.at());
    Term term = term(expression);
    resolver.nesting.leave(1);
    return term;
  }

  private Term term(Syntax.Expression expression) {
    if (expression instanceof Syntax.Literal literal) {
      return new Term.Constant(literal.value());
    } else if (expression instanceof Syntax.LabelOf label) {
      return new Term.LabelOf(slot(label.item()));
    } else if (expression instanceof Syntax.Degree degree) {
      int slot = slot(degree.node());
      if (slot >= 0 && !Slot.isNode(slot)) {
        error(degree.node(), " is an edge, not a node; only a node has a degree");
      }
      return new Term.Degree(slot, degree.incoming());
    } else if (expression instanceof Syntax.Call call) {
      return new Term.Unary(call.function(), resolve(call.operand()));
    } else if (expression instanceof Syntax.Infix infix) {
      if (infix.operator() == Term.Operator.PLUS) {
        wantIntegers("+", "has no value; strings are joined by '++'", infix.left(), infix.right());
      }
      return new Term.Binary(infix.operator(), resolve(infix.left()), resolve(infix.right()));
    } else if (expression instanceof Syntax.Element element) {
      return new Term.Index(resolve(element.list()), element.position());
    } else if (expression instanceof Syntax.Slice slice) {
      return new Term.Slice(resolve(slice.whole()), slice.ofString(), slice.from(), slice.to());
    }
    Syntax.Name name = ((Syntax.Bare) expression).name();
    error(name, " is not a term; " + remedy(name.text()));
    return Terms.of(0);
  }

  private String remedy(String word) {
    if (scope.slots.containsKey(word)) {
      return "its label is written label(" + Spelling.item(word) + ")";
    }
    String quotes = "here a string needs its quotes, as in " + Spelling.string(word);
    for (Map.Entry<String, Integer> item : scope.slots.entrySet()) {
      Label label = scope.item(item.getValue()).spec().label();
      if (label != null && label.atoms().contains(new Atom.Text(word))) {
        return quotes
            + "; in a pattern it is that string too, and no variable: to match any label,"
            + " leave it out and read label("
            + Spelling.item(item.getKey())
            + ")";
      }
    }
    return quotes;
  }

  /** Warns of a string that is written where the operator takes only integers. */
  void wantIntegers(String symbol, String otherwise, Syntax.Expression... operands) {
    for (Syntax.Expression operand : operands) {
      if (operand instanceof Syntax.Literal literal && literal.value().text() != null) {
        resolver.reporter.warning(
            literal.at(), "'" + symbol + "' takes integers, so with a string it " + otherwise);
        return;
      }
    }
  }

  private int slot(Syntax.Name name) {
    if (!scope.slots.containsKey(name.text()) && created.contains(name.text())) {
      error(name, " is created by the rule, but a computed label reads the graph before the step");
      return -1;
    }
    return scope.slot(name, resolver.reporter);
  }

  private void error(Syntax.Name name, String fault) {
    resolver.reporter.error(name.at(), name.quoted() + fault);
  }
}
