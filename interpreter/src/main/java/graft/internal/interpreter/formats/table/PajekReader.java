package graft.internal.interpreter.formats.table;

import graft.internal.interpreter.formats.Numerals;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.graph.HostGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Reads Pajek's networks: {@code *Vertices}, then sections of arcs, which have a direction, and of
 * edges, which have none. A vertex's number is its id.
 */
public final class PajekReader {
  private static final Set<String> LINKS =
      Set.of("*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix");
  private static final Set<String> OTHER_OBJECTS =
      Set.of("*partition", "*vector", "*permutation", "*cluster", "*hierarchy");

  /** The shapes and parameters that may follow a label at once. */
  private static final Set<String> VERTEX_WORDS =
      Set.of(
          ("ellipse box diamond triangle cross empty house man woman circle square s_size x_fact"
                  + " y_fact phi r q ic bc bw lc la lr lphi fos font url")
              .split(" ", -1));

  private final Source source;
  private final ReadState state;
  private final LineFields fields;
  private final List<HostGraph> graphs = new ArrayList<>();
  private final BitSet described = new BitSet();
  private TableGraph table;
  private boolean hasLine;
  private boolean hasVertices;
  private long allVertices;

  /** The number of vertices of the first mode, or 0 in a network with one mode. */
  private int firstMode;

  private String relation = "";

  public PajekReader(Source source, ReadState state) {
    this.source = source;
    this.state = state;
    fields = new LineFields(source);
    table = new TableGraph(state);
  }

  public static boolean opens(Source source) {
    LineFields fields = new LineFields(source);
    return fields.nextDataLine()
        && fields.first() == '*'
        && Set.of("*vertices", "*network").contains(fields.lowerCase());
  }

  public List<HostGraph> read() {
    for (hasLine = fields.nextDataLine(); hasLine; ) {
      String keyword = fields.lowerCase();
      if (keyword.equals("*network")) {
        finish();
        hasLine = fields.nextDataLine();
      } else if (keyword.equals("*vertices")) {
        vertices();
      } else if (OTHER_OBJECTS.contains(keyword)) {
        skipObject();
      } else if (!hasVertices) {
        throw fields.error("expected '*Vertices N'; for an edge list, give --from csv");
      } else if (LINKS.contains(keyword)) {
        links(keyword);
      } else {
        throw fields.error("expected *Arcs, *Edges, *Arcslist, *Edgeslist or *Matrix");
      }
    }
    finish();
    if (graphs.isEmpty()) {
      throw source.incomplete("the file has no network", "; expected '*Vertices N'");
    }
    return graphs;
  }

  private void finish() {
    if (hasVertices) {
      graphs.add(table.build(node -> Integer.toString(node + 1)));
      table = new TableGraph(state);
      hasVertices = false;
    }
  }

  /** Moves to the next line, and tells whether it is still in the section. */
  private boolean nextInSection() {
    hasLine = fields.nextDataLine();
    return hasLine && fields.first() != '*';
  }

  private void skipObject() {
    state.warn(source, fields.start, fields.text() + " is no part of a network, and is left out");
    boolean inside = nextInSection() || (hasLine && fields.lowerCase().equals("*vertices"));
    while (inside) {
      inside = nextInSection();
    }
  }

  private void vertices() {
    if (hasVertices) {
      throw fields.error("a second *Vertices; a further network starts with *Network");
    }
    hasVertices = true;
    int line = fields.start;
    long count = fields.nextNumber("the number of vertices");
    allVertices += count;
    ReadState.checkImplied(source, fields.start, allVertices, "nodes");
    long first = fields.next() ? fields.number("the number of vertices of the first mode") : 0;
    if (first > count) {
      throw fields.error("the first mode has more vertices than the network");
    }
    fields.expectLineEnd();
    firstMode = (int) first;
    table.addNodes((int) count);
    described.clear();
    while (nextInSection()) {
      vertex();
    }
    if (!hasLine && !described.isEmpty() && described.cardinality() < count) {
      state.warn(source, line, "the file ends among the vertices; is it cut short?");
    }
    for (int node = 0; firstMode > 0 && node < count; node++) {
      if (!described.get(node)) {
        relabelVertex(node, line);
      }
    }
  }

  private void vertex() {
    int line = fields.start;
    int node = node();
    if (described.get(node)) {
      throw fields.error("this vertex has a line already");
    }
    described.set(node);
    if (fields.next()) {
      boolean delimited = fields.first() == '"';
      put(table.nodes, node, "label");
      boolean more = fields.next();
      for (int axis = 0; more && axis < 3 && isNumber(); axis++, more = fields.next()) {
        put(table.nodes, node, "xyz".substring(axis, axis + 1));
        delimited |= axis > 0;
        if (!delimited && !fields.hasNext()) {
          throw fields.error("expected two coordinates; put quotes round a label with blanks");
        }
      }
      if (more
          && !delimited
          && fields.first() != '['
          && !VERTEX_WORDS.contains(fields.lowerCase())) {
        throw fields.error("expected coordinates or a shape; put quotes round a label with blanks");
      } else if (more) {
        parameters(table.nodes, node);
      }
    }
    relabelVertex(node, line);
  }

