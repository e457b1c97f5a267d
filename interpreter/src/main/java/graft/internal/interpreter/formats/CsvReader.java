package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.Source;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.Paint;
import graft.internal.semantics.graph.Sort;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads an edge list: a row for each edge, and for each node that {@code graft_node} marks. The
 * columns that Graft has no use for become {@link Extras}.
 */
final class CsvReader {
  /** The extra that holds the name of the label's column. */
  static final String LABEL = "csv label";

  /** With a number from 0: the name of a further column, and its cells. */
  static final String FURTHER = "csv column ";

  static final String FIRST_FURTHER = FURTHER + 0;

  private final Source source;
  private final Reading reading;
  private final CsvLayout layout;
  private final CsvRows rows;
  private final GraphBuilder builder = new GraphBuilder();
  private final HostGraph graph = builder.graph;
  private final Extras extras = new Extras();
  private final Extras.@Nullable Column[] further = new Extras.Column[CsvRows.MOST_COLUMNS];
  private final BitSet used = new BitSet();
  private final BitSet declared = new BitSet();
  private final int label;
  private final int id;
  private final int isNode;
  private final int typed;
  private final int mark;
  private final int root;
  private final int type;
  private int furtherCount;
  private boolean headerQuoted;
  private int firstEdge = -1;
  private int firstLoose;
  private int loose;

  CsvReader(Source source, Reading reading) {
    this.source = source;
    this.reading = reading;
    layout = new CsvLayout(source);
    rows = layout.rows();
    if (layout.header < 0) {
      layout.names.addAll(List.of("source", "target", "label"));
    }
    label = column(reading.options.label());
    id = column("id");
    isNode = column("graft_node");
    typed = column("graft_typed");
    mark = column("graft_mark");
    root = column("graft_root");
    type = column("type");
    for (int column :
        new int[] {
          layout.sourceColumn, layout.targetColumn, label, id, isNode, typed, mark, root
        }) {
      if (column >= 0) {
        used.set(column);
      }
    }
    column(layout.names.get(layout.sourceColumn));
    column(layout.names.get(layout.targetColumn));
    if (label >= 0) {
      reading.sawLabel();
    }
    if (!reading.options.label().equalsIgnoreCase("label") && !isEnd(label) && label != id) {
      extras.set(LABEL, reading.options.label());
    }
    for (int column = 0; column < layout.names.size(); column++) {
      if (!used.get(column)) {
        further(column);
      }
    }
  }

  HostGraph read() {
    while (rows.next()) {
      if (rows.start == layout.header) {
        headerQuoted = rows.isQuoted(layout.sourceColumn);
      } else if (rows.start < layout.header) {
        warnIf(
            !rows.isComment() && rows.filled() > 1,
            rows.start,
            "this row is above the header, and is left out");
      } else if (!rows.isComment()) {
        rows.check();
        row();
      }
    }
    if (layout.header < 0 && firstEdge < 0) {
      String cause = source.isBlank() ? "the file is empty" : "no row has two cells";
      String expected = "; expected source and target, with a comma, semicolon or tab between";
      throw new BadInput(Diagnostic.error(source.name(), cause + expected));
    }
    String others = loose > 1 ? ", like " + (loose - 1) + " more" : "";
    warnIf(loose > 0, firstLoose, "this row lacks an end" + others + ": it gives a node, no edge");
    warnIf(
        layout.header < 0 && (looksLikeHeading(0) || looksLikeHeading(1)),
        firstEdge,
        "this row is read as an edge; if it is a header, call its columns source and target");
    reading.keep(builder.build(), extras);
    return graph;
  }

  private void row() {
    boolean hasSource = !rows.isEmpty(layout.sourceColumn);
    boolean hasTarget = !rows.isEmpty(layout.targetColumn);
    warnIf(
        rows.looksLikeComment(),
        rows.start,
        "this row is read as data; a comment has a blank after its first character");
    if (layout.header >= 0 && rows.size > layout.names.size()) {
      throw error(
          rows.size - 1,
          "more cells than the header has; put quotes round a cell with a separator");
    } else if (flag(isNode)) {
      declareNode();
    } else if (hasSource && hasTarget) {
      edge();
    } else if (layout.header < 0 && firstEdge < 0 && rows.filled() == 1) {
      reading.warn(source, rows.start, "this row is taken for a title, and is left out");
    } else if (hasSource || (hasTarget && layout.header >= 0)) {
      node(hasSource ? layout.sourceColumn : layout.targetColumn);
      firstLoose = loose++ == 0 ? rows.start : firstLoose;
    } else {
      throw error(layout.sourceColumn, "this edge has no source" + (hasTarget ? "" : " or target"));
    }
  }

  private void declareNode() {
    if (rows.isEmpty(layout.sourceColumn) || !rows.isEmpty(layout.targetColumn)) {
      throw error(isNode, "a node's row has its id as the source, and no target");
    }
    int node = node(layout.sourceColumn);
    if (declared.get(node)) {
      throw error(layout.sourceColumn, "this node has a row already");
    }
    declared.set(node);
    graph.paintNode(node, paint() | (flag(root) ? Paint.ROOT_BIT : 0));
    keepFurther(Sort.NODE, node, false);
  }

