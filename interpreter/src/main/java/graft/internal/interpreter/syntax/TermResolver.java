package graft.internal.interpreter.syntax;

import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import java.util.Set;

/** Turns the names in a term into slots. What has an error is reported, and stands as anything. */
final class TermResolver {
  private final Resolver resolver;
  private final Scope scope;
  private final Set<String> created;

  /** {@code created} has the names of a right side, if the term is a label there. */
  TermResolver(Resolver resolver, Scope scope, Set<String> created) {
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
      return new Term.Binary(infix.operator(), resolve(infix.left()), resolve(infix.right()));
    } else if (expression instanceof Syntax.Element element) {
      return new Term.Index(resolve(element.list()), element.position());
    } else if (expression instanceof Syntax.Slice slice) {
      return new Term.Slice(resolve(slice.whole()), slice.ofString(), slice.from(), slice.to());
    }
    Syntax.Name name = ((Syntax.Bare) expression).name();
    error(
        name,
        scope.slots.containsKey(name.text())
            ? " is not a term; its label is written label(" + Words.item(name.text()) + ")"
            : " is not a term; here a string needs its quotes, as in " + Words.string(name.text()));
    return Terms.of(0);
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
