package graft.internal.interpreter.formats.table;

import graft.internal.interpreter.source.BadInput;
import graft.internal.semantics.graph.PackedLabel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads a table as an adjacency list or as a matrix. Neither says whether it is directed. */
final class AdjacencyReader {
  private final CsvLayout layout;
  private final TableGraph table;
  private final CsvRows rows;

  AdjacencyReader(CsvLayout layout, TableGraph table) {
    this.layout = layout;
    this.table = table;
    rows = layout.rows();
    if (layout.source.isBlank()) {
      throw new BadInput(layout.source.name(), "the file is empty");
    }
  }

  /** Each row is a node, perhaps with a colon, and then the targets of its edges. */
  void list() {
    boolean first = true;
    while (rows.next()) {
      if (rows.isComment() || (rows.looksLikeComment() && rows.separator == ' ')) {
        continue;
      }
      rows.check();
      String head = rows.get(0);
      if (first && CsvHeader.opensAdjacencyList(rows.cells())) {
        table.state.warn(
            rows.source, rows.start, "this row is taken for a header, and is left out");
        first = false;
        continue;
      }
      first = false;
      int colon = rows.isQuoted(0) ? -1 : (head + " ").indexOf(": ");
      String name = colon < 0 ? head : head.substring(0, colon).strip();
      if (name.isEmpty()) {
        throw rows.error(0, "this row has no node");
      }
      int from = table.node(name);
      if (colon >= 0 && colon + 1 < head.length()) {
        edge(from, table.node(head.substring(colon + 1).strip()), PackedLabel.BLANK);
      }
      for (int column = 1; column < rows.size; column++) {
        boolean marker = column == 1 && List.of(":", "->").contains(rows.get(column));
        if (!rows.isEmpty(column) && !marker) {
          edge(from, neighbour(column), PackedLabel.BLANK);
        }
      }
    }
  }

  private int neighbour(int column) {
    String cell = rows.get(column);
    if (cell.startsWith("{") && !rows.isQuoted(column)) {
      throw rows.error(
          column, "an adjacency list has no attributes; write the graph as an edge list");
    } else if (cell.indexOf(',') >= 0) {
      String doubt = "this cell is read as one node; each neighbour needs a cell of its own";
      table.state.warn(rows.source, rows.offset(column), doubt);
    }
    return table.node(cell);
  }

  /**
   * An entry other than 0 is an edge from its row to its column. Rows and columns are the same
   * nodes if they have the same headings or, without headings, are as many.
   */
  void matrix() {
    CsvSample cells = new CsvSample(rows, -1, Integer.MAX_VALUE);
    accountForOtherRows(cells);
    int widest = 0;
    for (int row = 0; row < cells.size(); row++) {
      widest = Math.max(widest, cells.width(row));
    }
    int top = hasColumnHeadings(cells) ? 1 : 0;
    boolean square = cells.size() == widest;
    boolean cornered = top == 1 && (square || cells.cell(0, 0).isEmpty());
    int left = cornered || hasWordHeads(cells) ? 1 : 0;
    List<String> sources = new ArrayList<>();
    for (int row = top; row < cells.size(); row++) {
      sources.add(left == 1 ? cells.cell(row, 0) : Integer.toString(row - top));
    }
    List<String> targets = new ArrayList<>();
    // R leaves out the corner.
    int skip = top == 1 && cells.width(0) < widest && !cells.cell(0, 0).isEmpty() ? 0 : left;
    for (int column = 0; column < widest - left; column++) {
      targets.add(top == 1 ? cells.cell(0, column + skip) : Integer.toString(column));
    }
    if (sources.size() == targets.size() && top != left) {
      sources = top == 1 ? targets : sources;
      targets = sources;
    }
    boolean oneMode = distinct(sources, cells).equals(distinct(targets, cells));
    if (!oneMode) {
      String doubt = "rows and columns differ, so each is a node of its own";
      table.state.warn(layout.source, cells.starts.get(0), doubt);
    }
    entries(
        cells,
        top,
        left,
        nodes(sources, oneMode ? "" : "row"),
        nodes(targets, oneMode ? "" : "column"));
  }

