package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.NameTable;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Ids;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A graph that is being read, with the ids of its items. */
public final class GraphBuilder {
  private static final int LONGEST_INTEGER = 20;

  public final HostGraph graph = new HostGraph();

  /** Numbered like the nodes: whoever adds a node adds its name. */
  public final NameTable nodeNames = new NameTable();

  private final NameTable edgeNames = new NameTable();

  /** For each edge, the number of its name plus one. */
  private int[] edgeNameNumbers = {};

  /** The paint of a label from a format without types; the empty text is the blank label. */
  public static long untyped(String text) {
    Long integer = integer(text);
    return integer != null
        ? PackedLabel.ofInteger(integer)
        : text.isEmpty() ? PackedLabel.BLANK : PackedLabel.of(Label.of(text));
  }

  /** The integer that Java prints as exactly this text, if there is one. */
  public static @Nullable Long integer(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    boolean digits = text.length() > first && text.length() <= LONGEST_INTEGER;
    for (int i = first; digits && i < text.length(); i++) {
      digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
    }
    if (!digits || (text.charAt(first) == '0' && text.length() > 1)) {
      return null;
    }
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException tooLarge) {
      return null;
    }
  }

  /** Gives an edge its id, unless another edge has it. */
  public boolean nameEdge(int edge, String id) {
    int known = edgeNames.size();
    int number = edgeNames.intern(id);
    if (edge >= edgeNameNumbers.length) {
      edgeNameNumbers = Arrays.copyOf(edgeNameNumbers, edge + edge / 2 + 16);
    }
    if (number == known) {
      edgeNameNumbers[edge] = number + 1;
    }
    return edgeNameNumbers[edge] == number + 1;
  }

  /** Adds the opposite of each edge. */
  public void mirrorEdges() {
    int count = graph.edgeCount();
    graph.reserve(0, 2 * count);
    for (int edge = 0; edge < count; edge++) {
      graph.addEdge(graph.target(edge), graph.source(edge), graph.edgeLabel(edge));
    }
  }

  public HostGraph build() {
    return build(nodeNames::name);
  }

  public HostGraph build(IntFunction<@Nullable String> nodeIds) {
    // Counting edges without ids too keeps their numbers, and so their extras, from new edges.
    Ids edgeIds = Ids.of(Sort.EDGE, graph.edgeCount(), this::edgeId);
    graph.setIds(Ids.of(Sort.NODE, graph.nodeCount(), nodeIds), edgeIds);
    return graph;
  }

  private @Nullable String edgeId(int edge) {
    boolean named = edge < edgeNameNumbers.length && edgeNameNumbers[edge] > 0;
    return named ? edgeNames.name(edgeNameNumbers[edge] - 1) : null;
  }
}
