package graft.internal.interpreter.draw;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Graphs, rules and conditions as SVG files, which follow the viewer's choice of light or dark. */
public final class Pictures {
  /**
   * The styles that {@link FrameLayout#svg} needs in its page. Every class starts with {@code gp-}.
   */
  public static final String CSS = Styles.sheet();

  private Pictures() {}

  /** Of a large graph, the neighbourhood of its roots and its marked nodes. */
  public static String graph(HostGraph graph) {
    List<Integer> roots = new ArrayList<>();
    List<Integer> marked = new ArrayList<>();
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      long packed = graph.nodeLabel(node);
      List<Integer> kind = PackedLabel.isRoot(packed) ? roots : marked;
      if (kind.size() < FrameLayout.MOST_NODES
          && (PackedLabel.isRoot(packed) || PackedLabel.mark(packed) != Mark.UNMARKED)) {
        kind.add(node);
      }
    }
    roots.addAll(marked);
    Diagram diagram = Diagram.around(graph, roots, FrameLayout.MOST_NODES);
    return FrameLayout.of(List.of(diagram))
        .figure(diagram, graph.nodeCount(), graph.edgeCount())
        .standalone("A graph");
  }

  /** One below the other, with a key to the signs. */
  public static String rules(List<Rule> rules) {
    Set<Emphasis> used = EnumSet.noneOf(Emphasis.class);
    List<Figure> parts = new ArrayList<>();
    for (Rule rule : rules) {
      parts.add(RulePicture.of(rule, used));
    }
    List<Figure> key = used.stream().filter(Emphasis::standsOut).map(Shapes::legend).toList();
    if (rules.isEmpty()) {
      parts.add(Figure.text("note", "no rules"));
    } else if (!key.isEmpty()) {
      parts.add(Figure.row(16, key));
    }
    return Figure.column(22, parts)
        .standalone(rules.size() == 1 ? "The rule " + rules.get(0).name() : "Rules");
  }

  public static String condition(Condition closed) {
    return ConditionPicture.of(closed).standalone("A condition");
  }
}
