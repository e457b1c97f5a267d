package graft.internal.interpreter.formats.table;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an edge list: a row for each edge, and for each node that {@code graft_node} marks. */
public final class CsvReader {
  private static final List<String> MISSING =
      List.of("NA", "N/A", "#N/A", "NaN", "nan", "null", "NULL", "None");

  private final Source source;
  private final ReadState state;
  private final TableGraph table;
  private final HostGraph graph;
  private final CsvLayout layout;
  private final CsvHeader header;
  private final CsvComments comments;
  private final CsvRows rows;
  private final int id;
  private final int isNode;
  private final CsvItems edges;
  private final CsvItems nodes;
  private final boolean hasHeader;

  /** The id spaces of sources and targets; empty if the file names none. */
  private final List<String> spaces;

  private final boolean twoModes;

  /** Whether the first rows have numbers as their ends, and how many cells the last of them has. */
  private final boolean numbered;

  private final int width;
  private final boolean mostlyNumbered;
  private final boolean floatIds;
  private final BitSet declared = new BitSet();
  private final BitSet endingInZero = new BitSet();
  private boolean headerQuoted;
  private int firstEdge = -1;
  private int edgeRows;
  private int firstLoose;
  private int loose;

  private CsvReader(CsvLayout layout, CsvHeader header, CsvComments comments, TableGraph table) {
    this.layout = layout;
    this.header = header;
    this.comments = comments;
    this.table = table;
    source = layout.source;
    state = table.state;
    graph = table.graph;
    hasHeader = header.start >= 0;
    rows = layout.rows();
    int from = header.sourceColumn;
    int to = header.targetColumn;
    header.column(header.names.get(from));
    header.column(header.names.get(to));
    id = header.attribute("id", Sort.EDGE);
    isNode = header.column("graft_node");
    edges = new CsvItems(table, Sort.EDGE, rows, header, from, to, id, isNode);
    nodes = isNode < 0 ? edges : new CsvItems(table, Sort.NODE, rows, header, from, to, isNode);
    if (!header.space(from).isEmpty() || !header.space(to).isEmpty()) {
      spaces = List.of(header.space(from), header.space(to));
    } else {
      spaces = comments.hasTwoModes ? List.of("left", "right") : List.of();
    }
    twoModes = !spaces.isEmpty() && !spaces.get(0).equals(spaces.get(1));
    int above = Math.max(header.start, layout.firstRow - 1);
    CsvSample sample = new CsvSample(layout.rows(), above, CsvLayout.SAMPLE);
    numbered = sample.isNumeric(from, 0) && sample.isNumeric(to, 0);
    width = sample.size() == 0 ? 2 : sample.width(sample.size() - 1);
    mostlyNumbered = sample.isMostlyNumeric(from, to);
    floatIds = numbered && hasFloatIds(above);
  }

  /** Reads a table in this format, which is CSV, TSV or one of the adjacency formats. */
  public static HostGraph read(
      Source source, Format format, @Nullable Source nodeTable, ReadState state) {
    if (MatrixMarketReader.opens(source) || PajekReader.opens(source)) {
      String other =
          PajekReader.opens(source) ? "Pajek; give --from net" : "Matrix Market; give --from mtx";
      throw source.refusal(0, "this is no edge list, but " + other);
    }
    TableGraph table = new TableGraph(state);
    NodeTable listed = nodeTable == null ? null : new NodeTable(nodeTable);
    CsvLayout layout = new CsvLayout(source);
    boolean isList = format == Format.ADJACENCY_LIST;
    CsvReader reader = isList || format == Format.ADJACENCY_MATRIX ? null : ofEdges(layout, table);
    if (listed != null) {
      listed.readInto(table, reader == null ? List.of() : reader.spaces);
      if (reader != null) {
        reader.declared.set(0, table.graph.nodeCount());
      }
    }
    if (reader != null) {
      reader.read();
    } else if (isList) {
      new AdjacencyReader(layout, table).list();
    } else {
      new AdjacencyReader(layout, table).matrix();
    }
    if (listed != null) {
      listed.checkCovers(table);
    }
    return table.build(table.builder.nodeNames::name);
  }

