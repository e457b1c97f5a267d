package graft.internal.interpreter.formats.table;

import graft.internal.interpreter.formats.Numerals;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.graph.HostGraph;
import java.util.List;

/**
 * Reads a matrix in NIST's Matrix Market format. Each entry is an edge from its row to its column,
 * with its value as the label. A matrix that is not square has a node for each row and each column.
 */
public final class MatrixMarketReader {
  private static final String BANNER = "'%%MatrixMarket matrix coordinate pattern general'";

  private final Source source;
  private final LineFields fields;
  private final TableGraph table;
  private boolean isArray;
  private String field = "";
  private String symmetry = "";
  private int rows;
  private int columns;
  private boolean seenAbove;
  private boolean seenBelow;

  public MatrixMarketReader(Source source, ReadState state) {
    this.source = source;
    fields = new LineFields(source);
    table = new TableGraph(state);
  }

  public static boolean opens(Source source) {
    return findBanner(new LineFields(source));
  }

  /** Some collections write the banner with one percent sign, or below a comment. */
  private static boolean findBanner(LineFields fields) {
    while (fields.nextLine() && (fields.first() == '%' || fields.first() == '#')) {
      if (fields.lowerCase().replace("%", "").equals("matrixmarket")
          || (fields.length() <= 2 && fields.next() && fields.lowerCase().equals("matrixmarket"))) {
        return true;
      }
    }
    return false;
  }

  public HostGraph read() {
    banner();
    if (!fields.nextDataLine()) {
      throw fields.error("expected the numbers of rows and columns; is the file cut short?");
    }
    int sizeLine = fields.start;
    long entries = size();
    int row = symmetry.equals("skew-symmetric") ? 1 : 0;
    int column = 0;
    for (long entry = 0; entry < entries; entry++) {
      if (!fields.nextDataLine()) {
        String counts = entries + " entries are declared but " + entry + " listed";
        throw source.refusal(sizeLine, counts + "; is the file cut short?");
      } else if (isArray) {
        entry(row, column);
        if (++row == rows) {
          column++;
          row = symmetry.equals("general") ? 0 : column + (symmetry.startsWith("skew") ? 1 : 0);
        }
      } else {
        coordinates();
      }
    }
    if (fields.nextDataLine()) {
      throw fields.error("more entries than the " + entries + " that the size line declares");
    }
    int firstColumn = rows == columns ? -1 : rows;
    return table.build(node -> id(node, firstColumn));
  }

  private static String id(int node, int firstColumn) {
    String space = firstColumn < 0 ? "" : node < firstColumn ? "row" : "column";
    int first = firstColumn >= 0 && node >= firstColumn ? firstColumn : 0;
    return TableGraph.id(space, Integer.toString(node - first + 1));
  }

  private void banner() {
    if (!findBanner(fields)) {
      String fix = "; expected a first line such as " + BANNER + ", or --from csv for an edge list";
      throw source.incomplete("the file has no banner", fix);
    }
    word("matrix");
    isArray = word("coordinate", "array").equals("array");
    field = word("pattern", "integer", "real", "complex", "double", "unsigned-integer");
    if (isArray && field.equals("pattern")) {
      throw fields.error("an array has values, so it cannot be a pattern");
    }
    symmetry = word("general", "symmetric", "skew-symmetric", "hermitian");
    if (symmetry.equals("hermitian") && !field.equals("complex")) {
      symmetry = "symmetric";
    }
    table.undirected = symmetry.equals("symmetric");
    fields.expectLineEnd();
  }

  private String word(String... choices) {
    if (!fields.next() || !List.of(choices).contains(fields.lowerCase())) {
      throw fields.error("expected " + String.join(" or ", choices) + ", as in " + BANNER);
    }
    return fields.lowerCase();
  }

  /** Adds the nodes, and gives the number of entries. */
  private long size() {
    long height = fields.number("the number of rows");
    long width = fields.nextNumber("the number of columns");
    ReadState.checkImplied(source, fields.start, height == width ? width : height + width, "nodes");
    if (height != width && !symmetry.equals("general")) {
      throw fields.error("a " + symmetry + " matrix has as many columns as rows");
    }
    rows = (int) height;
    columns = (int) width;
    table.addNodes(rows == columns ? rows : rows + columns);
    long triangle = height * (height + (symmetry.equals("skew-symmetric") ? -1 : 1)) / 2;
    long all = symmetry.equals("general") ? height * width : triangle;
    long entries = isArray ? all : fields.nextNumber("the number of entries");
    fields.expectLineEnd();
    return entries;
  }

  private void coordinates() {
    int row = fields.index(rows, "row", "the size line declares the rows");
    fields.expect("a column");
    int column = fields.index(columns, "column", "the size line declares the columns");
    seenAbove |= row < column;
    seenBelow |= row > column;
    if (seenAbove && seenBelow && !symmetry.equals("general")) {
      String doubt = "entries lie on both sides of the diagonal; a pair listed twice is two edges";
      table.state.warn(source, fields.start, doubt);
    }
    if (field.equals("pattern")) {
      edge(row, column, "", "", fields.start);
      if (fields.next()) {
        throw fields.error("the banner says pattern, so an entry has no value; is it real?");
      }
    } else {
      fields.expect("a value, since the banner says " + field + " and not pattern");
      entry(row, column);
    }
  }

  private void entry(int row, int column) {
    int offset = fields.start;
    String real = value();
    String imaginary = "";
    if (field.equals("complex")) {
      fields.expect("the imaginary part");
      imaginary = value();
    }
    fields.expectLineEnd();
    if (!isArray || !CsvText.isZero(real) || !CsvText.isZero(imaginary)) {
      edge(row, column, real, imaginary, offset);
    }
  }

  private String value() {
    String text = fields.text();
    if (Numerals.integer(text) != null) {
      return text;
    } else if (!Numerals.isNumber(text) && !text.matches("(?i)[-+]?(nan|inf|infinity)")) {
      throw fields.error("expected a number");
    }
    return field.endsWith("integer") ? Numerals.usual(text) : text;
  }

  /** Where the mirror image of an entry has another value, it is an edge of its own. */
  private void edge(int row, int column, String real, String imaginary, int offset) {
    int edge = add(row, rows == columns ? column : rows + column, real, imaginary, offset);
    if (table.undirected) {
      table.undirect(edge);
    } else if (row != column && !symmetry.equals("general")) {
      String mirrored = symmetry.equals("hermitian") ? real : negated(real);
      add(column, row, mirrored, negated(imaginary), offset);
    }
  }

  private int add(int from, int to, String real, String imaginary, int offset) {
    int edge = table.graph.edgeCount();
    if (!real.isEmpty()) {
      table.edges.put(table.edges.nameOfValue(), edge, real, source, offset);
    }
    if (!imaginary.isEmpty()) {
      table.edges.put("imaginary", edge, imaginary, source, offset);
      if (table.edges.position("imaginary") < 0) {
        String fix = "--edge-label value,imaginary makes a label of both parts";
        table.state.warn(source, offset, "imaginary parts are not in the labels; " + fix);
      }
    }
    return table.graph.addEdge(from, to, table.edges.label(source, offset));
  }

  private static String negated(String number) {
    if (CsvText.isZero(number)) {
      return number;
    }
    return number.startsWith("-")
        ? number.substring(1)
        : "-" + number.substring(number.startsWith("+") ? 1 : 0);
  }
}
