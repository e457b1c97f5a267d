package graft.internal.interpreter.print;

import graft.internal.interpreter.print.PrintTree.Kind;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Chooses the words for a condition. The model has neither {@code forall} nor {@code =>}; they come
 * back wherever they save negations.
 */
final class ConditionText {
  private final NameScope scope;
  private final Style style;
  private final Map<Condition, Boolean> negative = new IdentityHashMap<>();

  /** A condition without negations or locations at its top, or the negation of one. */
  private record Literal(Condition condition, boolean positive) {
    static Literal of(Condition condition, boolean positive) {
      Condition bare = Conditions.bare(condition);
      if (bare instanceof Condition.Not not) {
        return of(not.operand(), !positive);
      }
      return bare instanceof Condition.Exists exists && exists.pattern().isEmpty()
          ? of(exists.body(), positive)
          : new Literal(bare, positive);
    }
  }

  ConditionText(NameScope scope, Style style) {
    this.scope = scope;
    this.style = style;
  }

  /** The condition or, unless {@code positive}, its negation. */
  PrintTree of(Condition condition, boolean positive) {
    return of(Literal.of(condition, positive));
  }

  private PrintTree of(Literal literal) {
    Condition condition = literal.condition();
    boolean positive = literal.positive();
    if (condition instanceof Condition.ConstraintRef use && isInlined(use)) {
      return new ConditionText(new NameScope(style), style).of(use.constraint().body(), positive);
    } else if (!positive
        && !(condition instanceof Condition.Truth)
        && !absorbsNegation(condition)) {
      return tree(Kind.NOT, style.symbol("not"), List.of(of(condition, true)));
    }
    return switch (condition.kind()) {
      case TRUTH -> truth(((Condition.Truth) condition).value() == positive);
      case NOT, LOCATED -> of(condition, positive);
      case AND -> junction(literal, positive);
      case OR -> junction(literal, !positive);
      case IFF -> {
        Condition.Iff iff = (Condition.Iff) condition;
        yield infix(Kind.IFF, "<=>", List.of(of(iff.left(), true), of(iff.right(), true)));
      }
      case EXISTS -> overPattern((Condition.Exists) condition, positive);
      case EXISTS_SET -> overSets((Condition.ExistsSet) condition, positive);
      case MEMBER -> {
        Condition.Member member = (Condition.Member) condition;
        yield atom(
            scope.use(member.item()) + " " + style.symbol("in") + " " + scope.set(member.set()));
      }
      case PATH -> atom(path((Condition.Path) condition));
      case HAS_LABEL -> atom(hasLabel((Condition.HasLabel) condition));
      case DIRECTED -> atom(directed((Condition.Directed) condition));
      case COMPARE -> comparison((Condition.Compare) condition);
      case CONSTRAINT_REF -> atom(reference((Condition.ConstraintRef) condition));
    };
  }

  /** Whether this is an {@code mso} block, which has no declaration to refer to. */
  static boolean isBlock(Condition.ConstraintRef use) {
    String source = use.constraint().location().text();
    return use.constraint().name().isEmpty() || (source.startsWith("mso") && source.endsWith("}"));
  }

  /** A block's items may coincide with bound ones, which those of a pattern may not. */
  private boolean isInlined(Condition.ConstraintRef use) {
    return isBlock(use) && !scope.bindsItems();
  }

  private boolean absorbsNegation(Condition condition) {
    boolean quantifier =
        condition instanceof Condition.Exists || condition instanceof Condition.ExistsSet;
    return readsNegative(condition)
        || (quantifier && !Literal.of(Conditions.children(condition).get(0), true).positive());
  }

  /** Whether the negation reads better than the condition itself. */
  private boolean readsNegative(Condition located) {
    Literal literal = Literal.of(located, true);
    Condition condition = literal.condition();
    Boolean known = negative.get(condition);
    if (known == null) {
      List<Condition> parts = Conditions.children(condition);
      int count = 0;
      for (Condition part : parts) {
        count += readsNegative(part) ? 1 : 0;
      }
      known =
          switch (condition.kind()) {
            case NOT, LOCATED, AND, EXISTS -> count > 0;
            case OR -> count == parts.size();
            case EXISTS_SET -> !Literal.of(parts.get(0), true).positive();
            case TRUTH, IFF, MEMBER, PATH, HAS_LABEL, DIRECTED, COMPARE, CONSTRAINT_REF -> false;
          };
      negative.put(condition, known);
    }
    return known == literal.positive();
  }

  private PrintTree junction(Literal whole, boolean conjunction) {
    List<Literal> literals = new ArrayList<>();
    flatten(whole, conjunction, literals);
    List<Literal> premises = new ArrayList<>();
    List<Literal> conclusions = new ArrayList<>();
    for (Literal literal : literals) {
      if (!conjunction && readsNegative(literal.condition()) == literal.positive()) {
        premises.add(new Literal(literal.condition(), !literal.positive()));
      } else {
        conclusions.add(literal);
      }
    }
    if (premises.isEmpty() || conclusions.isEmpty()) {
      return join(literals, conjunction);
    }
    return infix(Kind.IMPLIES, "=>", List.of(join(premises, true), join(conclusions, false)));
  }