  private void accountForOtherRows(CsvSample cells) {
    if (cells.size() == 0) {
      throw new BadInput(layout.source.name(), "no row has two cells");
    }
    for (CsvRows all = layout.rows(); all.next(); ) {
      if (all.isComment()) {
        continue;
      }
      all.check();
      if (all.start < cells.starts.get(0)) {
        table.state.warn(all.source, all.start, "this row is taken for a title, and is left out");
      } else if (all.looksLikeComment()) {
        throw all.error(
            0, "put quotes round this heading or, for a comment, a blank after the mark");
      }
    }
  }

  private void entries(CsvSample cells, int top, int left, int[] sources, int[] targets) {
    boolean weighted = false;
    for (int row = top; row < cells.size(); row++) {
      if (cells.width(row) < left + targets.length && rows.separator == ' ') {
        throw layout.source.refusal(cells.starts.get(row), "this row is shorter than the others");
      }
      for (String cell : cells.rows.get(row).subList(left, cells.width(row))) {
        if (!cell.isEmpty() && !CsvText.isNumeric(cell)) {
          String cause = "expected a number or nothing in a matrix, not '" + cell + "'";
          throw layout.source.refusal(cells.starts.get(row), cause);
        }
        weighted |= !CsvText.isZero(cell) && !"1".equals(CsvText.whole(cell));
      }
    }
    weighted |= !table.edges.nameOfValue().equals("label");
    for (int row = top; row < cells.size(); row++) {
      int offset = cells.starts.get(row);
      for (int column = left; column < cells.width(row); column++) {
        String cell = cells.cell(row, column);
        if (!CsvText.isZero(cell)) {
          String name = table.edges.nameOfValue();
          table.edges.put(name, table.graph.edgeCount(), weighted ? cell : "", rows.source, offset);
          edge(sources[row - top], targets[column - left], table.edges.label(rows.source, offset));
        }
      }
    }
  }

  private static boolean hasColumnHeadings(CsvSample cells) {
    List<String> first = cells.rows.get(0);
    if (CsvText.isNumeric(first.get(0))) {
      return isCounting(first) && cells.size() == first.size() + 1;
    }
    boolean words =
        first.stream().skip(1).anyMatch(cell -> !cell.isEmpty() && !CsvText.isNumeric(cell));
    return words || first.get(0).isEmpty() || !hasWordHeads(cells);
  }

  private static boolean hasWordHeads(CsvSample cells) {
    String last = cells.cell(cells.size() - 1, 0);
    return !last.isEmpty() && !CsvText.isNumeric(last);
  }

  /** Whether the cells count up from 0 or 1, as headings do. */
  private static boolean isCounting(List<String> row) {
    int first = row.get(0).equals("1") ? 1 : 0;
    for (int column = 0; column < row.size(); column++) {
      if (!row.get(column).equals(Integer.toString(first + column))) {
        return false;
      }
    }
    return true;
  }

  private Set<String> distinct(List<String> headings, CsvSample cells) {
    Set<String> seen = new HashSet<>();
    for (String heading : headings) {
      if (heading.isEmpty() || !seen.add(heading)) {
        String fault = heading.isEmpty() ? "a heading is missing" : "'" + heading + "' heads two";
        throw layout.source.refusal(
            cells.starts.get(0), "of this matrix's rows or columns, " + fault);
      }
    }
    return seen;
  }

  private int[] nodes(List<String> headings, String space) {
    return headings.stream().mapToInt(name -> table.node(TableGraph.id(space, name))).toArray();
  }

  private void edge(int from, int to, long packed) {
    int edge = table.graph.addEdge(from, to, packed);
    if (table.state.options.bothDirections()) {
      table.undirect(edge);
    }
  }
}