  private void edge() {
    if (repeatsHeader()) {
      reading.warn(source, rows.start, "this row repeats the header, and is left out");
      return;
    } else if (flag(root)) {
      throw error(root, "only a node can be a root");
    }
    firstEdge = firstEdge < 0 ? rows.start : firstEdge;
    int from = node(layout.sourceColumn);
    int to = node(layout.targetColumn);
    int edge = graph.addEdge(from, to, paint());
    if (!rows.isEmpty(id) && !builder.nameEdge(edge, rows.get(id))) {
      reading.warn(source, rows.offset(id), "an edge repeats an id, and is kept without it");
    }
    boolean both = reading.options.bothDirections() && !rows.get(type).equalsIgnoreCase("directed");
    keepFurther(Sort.EDGE, edge, both);
    if (both) {
      keepFurther(Sort.EDGE, graph.addEdge(to, from, graph.edgePaint(edge)), true);
    }
  }

  private boolean repeatsHeader() {
    boolean same =
        layout.header >= 0
            && rows.size == layout.names.size()
            && rows.isQuoted(layout.sourceColumn) == headerQuoted;
    for (int column = 0; same && column < rows.size; column++) {
      same = rows.get(column).equals(layout.names.get(column));
    }
    return same;
  }

  /** Whether this end of the first edge is a word that no other row has. */
  private boolean looksLikeHeading(int end) {
    int node = end == 0 ? graph.source(0) : graph.target(0);
    int other = end == 0 ? graph.target(0) : graph.source(0);
    int once = reading.options.bothDirections() ? 2 : 1;
    return !CsvText.isNumber(builder.nodeNames.name(node))
        && graph.inDegree(node) + graph.outDegree(node) == once
        && graph.inDegree(other) + graph.outDegree(other) == once;
  }

  private void keepFurther(Sort sort, int item, boolean mirrored) {
    for (int at = used.nextClearBit(0); at < rows.size; at = used.nextClearBit(at + 1)) {
      if (!rows.isEmpty(at) && sort == Sort.NODE) {
        reading.warn(source, rows.offset(at), "further cells of a node's row are left out");
      } else if (!rows.isEmpty(at)) {
        String cell = rows.get(at);
        boolean directed = mirrored && at == type && cell.equalsIgnoreCase("undirected");
        byte[] bytes = (directed ? "Directed" : cell).getBytes(StandardCharsets.UTF_8);
        further(at).set(item, bytes, 0, bytes.length);
      }
    }
  }

  private Extras.Column further(int column) {
    Extras.Column cells = further[column];
    if (cells == null) {
      String key = FURTHER + furtherCount++;
      boolean named = column < layout.names.size();
      extras.set(key, named ? layout.names.get(column) : "column" + (column + 1));
      cells = extras.addColumn(Sort.EDGE, key);
      further[column] = cells;
    }
    return cells;
  }

  private int node(int column) {
    int node = rows.intern(column, builder.nodeNames);
    return node < graph.nodeCount() ? node : graph.addNode(Paint.BLANK);
  }

  private long paint() {
    long paint = flag(typed) ? typedLabel() : GraphBuilder.untyped(rows.get(label));
    if (rows.isEmpty(mark)) {
      return paint;
    }
    for (Mark each : Mark.values()) {
      if (each != Mark.UNMARKED && each.word().equalsIgnoreCase(rows.get(mark))) {
        return paint | Paint.of(Paint.label(Paint.BLANK), each, false);
      }
    }
    throw error(mark, "expected red, green, blue, grey or dashed");
  }

  private long typedLabel() {
    try {
      return rows.isEmpty(label) ? Paint.BLANK : Paint.of(Loader.label("", rows.get(label)));
    } catch (BadInput e) {
      throw error(label, "graft_typed is set, but " + e.diagnostics().get(0).message());
    }
  }

  private boolean flag(int column) {
    String cell = rows.get(column);
    if (!cell.isEmpty() && !cell.equalsIgnoreCase("true") && !cell.equalsIgnoreCase("false")) {
      throw error(column, "expected true, false or nothing");
    }
    return cell.equalsIgnoreCase("true");
  }

  private boolean isEnd(int column) {
    return column == layout.sourceColumn || column == layout.targetColumn;
  }

  /** The one column of this name in any letter case, or -1. */
  private int column(String name) {
    int found = -1;
    for (int column = 0; column < layout.names.size(); column++) {
      if (layout.names.get(column).equalsIgnoreCase(name)) {
        if (found >= 0) {
          throw new BadInput(source.error(layout.header, "two columns are called '" + name + "'"));
        }
        found = column;
      }
    }
    return found;
  }

  private void warnIf(boolean doubtful, int offset, String message) {
    if (doubtful) {
      reading.warn(source, offset, message);
    }
  }

  private BadInput error(int column, String message) {
    return new BadInput(source.error(rows.offset(column), message));
  }
}
