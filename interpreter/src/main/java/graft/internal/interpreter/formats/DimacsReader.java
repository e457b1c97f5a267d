package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Paint;
import java.util.Locale;
import java.util.Set;

/**
 * Reads the DIMACS colouring format: {@code c} comments, one {@code p edge NODES EDGES} line, and
 * {@code e U V} lines over nodes numbered from 1. A pair of nodes has at most one edge, in the
 * direction first written. Weights ({@code n V W}, {@code e U V W}) are the attribute "weight".
 */
final class DimacsReader {
  private final Source source;
  private final byte[] text;
  private final Reading reading;
  private final GraphBuilder builder = new GraphBuilder();
  private final HostGraph graph = builder.graph;
  private final EdgeKeys pairs = new EdgeKeys(false);
  private int start;
  private int at;
  private int header = -1;
  private long declared;
  private long listed;

  private DimacsReader(Source source, Reading reading) {
    this.source = source;
    this.text = source.bytes();
    this.reading = reading;
  }

  static HostGraph read(Source source, Reading reading) {
    return new DimacsReader(source, reading).file();
  }

  private HostGraph file() {
    for (; at < text.length; at++) {
      if (field()) {
        line();
      }
      while (!atLineEnd()) {
        at++;
      }
    }
    if (header < 0) {
      String cause = source.isBlank() ? "the file is empty" : "the file has no problem line";
      throw new BadInput(
          Diagnostic.error(source.name(), cause + "; expected 'p edge NODES EDGES'"));
    }
    // Some files count each undirected edge twice, or list it twice and count it once.
    if (declared != listed && declared != graph.edgeCount() && declared != 2 * listed) {
      String hint = listed < declared ? "; is the file cut short?" : "";
      reading.warn(
          source, header, declared + " edges are declared but " + listed + " listed" + hint);
    }
    if (reading.options.bothDirections()) {
      builder.mirrorEdges();
    }
    return builder.build(node -> Integer.toString(node + 1));
  }

  private void line() {
    int kind = Character.toLowerCase(text[start]);
    if (kind == 'c') {
      return;
    }
    if (at - start > 1 || "pendvx".indexOf(kind) < 0) {
      throw error("expected a line that starts with 'c', 'p', 'e' or 'n'");
    } else if (kind == 'p') {
      problem();
    } else if (header < 0) {
      throw error("expected 'p edge NODES EDGES' before this line");
    } else if (kind == 'e') {
      edge();
    } else if (kind == 'n') {
      int node = node();
      graph.paintNode(node, weight());
    } else {
      // These lines record how a generator made the graph.
      return;
    }
    if (field()) {
      throw error("expected the end of the line");
    }
  }

  private void problem() {
    if (header >= 0) {
      throw error("a second problem line; the first is on line " + source.line(header));
    }
    header = start;
    field();
    if (!Set.of("edge", "edges", "col").contains(source.text(start, at).toLowerCase(Locale.ROOT))) {
      throw error("expected 'edge' or 'col' after 'p'");
    }
    long nodes = number("the number of nodes");
    Reading.checkImplied(source, start, nodes, "nodes");
    declared = number("the number of edges");
    if (declared > Integer.MAX_VALUE) {
      throw error("too many edges: the limit is " + Integer.MAX_VALUE);
    }
    graph.reserve((int) nodes, (int) Math.min(declared, text.length / "e 1 2\n".length()));
    for (int node = 0; node < nodes; node++) {
      graph.addNode(Paint.BLANK);
    }
  }

  private void edge() {
    int line = start;
    int from = node();
    int to = node();
    long paint = weight();
    listed++;
    int first = pairs.first(from, to, "", graph.edgeCount());
    if (first == graph.edgeCount()) {
      graph.addEdge(from, to, paint);
    } else if (graph.edgePaint(first) != paint) {
      throw new BadInput(source.error(line, "this edge was listed before with another weight"));
    } else if (graph.source(first) == from && from != to) {
      reading.warn(
          source, line, "an edge is listed again; DIMACS has no parallel edges, so it is one");
    }
  }

  private long weight() {
    if (!field()) {
      return Paint.BLANK;
    }
    if ("+-.0123456789".indexOf(text[start]) < 0) {
      throw error("expected a weight or the end of the line");
    }
    if (!reading.options.label().equals("weight")) {
      reading.warn(source, start, "weights are left out; --label weight reads them as labels");
      return Paint.BLANK;
    }
    reading.sawLabel();
    return GraphBuilder.untyped(source.text(start, at));
  }

  private int node() {
    long number = number("a node number");
    if (number < 1 || number > graph.nodeCount()) {
      String range = "the problem line declares the nodes 1 to " + graph.nodeCount();
      throw error(
          "there is no node " + source.text(start, Math.min(at, start + 30)) + "; " + range);
    }
    return (int) number - 1;
  }

  /** Saturates far above every limit. */
  private long number(String what) {
    if (!field()) {
      throw error("expected " + what);
    }
    long value = 0;
    for (int i = start; i < at; i++) {
      if (text[i] < '0' || text[i] > '9') {
        throw error("expected " + what + ", in digits alone");
      }
      value = Math.min(1L << 40, 10 * value + text[i] - '0');
    }
    return value;
  }

  /** Moves to the next field of the line, if there is one. */
  private boolean field() {
    while (!atLineEnd() && isBlank(text[at])) {
      at++;
    }
    start = at;
    while (!atLineEnd() && !isBlank(text[at])) {
      at++;
    }
    return at > start;
  }

  private static boolean isBlank(byte b) {
    return b >= 0 && b <= ' ';
  }

  private boolean atLineEnd() {
    return at >= text.length || text[at] == '\n' || text[at] == '\r';
  }

  private BadInput error(String message) {
    return new BadInput(source.error(start, message));
  }
}
