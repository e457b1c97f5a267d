package graft.internal.semantics.reference;

import graft.internal.semantics.program.Command;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The semantic function ⟦P⟧ (Appendix B), for a program that reaches finitely many graphs. */
public final class SemanticFunction {
  /**
   * ⟦P⟧G.
   *
   * @param graphs pairwise non-isomorphic
   * @param bottom ⊥: P can diverge or get stuck
   * @param mayNotTerminate not in the paper: P can diverge, or a guard or loop body on its way can
   */
  public record Outcomes(
      List<PlainGraph> graphs, boolean fail, boolean bottom, boolean mayNotTerminate) {}

  private final Transitions transitions = new Transitions(this::representative);
  private final Map<Map<List<Object>, Long>, List<PlainGraph>> representatives = new HashMap<>();
  private final Consumer<PlainGraph> onNewGraph;

  private SemanticFunction(Consumer<PlainGraph> onNewGraph) {
    this.onNewGraph = onNewGraph;
  }

  public static Outcomes apply(Command program, PlainGraph graph) {
    return apply(program, graph, reached -> {});
  }

  /**
   * Shows each graph that it reaches, up to isomorphism, so that a caller can give up by throwing.
   */
  public static Outcomes apply(Command program, PlainGraph graph, Consumer<PlainGraph> onNewGraph) {
    SemanticFunction function = new SemanticFunction(onNewGraph);
    return function.outcomes(program, function.representative(graph));
  }

  private Outcomes outcomes(Command p, PlainGraph g) {
    return new Outcomes(
        transitions.results(p, g).toList(),
        transitions.canFail(p, g),
        canDiverge(p, g) || canGetStuck(p, g),
        mayNotTerminate(p, g));
  }

  /** There is an infinite sequence ⟨P, G⟩ → ⟨P₁, G₁⟩ → …. */
  private boolean canDiverge(Command p, PlainGraph g) {
    // What remains is the largest set in which each configuration has a successor.
    Set<Configuration> endless = transitions.reachable(p, g);
    for (int before = -1; before != endless.size(); ) {
      before = endless.size();
      endless.removeIf(c -> transitions.successors(c).stream().noneMatch(endless::contains));
    }
    return !endless.isEmpty();
  }

  /** ⟨P, G⟩ →* ⟨Q, H⟩ for a terminal ⟨Q, H⟩. */
  private boolean canGetStuck(Command p, PlainGraph g) {
    return transitions.unfinished(p, g).anyMatch(c -> transitions.successors(c).isEmpty());
  }

  private boolean mayNotTerminate(Command p, PlainGraph g) {
    return canDiverge(p, g)
        || transitions
            .unfinished(p, g)
            .anyMatch(c -> premise(c.program()).anyMatch(q -> mayNotTerminate(q, c.graph())));
  }

  /** The guard or loop body, if any, that the next transition runs to its end. */
  private static Stream<Command> premise(Command command) {
    return switch (command.kind()) {
      case BRANCH -> Stream.of(((Command.Branch) command).guard());
      case LOOP -> Stream.of(((Command.Loop) command).body());
      case SEQUENCE ->
          ((Command.Sequence) command).parts().stream().limit(1).flatMap(SemanticFunction::premise);
      case APPLY, CHOICE, CALL, ASSERT, SKIP, BREAK -> Stream.empty();
    };
  }

  /** The first graph met that is isomorphic to this one. */
  private PlainGraph representative(PlainGraph graph) {
    List<PlainGraph> candidates =
        representatives.computeIfAbsent(graph.invariant(), invariant -> new ArrayList<>());
    for (PlainGraph candidate : candidates) {
      if (graph.isIsomorphicTo(candidate)) {
        return candidate;
      }
    }
    onNewGraph.accept(graph);
    candidates.add(graph);
    return graph;
  }
}
