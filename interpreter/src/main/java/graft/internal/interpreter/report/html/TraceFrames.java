package graft.internal.interpreter.report.html;

import graft.internal.interpreter.draw.Diagram;
import graft.internal.interpreter.draw.Emphasis;
import graft.internal.interpreter.report.Phrases;
import graft.internal.interpreter.report.TraceText;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.rule.Step;
import graft.internal.semantics.run.Trace;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns a trace into frames: the input, and for each step the graph after it, with the match and
 * the change marked and the deleted items still in the picture. An item has the same key in every
 * frame, and one that takes over the number of a deleted item has another.
 */
final class TraceFrames implements Trace.Viewer {
  static final int FIRST_SHOWN = 10;
  private static final int LAST_SHOWN = 40;

  /** One picture, with a short title and the lines that explain it. */
  record Frame(String title, List<String> caption, GraphExcerpt excerpt) {}

  private final List<Frame> frames = new ArrayList<>();
  private final int lastHidden;
  private final ByteArrayOutputStream words = new ByteArrayOutputStream();
  private final TraceText narrator;

  /** By sort and item number, the last step that created such an item. */
  private final Map<Sort, Map<Integer, Integer>> births = new EnumMap<>(Sort.class);

  private final Map<Integer, Long> labelsBefore = new HashMap<>();
  private Diagram deleted = new Diagram(List.of(), List.of());
  private List<Integer> latest = List.of();
  private int number;

  private TraceFrames(Trace trace) {
    lastHidden = lastHidden(trace);
    narrator =
        new TraceText(
            new PrintStream(words, true, StandardCharsets.UTF_8), "", FIRST_SHOWN + 1, lastHidden);
  }

  /** The last step of those that are left out, or 0. */
  static int lastHidden(Trace trace) {
    int last = trace.steps().size() - LAST_SHOWN;
    return last > FIRST_SHOWN ? last : 0;
  }

  /**
   * The frames. The last is made from the graph at the end and its excerpt around the last step.
   */
  static List<Frame> of(Trace trace, BiFunction<HostGraph, GraphExcerpt, Frame> ending) {
    TraceFrames viewer = new TraceFrames(trace);
    if (!trace.steps().isEmpty()) {
      Step first = trace.steps().get(0);
      GraphExcerpt input =
          GraphExcerpt.around(
              trace.input(), nodes(first.rule().left(), first.match()), "the first match");
      viewer.add(new Frame("Input", List.of(GraphExcerpt.size(trace.input())), input));
    }
    HostGraph end = trace.replay(viewer);
    viewer.add(ending.apply(end, GraphExcerpt.around(end, viewer.latest, "the last step")));
    return viewer.frames;
  }

  private void add(Frame frame) {
    frames.add(
        new Frame(
            frame.title(),
            frame.caption(),
            frame.excerpt().with(keyed(frame.excerpt().diagram(), Map.of()))));
  }

  private boolean isHidden() {
    return number > FIRST_SHOWN && number <= lastHidden;
  }

  @Override
  public void before(Step step, HostGraph graph) {
    number++;
    narrator.before(step, graph);
    if (isHidden()) {
      return;
    }
    Rule rule = step.rule();
    Map<Integer, Emphasis> emphases = new HashMap<>();
    for (int slot : rule.left().slots()) {
      labelsBefore.put(slot, graph.packed(Slot.sort(slot), step.match()[slot]));
      if (rule.deletes(slot)) {
        emphases.put(item(slot, step.match()), Emphasis.DELETED);
      }
    }
    Diagram before =
        keyed(
            GraphExcerpt.around(graph, nodes(rule.left(), step.match()), "the match").diagram(),
            emphases);
    deleted =
        new Diagram(
            before.nodes().stream().filter(node -> node.emphasis() == Emphasis.DELETED).toList(),
            before.edges().stream().filter(edge -> edge.emphasis() == Emphasis.DELETED).toList());
  }

  @Override
  public void after(Step step, int[] comatch, HostGraph graph) {
    Rule rule = step.rule();
    Map<Integer, Emphasis> emphases = new HashMap<>();
    for (int slot : rule.right().slots()) {
      Sort sort = Slot.sort(slot);
      if (rule.creates(slot)) {
        births(sort).put(comatch[slot], number);
        emphases.put(item(slot, comatch), Emphasis.CREATED);
      } else {
        boolean same =
            Objects.equals(labelsBefore.get(rule.origin(slot)), graph.packed(sort, comatch[slot]));
        emphases.put(item(slot, comatch), same ? Emphasis.MATCHED : Emphasis.CHANGED);
      }
    }
    words.reset();
    narrator.after(step, comatch, graph);
    if (!isHidden()) {
      latest = nodes(rule.right(), comatch);
      GraphExcerpt excerpt = GraphExcerpt.around(graph, latest, "the match");
      frames.add(
          new Frame(
              "Step " + number + ": " + Phrases.name(rule.name()),
              List.of(words.toString(StandardCharsets.UTF_8).strip()),
              excerpt.with(withDeleted(keyed(excerpt.diagram(), emphases)))));
    }
  }

  private Diagram withDeleted(Diagram after) {
    List<Diagram.Node> nodes = new ArrayList<>(after.nodes());
    nodes.addAll(deleted.nodes());
    Set<String> keys = nodes.stream().map(Diagram.Node::key).collect(Collectors.toSet());
    List<Diagram.Edge> edges = new ArrayList<>(after.edges());
    deleted.edges().stream()
        .filter(edge -> keys.contains(edge.source()) && keys.contains(edge.target()))
        .forEach(edges::add);
    return new Diagram(nodes, edges);
  }

  /** Replaces item numbers with lasting keys, and sets the emphases, which go by {@link #item}. */
  private Diagram keyed(Diagram diagram, Map<Integer, Emphasis> emphases) {
    List<Diagram.Node> nodes = new ArrayList<>();
    for (Diagram.Node node : diagram.nodes()) {
      Emphasis emphasis = emphases.getOrDefault(Integer.parseInt(node.key()), node.emphasis());
      nodes.add(
          new Diagram.Node(
              key(Sort.NODE, node.key()),
              node.name(),
              node.label(),
              node.mark(),
              node.root(),
              emphasis));
    }
    List<Diagram.Edge> edges = new ArrayList<>();
    for (Diagram.Edge edge : diagram.edges()) {
      edges.add(
          new Diagram.Edge(
              key(Sort.EDGE, edge.key()),
              key(Sort.NODE, edge.source()),
              key(Sort.NODE, edge.target()),
              edge.label(),
              edge.mark(),
              edge.directed(),
              emphases.getOrDefault(~Integer.parseInt(edge.key()), edge.emphasis())));
    }
    return new Diagram(nodes, edges);
  }

  private String key(Sort sort, String item) {
    return item + "." + births(sort).getOrDefault(Integer.parseInt(item), 0);
  }

  private Map<Integer, Integer> births(Sort sort) {
    return births.computeIfAbsent(sort, key -> new HashMap<>());
  }

  /** A node's number, or the complement of an edge's. */
  private static int item(int slot, int[] match) {
    return Slot.sort(slot) == Sort.NODE ? match[slot] : ~match[slot];
  }

  private static List<Integer> nodes(Pattern side, int[] match) {
    return IntStream.range(0, side.nodes().size()).mapToObj(i -> match[Slot.node(i)]).toList();
  }
}
