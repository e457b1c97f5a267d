package graft.internal.contracts.monitor;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Rules, conditions and programs for the tests of monitors and checks, which have no parser. */
public final class Examples {
  public static final Condition CYCLIC =
      Conditions.exists(pattern(0, 0, 2), Conditions.and(path(0, 1), path(1, 0)));
  public static final Condition ACYCLIC = Conditions.not(CYCLIC);
  public static final Condition EDGELESS = Conditions.not(some(pattern(0, 0, 2, 0, 1)));
  public static final Condition LOOPLESS = Conditions.not(some(pattern(0, 0, 1, 0, 0)));

  /** {@code (a)->(b) => (a), (b)}. */
  public static final Rule CUT =
      keepingNodes("cut", pattern(0, 0, 2, 0, 1), pattern(0, 0, 2), Condition.TRUE);

  /** The paper's rule, which deletes an edge at a source or a sink, and also in a 2-cycle. */
  public static final Rule DELETE =
      keepingNodes(
          "delete",
          CUT.left(),
          CUT.right(),
          Conditions.not(
              Conditions.and(some(pattern(2, 1, 1, 2, 0)), some(pattern(2, 1, 1, 1, 2)))));

  /** {@code (a) =>}. */
  public static final Rule DROP =
      keepingNodes("drop", pattern(0, 0, 1), Pattern.EMPTY, Condition.TRUE);

  /** {@code => (a)}. */
  public static final Rule ADD =
      keepingNodes("add", Pattern.EMPTY, pattern(0, 0, 1), Condition.TRUE);

  /** {@code (a) => (a)->(a)}. */
  public static final Rule CURL =
      keepingNodes("curl", pattern(0, 0, 1), pattern(0, 0, 1, 0, 0), Condition.TRUE);

  private Examples() {}

  /** New nodes, and new edges by the indexes of their ends, where so many items are bound. */
  public static Pattern pattern(int boundNodes, int boundEdges, int nodes, int... ends) {
    List<Pattern.Edge> edges = new ArrayList<>();
    for (int i = 0; i < ends.length; i += 2) {
      edges.add(
          new Pattern.Edge("", Slot.node(ends[i]), Slot.node(ends[i + 1]), true, LabelSpec.ANY));
    }
    return new Pattern(
        new Context(boundNodes, boundEdges),
        Collections.nCopies(nodes, new Pattern.Node("", LabelSpec.ANY)),
        edges);
  }

  public static Condition some(Pattern pattern) {
    return Conditions.exists(pattern, Condition.TRUE);
  }

  public static Condition path(int from, int to) {
    return new Condition.Path(Slot.node(from), Slot.node(to), true, List.of(), List.of());
  }

  /** Keeps the nodes that both sides have, and no edge. */
  public static Rule keepingNodes(String name, Pattern left, Pattern right, Condition where) {
    Map<Integer, Integer> kept = new HashMap<>();
    for (int i = 0; i < Math.min(left.nodes().size(), right.nodes().size()); i++) {
      kept.put(Slot.node(i), Slot.node(i));
    }
    return new Rule(name, left, right, kept, where, Condition.TRUE, Location.NOWHERE);
  }

  public static HostGraph graph(int nodes, int... ends) {
    HostGraph graph = new HostGraph();
    IntStream.range(0, nodes).forEach(node -> graph.addNode(PackedLabel.BLANK));
    for (int i = 0; i < ends.length; i += 2) {
      graph.addEdge(ends[i], ends[i + 1], PackedLabel.BLANK);
    }
    return graph;
  }

  public static Command apply(Rule... rules) {
    return new Command.Apply(List.of(rules));
  }

  public static Command loop(Rule rule, Condition invariant) {
    return new Command.Loop(apply(rule), List.of(contract(Contract.Kind.INVARIANT, invariant)));
  }

  public static Program triple(Condition requires, Command body, Condition ensures) {
    return new Program(
        "main",
        List.of(contract(Contract.Kind.REQUIRES, requires)),
        List.of(contract(Contract.Kind.ENSURES, ensures)),
        body,
        Location.NOWHERE);
  }

  private static Contract contract(Contract.Kind kind, Condition condition) {
    return new Contract(kind, condition, "main", new Location("test.graft", 7, 1, ""));
  }
}
