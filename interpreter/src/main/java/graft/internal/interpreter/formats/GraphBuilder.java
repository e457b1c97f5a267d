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

  public final HostGraph graph = new HostGraph();

  /** Numbered like the nodes: whoever adds a node adds its name. */
  public final NameTable nodeNames = new NameTable();

  private final NameTable edgeNames = new NameTable();

  /** For each edge, the number of its name plus one. */
  private int[] edgeNameNumbers = {};

  /** A packed label from a format without types; the empty text is the blank label. */
  public static long untyped(String text) {
    Long integer = Numerals.integer(text);
    return integer != null
        ? PackedLabel.ofInteger(integer)
        : text.isEmpty() ? PackedLabel.BLANK : PackedLabel.of(Label.of(text));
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

  public HostGraph build(IntFunction<@Nullable String> nodeIds) {
    // Counting edges without ids too keeps their numbers, and so their metadata, from new edges.
    Ids edgeIds = Ids.of(Sort.EDGE, graph.edgeCount(), this::edgeId);
    graph.setIds(Ids.of(Sort.NODE, graph.nodeCount(), nodeIds), edgeIds);
    return graph;
  }

  private @Nullable String edgeId(int edge) {
    boolean named = edge < edgeNameNumbers.length && edgeNameNumbers[edge] > 0;
    return named ? edgeNames.name(edgeNameNumbers[edge] - 1) : null;
  }
}
