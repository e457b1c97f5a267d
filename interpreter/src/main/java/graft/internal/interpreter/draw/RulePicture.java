package graft.internal.interpreter.draw;

import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.print.Printer;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** Draws L ⇒ R. Both sides are frames of one layout, that of L with the created items added. */
final class RulePicture {
  private static final double SIDE_WIDTH = 400;

  private final Rule rule;
  private final Pattern left;
  private final Pattern whole;

  /** From a slot of the right side to its slot in {@link #whole}, which starts with the left. */
  private final Map<Integer, Integer> places;

  private final Set<Integer> namedEdges = new HashSet<>();
  private final Set<Emphasis> used;

  /** Adds the emphases that it draws to {@code used}. */
  static Figure of(Rule rule, Set<Emphasis> used) {
    return new RulePicture(rule, used).figure();
  }

  private RulePicture(Rule rule, Set<Emphasis> used) {
    this.rule = rule;
    this.used = used;
    left = Printer.named(rule.left());
    places = new HashMap<>(rule.kept());
    List<Pattern.Node> nodes = new ArrayList<>();
    List<Pattern.Edge> edges = new ArrayList<>();
    for (int slot : rule.right().slots()) {
      if (!rule.creates(slot)) {
        continue;
      }
      Pattern.Item item = rule.right().item(slot);
      if (item instanceof Pattern.Edge edge) {
        places.put(slot, Slot.edge(left.edges().size() + edges.size()));
        edges.add(
            new Pattern.Edge(
                edge.name(), place(edge.source()), place(edge.target()), true, edge.spec()));
      } else {
        places.put(slot, Slot.node(left.nodes().size() + nodes.size()));
        nodes.add((Pattern.Node) item);
      }
    }
    whole = PatternCaptions.extend(left, nodes, edges);
  }

  private int place(int rightSlot) {
    return Objects.requireNonNull(places.get(rightSlot));
  }

  private Figure figure() {
    chooseEdgeNames();
    Map<Integer, LabelSpec> before = new TreeMap<>();
    Map<Integer, LabelSpec> after = new TreeMap<>();
    Map<Integer, Emphasis> emphases = new HashMap<>();
    for (int slot : left.slots()) {
      before.put(slot, left.item(slot).spec());
      emphases.put(slot, Emphasis.DELETED);
    }
    for (int slot : rule.right().slots()) {
      LabelSpec old = before.getOrDefault(place(slot), LabelSpec.ANY);
      LabelSpec set = rule.right().item(slot).spec();
      boolean computed = rule.computed().containsKey(slot);
      LabelSpec spec =
          new LabelSpec(
              computed || set.label() != null ? set.label() : old.label(),
              set.mark() != null ? set.mark() : old.mark(),
              set.root() != null ? set.root() : old.root());
      after.put(place(slot), spec);
      emphases.put(
          place(slot),
          rule.creates(slot)
              ? Emphasis.CREATED
              : computed || !spec.equals(old) ? Emphasis.CHANGED : Emphasis.NONE);
    }
    used.addAll(emphases.values());
    List<Diagram> sides = List.of(side(before, emphases), side(after, emphases));
    FrameLayout layout = FrameLayout.of(sides, SIDE_WIDTH);
    Figure arrow = new Svg().path("becomes", "M0 7H19M0 13H19M14 2L23 10L14 18").figure(24, 20);
    List<Figure> parts = new ArrayList<>();
    parts.add(Figure.text("title", "rule " + Spelling.name(rule.name())));
    parts.add(
        Figure.row(
            12,
            List.of(
                layout.figure(sides.get(0)).framed("panel", 4),
                arrow,
                layout.figure(sides.get(1)).framed("panel", 4))));
    rule.computed()
        .forEach(
            (slot, term) -> {
              String label = "label(" + Spelling.item(whole.item(place(slot)).name()) + ")";
              parts.add(Figure.text("formula", label + " := " + PatternCaptions.text(term, left)));
            });
    if (!Conditions.is(rule.where(), true)) {
      parts.add(Figure.text("formula", "where " + PatternCaptions.text(rule.where(), left)));
    }
    if (!Conditions.is(rule.after(), true)) {
      parts.add(
          Figure.text("formula", "after " + PatternCaptions.text(rule.after(), namedRight())));
    }
    return Figure.column(8, parts);
  }

  /** An edge shows its name if it was given one, or if the text below the picture needs it. */
  private void chooseEdgeNames() {
    namedEdges.addAll(PatternCaptions.mentioned(rule.where()));
    rule.computed()
        .values()
        .forEach(term -> namedEdges.addAll(PatternCaptions.mentioned(Terms.defined(term))));
    for (int slot : left.slots()) {
      if (!rule.left().item(slot).name().isEmpty()) {
        namedEdges.add(slot);
      }
    }
    Set<Integer> later = PatternCaptions.mentioned(rule.after());
    for (int slot : rule.right().slots()) {
      if (later.contains(slot)
          || rule.computed().containsKey(slot)
          || !rule.right().item(slot).name().isEmpty()) {
        namedEdges.add(place(slot));
      }
    }
  }

  private Diagram side(Map<Integer, LabelSpec> specs, Map<Integer, Emphasis> emphases) {
    List<Diagram.Node> nodes = new ArrayList<>();
    List<Diagram.Edge> edges = new ArrayList<>();
    specs.forEach(
        (slot, spec) -> {
          Emphasis emphasis = emphases.getOrDefault(slot, Emphasis.NONE);
          if (Slot.isNode(slot)) {
            nodes.add(PatternCaptions.node(slot, whole.item(slot).name(), spec, emphasis));
          } else {
            edges.add(
                PatternCaptions.edge(
                    slot, whole.edge(slot), namedEdges.contains(slot), spec, emphasis));
          }
        });
    return new Diagram(nodes, edges);
  }

  private Pattern namedRight() {
    Map<Integer, String> names = new HashMap<>();
    places.forEach((slot, place) -> names.put(slot, whole.item(place).name()));
    return Printer.named(rule.right(), names);
  }
}
