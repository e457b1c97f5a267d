package graft.internal.interpreter.formats.graph6;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One graph in graph6, sparse6 or digraph6, as McKay's "formats.txt" of nauty defines them: six
 * bits to a character, the number of nodes, and then a matrix or a list of edges.
 */
final class Graph6Line {
  static final int BIAS = 63;
  static final List<String> HEADERS = List.of(">>graph6<<", ">>sparse6<<", ">>digraph6<<");

  final Format format;
  final long nodes;
  final int end;
  private final Source source;
  private final byte[] text;
  private final int start;
  private int body;

  /** Reads the number of nodes; the line starts at {@code start}, after any header. */
  Graph6Line(Source source, int start) {
    this.source = source;
    this.start = start;
    text = source.bytes();
    if (text[start] == ';') {
      throw source.refusal(
          start, "incremental sparse6 is not read; convert it with nauty's copyg -s");
    }
    if (text[start] == '+') {
      throw source.refusal(
          start, "'+' opens an early form of digraph6; today's lines start with '&'");
    }
    format =
        text[start] == ':' ? Format.SPARSE6 : text[start] == '&' ? Format.DIGRAPH6 : Format.GRAPH6;
    body = format == Format.GRAPH6 ? start : start + 1;
    int at = body;
    while (at < text.length && text[at] >= BIAS && text[at] <= '~') {
      at++;
    }
    end = at;
    if (at < text.length && !isBlank(text[at])) {
      String hint = at == start ? "; is the file in another format? --from names it" : "";
      throw source.refusal(
          at, "expected a character from '?' to '~', as all of " + name() + " is" + hint);
    }
    long count = digits(1);
    if (count == BIAS) {
      boolean longest = body < end && text[body] == '~';
      body += longest ? 1 : 0;
      count = digits(longest ? 6 : 3);
    }
    nodes = count;
  }

  static boolean isBlank(byte b) {
    return b == ' ' || b == '\t' || b == '\n' || b == '\r' || b == 0x1A;
  }

  /** The characters that the matrix of so many nodes takes. */
  static long matrixLength(Format format, long nodes) {
    return ((format == Format.DIGRAPH6 ? nodes * nodes : nodes * (nodes - 1) / 2) + 5) / 6;
  }

  /** The bits of a node's number in sparse6. */
  static int width(long nodes) {
    return nodes == 0 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(nodes - 1);
  }

  /** Checks the line, and counts its edges. There must be fewer than 2^31 nodes. */
  long countEdges() {
    if (format == Format.SPARSE6) {
      return list(null);
    }
    long length = matrixLength(format, nodes);
    if (end - body != length) {
      String fault = "the line is too " + (end - body < length ? "short" : "long");
      String expected = "expected " + length + " characters after the size, not " + (end - body);
      throw source.refusal(
          start, fault + " for " + name() + " with " + nodes + " nodes: " + expected);
    }
    long bits = format == Format.DIGRAPH6 ? nodes * nodes : nodes * (nodes - 1) / 2;
    if (((text[end - 1] - BIAS) & ((1 << (6 * length - bits)) - 1)) != 0) {
      throw source.refusal(end - 1, "expected zeros after the matrix; is the line damaged?");
    }
    long edges = 0;
    for (int at = body; at < end; at++) {
      edges += Integer.bitCount(text[at] - BIAS);
    }
    return edges;
  }

  /** An undirected edge leads from the lower node to the higher. */
  HostGraph graph(boolean bothDirections) {
    boolean mirrored = bothDirections && format != Format.DIGRAPH6;
    HostGraph graph = new HostGraph();
    graph.reserve((int) nodes, (int) countEdges() * (mirrored ? 2 : 1));
    for (int node = 0; node < nodes; node++) {
      graph.addNode(PackedLabel.BLANK);
    }
    if (format == Format.SPARSE6) {
      list(graph);
    } else {
      matrix(graph);
    }
    for (int edge = 0, count = graph.edgeCount(); mirrored && edge < count; edge++) {
      graph.addEdge(graph.target(edge), graph.source(edge), PackedLabel.BLANK);
    }
    return graph;
  }

  private void matrix(HostGraph graph) {
    boolean directed = format == Format.DIGRAPH6;
    long bit = 0;
    for (int row = 0; row < nodes; row++) {
      for (int column = 0; column < (directed ? nodes : row); column++) {
        if (bit(bit++) != 0) {
          graph.addEdge(directed ? row : column, directed ? column : row, PackedLabel.BLANK);
        }
      }
    }
  }

  /** Counts the edges of sparse6, and adds them if there is a graph. */
  private long list(@Nullable HostGraph graph) {
    int width = width(nodes);
    long bits = 6L * (end - body);
    long edges = 0;
    long current = 0;
    long at = 0;
    while (at + width < bits) {
      long next = current + bit(at);
      long other = 0;
      for (int i = 1; i <= width; i++) {
        other = 2 * other + bit(at + i);
      }
      if (Math.max(next, other) >= nodes) {
        break;
      }
      if (other <= next) {
        edges++;
        if (graph != null) {
          graph.addEdge((int) other, (int) next, PackedLabel.BLANK);
        }
      }
      current = Math.max(next, other);
      at += width + 1;
    }
    if (bits - at >= 6 && !isPadding(at, bits)) {
      throw source.refusal(
          body + (int) (at / 6), "expected an edge here; is the line damaged or cut short?");
    }
    return edges;
  }

  /** Some writers add more ones than it takes to fill the last character. */
  private boolean isPadding(long from, long to) {
    long at = from + 1;
    while (at < to && bit(at) == 1) {
      at++;
    }
    return at == to;
  }

  private int bit(long index) {
    return ((text[body + (int) (index / 6)] - BIAS) >> (5 - (int) (index % 6))) & 1;
  }

  private long digits(int count) {
    if (end - body < count) {
      throw source.refusal(start, "the line is too short: expected the number of nodes");
    }
    long value = 0;
    for (int i = 0; i < count; i++) {
      value = 64 * value + text[body++] - BIAS;
    }
    return value;
  }

  private String name() {
    return format.name().toLowerCase(Locale.ROOT);
  }
}
