package graft.internal.interpreter.formats.table;

import graft.internal.interpreter.formats.Numerals;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.source.BadInput;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Judges a table that has no sure header. If it may as well be something other than an edge list,
 * it is refused with both readings and what decides between them.
 */
final class CsvShapeCheck {
  /** Enough rows for the largest matrix. */
  private static final int ROWS = CsvRows.MOST_COLUMNS + 2;

  private static final List<String> ARROWS = List.of("->", "<-", "<->", "--", "-", "=>", ">", "→");

  /** The words that matrices have where there is no edge. */
  private static final List<String> NO_EDGE =
      List.of("false", "inf", "infinity", "∞", "-", "na", "nan", "null", "none");

  private final CsvLayout layout;
  private final ReadState state;
  private final CsvSample sample;

  /** Whether such words stand where an edge has its ends; further right they may be labels. */
  private final boolean hasMatrixWords;

  CsvShapeCheck(CsvLayout layout, ReadState state) {
    this.layout = layout;
    this.state = state;
    sample = new CsvSample(layout.rows(), -1, ROWS);
    boolean found = false;
    for (List<String> row : sample.rows) {
      for (String cell : row.subList(0, Math.min(2, row.size()))) {
        found |= !asNumber(cell).equals(cell);
      }
    }
    hasMatrixWords = found;
  }

  /** Whether the table has the same headings on its rows as on its columns, and numbers within. */
  boolean isHeadedMatrix() {
    int nodes = sample.size() - 1;
    if (nodes < 2 || !sample.isWhole || sample.width(0) < nodes || sample.width(0) > nodes + 1) {
      return false;
    }
    List<String> top = sample.rows.get(0);
    Set<String> headings = new HashSet<>(top.subList(top.size() - nodes, top.size()));
    boolean hasWords = !CsvText.isNumeric(top.get(0));
    for (int row = 1; row <= nodes; row++) {
      if (!headings.remove(sample.cell(row, 0))) {
        return false;
      }
    }
    return hasWords && hasOnlyEntries(1, 1);
  }

  /** The header, if the first row is one after all. Refuses what may be no edge list. */
  @Nullable CsvHeader judge() {
    if (sample.size() == 0) {
      return null;
    }
    if (sample.cell(0, 0).equalsIgnoreCase("*vertices")) {
      throw error("this is no edge list, but Pajek, which needs blanks between its cells");
    }
    refuseMatrix();
    dropTitles();
    CsvHeader header = likelyHeader();
    if (header == null) {
      refuseTuples();
      refuseSizeLine();
      refuseTriples();
      refuseAdjacencyList();
      refuseNodeTable();
    }
    return header;
  }

  /** The offset of the first row below any titles of several cells. */
  int firstRow() {
    return sample.size() == 0 ? 0 : sample.starts.get(0);
  }

  private void refuseMatrix() {
    for (int top = 0; top < 2; top++) {
      for (int left = 0; left < 2; left++) {
        if (sample.size() > top + 1 && isMatrix(top, left)) {
          throw either("a matrix", "give --from matrix");
        }
      }
    }
  }

