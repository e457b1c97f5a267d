package graft.internal.interpreter.print;

import graft.internal.interpreter.frontend.Spelling;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Prints the model in Graft's syntax. What is printed parses again to something equivalent, in a
 * file that declares the named constraints that it uses.
 */
public final class Printer {
  private Printer() {}

  /**
   * Takes time in proportion to {@link #size}.
   *
   * @param context {@link Pattern#EMPTY}, or the side of a rule, whose items go by {@link #named}
   */
  public static String condition(Condition condition, Pattern context) {
    return typeset(condition, context, Style.TEXT);
  }

  /** The same for math mode; it needs no package. */
  public static String latex(Condition condition, Pattern context) {
    return typeset(condition, context, new LatexStyle());
  }

  /** A term over a side of a rule, whose items go by {@link #named}. */
  public static String term(Term term, Pattern context) {
    NameScope scope = new NameScope(Style.TEXT);
    scope.enter(context);
    return TermText.of(term, scope, Style.TEXT);
  }

  /** A label as a term, where every string has its quotes. */
  public static String constant(Label label) {
    return term(new Term.Constant(label), Pattern.EMPTY);
  }

  /** Any text, for LaTeX's text or math mode, in typewriter type. */
  public static String latexVerbatim(String text) {
    return new LatexStyle().verbatim(text);
  }

  /** The side with a name for every item, each different; names that it had are kept. */
  public static Pattern named(Pattern side) {
    return DistinctNames.unique(side, new HashSet<>());
  }

  /** The side with these names, by slot. */
  public static Pattern named(Pattern side, Map<Integer, String> names) {
    return DistinctNames.unique(side, names, new HashSet<>());
  }

  /** A {@code rule} declaration. */
  public static String rule(Rule rule) {
    Set<String> taken = new HashSet<>();
    Pattern left = DistinctNames.unique(rule.left(), taken);
    Map<Integer, String> keptNames = new HashMap<>();
    rule.kept().forEach((right, origin) -> keptNames.put(right, left.item(origin).name()));
    Pattern right = DistinctNames.unique(rule.right(), keptNames, taken);
    NameScope before = new NameScope(Style.TEXT);
    NameScope after = new NameScope(Style.TEXT);
    before.enter(left);
    after.enter(right);
    rule.kept().values().forEach(before::use);
    rule.kept().keySet().forEach(after::use);
    String clauses = clause("where", rule.where(), before) + clause("after", rule.after(), after);
    Map<Integer, String> computed = new HashMap<>();
    rule.computed()
        .forEach((slot, term) -> computed.put(slot, TermText.of(term, before, Style.TEXT)));
    String sides = (before.leave(left) + " => " + after.leave(right, computed)).strip();
    String head = "rule " + Spelling.name(rule.name());
    return clauses.isEmpty()
        ? head + " { " + sides + " }"
        : head + " {\n  " + sides + clauses + "\n}";
  }

  /** On one line, in chains, with the ids of the nodes and those that a file gave to edges. */
  public static String graph(HostGraph graph) {
    int[] slots = new int[graph.nodeLimit()];
    List<Pattern.Node> nodes = new ArrayList<>();
    List<Pattern.Edge> edges = new ArrayList<>();
    List<String> edgeNames = new ArrayList<>();
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      slots[node] = Slot.node(nodes.size());
      nodes.add(new Pattern.Node(graph.nodeId(node), LabelNotation.specOf(graph.nodeLabel(node))));
    }
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      LabelSpec spec = LabelNotation.specOf(graph.edgeLabel(edge));
      edges.add(
          new Pattern.Edge("", slots[graph.source(edge)], slots[graph.target(edge)], true, spec));
      String id = graph.ids(Sort.EDGE).given(edge);
      edgeNames.add(id == null ? "" : Spelling.item(id));
    }
    IntFunction<String> names =
        slot ->
            Slot.isNode(slot)
                ? Spelling.item(nodes.get(Slot.index(slot)).name())
                : edgeNames.get(Slot.index(slot));
    return PatternText.of(new Pattern(Context.EMPTY, nodes, edges), names, Map.of(), Style.TEXT);
  }

  /**
   * How many connectives, atoms, terms and pattern items the condition has once its sharing is
   * unfolded, or {@link Long#MAX_VALUE}. Takes time in proportion to the condition as it is stored.
   */
  public static long size(Condition condition) {
    return size(condition, new IdentityHashMap<>());
  }

  /** The same for a term. */
  public static long size(Term term) {
    return size(term, new IdentityHashMap<>());
  }

  private static long size(Condition located, Map<Object, Long> known) {
    Condition condition = Conditions.bare(located);
    Long before = known.get(condition);
    if (before != null) {
      return before;
    }
    long own =
        switch (condition.kind()) {
          case EXISTS -> ((Condition.Exists) condition).pattern().slots().length;
          case COMPARE -> {
            Condition.Compare compare = (Condition.Compare) condition;
            yield sum(size(compare.left(), known), size(compare.right(), known));
          }
          case CONSTRAINT_REF -> {
            Condition.ConstraintRef use = (Condition.ConstraintRef) condition;
            yield ConditionText.isBlock(use) ? size(use.constraint().body(), known) : 0;
          }
          case TRUTH, NOT, AND, OR, IFF, EXISTS_SET, LOCATED -> 0;
          case MEMBER, PATH, HAS_LABEL, DIRECTED -> 0;
        };
    long size = sum(1, own);
    for (Condition part : Conditions.children(condition)) {
      size = sum(size, size(part, known));
    }
    known.put(condition, size);
    return size;
  }

  private static long size(Term term, Map<Object, Long> known) {
    Long before = known.get(term);
    if (before != null) {
      return before;
    }
    long size =
        switch (term.kind()) {
          case CONSTANT -> Math.max(1, ((Term.Constant) term).value().atoms().size());
          case LABEL_OF, DEGREE, UNARY, BINARY, INDEX, SLICE -> 1;
        };
    for (Term operand : Terms.children(term)) {
      size = sum(size, size(operand, known));
    }
    known.put(term, size);
    return size;
  }

  private static long sum(long one, long other) {
    return one + Math.min(other, Long.MAX_VALUE - one);
  }

  private static String typeset(Condition condition, Pattern context, Style style) {
    NameScope scope = new NameScope(style);
    scope.enter(context);
    return LineLayout.of(new ConditionText(scope, style).of(condition, true), style, 0);
  }

  private static String clause(String keyword, Condition condition, NameScope scope) {
    if (Conditions.is(condition, true)) {
      return "";
    }
    PrintTree tree = new ConditionText(scope, Style.TEXT).of(condition, true);
    return "\n  " + keyword + " " + LineLayout.of(tree, Style.TEXT, 4);
  }
}
