package graft.internal.interpreter.draw;

import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.print.Printer;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.graph.Mark;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** What the pictures of rules and of conditions share: names, items and formulas as text. */
final class PatternCaptions {
  private static final int LARGEST_FORMULA = 2000;
  private static final String TOO_LONG = "… (too long to show)";

  private PatternCaptions() {}

  /** One pattern without a context, in which every item has its own name; the outer keep theirs. */
  static Pattern extend(Pattern outer, List<Pattern.Node> newNodes, List<Pattern.Edge> newEdges) {
    Set<String> edgeNames = new HashSet<>();
    outer.edges().forEach(edge -> edgeNames.add(edge.name()));
    List<Pattern.Node> nodes = new ArrayList<>(outer.nodes());
    for (Pattern.Node node : newNodes) {
      // Nodes choose their names first, so one could take an outer edge's.
      nodes.add(edgeNames.contains(node.name()) ? new Pattern.Node("", node.spec()) : node);
    }
    List<Pattern.Edge> edges = new ArrayList<>(outer.edges());
    edges.addAll(newEdges);
    return Printer.named(new Pattern(Context.EMPTY, nodes, edges));
  }

  /** The slots that the conditions speak of. */
  static Set<Integer> mentioned(Condition... conditions) {
    Set<Integer> slots = new HashSet<>();
    Set<Condition> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Condition> waiting = new ArrayDeque<>(List.of(conditions));
    while (!waiting.isEmpty()) {
      Condition next = waiting.remove();
      if (seen.add(next)) {
        slots.addAll(Conditions.mentioned(next));
        waiting.addAll(Conditions.children(next));
      }
    }
    return slots;
  }

  static Diagram.Node node(int slot, String name, LabelSpec spec, Emphasis emphasis) {
    return new Diagram.Node(
        Integer.toString(slot),
        name,
        written(spec).strip(),
        mark(spec),
        Boolean.TRUE.equals(spec.root()),
        emphasis);
  }

  static Diagram.Edge edge(
      int slot, Pattern.Edge edge, boolean named, LabelSpec spec, Emphasis emphasis) {
    String name = !named ? "" : edge.name() + (spec.label() == null ? "" : ":");
    String label = (name + (named || spec.label() == null ? "" : ":") + written(spec)).strip();
    return new Diagram.Edge(
        Integer.toString(slot),
        Integer.toString(edge.source()),
        Integer.toString(edge.target()),
        label,
        mark(spec),
        edge.directed(),
        emphasis);
  }

  static String text(Condition condition, Pattern context) {
    return Printer.size(condition) > LARGEST_FORMULA
        ? TOO_LONG
        : Printer.condition(condition, context);
  }

  static String text(Term term, Pattern context) {
    return Printer.size(term) > LARGEST_FORMULA ? TOO_LONG : Printer.term(term, context);
  }

  /** Flags are spelt out, since a pattern tells "unmarked" from "any mark" and a colour cannot. */
  private static String written(LabelSpec spec) {
    return (spec.label() == null ? "" : Spelling.label(spec.label()))
        + (spec.mark() == null ? "" : " #" + spec.mark().word())
        + (Boolean.FALSE.equals(spec.root()) ? " #unrooted" : "");
  }

  private static Mark mark(LabelSpec spec) {
    return spec.mark() == null ? Mark.UNMARKED : spec.mark();
  }
}
