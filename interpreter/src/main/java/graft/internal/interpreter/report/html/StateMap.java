package graft.internal.interpreter.report.html;

import graft.internal.interpreter.draw.Diagram;
import graft.internal.interpreter.draw.Emphasis;
import graft.internal.interpreter.report.Phrases;
import graft.internal.semantics.explore.StateGraph;
import graft.internal.semantics.graph.Mark;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The state graph, and a card for each state, of which the script shows the selected one. */
final class StateMap {
  private static final int MOST_MOVES = 150;
  private static final int MOST_REPEATS = 20;
  private static final Map<Mark, String> MEANINGS =
      Map.of(
          Mark.RED, "violation",
          Mark.GREEN, "result",
          Mark.GREY, "fail",
          Mark.BLUE, "on a cycle",
          Mark.DASHED, "may have further moves");

  private final StateGraph graph;
  private final List<BitSet> reach;

  /** The names of the moves, by their source and target. */
  private final Map<List<Integer>, Set<String>> arrows = new LinkedHashMap<>();

  /** The name of every move, if there are many and they have only one; else empty. */
  private final String onlyName;

  StateMap(StateGraph graph) {
    List<String> names = graph.moves().stream().map(StateMap::name).distinct().toList();
    onlyName = names.size() == 1 && graph.moves().size() > MOST_REPEATS ? names.get(0) : "";
    this.graph = graph;
    reach = graph.reach();
    for (StateGraph.Move move : graph.moves()) {
      arrows
          .computeIfAbsent(List.of(move.source(), move.target()), key -> new LinkedHashSet<>())
          .add(name(move));
    }
  }

  void write(Html html) {
    List<StateGraph.State> states = graph.states();
    Diagram diagram = diagram();
    html.open("section").element("h2", "State graph");
    html.note(
        (states.stream().anyMatch(StateGraph.State::open)
                ? "Only a part is shown: the "
                    + Phrases.count(states.size(), "state")
                    + " nearest to the input. "
                : "")
            + (diagram.edges().size() < arrows.size()
                ? diagram.edges().size()
                    + " of the "
                    + arrows.size()
                    + " arrows are drawn; each state lists its own. "
                : "")
            + "A state is a graph, up to isomorphism, at a place in the program. "
            + (onlyName.isEmpty()
                ? "A move in brackets applies no rule."
                : "Every move is " + onlyName + "."));
    html.open("div class='states'").open("div class='map'");
    new GraphExcerpt(diagram, "").write(html);
    legend(html, diagram);
    html.close().open("div class='cards'");
    for (int i = 0; i < states.size(); i++) {
      card(html, i);
    }
    html.close().close().close();
  }

  private static void legend(Html html, Diagram diagram) {
    GraphExcerpt.sample(
        html.open("div class='legend'"), Mark.UNMARKED, true, Emphasis.NONE, "start");
    new TreeMap<>(MEANINGS)
        .forEach(
            (mark, meaning) -> {
              if (diagram.nodes().stream().anyMatch(node -> node.mark() == mark)) {
                GraphExcerpt.sample(html, mark, false, Emphasis.NONE, meaning);
              }
            });
    html.close();
  }

  private Diagram diagram() {
    List<Diagram.Node> nodes = new ArrayList<>();
    for (int i = 0; i < graph.states().size(); i++) {
      nodes.add(
          new Diagram.Node(
              name(i), name(i), String.join(", ", roles(i)), mark(i), i == 0, Emphasis.NONE));
    }
    // The first arrow into each state is always drawn, so that the picture stays connected.
    int spare = MOST_MOVES - nodes.size() + 1;
    Set<Integer> entered = new HashSet<>(Set.of(0));
    List<Diagram.Edge> edges = new ArrayList<>();
    for (Map.Entry<List<Integer>, Set<String>> arrow : arrows.entrySet()) {
      int source = arrow.getKey().get(0);
      int target = arrow.getKey().get(1);
      if (entered.add(target) || spare-- > 0) {
        edges.add(
            new Diagram.Edge(
                "m" + edges.size(),
                name(source),
                name(target),
                onlyName.isEmpty() ? String.join(", ", arrow.getValue()) : "",
                reach.get(target).get(source) ? Mark.BLUE : Mark.UNMARKED,
                true,
                Emphasis.NONE));
      }
    }
    return new Diagram(nodes, edges);
  }

  private Mark mark(int index) {
    StateGraph.State state = graph.states().get(index);
    if (state.violated()) {
      return Mark.RED;
    } else if (state.result() >= 0) {
      return Mark.GREEN;
    } else if (state.fails()) {
      return Mark.GREY;
    } else if (reach.get(index).get(index)) {
      return Mark.BLUE;
    }
    return state.open() ? Mark.DASHED : Mark.UNMARKED;
  }

  private List<String> roles(int index) {
    StateGraph.State state = graph.states().get(index);
    List<String> roles = new ArrayList<>();
    addIf(roles, index == 0, "start");
    addIf(roles, state.result() >= 0, "result " + (state.result() + 1));
    addIf(roles, state.fails(), "fail");
    addIf(roles, state.violated(), "violation");
    return roles;
  }

  private void card(Html html, int index) {
    StateGraph.State state = graph.states().get(index);
    List<String> facts = roles(index);
    addIf(facts, reach.get(index).get(index), "on a cycle");
    addIf(facts, state.nested(), "within a guard or loop body");
    facts.add(GraphExcerpt.size(state.graph()));
    html.card(name(index), name(index), String.join("; ", facts));
    GraphExcerpt.of(state.graph()).write(html);
    html.open("ul class='moves'");
    arrows.forEach(
        (ends, names) -> {
          if (ends.get(0) == index) {
            String target = name(ends.get(1));
            html.open("li")
                .element("a href='#" + target + "'", String.join(", ", names) + " → " + target)
                .close();
          }
        });
    html.close();
    if (state.open()) {
      html.note("There may be further moves.");
    }
    html.close();
  }

  private static void addIf(List<String> words, boolean applies, String word) {
    if (applies) {
      words.add(word);
    }
  }

  private static String name(int state) {
    return "s" + state;
  }

  private static String name(StateGraph.Move move) {
    return move.step() ? Phrases.name(move.name()) : "(" + move.name() + ")";
  }
}