  private static void flatten(Literal literal, boolean conjunction, List<Literal> found) {
    Condition condition = literal.condition();
    if (literal.positive() == conjunction
        ? condition instanceof Condition.And
        : condition instanceof Condition.Or) {
      for (Condition operand : Conditions.children(condition)) {
        flatten(Literal.of(operand, literal.positive()), conjunction, found);
      }
    } else {
      found.add(literal);
    }
  }

  private PrintTree join(List<Literal> literals, boolean conjunction) {
    List<PrintTree> parts = new ArrayList<>();
    for (Literal literal : literals) {
      parts.add(of(literal));
    }
    if (parts.size() <= 1) {
      return parts.isEmpty() ? truth(conjunction) : parts.get(0);
    }
    return conjunction ? infix(Kind.AND, "and", parts) : infix(Kind.OR, "or", parts);
  }

  private PrintTree overPattern(Condition.Exists exists, boolean positive) {
    scope.enter(exists.pattern());
    PrintTree body =
        positive && Conditions.is(exists.body(), true) ? null : of(exists.body(), positive);
    String head = quantifier(positive) + scope.leave(exists.pattern());
    return body == null ? atom(head) : tree(Kind.QUANTIFIER, head, List.of(body));
  }

  private PrintTree overSets(Condition.ExistsSet first, boolean positive) {
    List<Integer> sets = new ArrayList<>();
    List<String> names = new ArrayList<>();
    Literal rest = new Literal(first, true);
    while (rest.positive()
        && rest.condition() instanceof Condition.ExistsSet next
        && next.sort() == first.sort()) {
      scope.enterSet(next.set(), next.name());
      sets.add(next.set());
      names.add(scope.set(next.set()));
      rest = Literal.of(next.body(), true);
    }
    PrintTree body = of(rest.condition(), rest.positive() == positive);
    sets.forEach(scope::leaveSet);
    String head = quantifier(positive) + style.sets(first.sort(), String.join(", ", names));
    return tree(Kind.QUANTIFIER, head, List.of(body));
  }

  /** A negation stays outside: where a side has no value, the opposite comparison is false too. */
  private PrintTree comparison(Condition.Compare compare) {
    String left = TermText.of(compare.left(), scope, style);
    String right = TermText.of(compare.right(), scope, style);
    String relation = style.symbol(compare.relation().symbol());
    return tree(Kind.COMPARISON, left + " " + relation + " " + right, List.of());
  }

  private String hasLabel(Condition.HasLabel has) {
    if (Slot.isNode(has.item())) {
      return quantifier(true) + style.node(scope.use(has.item()), has.spec());
    }
    Pattern.Edge edge = scope.edge(has.item());
    return boundEdge(has.item(), edge.source(), edge.target(), edge.directed(), has.spec());
  }

  private String reference(Condition.ConstraintRef use) {
    if (isBlock(use)) {
      return style.verbatim(use.constraint().location().text());
    }
    String arguments = use.arguments().isEmpty() ? "" : "(" + items(use.arguments(), ", ") + ")";
    return style.constraint(use.constraint().name()) + arguments;
  }

  /** The syntax can ask this only where it is open: of an undirected edge and its own two ends. */
  private String directed(Condition.Directed atom) {
    Pattern.Edge edge = scope.edge(atom.edge());
    boolean along = edge.source() == atom.source() && edge.target() == atom.target();
    boolean against = edge.source() == atom.target() && edge.target() == atom.source();
    return edge.directed() || along == against
        ? truth(along).text()
        : boundEdge(atom.edge(), atom.source(), atom.target(), true, LabelSpec.ANY);
  }

  private String boundEdge(int edge, int source, int target, boolean directed, LabelSpec spec) {
    return quantifier(true)
        + style.node(scope.use(source), LabelSpec.ANY)
        + style.edge(scope.use(edge), spec, directed, true)
        + style.node(scope.use(target), LabelSpec.ANY);
  }

  private String path(Condition.Path path) {
    String bar = style.symbol(" | ");
    String via = path.via().stream().map(style::label).collect(Collectors.joining(bar));
    return style.keyword(path.directed() ? "path" : "upath")
        + "("
        + items(List.of(path.from(), path.to()), ", ")
        + (via.isEmpty() ? "" : ", " + style.keyword("via ") + via)
        + (path.barred().isEmpty() ? "" : ", " + style.keyword("not ") + items(path.barred(), bar))
        + ")";
  }

  private String items(List<Integer> slots, String separator) {
    return slots.stream().map(scope::use).collect(Collectors.joining(separator));
  }

  private String quantifier(boolean existential) {
    return style.symbol(existential ? "exists" : "forall") + " ";
  }

  private PrintTree truth(boolean value) {
    return atom(style.keyword(Boolean.toString(value)));
  }

  private PrintTree atom(String text) {
    return tree(Kind.ATOM, text, List.of());
  }

  private PrintTree infix(Kind kind, String operator, List<PrintTree> parts) {
    return tree(kind, style.symbol(operator), parts);
  }

  private PrintTree tree(Kind kind, String text, List<PrintTree> parts) {
    return PrintTree.of(kind, text, parts, style);
  }
}
