package graft.internal.interpreter.draw;

import graft.internal.interpreter.frontend.Spelling;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Draws a condition as a tree that grows to the right, and below it each named constraint that it
 * uses. Sharing is unfolded, so the picture stops after {@link #MOST_PARTS} parts and says so.
 */
final class ConditionPicture {
  private static final int MOST_PARTS = 200;
  private static final double PATTERN_WIDTH = 360;
  private static final double BRANCH = 28;
  private static final double GAP = 10;

  /** What is bound at a place: the items, the edges that show their names, and the sets. */
  private record Scope(Pattern items, Set<Integer> namedEdges, Map<Integer, String> sets) {}

  /** A drawn subtree, and the height at which its branch arrives. */
  private record Tree(Figure figure, double root) {}

  private final List<Constraint> constraints = new ArrayList<>();
  private final Map<Constraint, String> names = new IdentityHashMap<>();
  private int parts;
  private boolean cut;

  private ConditionPicture() {}

  static Figure of(Condition closed) {
    return new ConditionPicture().figure(closed);
  }

  private Figure figure(Condition closed) {
    List<Figure> trees = new ArrayList<>();
    if (Conditions.bare(closed) instanceof Condition.ConstraintRef use) {
      name(use.constraint());
    } else {
      trees.add(tree(closed, new Scope(Pattern.EMPTY, Set.of(), Map.of())).figure());
    }
    for (int i = 0; i < constraints.size() && hasRoom(); i++) {
      trees.add(definition(constraints.get(i)));
    }
    if (cut) {
      trees.add(
          Figure.text("note", "Showing the first " + MOST_PARTS + " parts of the condition."));
    }
    return Figure.column(24, trees);
  }

  private boolean hasRoom() {
    cut |= parts >= MOST_PARTS;
    return !cut;
  }

  private Figure definition(Constraint constraint) {
    List<Pattern.Node> parameters =
        constraint.parameters().stream()
            .map(name -> new Pattern.Node(name, LabelSpec.ANY))
            .toList();
    Pattern items = PatternCaptions.extend(Pattern.EMPTY, parameters, List.of());
    String head = call(constraint, Arrays.stream(items.slots()).boxed().toList(), items);
    return Figure.column(
        8,
        List.of(
            Figure.text("title", "constraint " + head),
            tree(constraint.body(), new Scope(items, Set.of(), Map.of())).figure()));
  }

  private Tree tree(Condition located, Scope scope) {
    parts++;
    Condition condition = Conditions.bare(located);
    List<Condition> operands = Conditions.children(condition);
    return switch (condition.kind()) {
      case LOCATED -> tree(operands.get(0), scope);
      case NOT -> negation(Conditions.bare(operands.get(0)), scope);
      case AND -> connective("and", condition, scope);
      case OR ->
          operands.size() == 2 && operands.get(0) instanceof Condition.Not premise
              ? branch(word("implies"), List.of(premise.operand(), operands.get(1)), scope)
              : connective("or", condition, scope);
      case IFF -> connective("iff", condition, scope);
      case EXISTS, EXISTS_SET -> quantifier("exists", condition, operands.get(0), scope);
      case MEMBER -> {
        Condition.Member member = (Condition.Member) condition;
        String item = Spelling.item(scope.items().item(member.item()).name());
        yield leaf(item + " in " + scope.sets().get(member.set()));
      }
      case CONSTRAINT_REF -> {
        Condition.ConstraintRef use = (Condition.ConstraintRef) condition;
        yield leaf(call(use.constraint(), use.arguments(), scope.items()));
      }
      case TRUTH, PATH, HAS_LABEL, DIRECTED, COMPARE ->
          leaf(PatternCaptions.text(condition, scope.items()));
    };
  }

  private Tree connective(String word, Condition condition, Scope scope) {
    List<Condition> operands = Conditions.children(condition);
    return operands.isEmpty()
        ? leaf(PatternCaptions.text(condition, scope.items()))
        : branch(word(word), operands, scope);
  }

  private Tree negation(Condition operand, Scope scope) {
    if (!(operand instanceof Condition.Exists || operand instanceof Condition.ExistsSet)) {
      return branch(word("not"), List.of(operand), scope);
    }
    Condition body = Conditions.children(operand).get(0);
    return Conditions.bare(body) instanceof Condition.Not inner
        ? quantifier("forall", operand, inner.operand(), scope)
        : quantifier("not exists", operand, body, scope);
  }

  private Tree quantifier(String word, Condition quantifier, Condition body, Scope scope) {
    if (quantifier instanceof Condition.ExistsSet set) {
      String name = set.name().isEmpty() ? "X" : Spelling.name(set.name());
      while (scope.sets().containsValue(name)) {
        name += "'";
      }
      Map<Integer, String> sets = new HashMap<>(scope.sets());
      sets.put(set.set(), name);
      return branch(
          word(word + (set.sort() == Sort.NODE ? " nodes " : " edges ") + name),
          List.of(body),
          new Scope(scope.items(), scope.namedEdges(), sets));
    }
    Pattern pattern = ((Condition.Exists) quantifier).pattern();
    Pattern items = PatternCaptions.extend(scope.items(), pattern.nodes(), pattern.edges());
    Set<Integer> named = new HashSet<>(scope.namedEdges());
    Set<Integer> mentioned = PatternCaptions.mentioned(body);
    Set<Integer> fresh = new HashSet<>();
    for (int slot : pattern.slots()) {
      fresh.add(slot);
      if (mentioned.contains(slot) || !pattern.item(slot).name().isEmpty()) {
        named.add(slot);
      }
    }
    List<Diagram.Node> nodes = new ArrayList<>();
    List<Diagram.Edge> edges = new ArrayList<>();
    for (int slot : items.slots()) {
      Emphasis emphasis = fresh.contains(slot) ? Emphasis.NONE : Emphasis.FADED;
      Pattern.Item item = items.item(slot);
      if (item instanceof Pattern.Edge edge) {
        edges.add(PatternCaptions.edge(slot, edge, named.contains(slot), edge.spec(), emphasis));
      } else {
        nodes.add(PatternCaptions.node(slot, item.name(), item.spec(), emphasis));
      }
    }
    // A large pattern counts for more, which bounds the time that all the layouts take.
    parts += (nodes.size() + edges.size()) / 8;
    Diagram diagram = new Diagram(nodes, edges);
    Figure head =
        Figure.column(
                0,
                List.of(
                    Figure.text("title", word),
                    FrameLayout.of(List.of(diagram), PATTERN_WIDTH).figure(diagram)))
            .framed("panel", 8);
    return branch(
        head,
        Conditions.is(body, true) && !word.equals("forall") ? List.of() : List.of(body),
        new Scope(items, named, scope.sets()));
  }

  private static Tree leaf(String text) {
    Figure figure = Figure.text("formula", text).framed("panel", 6);
    return new Tree(figure, figure.height() / 2);
  }

  private String call(Constraint constraint, List<Integer> arguments, Pattern items) {
    List<String> written =
        arguments.stream().map(slot -> Spelling.item(items.item(slot).name())).toList();
    return name(constraint) + (written.isEmpty() ? "" : "(" + String.join(", ", written) + ")");
  }

  /** The constraint's name in this picture. From now on it is among those to be drawn. */
  private String name(Constraint constraint) {
    String name = names.get(constraint);
    if (name == null) {
      name = constraint.name().isEmpty() ? "mso" : constraint.name();
      while (names.containsValue(name)) {
        name += "'";
      }
      names.put(constraint, name);
      constraints.add(constraint);
    }
    return name;
  }

  private static Figure word(String word) {
    return Figure.text("title", word).framed("word", 6);
  }

  private Tree branch(Figure head, List<Condition> operands, Scope scope) {
    List<Figure> figures = new ArrayList<>();
    List<Double> roots = new ArrayList<>();
    double y = 0;
    for (Condition operand : operands) {
      boolean fits = hasRoom();
      Tree tree =
          fits ? tree(operand, scope) : new Tree(Figure.text("note", "…"), MonospacedText.LINE / 2);
      figures.add(tree.figure());
      roots.add(y + tree.root());
      y += tree.figure().height() + GAP;
      if (!fits) {
        break;
      }
    }
    if (roots.isEmpty()) {
      return new Tree(head, head.height() / 2);
    }
    Figure rest = Figure.column(GAP, figures);
    double middle = (roots.get(0) + roots.get(roots.size() - 1)) / 2;
    double root = Math.max(middle, head.height() / 2);
    Svg svg = new Svg();
    Point from = new Point(head.width(), root);
    for (double height : roots) {
      Point to = from.plus(BRANCH, height - middle);
      String controls = from.plus(BRANCH * 0.7, 0).text() + " " + to.plus(-BRANCH * 0.7, 0).text();
      svg.path("branch", "M" + from.text() + "C" + controls + " " + to.text());
    }
    svg.place(head, 0, root - head.height() / 2).place(rest, head.width() + BRANCH, root - middle);
    return new Tree(
        svg.figure(
            head.width() + BRANCH + rest.width(),
            Math.max(root + head.height() / 2, root - middle + rest.height())),
        root);
  }
}
