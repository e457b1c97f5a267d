package graft.internal.semantics.testkit;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded small graphs, conditions, rules and commands, with loops, parallel edges and flags. */
public final class Generator {
  private static final List<Label> LABELS = List.of(Label.BLANK, Label.of("a"), Label.of(1));

  private final Random random;
  private boolean sets = true;
  private boolean terms;
  private int names;

  /** What is bound at a place in a condition. */
  private record Scope(int nodes, List<Pattern.Edge> edges, List<Sort> sets) {
    Context context() {
      return new Context(nodes, edges.size());
    }

    Scope with(Pattern pattern) {
      return new Scope(
          nodes + pattern.nodes().size(),
          Stream.concat(edges.stream(), pattern.edges().stream()).toList(),
          sets);
    }
  }

  private static final Scope TOP = new Scope(0, List.of(), List.of());

  public Generator(long seed) {
    // Random's first values are alike for neighbouring seeds.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** Leaves out set quantifiers, which the oracle cannot decide on larger graphs. */
  public Generator withoutSets() {
    sets = false;
    return this;
  }

  /** Adds comparisons, computed labels, and more kinds of label in graphs. */
  public Generator withTerms() {
    terms = true;
    return this;
  }

  public Random random() {
    return random;
  }

  public HostGraph graph(int maxNodes, int maxEdges) {
    HostGraph graph = new HostGraph();
    int nodes = Math.max(random.nextInt(maxNodes + 1), random.nextInt(maxNodes + 1));
    for (int i = 0; i < nodes; i++) {
      graph.addNode(packed(Sort.NODE));
    }
    for (int i = nodes == 0 ? 0 : random.nextInt(maxEdges + 1); i > 0; i--) {
      graph.addEdge(random.nextInt(nodes), random.nextInt(nodes), packed(Sort.EDGE));
    }
    return graph;
  }

  public long packed(Sort sort) {
    return PackedLabel.of(
        terms ? pick(TermGenerator.LABELS) : chance(2) ? Label.BLANK : pick(LABELS),
        chance(6) ? Mark.RED : Mark.UNMARKED,
        sort == Sort.NODE && chance(6));
  }

  /** A closed condition with at most this many levels of quantifiers and connectives. */
  public Condition constraint(int depth) {
    return condition(TOP, depth);
  }

  /** A condition in the context of a pattern that has no context itself. */
  public Condition condition(Pattern over, int depth) {
    return condition(TOP.with(over), depth);
  }

  /** A pattern without a context. */
  public Pattern pattern(int nodes, int edges) {
    return pattern(TOP, nodes, edges);
  }

  public Rule rule() {
    Pattern left = pattern(random.nextInt(4), random.nextInt(3));
    Map<Integer, Integer> rightSlots = new HashMap<>();
    List<Pattern.Node> nodes = new ArrayList<>();
    List<Pattern.Edge> edges = new ArrayList<>();
    for (int slot : left.slots()) {
      Pattern.Item item = left.item(slot);
      if (item instanceof Pattern.Node && !chance(5)) {
        rightSlots.put(slot, Slot.node(nodes.size()));
        nodes.add(new Pattern.Node(item.name(), spec(Sort.NODE)));
      } else if (item instanceof Pattern.Edge edge
          && rightSlots.containsKey(edge.source())
          && rightSlots.containsKey(edge.target())
          && chance(2)) {
        rightSlots.put(slot, Slot.edge(edges.size()));
        edges.add(
            new Pattern.Edge(
                edge.name(),
                rightSlots.get(edge.source()),
                rightSlots.get(edge.target()),
                edge.directed(),
                spec(Sort.EDGE)));
      }
    }
    while (nodes.size() < 4 && chance(4)) {
      nodes.add(new Pattern.Node(name("v"), spec(Sort.NODE)));
    }
    for (int i = nodes.isEmpty() ? 0 : random.nextInt(3); i > 0; i--) {
      edges.add(
          new Pattern.Edge(
              name("e"), node(nodes.size()), node(nodes.size()), true, spec(Sort.EDGE)));
    }
    Pattern right = new Pattern(Context.EMPTY, nodes, edges);
    Map<Integer, Integer> kept = new HashMap<>();
    rightSlots.forEach((leftSlot, rightSlot) -> kept.put(rightSlot, leftSlot));
    Condition where = chance(2) ? condition(left, 2) : Condition.TRUE;
    Condition after = chance(6) ? condition(right, 1) : Condition.TRUE;
    Map<Integer, Term> computed = new HashMap<>();
    for (int slot : right.slots()) {
      if (terms && right.item(slot).spec().label() == null && chance(3)) {
        computed.put(slot, new TermGenerator(random, left.inner()).any(random.nextInt(3)));
      }
    }
    return new Rule(name("r"), left, right, kept, computed, where, after, Location.NOWHERE);
  }

  /** A rule that applies to the graph. */
  public Rule ruleFor(HostGraph graph) {
    Rule rule = rule();
    while (Definitions.derivations(graph, rule).isEmpty()) {
      rule = rule();
    }
    return rule;
  }

  /** A command over the rules, without contracts; with loops and {@code break} if asked. */
  public Command command(List<Rule> rules, int depth, boolean loops) {
    return command(rules, depth, loops, false);
  }

  private Command command(List<Rule> rules, int depth, boolean loops, boolean inLoop) {
    if (depth == 0 || chance(5)) {
      return switch (random.nextInt(10)) {
        case 0 -> Command.SKIP;
        case 1 -> inLoop ? Command.BREAK : Command.FAIL;
        case 2, 3, 4 -> new Command.Apply(List.of(pick(rules), pick(rules)));
        default -> new Command.Apply(List.of(pick(rules)));
      };
    }
    Supplier<Command> part = () -> command(rules, depth - 1, loops, inLoop);
    return switch (random.nextInt(loops ? 7 : 5)) {
      case 0, 1 -> new Command.Sequence(List.of(part.get(), part.get()));
      case 2 -> new Command.Choice(List.of(part.get(), part.get()));
      case 3, 4 ->
          new Command.Branch(
              chance(2), command(rules, depth - 1, loops, false), part.get(), part.get());
      default -> new Command.Loop(command(rules, depth - 1, true, true), List.of());
    };
  }

  private Condition condition(Scope scope, int depth) {
    if (depth == 0) {
      return atom(scope);
    }
    Supplier<Condition> part = () -> condition(scope, depth - 1);
    return switch (scope.nodes == 0 && !chance(3) ? 5 + random.nextInt(5) : random.nextInt(11)) {
      case 0 -> new Condition.Not(part.get());
      case 1 -> new Condition.And(List.of(part.get(), part.get()));
      case 2 -> new Condition.Or(List.of(part.get(), part.get()));
      case 3 -> chance(2) ? new Condition.Iff(part.get(), part.get()) : use(scope, depth);
      case 4 -> new Condition.And(List.of(atom(scope), part.get()));
      case 5 -> sets && scope.sets.size() < 2 ? overSet(scope, depth) : part.get();
      case 10 -> atom(scope);
      default -> overPattern(scope, depth);
    };
  }

  private Condition overPattern(Scope scope, int depth) {
    int nodes = scope.nodes == 0 ? 1 + random.nextInt(2) : random.nextInt(scope.nodes < 3 ? 3 : 2);
    Pattern pattern = pattern(scope, nodes, nodes == 0 ? 1 : random.nextInt(5) / 2);
    Condition body = chance(5) ? Condition.TRUE : condition(scope.with(pattern), depth - 1);
    Condition exists = new Condition.Exists(pattern, chance(3) ? Conditions.not(body) : body);
    return chance(2) ? exists : new Condition.Not(exists);
  }

  private Condition overSet(Scope scope, int depth) {
    Sort sort = chance(3) ? Sort.EDGE : Sort.NODE;
    Scope inner =
        new Scope(
            scope.nodes, scope.edges, Stream.concat(scope.sets.stream(), Stream.of(sort)).toList());
    Condition body =
        new Condition.And(List.of(overPattern(inner, depth), condition(inner, depth - 1)));
    Condition exists = new Condition.ExistsSet(scope.sets.size(), sort, name("X"), body);
    return chance(2) ? exists : new Condition.Not(exists);
  }

  private Condition use(Scope scope, int depth) {
    List<Integer> all =
        new ArrayList<>(IntStream.range(0, scope.nodes).map(Slot::node).boxed().toList());
    Collections.shuffle(all, random);
    List<Integer> arguments =
        List.copyOf(all.subList(0, random.nextInt(Math.min(2, scope.nodes) + 1)));
    List<String> parameters = arguments.stream().map(argument -> name("p")).toList();
    Condition body = overPattern(new Scope(arguments.size(), List.of(), List.of()), depth);
    return new Condition.ConstraintRef(
        new Constraint(name("c"), parameters, body, Location.NOWHERE), arguments);
  }

  private Condition atom(Scope scope) {
    if (terms && chance(2)) {
      return new TermGenerator(random, scope.context()).comparison();
    }
    if (scope.nodes == 0) {
      return Conditions.truth(chance(2));
    }
    int edge = scope.edges.isEmpty() ? -1 : Slot.edge(random.nextInt(scope.edges.size()));
    if (!scope.sets.isEmpty() && !chance(4)) {
      int set = random.nextInt(scope.sets.size());
      int item = scope.sets.get(set) == Sort.NODE ? node(scope.nodes) : edge;
      if (item >= 0) {
        return new Condition.Member(item, set);
      }
    }
    if (edge >= 0 && !scope.edges.get(Slot.index(edge)).directed() && chance(2)) {
      Pattern.Edge either = scope.edges.get(Slot.index(edge));
      return chance(2)
          ? new Condition.Directed(edge, either.source(), either.target())
          : new Condition.Directed(edge, either.target(), either.source());
    }
    if (chance(3)) {
      return new Condition.HasLabel(
          edge >= 0 && chance(3) ? edge : node(scope.nodes), LabelSpec.of(pick(LABELS)));
    }
    List<Label> via = chance(4) ? List.of(pick(LABELS.subList(1, 3))) : List.of();
    return new Condition.Path(
        node(scope.nodes),
        node(scope.nodes),
        !chance(4),
        via,
        edge >= 0 && chance(2) ? List.of(edge) : List.of());
  }

  private Pattern pattern(Scope scope, int nodeCount, int edgeCount) {
    List<Pattern.Node> nodes = new ArrayList<>();
    List<Pattern.Edge> edges = new ArrayList<>();
    for (int i = 0; i < nodeCount; i++) {
      nodes.add(new Pattern.Node(name("v"), spec(Sort.NODE)));
    }
    int all = scope.nodes + nodeCount;
    for (int i = 0; all > 0 && i < edgeCount; i++) {
      edges.add(new Pattern.Edge(name("e"), node(all), node(all), !chance(5), spec(Sort.EDGE)));
    }
    return new Pattern(scope.context(), nodes, edges);
  }

  private LabelSpec spec(Sort sort) {
    return new LabelSpec(
        chance(4) ? pick(LABELS) : null,
        chance(12) ? pick(List.of(Mark.UNMARKED, Mark.RED)) : null,
        sort == Sort.NODE && chance(12) ? Boolean.valueOf(chance(2)) : null);
  }

  private int node(int count) {
    return Slot.node(random.nextInt(count));
  }

  private String name(String prefix) {
    return prefix + names++;
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
