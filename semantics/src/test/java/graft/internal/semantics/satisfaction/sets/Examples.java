package graft.internal.semantics.satisfaction.sets;

import static graft.internal.semantics.condition.Conditions.and;
import static graft.internal.semantics.condition.Conditions.exists;
import static graft.internal.semantics.condition.Conditions.forall;
import static graft.internal.semantics.condition.Conditions.implies;
import static graft.internal.semantics.condition.Conditions.not;
import static graft.internal.semantics.condition.Conditions.or;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.satisfaction.Evaluators;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Well-known conditions with set quantifiers, and graphs to try them on. */
public final class Examples {
  public static final Pattern NODE = pattern(0, 0, 1);
  public static final Pattern PAIR = pattern(0, 0, 2);
  public static final Pattern EDGE = pattern(0, 0, 2, edge(0, 1, true));

  private Examples() {}

  /** Nodes are named v0, v1 and so on by their position in scope. */
  public static Pattern pattern(int oldNodes, int oldEdges, int nodes, Pattern.Edge... edges) {
    return new Pattern(
        new Context(oldNodes, oldEdges),
        IntStream.range(oldNodes, oldNodes + nodes)
            .mapToObj(i -> new Pattern.Node("v" + i, LabelSpec.ANY))
            .toList(),
        List.of(edges));
  }

  public static Pattern.Edge edge(int source, int target, boolean directed) {
    return new Pattern.Edge("e", Slot.node(source), Slot.node(target), directed, LabelSpec.ANY);
  }

  public static Condition in(int node, int set) {
    return new Condition.Member(Slot.node(node), set);
  }

  public static Condition.ExistsSet nodeSets(int count, Condition body) {
    Condition result = body;
    for (int set = count - 1; set >= 0; set--) {
      result = new Condition.ExistsSet(set, Sort.NODE, "X" + set, result);
    }
    return (Condition.ExistsSet) result;
  }

  /** Each node is in one of the sets, and in no more. */
  static Condition partition(int colours) {
    List<Condition> parts = new ArrayList<>();
    parts.add(or(IntStream.range(0, colours).mapToObj(set -> in(0, set)).toList()));
    for (int set = 0; set < colours; set++) {
      for (int other = 0; other < set; other++) {
        parts.add(not(and(in(0, set), in(0, other))));
      }
    }
    return forall(NODE, and(parts));
  }

  static Condition differ(int colours) {
    return and(IntStream.range(0, colours).mapToObj(s -> not(and(in(0, s), in(1, s)))).toList());
  }

  public static Condition.ExistsSet colourable(int colours) {
    return nodeSets(colours, and(partition(colours), forall(EDGE, differ(colours))));
  }

  /** Some edges give each node two neighbours, and cross every cut. */
  static Condition.ExistsSet hamiltonian() {
    Condition third = exists(pattern(3, 2, 1, edge(0, 3, false)), chosen(2));
    Condition two =
        exists(
            pattern(1, 0, 2, edge(1, 0, false), edge(0, 2, false)),
            and(chosen(0), chosen(1), not(third)));
    Condition cut = and(in(0, 1), not(in(1, 1)));
    Condition crossed =
        implies(
            exists(PAIR, cut), exists(pattern(0, 0, 2, edge(0, 1, false)), and(chosen(0), cut)));
    Condition connected = not(new Condition.ExistsSet(1, Sort.NODE, "X", not(crossed)));
    return new Condition.ExistsSet(0, Sort.EDGE, "C", and(forall(NODE, two), connected));
  }

  private static Condition chosen(int edge) {
    return new Condition.Member(Slot.edge(edge), 0);
  }

  /** The ends of the edges are given in pairs. */
  public static HostGraph graph(int nodes, int... ends) {
    HostGraph graph = new HostGraph();
    for (int i = 0; i < nodes; i++) {
      graph.addNode(PackedLabel.BLANK);
    }
    for (int i = 0; i < ends.length; i += 2) {
      graph.addEdge(ends[i], ends[i + 1], PackedLabel.BLANK);
    }
    return graph;
  }

  public static HostGraph cycle(int nodes) {
    return graph(nodes, IntStream.range(0, 2 * nodes).map(i -> (i + 1) / 2 % nodes).toArray());
  }

  static HostGraph complete(int nodes) {
    HostGraph graph = graph(nodes);
    for (int i = 0; i < nodes; i++) {
      for (int j = 0; j < i; j++) {
        graph.addEdge(j, i, PackedLabel.BLANK);
      }
    }
    return graph;
  }

  /** The generalised Petersen graph with step 2: Hamiltonian unless the size is 5 modulo 6. */
  static HostGraph petersen(int size) {
    HostGraph graph = graph(2 * size);
    for (int i = 0; i < size; i++) {
      graph.addEdge(i, (i + 1) % size, PackedLabel.BLANK);
      graph.addEdge(i, size + i, PackedLabel.BLANK);
      graph.addEdge(size + i, size + (i + 2) % size, PackedLabel.BLANK);
    }
    return graph;
  }

  public static Evaluator evaluator(HostGraph graph) {
    return Evaluators.of(graph, MatcherKind.PLAN, Budget.unlimited());
  }
}
