package graft.internal.interpreter.formats.table;

import graft.internal.interpreter.formats.EdgeKeys;
import graft.internal.interpreter.formats.Numerals;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import java.util.Set;

/**
 * Reads the DIMACS colouring format: {@code c} comments, one {@code p edge NODES EDGES} line, and
 * {@code e U V} lines over nodes numbered from 1. A pair of nodes has at most one edge, in the
 * direction first written. Weights ({@code n V W}, {@code e U V W}) are the attribute "weight".
 */
public final class DimacsReader {
  private final Source source;
  private final ReadState state;
  private final LineFields fields;
  private final TableGraph table;
  private final HostGraph graph;
  private final EdgeKeys pairs = new EdgeKeys(false);
  private int header = -1;
  private long declared;
  private long listed;

  public DimacsReader(Source source, ReadState state) {
    this.source = source;
    this.state = state;
    fields = new LineFields(source);
    table = new TableGraph(state);
    graph = table.graph;
  }

  public HostGraph read() {
    while (fields.nextLine()) {
      line();
    }
    if (header < 0) {
      throw source.incomplete("the file has no problem line", "; expected 'p edge NODES EDGES'");
    }
    // Some files count each undirected edge twice, or list it twice and count it once.
    if (declared != listed && declared != graph.edgeCount() && declared != 2 * listed) {
      String hint = listed < declared ? "; is the file cut short?" : "";
      state.warn(source, header, declared + " edges are declared but " + listed + " listed" + hint);
    }
    table.undirected = true;
    for (int edge = 0, count = graph.edgeCount(); edge < count; edge++) {
      table.undirect(edge);
    }
    return table.build(node -> Integer.toString(node + 1));
  }

  /** Whether the comments at the start lead to a problem line. */
  public static boolean opens(Source source) {
    LineFields fields = new LineFields(source);
    boolean found = fields.nextLine();
    while (found && fields.length() == 1 && fields.first() == 'c') {
      found = fields.nextLine();
    }
    return found
        && fields.length() == 1
        && fields.first() == 'p'
        && fields.next()
        && Set.of("edge", "edges", "col", "sp", "max", "min").contains(fields.lowerCase())
        && fields.next()
        && Numerals.integer(fields.text()) != null
        && fields.next();
  }

  private void line() {
    int kind = Character.toLowerCase(fields.first());
    if (kind == 'c') {
      return;
    }
    if (fields.length() > 1 || "pendvxa".indexOf(kind) < 0) {
      throw fields.error("expected a line that starts with 'c', 'p', 'e' or 'n'");
    } else if (kind == 'a') {
      throw fields.error("'a' is an arc of DIMACS's flow formats; only its colouring is read");
    } else if (kind == 'p') {
      problem();
    } else if (header < 0) {
      throw fields.error("expected 'p edge NODES EDGES' before this line");
    } else if (kind == 'e') {
      edge();
    } else if (kind == 'n') {
      int node = node();
      graph.relabelNode(node, weight(table.nodes, node));
    } else {
      // These lines record how a generator made the graph.
      return;
    }
    fields.expectLineEnd();
  }

  private void problem() {
    if (header >= 0) {
      throw fields.error("a second problem line; the first is on line " + source.line(header));
    }
    header = fields.start;
    fields.next();
    if (!Set.of("edge", "edges", "col").contains(fields.lowerCase())) {
      throw fields.error(
          "expected 'edge' or 'col' after 'p'; of DIMACS's formats, only the colouring is read");
    }
    long nodes = fields.nextNumber("the number of nodes");
    ReadState.checkImplied(source, fields.start, nodes, "nodes");
    declared = fields.nextNumber("the number of edges");
    if (declared > Integer.MAX_VALUE) {
      throw fields.error("too many edges: the limit is " + Integer.MAX_VALUE);
    }
    table.addNodes((int) nodes);
    graph.reserve(0, (int) Math.min(declared, source.bytes().length / "e 1 2\n".length()));
  }

  private void edge() {
    int line = fields.start;
    int from = node();
    int to = node();
    listed++;
    int first = pairs.first(from, to, "", graph.edgeCount());
    long packed = weight(table.edges, first);
    if (first == graph.edgeCount()) {
      graph.addEdge(from, to, packed);
    } else if (graph.edgeLabel(first) != packed) {
      throw source.refusal(line, "this edge was listed before with another weight");
    } else if (graph.source(first) == from && from != to) {
      state.warn(
          source, line, "an edge is listed again; DIMACS has no parallel edges, so it is one");
    }
  }

  private long weight(TableAttributes attributes, int item) {
    if (!fields.next()) {
      return PackedLabel.BLANK;
    }
    if ("+-.0123456789".indexOf(fields.first()) < 0) {
      throw fields.error("expected a weight or the end of the line");
    }
    if (attributes.position("weight") < 0) {
      String message = "weights are left out; --label weight reads them as labels";
      state.warn(source, fields.start, message);
      return PackedLabel.BLANK;
    }
    attributes.put("weight", item, fields.text(), source, fields.start);
    return attributes.label(source, fields.start);
  }

  private int node() {
    fields.expect("a node number");
    return fields.index(graph.nodeCount(), "node", "the problem line declares the nodes");
  }
}