  /** Null for a matrix with headings, which nothing else looks like. */
  private static @Nullable CsvReader ofEdges(CsvLayout layout, TableGraph table) {
    CsvComments comments = new CsvComments(layout.source);
    CsvHeader header = layout.findHeader();
    if (header == null && !comments.isKonect) {
      CsvShapeCheck shapes = new CsvShapeCheck(layout, table.state);
      if (shapes.isHeadedMatrix()) {
        return null;
      }
      header = shapes.judge();
      layout.header = header;
      layout.firstRow = shapes.firstRow();
    }
    if (header == null) {
      List<String> names = List.of("source", "target", table.edges.nameOfValue());
      header = new CsvHeader(layout.source, -1, names);
    }
    return new CsvReader(layout, header, comments, table);
  }

  private void read() {
    while (rows.next()) {
      if (rows.start == header.start) {
        headerQuoted = rows.isQuoted(header.sourceColumn);
      } else if (rows.start < header.start) {
        rows.warnIfAbove(header.start, state);
      } else if (!rows.looksLikeComment() || !isComment()) {
        rows.check();
        row();
      }
    }
    if (!hasHeader && firstEdge < 0) {
      String fix = "; expected source and target, with a comma, semicolon, tab or blank between";
      throw source.incomplete("no row has two cells", fix);
    }
    String others = loose > 1 ? ", like " + (loose - 1) + " more" : "";
    warnIf(loose > 0, firstLoose, "this row lacks an end" + others + ": it gives a node, no edge");
    warnIf(
        !hasHeader && (looksLikeHeading(0) || looksLikeHeading(1)),
        firstEdge,
        "this row is read as an edge; if it is a header, call its columns source and target");
    table.undirected = comments.isUndirected;
    comments.check(graph.nodeCount(), edgeRows, state);
    checkSpellings();
    if (comments.twoModesHint >= 0 && !twoModes) {
      checkOneMode();
    }
  }

  /** Of a row that starts with a comment's mark; warns where it could be the other. */
  private boolean isComment() {
    boolean likeData = rows.size == width && firstEdge >= 0;
    boolean comment;
    if (rows.isComment()) {
      comment = true;
      likeData &= rows.separator == '\t' && rows.get(0).length() == 1;
    } else if (rows.separator == ' ') {
      comment = numbered || rows.size != width;
      likeData |= !numbered;
    } else {
      comment = numbered && !hasHeader && rows.get(0).startsWith("%");
    }
    warnIf(
        comment && likeData,
        rows.start,
        "this row is taken for a comment; if it is an edge, put quotes round its first cell");
    warnIf(
        !comment,
        rows.start,
        "this row is read as data; a comment has a blank after its first character");
    return comment;
  }

  private void row() {
    boolean hasSource = !rows.isEmpty(header.sourceColumn);
    boolean hasTarget = !rows.isEmpty(header.targetColumn);
    if (hasHeader) {
      rows.requireAtMost(header.names.size());
    }
    boolean above = rows.start < layout.firstRow && !rows.looksLikeComment();
    if (edges.flag(isNode)) {
      declareNode();
    } else if (!hasHeader && firstEdge < 0 && (above || rows.filled() == 1)) {
      state.warn(source, rows.start, "this row is taken for a title, and is left out");
    } else if (hasSource && hasTarget) {
      edge();
    } else if (hasSource || (hasTarget && hasHeader)) {
      node(hasSource ? header.sourceColumn : header.targetColumn);
      firstLoose = loose++ == 0 ? rows.start : firstLoose;
    } else {
      String hint = hasHeader ? "" : "; if the table is a matrix, give --from matrix";
      throw rows.error(
          header.sourceColumn, "this edge has no source" + (hasTarget ? hint : " or target"));
    }
  }

  private void declareNode() {
    if (rows.isEmpty(header.sourceColumn) || !rows.isEmpty(header.targetColumn)) {
      throw rows.error(isNode, "a node's row has its id as the source, and no target");
    }
    int node = node(header.sourceColumn);
    if (declared.get(node)) {
      String where = state.options.nodeTable() == null ? "" : ", here or in the node table";
      throw rows.error(header.sourceColumn, "this node has a row already" + where);
    }
    declared.set(node);
    graph.relabelNode(node, nodes.packed(node));
  }