  private void relabelVertex(int node, int line) {
    if (firstMode > 0) {
      table.nodes.put("mode", node, node < firstMode ? "1" : "2", source, line);
    }
    table.graph.relabelNode(node, table.nodes.label(source, line));
  }

  /** The rest of a line: pairs of name and value, perhaps with times and a vertex's shape. */
  private void parameters(TableAttributes attributes, int item) {
    List<String> words = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    do {
      if (fields.first() == '[' && fields.text().endsWith("]")) {
        put(attributes, item, "time");
      } else {
        places.add(fields.start);
        words.add(fields.unquoted());
      }
    } while (fields.next());
    int first = attributes == table.nodes ? words.size() % 2 : 0;
    if (first == 1) {
      attributes.put("shape", item, words.get(0), source, places.get(0));
    }
    for (int i = first; i < words.size(); i += 2) {
      String name = words.get(i);
      if (i + 1 == words.size() || Numerals.isNumber(name)) {
        throw source.refusal(places.get(i), "expected a parameter and its value");
      }
      boolean isLabel = attributes == table.edges && name.toLowerCase(Locale.ROOT).equals("l");
      attributes.put(isLabel ? "label" : name, item, words.get(i + 1), source, places.get(i + 1));
    }
  }

  private void links(String keyword) {
    int heading = fields.start;
    long declared = -1;
    relation = "";
    if (fields.next() && fields.first() == ':') {
      relation = fields.text().substring(1);
      while (fields.next()) {
        relation = fields.unquoted();
      }
    } else if (fields.length() > 0) {
      declared = fields.number("a relation such as :1 \"knows\", or a count");
      fields.expectLineEnd();
    }
    if (keyword.equals("*matrix")) {
      matrix(heading);
      return;
    }
    boolean undirected = keyword.startsWith("*edges");
    long lines = 0;
    for (; nextInSection(); lines++) {
      if (keyword.endsWith("list")) {
        int from = node();
        while (fields.next()) {
          link(from, node(), relation, undirected, fields.start);
        }
      } else {
        pair(undirected);
      }
    }
    if (declared > lines) {
      String counts = declared + " lines are declared but " + lines + " listed";
      state.warn(source, heading, counts + "; is the file cut short?");
    }
  }

  private void pair(boolean undirected) {
    int line = fields.start;
    String own = relation;
    if (source.bytes()[line + fields.length() - 1] == ':') {
      own = source.text(line, line + fields.length() - 1);
      fields.expect("a vertex");
    }
    int from = node();
    fields.expect("a second vertex");
    int to = node();
    boolean more = fields.next();
    if (more && isNumber()) {
      weight();
      more = fields.next();
    }
    if (more) {
      parameters(table.edges, table.graph.edgeCount());
    }
    link(from, to, own, undirected, line);
  }

  /** With two modes, the rows are the first and the columns the second. */
  private void matrix(int heading) {
    int count = table.graph.nodeCount();
    int width = count - firstMode;
    long cells = (long) (firstMode > 0 ? firstMode : count) * width;
    long cell = 0;
    while (nextInSection()) {
      do {
        if (cell == cells) {
          throw fields.error("the matrix has more than its " + cells + " entries");
        } else if (!isNumber()) {
          throw fields.error("expected a number");
        } else if (!CsvText.isZero(fields.text())) {
          weight();
          link((int) (cell / width), firstMode + (int) (cell % width), relation, false, heading);
        }
        cell++;
      } while (fields.next());
    }
    if (cell < cells) {
      String counts = "the matrix has " + cell + " of its " + cells + " entries";
      throw source.refusal(heading, counts + "; is the file cut short?");
    }
  }

  private void weight() {
    boolean chosen = !table.edges.chosen.equals(List.of("label"));
    if (!chosen && !fields.text().equals("1") && !fields.text().equals("1.0")) {
      String doubt = "weights are not labels; --edge-label weight reads them as such";
      state.warn(source, fields.start, doubt);
    }
    put(table.edges, table.graph.edgeCount(), "weight");
  }

  private void link(int from, int to, String itsRelation, boolean undirected, int line) {
    if (!itsRelation.isEmpty()) {
      table.edges.put("relation", table.graph.edgeCount(), itsRelation, source, line);
    }
    int edge = table.graph.addEdge(from, to, table.edges.label(source, line));
    if (undirected) {
      table.undirect(edge);
    }
  }

  private void put(TableAttributes attributes, int item, String name) {
    attributes.put(name, item, fields.unquoted(), source, fields.start);
  }

  private boolean isNumber() {
    return CsvText.isNumeric(fields.text());
  }

  private int node() {
    return fields.index(table.graph.nodeCount(), "vertex", "*Vertices declares the vertices");
  }
}
