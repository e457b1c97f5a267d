package graft.internal.interpreter.print;

import graft.internal.interpreter.frontend.Words;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.HostGraph;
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

  /** Any text, for LaTeX's text or math mode, in typewriter type. */
  public static String latexVerbatim(String text) {
    return new LatexStyle().verbatim(text);
  }

  /** A pattern without a context, with the names of {@link #named}. Unnamed edges stay so. */
  public static String pattern(Pattern pattern) {
    NameScope scope = new NameScope(Style.TEXT);
    scope.enter(pattern);
    for (int i = 0; i < pattern.edges().size(); i++) {
      if (!pattern.edges().get(i).name().isEmpty()) {
        scope.use(pattern.edgeSlot(i));
      }
    }
    return scope.leave(pattern);
  }

  /** The side with a name for every item, each different; names that it had are kept. */
  public static Pattern named(Pattern side) {
    return DistinctNames.unique(side, new HashSet<>());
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
    String head = "rule " + Words.name(rule.name());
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
      edgeNames.add(id == null ? "" : Words.item(id));
    }
    IntFunction<String> names =
        slot ->
            Slot.isNode(slot)
                ? Words.item(nodes.get(Slot.index(slot)).name())
                : edgeNames.get(Slot.index(slot));
    return PatternText.of(new Pattern(Context.EMPTY, nodes, edges), names, Style.TEXT);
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
    long size = 1;
    List<Condition> parts = Conditions.children(condition);
    if (condition instanceof Condition.Exists exists) {
      size += exists.pattern().slots().length;
    } else if (condition instanceof Condition.ConstraintRef use && Phrasing.isBlock(use)) {
      parts = List.of(use.constraint().body());
    } else if (condition instanceof Condition.Compare compare) {
      size = sum(size, sum(size(compare.left(), known), size(compare.right(), known)));
    }
    for (Condition part : parts) {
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
        term instanceof Term.Constant constant ? Math.max(1, constant.value().atoms().size()) : 1;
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
    return LineLayout.of(new Phrasing(scope, style).of(condition, true), style, 0);
  }

  private static String clause(String keyword, Condition condition, NameScope scope) {
    if (Conditions.is(condition, true)) {
      return "";
    }
    PrintTree formula = new Phrasing(scope, Style.TEXT).of(condition, true);
    return "\n  " + keyword + " " + LineLayout.of(formula, Style.TEXT, 4);
  }
}
