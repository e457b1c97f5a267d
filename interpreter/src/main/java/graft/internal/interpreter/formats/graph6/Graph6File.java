package graft.internal.interpreter.formats.graph6;

import graft.internal.interpreter.formats.FileMetadata;
import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.collect.MappedList;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Ids;
import graft.internal.semantics.graph.Sort;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The graphs of a file of {@link Graph6Line}s, whose kinds may be mixed. Every line is checked at
 * once, but only its place is kept: each {@link #get} builds a new graph.
 */
public final class Graph6File extends AbstractList<HostGraph> implements RandomAccess {
  private final Source source;
  private final boolean bothDirections;
  private int[] starts = new int[16];
  private Shape[] shapes = new Shape[16];
  private int size;

  /** The ids and metadata that all lines of one kind with as many nodes and edges share. */
  private static final class Shape {
    final FileMetadata metadata = new FileMetadata(null);
    private final boolean undirected;
    private final Ids nodeIds;
    private final Ids edgeIds;
    private boolean attached;

    Shape(int nodes, int edges, boolean undirected) {
      this.undirected = undirected;
      nodeIds = Ids.of(Sort.NODE, nodes, node -> Integer.toString(node));
      edgeIds = Ids.of(Sort.EDGE, undirected ? edges : 0, edge -> null);
    }

    synchronized HostGraph complete(HostGraph graph) {
      graph.setIds(nodeIds, edgeIds);
      if (undirected && !attached) {
        attached = true;
        BitSet all = new BitSet();
        all.set(0, graph.edgeCount());
        metadata.setUndirected(graph, all);
        metadata.attach(graph);
      }
      return graph;
    }
  }

  public Graph6File(Source source, ReadState state) {
    this.source = source;
    bothDirections = state.options.bothDirections();
    byte[] text = source.bytes();
    long unlisted = 0;
    Map<Long, Shape> known = new HashMap<>();
    for (int at = next(text, 0); at < text.length; ) {
      Graph6Line line = new Graph6Line(source, at);
      ReadState.checkImplied(source, at, line.nodes, "nodes");
      long edges = line.countEdges() * (bothDirections && line.format != Format.DIGRAPH6 ? 2 : 1);
      ReadState.checkImplied(source, at, line.nodes + edges, "nodes and edges");
      unlisted += Math.max(0, line.nodes - 64L * (line.end - at));
      ReadState.checkImplied(source, at, unlisted, "isolated nodes in all graphs together");
      if (size == starts.length) {
        ReadState.checkImplied(source, at, size, "graphs");
        starts = Arrays.copyOf(starts, size + size / 2);
        shapes = Arrays.copyOf(shapes, starts.length);
      }
      boolean undirected = line.format != Format.DIGRAPH6 && !bothDirections;
      long key = line.nodes * Integer.MAX_VALUE + (undirected ? edges + 1 : 0);
      shapes[size] =
          known.computeIfAbsent(key, k -> new Shape((int) line.nodes, (int) edges, undirected));
      starts[size++] = at;
      at = line.end;
      while (at < text.length && (text[at] == ' ' || text[at] == '\t')) {
        at++;
      }
      if (at < text.length && !Graph6Line.isBlank(text[at])) {
        throw source.refusal(at, "expected the end of the line, which holds one graph");
      }
      at = next(text, at);
    }
    if (size == 0) {
      throw new BadInput(source.name(), "the file is empty: it has no graph");
    }
  }

  /** The format whose header or well-formed line starts the text, if there is one. */
  public static @Nullable Format detect(Source source) {
    byte[] text = source.bytes();
    int at = next(text, 0);
    if (at == text.length) {
      return null;
    }
    boolean marked = text[at] == ':' || text[at] == '&' || (at > 0 && text[at - 1] == '<');
    try {
      Graph6Line line = new Graph6Line(source, at);
      boolean alone = line.end == text.length || text[line.end] != ' ';
      return marked || (alone && line.nodes <= Integer.MAX_VALUE && line.countEdges() >= 0)
          ? line.format
          : null;
    } catch (BadInput malformed) {
      return marked ? Format.GRAPH6 : null;
    }
  }

  /** Passes blanks and headers. */
  private static int next(byte[] text, int from) {
    int at = from;
    for (int before = -1; before != at && at < text.length; ) {
      before = at;
      if (Graph6Line.isBlank(text[at])) {
        at++;
      } else if (text[at] == '>') {
        String head = new String(text, at, Math.min(12, text.length - at), StandardCharsets.UTF_8);
        for (String header : Graph6Line.HEADERS) {
          at += head.startsWith(header) ? header.length() : 0;
        }
      }
    }
    return at;
  }

  @Override
  public HostGraph get(int index) {
    Graph6Line line = new Graph6Line(source, starts[Objects.checkIndex(index, size)]);
    return shapes[index].complete(line.graph(bothDirections));
  }

  public List<FileMetadata> metadata() {
    return new MappedList<>(Arrays.asList(shapes).subList(0, size), shape -> shape.metadata);
  }

  @Override
  public int size() {
    return size;
  }
}