  private void edge() {
    if (repeatsHeader()) {
      state.warn(source, rows.start, "this row repeats the header, and is left out");
      return;
    }
    firstEdge = firstEdge < 0 ? rows.start : firstEdge;
    edgeRows++;
    int from = node(header.sourceColumn);
    int to = node(header.targetColumn);
    int edge = graph.addEdge(from, to, edges.packed(graph.edgeCount()));
    if (!rows.isEmpty(id) && !table.builder.nameEdge(edge, rows.get(id))) {
      state.warn(source, rows.offset(id), "an edge repeats an id, and is kept without it");
    }
    Boolean directed = edges.isDirected();
    if (directed == null ? comments.isUndirected || state.options.bothDirections() : !directed) {
      table.undirect(edge);
    }
  }

  private boolean repeatsHeader() {
    boolean same =
        hasHeader
            && rows.size == header.names.size()
            && rows.isQuoted(header.sourceColumn) == headerQuoted;
    for (int column = 0; same && column < rows.size; column++) {
      same = rows.get(column).equals(header.names.get(column));
    }
    return same;
  }

  /** Whether this end of the first edge is like a heading, and in no other row. */
  private boolean looksLikeHeading(int end) {
    int node = end == 0 ? graph.source(0) : graph.target(0);
    int other = end == 0 ? graph.target(0) : graph.source(0);
    int once = state.options.bothDirections() ? 2 : 1;
    String name = table.builder.nodeNames.name(node);
    // pandas calls unnamed columns 0 and 1.
    boolean counted = name.equals("0") && table.builder.nodeNames.name(other).equals("1");
    return !mostlyNumbered
        && (counted || !CsvText.isNumber(name))
        && graph.inDegree(node) + graph.outDegree(node) == once
        && graph.inDegree(other) + graph.outDegree(other) == once;
  }

  private int node(int column) {
    int number;
    if (twoModes || floatIds) {
      String name = floatIds ? CsvText.wholeOr(rows.get(column)) : rows.get(column);
      String space = twoModes ? spaces.get(column == header.sourceColumn ? 0 : 1) : "";
      number = table.builder.nodeNames.intern(TableGraph.id(space, name));
    } else {
      number = rows.intern(column, table.builder.nodeNames);
    }
    if (number == graph.nodeCount()) {
      byte[] text = source.bytes();
      int first = text[rows.offset(column)];
      endingInZero.set(number, text[rows.end(column) - 1] == '0' || first == '0');
      if (mostlyNumbered
          && (first > '9' || first < '-')
          && (!hasHeader || MISSING.contains(rows.get(column)))) {
        state.warn(source, rows.offset(column), "this word among numbers is read as a node");
      }
    }
    return table.node(number);
  }

  /**
   * Whether ids such as 2.0 stand for integers: a whole column of them is how pandas and NumPy
   * write integers. Under Graft's own header they are meant as they are written.
   */
  private boolean hasFloatIds(int above) {
    int column =
        layout.hasOnlyWholeFloats(above, header.sourceColumn)
            ? header.sourceColumn
            : header.targetColumn;
    boolean own = hasHeader && String.join(",", header.names).startsWith("source,target,label");
    if (own || !layout.hasOnlyWholeFloats(above, column)) {
      return false;
    }
    CsvSample first = new CsvSample(layout.rows(), above, 1);
    String cell = first.cell(0, column).isEmpty() ? "2.0" : first.cell(0, column);
    String message = "ids such as " + cell + " are read as the integer " + CsvText.whole(cell);
    state.warn(source, first.starts.get(0), message + "; quotes keep them as they are written");
    return true;
  }

  /** Warns of two ids that are one number. */
  private void checkSpellings() {
    for (int node = endingInZero.nextSetBit(0);
        node >= 0;
        node = endingInZero.nextSetBit(node + 1)) {
      String name = table.builder.nodeNames.name(node);
      String whole = CsvText.wholeOr(name);
      if (!whole.equals(name) && table.builder.nodeNames.find(whole) >= 0) {
        String both = "'" + name + "' and '" + whole + "' are two nodes, since ids are text";
        state.warn(source, Math.max(0, firstEdge), both + "; if they are one, spell them alike");
        return;
      }
    }
  }

  private void checkOneMode() {
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (graph.inDegree(node) > 0 && graph.outDegree(node) > 0) {
        String readings = "an id names the same node in both columns; if each column has its own";
        String fix = " ids, add the header :START_ID(a)" + layout.separator() + ":END_ID(b)";
        state.warn(source, comments.twoModesHint, readings + fix);
        return;
      }
    }
  }

  private void warnIf(boolean doubtful, int offset, String message) {
    if (doubtful) {
      state.warn(source, offset, message);
    }
  }
}
