package graft.internal.interpreter.gp2;

import graft.internal.interpreter.frontend.Reporter;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lowers a rule schema to one rule without variables that has the same derivations. The right side
 * sets only what may differ from the left, and an edge that both sides have between the same kept
 * nodes is kept, where GP 2 speaks of deleting and creating it.
 */
final class RuleLowering {
  private final Reporter reporter;
  private final Gp2Tree.Schema schema;
  private final RuleVariables variables;
  private final NodeIds leftIds;
  private final NodeIds rightIds;
  private final List<Condition> where = new ArrayList<>();
  private final Map<Integer, Integer> kept = new HashMap<>();
  private final Map<Integer, Term> computed = new HashMap<>();
  private final Set<String> names = new HashSet<>();
  private final Pattern left;
  private final ExpressionLowering expressions;

  private RuleLowering(Reporter reporter, Gp2Tree.Schema schema, boolean reflectRoots) {
    this.reporter = reporter;
    this.schema = schema;
    variables = new RuleVariables(reporter, schema.variables());
    leftIds = new NodeIds(reporter, schema.left().nodes(), "left");
    rightIds = new NodeIds(reporter, schema.right().nodes(), "right");
    for (Gp2Tree.Side side : List.of(schema.left(), schema.right())) {
      for (Gp2Tree.Node node : side.nodes()) {
        names.add(node.id().text());
      }
    }
    left = leftSide(reflectRoots);
    expressions = new ExpressionLowering(reporter, variables, leftIds, left);
  }

  /** After an error, the result is not fit to run. */
  static Rule lower(
      Reporter reporter, Gp2Tree.Schema schema, Location location, boolean reflectRoots) {
    return new RuleLowering(reporter, schema, reflectRoots).rule(location);
  }

  private Rule rule(Location location) {
    matchLabels();
    for (Tokens.Token id : schema.kept()) {
      int before = leftIds.slot(id);
      int after = rightIds.slot(id);
      if (before != NodeIds.MISSING && after != NodeIds.MISSING) {
        kept.put(after, before);
      }
    }
    Pattern right = new Pattern(Context.EMPTY, rightNodes(), rightEdges());
    if (schema.where() != null) {
      where.add(expressions.condition(schema.where()));
    }
    return new Rule(
        location.text(),
        left,
        right,
        kept,
        computed,
        Conditions.and(where),
        Condition.TRUE,
        location);
  }

  private Pattern leftSide(boolean reflectRoots) {
    List<Pattern.Node> nodes = new ArrayList<>();
    for (Gp2Tree.Node node : schema.left().nodes()) {
      nodes.add(
          new Pattern.Node(
              node.id().text(),
              tested(node.label(), node.root() || reflectRoots ? node.root() : null)));
    }
    List<Pattern.Edge> edges = new ArrayList<>();
    for (Gp2Tree.Edge edge : schema.left().edges()) {
      int source = leftIds.slot(edge.source());
      int target = leftIds.slot(edge.target());
      edges.add(
          new Pattern.Edge(
              freshName(edge),
              source,
              target,
              !edge.bidirectional() || source == target,
              tested(edge.label(), null)));
    }
    return new Pattern(Context.EMPTY, nodes, edges);
  }

  private static LabelSpec tested(Gp2Tree.Marked label, @Nullable Boolean root) {
    return new LabelSpec(ExpressionLowering.constant(label.list()), label.mark(), root);
  }

  /** Labels of one element come first, since a variable is cheapest to read from one of those. */
  private void matchLabels() {
    LeftLabelLowering labels = new LeftLabelLowering(reporter, variables, where);
    for (boolean single : new boolean[] {true, false}) {
      for (int slot : left.slots()) {
        Gp2Tree.Marked label = leftLabel(slot);
        if (single && label.mark() == null) {
          where.add(ExpressionLowering.isMarked(slot));
        }
        if (left.item(slot).spec().label() == null && single == (label.list().size() == 1)) {
          labels.match(label.list(), new Term.LabelOf(slot));
        }
      }
    }
  }

  private List<Pattern.Node> rightNodes() {
    List<Pattern.Node> nodes = new ArrayList<>();
    for (Gp2Tree.Node node : schema.right().nodes()) {
      int slot = Slot.node(nodes.size());
      Integer origin = kept.get(slot);
      boolean wasRoot = origin != null && schema.left().nodes().get(Slot.index(origin)).root();
      nodes.add(
          new Pattern.Node(
              node.id().text(),
              set(slot, node.label(), node.root() == wasRoot ? null : node.root())));
    }
    return nodes;
  }

