package graft.internal.interpreter.gp2;

import graft.internal.interpreter.frontend.Reporter;
import graft.internal.interpreter.frontend.Suggestions;
import graft.internal.interpreter.gp2.Tokens.Token;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.Label;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one rule: the type of each, and the term over the left side that stands for it.
 */
final class RuleVariables {
  /** Stands in after an error. */
  static final Term UNKNOWN = new Term.Constant(Label.BLANK);

  private final Reporter reporter;
  private final Map<String, Gp2Tree.Type> types = new LinkedHashMap<>();
  private final Map<String, Term> terms = new HashMap<>();
  private final Set<String> reported = new HashSet<>();

  RuleVariables(Reporter reporter, List<Gp2Tree.Variable> declared) {
    this.reporter = reporter;
    for (Gp2Tree.Variable variable : declared) {
      Token name = variable.name();
      if (types.putIfAbsent(name.text(), variable.type()) != null) {
        reporter.warning(name.at(), name.quoted() + " is declared twice; the first type counts");
      }
    }
  }

  /** Null for an undeclared variable, which is reported once. */
  Gp2Tree.@Nullable Type type(Token name) {
    Gp2Tree.Type type = types.get(name.text());
    if (type == null && reported.add(name.text())) {
      List<String> candidates = new ArrayList<>(types.keySet());
      candidates.add("empty");
      reporter.error(
          name.at(),
          "the variable "
              + name.quoted()
              + " is not declared"
              + (name.text().length() > 2 ? Suggestions.hint(name.text(), candidates) : ""));
    }
    return type;
  }

  /**
   * Lets the variable stand for the term, unless it stands for another: that is then the answer.
   */
  @Nullable Term bind(Token name, Term term) {
    return terms.putIfAbsent(name.text(), term);
  }

  Term term(Token name) {
    Term term = terms.get(name.text());
    if (type(name) != null && term == null && reported.add(name.text())) {
      reporter.error(
          name.at(),
          "the variable " + name.quoted() + " has no value, since it is not in the left side");
    }
    return term == null ? UNKNOWN : term;
  }

  /** Holds exactly when the term's value, given that it has one, is of the type. */
  static Condition isOfType(Term term, Gp2Tree.Type type) {
    Term chars = new Term.Unary(Term.Function.CHARS, term);
    return switch (type) {
      case INT -> Terms.isInteger(term);
      case CHAR -> new Condition.Compare(Relation.EQUAL, chars, Terms.of(1));
      case STRING -> new Condition.Compare(Relation.AT_LEAST, chars, Terms.of(0));
      case ATOM ->
          new Condition.Compare(
              Relation.EQUAL, new Term.Unary(Term.Function.LENGTH, term), Terms.of(1));
      case LIST -> Condition.TRUE;
    };
  }
}
