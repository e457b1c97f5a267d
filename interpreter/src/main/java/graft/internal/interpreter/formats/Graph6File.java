package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.graph.HostGraph;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The graphs of a file of {@link Graph6Line}s, whose kinds may be mixed. Every line is checked at
 * once, but only its place is kept: each {@link #get} builds a new graph.
 */
final class Graph6File extends AbstractList<HostGraph> implements RandomAccess {
  private final Source source;
  private final boolean bothDirections;
  private int[] starts = new int[16];
  private int size;

  Graph6File(Source source, Reading reading) {
    this.source = source;
    bothDirections = reading.options.bothDirections();
    byte[] text = source.bytes();
    long unlisted = 0;
    for (int at = next(text, 0); at < text.length; ) {
      Graph6Line line = new Graph6Line(source, at);
      Reading.checkImplied(source, at, line.nodes, "nodes");
      long edges = line.countEdges() * (bothDirections && line.format != Format.DIGRAPH6 ? 2 : 1);
      Reading.checkImplied(source, at, line.nodes + edges, "nodes and edges");
      unlisted += Math.max(0, line.nodes - 64L * (line.end() - at));
      Reading.checkImplied(source, at, unlisted, "isolated nodes in all graphs together");
      if (size == starts.length) {
        Reading.checkImplied(source, at, size, "graphs");
        starts = Arrays.copyOf(starts, size + size / 2);
      }
      starts[size++] = at;
      at = line.end();
      while (at < text.length && (text[at] == ' ' || text[at] == '\t')) {
        at++;
      }
      if (at < text.length && !Graph6Line.isBlank(text[at])) {
        throw new BadInput(source.error(at, "expected the end of the line, which holds one graph"));
      }
      at = next(text, at);
    }
    if (size == 0) {
      throw new BadInput(Diagnostic.error(source.name(), "the file is empty: it has no graph"));
    }
  }

  /** The format whose header or well-formed line starts the text, if there is one. */
  static @Nullable Format detect(Source source) {
    byte[] text = source.bytes();
    int at = next(text, 0);
    if (at == text.length) {
      return null;
    }
    boolean marked = text[at] == ':' || text[at] == '&' || (at > 0 && text[at - 1] == '<');
    try {
      Graph6Line line = new Graph6Line(source, at);
      boolean alone = line.end() == text.length || text[line.end()] != ' ';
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
    return new Graph6Line(source, starts[Objects.checkIndex(index, size)]).graph(bothDirections);
  }

  @Override
  public int size() {
    return size;
  }
}