  /** Whether the cells past so many rows and columns of headings are like an adjacency matrix. */
  private boolean isMatrix(int top, int left) {
    int height = sample.size() - top;
    int width = 0;
    int zeros = 0;
    boolean binary = true;
    boolean symmetric = true;
    boolean emptyDiagonal = true;
    boolean even = true;
    if (!hasOnlyEntries(top, left) || (left == 1 && !hasUniqueHeads(top))) {
      return false;
    }
    for (int row = 0; row < height; row++) {
      width = Math.max(width, sample.width(row + top) - left);
      even &= sample.width(row + top) == sample.width(top);
    }
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        String cell = entry(row + top, column + left);
        boolean zero = CsvText.isZero(cell);
        zeros += zero ? 1 : 0;
        binary &= zero || "1".equals(CsvText.whole(cell));
        emptyDiagonal &= zero || row != column;
        symmetric &= column < height && cell.equals(entry(column + top, row + left));
      }
    }
    boolean square = sample.isWhole && width == height;
    boolean headed = !CsvText.isNumeric(sample.cell(0, 0));
    if (top + left > 0
        && !sample.cell(0, 0).isEmpty()
        && !(square && even && (width > 2 || (headed && top > left)))) {
      // Only an empty corner tells headings from the ends of an edge with several weights.
      return left == 1 && even && binary && width > 3;
    } else if (sample.cell(0, 0).isEmpty() && top + left == 2) {
      return width > 1 && (binary || square || 2 * zeros >= width * height);
    } else if (!even) {
      return false;
    } else if (square && width == 2) {
      // The two readings of 0 1, 1 0 agree.
      return binary && !(symmetric && emptyDiagonal && zeros == 2);
    } else if (square) {
      return binary || emptyDiagonal || (symmetric && !isShortPath()) || zeros > width || width > 4;
    }
    return width > 2
        && ((binary && width + height > 5) || (width > 4 && 2 * zeros >= width * height));
  }

  /** Three weighted edges in a row, such as 1 2 3, 2 3 4 and 3 4 5, are symmetric by chance. */
  private boolean isShortPath() {
    return sample.size() == 3
        && hasUniqueHeads(0)
        && sample.cell(0, 1).equals(sample.cell(1, 0))
        && sample.cell(1, 1).equals(sample.cell(2, 0));
  }

  /** A cell, with a matrix's usual words as numbers. */
  private String entry(int row, int column) {
    return hasMatrixWords ? asNumber(sample.cell(row, column)) : sample.cell(row, column);
  }

  private static String asNumber(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    return NO_EDGE.contains(word) ? "0" : word.equals("true") ? "1" : cell;
  }

  private boolean hasOnlyEntries(int top, int left) {
    for (int row = top; row < sample.size(); row++) {
      for (int column = left; column < sample.width(row); column++) {
        String cell = entry(row, column);
        if (!cell.isEmpty() && !CsvText.isNumeric(cell)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean hasUniqueHeads(int top) {
    return column(0, top).size() == sample.size() - top;
  }

  private Set<String> column(int column, int top) {
    Set<String> cells = new HashSet<>();
    for (int row = top; row < sample.size(); row++) {
      cells.add(sample.cell(row, column));
    }
    return cells;
  }

  /** Between blanks, a title falls into several cells. */
  private void dropTitles() {
    while (layout.separator() == ' '
        && sample.size() > 1
        && !CsvText.isNumeric(sample.cell(0, 0))
        && sample.width(0) != sample.width(sample.size() - 1)
        && CsvText.isNumeric(sample.cell(sample.size() - 1, 0))
        && CsvText.isNumeric(sample.cell(sample.size() - 1, 1))
        && sample.isNumeric(0, Math.min(3, sample.size() - 1))) {
      sample.dropFirst();
    }
  }

  private @Nullable CsvHeader likelyHeader() {
    CsvHeader header =
        new CsvHeader(layout.source, firstRow(), new ArrayList<>(sample.rows.get(0)));
    boolean overNumberedEnds = sample.isNumeric(0, 1) && sample.isNumeric(1, 1);
    // No edge lacks its source, but R and pandas give their column of row numbers no name.
    boolean sure = overNumberedEnds || sample.cell(0, 0).isEmpty();
    boolean overNumbers = false;
    for (int column = 0; column < sample.width(0); column++) {
      String name = sample.cell(0, column);
      if (CsvText.isNumeric(name)
          || (!overNumberedEnds && !name.isEmpty() && sample.recurs(name, 0))) {
        return null;
      }
      sure |= header.hasUsualName(column);
      overNumbers |= !name.isEmpty() && sample.isNumeric(column, 1);
    }
    if (header.findLikelyEnds(sure || overNumbers)) {
      if (header.hasNamesakes(new CsvSample(layout.rows(), header.start, ROWS))) {
        return null;
      } else if (!sure) {
        String fix = "if it is an edge, put the header source,target above it";
        state.warn(layout.source, header.start, "this row is taken for a header; " + fix);
      }
      return header;
    } else if (!sure && !overNumbers) {
      return null;
    } else if (header.idColumn() >= 0 && header.idColumn() < 2) {
      throw nodeTable();
    }
    throw error(
        "this row looks like a header, but does not say which columns are an edge's ends. Call them"
            + " source and target or, if each has ids of its own, :START_ID(user) and"
            + " :END_ID(item). If it is an edge, put such a header above it; if a title, '# '"
            + " before it");
  }

  /** NetworkX writes the nodes of a grid as {@code (0, 1)}, without quotes. */
  private void refuseTuples() {
    String first = sample.cell(0, 0);
    if ((first.startsWith("(") && !first.contains(")"))
        || (first.startsWith("[") && !first.contains("]"))) {
      throw error(
          "a separator stands within brackets; put quotes round each such id, or " + addHeader());
    }
  }

  /** A first row such as {@code 4 4 2} or {@code 4 2}: the numbers of nodes and of edges. */
  private void refuseSizeLine() {
    int width = sample.width(0);
    Long nodes = Numerals.integer(sample.cell(0, 0));
    Long others = width == 3 ? Numerals.integer(sample.cell(0, 1)) : nodes;
    Long edges = Numerals.integer(sample.cell(0, width - 1));
    if (width > 3 || sample.size() < 2 || nodes == null || others == null || edges == null) {
      return;
    }
    boolean standsOut = width == 3 && nodes.equals(others);
    boolean lone = false;
    Set<Long> ids = new HashSet<>();
    for (int row = 1; row < sample.size(); row++) {
      Long from = Numerals.integer(sample.cell(row, 0));
      Long to = Numerals.integer(sample.cell(row, 1));
      if (from != null && to != null && (from > nodes || to > others)) {
        return;
      }
      ids.add(from);
      ids.add(to == null ? from : to);
      standsOut &= sample.width(row) == 2;
      lone |= sample.width(row) == 1;
    }
    // METIS has a row of neighbours for each node.
    long expected = lone ? nodes : edges;
    if (ids.size() <= nodes + (width == 3 ? others : 0) && (standsOut || expected == rowsBelow())) {
      String readings = "is this row an edge, or the numbers of nodes and edges? ";
      String fix = "If it counts, put '# ' before it, or a %%MatrixMarket line above; if not, ";
      throw error(readings + fix + addHeader());
    }
  }

  private long rowsBelow() {
    long count = 0;
    for (CsvRows rows = layout.rows(); rows.next(); ) {
      count += rows.start > firstRow() && !rows.looksLikeComment() ? 1 : 0;
    }
    return count;
  }

  /** Rows such as {@code a -> b} and {@code a knows b}, whose third cell is the target. */
  private void refuseTriples() {
    Set<String> heads = column(0, 0);
    Set<String> middles = column(1, 0);
    boolean arrows = ARROWS.containsAll(middles) && sample.width(0) > 2;
    boolean linked = false;
    for (int row = 0; row < sample.size() && !arrows; row++) {
      if (sample.width(row) != 3 || heads.contains(sample.cell(row, 1))) {
        return;
      }
      linked |= heads.contains(sample.cell(row, 2)) && !sample.isNumeric(1, 0);
    }
    if (arrows || linked) {
      String between = String.join(separator(), "source", "label", "target");
      throw either("a list of triples, with the target last", "add the header " + between);
    }
  }

  private void refuseAdjacencyList() {
    Set<String> heads = column(0, 0);
    Set<String> ends = column(1, 0);
    ends.addAll(heads);
    Set<Integer> widths = new HashSet<>();
    for (String title : sample.titles) {
      // A first row of one cell is no title if it comes again among the neighbours.
      if (sample.rows.stream().anyMatch(row -> row.lastIndexOf(title) > 1)
          && !heads.contains(title)) {
        ends.add(title);
        widths.add(1);
      }
    }
    int widest = 0;
    boolean reachesEnds = false;
    boolean onlyHeads = true;
    boolean hasWords = false;
    boolean colons = true;
    for (List<String> row : sample.rows) {
      widths.add(row.size());
      widest = Math.max(widest, row.size());
      onlyHeads &= heads.containsAll(row) && new HashSet<>(row).size() == row.size();
      colons &= row.get(0).endsWith(":") || (row.size() > 1 && row.get(1).equals(":"));
      for (String cell : row.subList(Math.min(2, row.size()), row.size())) {
        reachesEnds |= !cell.isEmpty() && ends.contains(cell);
        hasWords |= !CsvText.isNumeric(cell) && !cell.startsWith("{");
      }
    }
    boolean blanks = layout.separator() == ' ';
    boolean unique = hasUniqueHeads(0);
    boolean ragged = widest > 2 && widths.size() > 1;
    if (colons
        || (unique && widest > 2 && onlyHeads)
        || (ragged && unique && (reachesEnds || widest > 3 || (blanks && !hasWords)))) {
      throw either("an adjacency list", "give --from adjlist");
    } else if (ragged && blanks && (hasWords || widths.size() > 2)) {
      String cause = "the rows differ in length. If names have blanks, put quotes round them; if";
      throw error(cause + " each row lists neighbours, give --from adjlist; else " + addHeader());
    } else if ((unique && ragged && !hasWords) || widest > 3) {
      String doubt = "without a header, a row is read as source, target, label and further cells;";
      state.warn(layout.source, firstRow(), doubt + " --from adjlist reads it as neighbours");
    }
  }

  /** Distinct numbers beside words. */
  private void refuseNodeTable() {
    boolean words = sample.size() > 1 && sample.isNumeric(0, 0) && hasUniqueHeads(0);
    for (int row = 0; words && row < sample.size(); row++) {
      words = !sample.cell(row, 1).isEmpty() && !CsvText.isNumeric(sample.cell(row, 1));
    }
    if (words) {
      throw nodeTable();
    }
  }

  private BadInput nodeTable() {
    return either(
        "a table of nodes",
        "give it as --node-table FILE beside its edge list, with a column called id");
  }

  private BadInput either(String other, String fix) {
    String readings = "is this an edge list, or " + other + "? For the latter, ";
    return error(readings + fix + "; for an edge list, " + addHeader());
  }

  private String addHeader() {
    return "add a header such as " + String.join(separator(), "source", "target", "label");
  }

  private String separator() {
    return String.valueOf(layout.separator());
  }

  private BadInput error(String message) {
    return layout.source.refusal(firstRow(), message);
  }
}
