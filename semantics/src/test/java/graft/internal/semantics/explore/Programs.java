package graft.internal.semantics.explore;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.run.Settings;
import graft.internal.semantics.testkit.Definitions;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Small rules, contracts and graphs for the tests of the explorer. */
public final class Programs {
  public static final Rule ADD_NODE = rule(nodes(0), nodes(1), Map.of(), Condition.TRUE);
  public static final Rule DELETE_NODE = rule(nodes(1), nodes(0), Map.of(), Condition.TRUE);

  /** Reaches every simple digraph. */
  public static final Rule LINK =
      rule(
          nodes(2),
          new Pattern(Context.EMPTY, nodes(2).nodes(), List.of(edge())),
          Map.of(Slot.node(0), Slot.node(0), Slot.node(1), Slot.node(1)),
          Conditions.not(
              new Condition.Exists(
                  new Pattern(new Context(2, 0), List.of(), List.of(edge())), Condition.TRUE)));

  private Programs() {}

  public static Command apply(Rule... rules) {
    return new Command.Apply(List.of(rules));
  }

  public static Command loop(Command body) {
    return new Command.Loop(body, List.of());
  }

  public static Command sequence(Command... parts) {
    return new Command.Sequence(List.of(parts));
  }

  public static Command choice(Command... options) {
    return new Command.Choice(List.of(options));
  }

  public static Program program(Command body) {
    return new Program("main", List.of(), List.of(), body, Location.NOWHERE);
  }

  public static Contract contract(Contract.Kind kind, Condition condition) {
    return new Contract(kind, condition, "main", Location.NOWHERE);
  }

  public static Command assertion(Condition condition) {
    return new Command.Assert(contract(Contract.Kind.ASSERT, condition));
  }

  public static HostGraph isolated(int nodes) {
    HostGraph graph = new HostGraph();
    IntStream.range(0, nodes).forEach(node -> graph.addNode(PackedLabel.BLANK));
    return graph;
  }

  public static Settings checking(int threads, Budget budget) {
    return new Settings(
        MatcherKind.PLAN,
        threads,
        budget,
        evaluator -> contract -> Definitions.holds(evaluator.graph(), contract.condition()));
  }

  private static Pattern nodes(int count) {
    return new Pattern(
        Context.EMPTY, Collections.nCopies(count, new Pattern.Node("", LabelSpec.ANY)), List.of());
  }

  private static Pattern.Edge edge() {
    return new Pattern.Edge("", Slot.node(0), Slot.node(1), true, LabelSpec.ANY);
  }

  private static Rule rule(
      Pattern left, Pattern right, Map<Integer, Integer> kept, Condition where) {
    return new Rule("r", left, right, kept, where, Condition.TRUE, Location.NOWHERE);
  }
}