  private List<Pattern.Edge> rightEdges() {
    List<Gp2Tree.Edge> written = schema.right().edges();
    int[] sources = new int[written.size()];
    int[] targets = new int[written.size()];
    for (int i = 0; i < written.size(); i++) {
      sources[i] = rightIds.slot(written.get(i).source());
      targets[i] = rightIds.slot(written.get(i).target());
    }
    // Edges that need a partner choose first, and equal ids before others.
    for (int round = 0; round < 4; round++) {
      for (int i = 0; i < written.size(); i++) {
        Gp2Tree.Edge edge = written.get(i);
        if (!kept.containsKey(Slot.edge(i))
            && (round >= 2 || edge.bidirectional() || edge.label().mark() == null)) {
          pair(Slot.edge(i), edge, origin(sources[i]), origin(targets[i]), round % 2 == 0);
        }
      }
    }
    List<Pattern.Edge> edges = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      edges.add(rightEdge(Slot.edge(i), written.get(i), sources[i], targets[i]));
    }
    return edges;
  }

  /**
   * Keeps the first free left edge that can become this one, whose ends are given as left slots.
   */
  private void pair(int slot, Gp2Tree.Edge edge, int source, int target, boolean byId) {
    boolean directed = !edge.bidirectional() || source == target;
    for (int i = 0; i < left.edges().size(); i++) {
      Pattern.Edge old = left.edges().get(i);
      Gp2Tree.Edge written = schema.left().edges().get(i);
      boolean sameEnds =
          (old.source() == source && old.target() == target)
              || (!directed && old.source() == target && old.target() == source);
      if (sameEnds
          && old.directed() == directed
          && (!byId || written.id().is(edge.id().text()))
          && (edge.label().mark() != null || written.label().mark() == null)
          && !kept.containsValue(Slot.edge(i))) {
        kept.put(slot, Slot.edge(i));
        return;
      }
    }
  }

  private Pattern.Edge rightEdge(int slot, Gp2Tree.Edge edge, int source, int target) {
    LabelSpec spec = set(slot, edge.label(), null);
    if (origin(slot) >= 0) {
      Pattern.Edge old = left.edge(origin(slot));
      boolean turned = origin(source) != old.source();
      return new Pattern.Edge(
          old.name(), turned ? target : source, turned ? source : target, old.directed(), spec);
    } else if (edge.bidirectional() && edge.label().mark() != null) {
      reporter.error(
          edge.id().at(),
          "a bidirectional edge on the right side needs one on the left, between the same interface nodes");
    }
    return new Pattern.Edge(freshName(edge), source, target, true, spec);
  }

  /**
   * What the step must set on a right item. A label that is not constant goes into {@code
   * computed}.
   */
  private LabelSpec set(int slot, Gp2Tree.Marked label, @Nullable Boolean root) {
    Gp2Tree.Marked old = origin(slot) < 0 ? null : leftLabel(origin(slot));
    Mark oldMark = old == null ? Mark.UNMARKED : old.mark();
    if (label.mark() == null && oldMark != null) {
      reporter.error(
          label.markAt(),
          "'any' on the right side keeps a mark, so it needs 'any' on the same "
              + (Slot.isNode(slot) ? "interface node" : "edge, between interface nodes,")
              + " on the left");
    }
    Label constant = null;
    if (old == null || !old.text().equals(label.text())) {
      constant = ExpressionLowering.constant(label.list());
      if (constant == null) {
        computed.put(slot, expressions.list(label.list()));
      }
    }
    return new LabelSpec(constant, label.mark() == oldMark ? null : label.mark(), root);
  }

  private Gp2Tree.Marked leftLabel(int slot) {
    return Slot.isNode(slot)
        ? schema.left().nodes().get(Slot.index(slot)).label()
        : schema.left().edges().get(Slot.index(slot)).label();
  }

  private int origin(int rightSlot) {
    return kept.getOrDefault(rightSlot, -1);
  }

  /** In GP 2 an edge may share its id with a node; in traces and printed conditions it may not. */
  private String freshName(Gp2Tree.Edge edge) {
    String id = edge.id().text();
    String stem = edge.id().kind() == Tokens.Kind.INTEGER ? "e" + id : id;
    String name = stem;
    for (int copy = 2; !names.add(name); copy++) {
      name = stem + "_" + copy;
    }
    return name;
  }
}
