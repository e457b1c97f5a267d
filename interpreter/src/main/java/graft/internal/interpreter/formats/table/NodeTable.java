package graft.internal.interpreter.formats.table;

import graft.internal.interpreter.source.Source;
import graft.internal.semantics.graph.Sort;
import java.util.List;

/** The table of {@code --node-table}: a header with a column of ids, and a row for each node. */
final class NodeTable {
  private static final List<String> FOOTERS = List.of("Total", "TOTAL", "Sum", "```");

  private final Source source;
  private final CsvLayout layout;
  private final CsvHeader header;
  private final int id;
  private int listed;

  NodeTable(Source source) {
    this.source = source;
    String candidates = new CsvLayout(source).candidates;
    for (int i = 0; i < candidates.length(); i++) {
      char separator = candidates.charAt(i);
      CsvLayout trial = new CsvLayout(source, separator);
      CsvRows rows = trial.rows();
      for (int seen = 0; seen < CsvLayout.SAMPLE && rows.next(); seen++) {
        CsvHeader found = new CsvHeader(source, rows.start, rows.names());
        if (rows.isWellFormed() && found.idColumn() >= 0 && (rows.size > 1 || separator == ' ')) {
          layout = found.names.size() > 1 ? trial : new CsvLayout(source, ',');
          header = found;
          id = found.idColumn();
          return;
        }
      }
    }
    throw source.incomplete(
        "no column is called id", "; a node table has a header such as id,label");
  }

  /** Adds the nodes. {@code spaces} are those of the edges' ends, or empty if they name none. */
  void readInto(TableGraph table, List<String> spaces) {
    String space = header.space(id);
    boolean twoModes = !spaces.isEmpty() && !spaces.get(0).equals(spaces.get(1));
    if (!spaces.isEmpty() && (twoModes || !space.isEmpty()) && !spaces.contains(space)) {
      String fix = "call this column of ids :ID(" + spaces.get(0) + ")";
      String cause = "the edges' ends are in the id spaces " + String.join(" and ", spaces);
      throw source.refusal(header.start, cause + "; " + fix);
    }
    CsvRows rows = layout.rows();
    CsvItems items = new CsvItems(table, Sort.NODE, rows, header, id);
    int numbers = 0;
    boolean floats = layout.hasOnlyWholeFloats(header.start, id);
    while (rows.next()) {
      if (rows.start <= header.start || rows.isComment()) {
        rows.warnIfAbove(header.start, table.state);
        continue;
      }
      rows.check();
      if (rows.cells().equals(header.names)) {
        table.state.warn(source, rows.start, "this row repeats the header, and is left out");
        continue;
      }
      rows.requireAtMost(header.names.size());
      if (rows.isEmpty(id)) {
        throw rows.error(id, "this node has no id");
      }
      boolean isNumber = CsvText.isNumeric(rows.get(id));
      if ((!isNumber && listed > 1 && numbers == listed) || FOOTERS.contains(rows.get(id))) {
        table.state.warn(source, rows.start, "this row is read as a node; is it a footer?");
      }
      numbers += isNumber ? 1 : 0;
      String name = floats ? CsvText.wholeOr(rows.get(id)) : rows.get(id);
      int node = table.node(TableGraph.id(twoModes ? space : "", name));
      if (node < listed++) {
        throw rows.error(id, "this node has a row already");
      }
      table.graph.relabelNode(node, items.packed(node));
    }
  }

  /** Says so if the edges have brought further nodes. */
  void checkCovers(TableGraph table) {
    int missing = table.graph.nodeCount() - listed;
    if (missing == 0) {
      return;
    }
    boolean used = listed == 0;
    for (int node = 0; !used && node < listed; node++) {
      used = table.graph.inDegree(node) + table.graph.outDegree(node) > 0;
    }
    String first = "'" + table.builder.nodeNames.name(listed) + "'";
    if (!used) {
      String cause = "the column '" + header.names.get(id) + "' has no end of any edge, such as ";
      throw source.refusal(header.start, cause + first + "; call the column with those id");
    }
    String others = missing > 1 ? " or " + (missing - 1) + " more" : "";
    table.state.warn(
        source, header.start, "no row describes " + first + others + ", which the edges name");
  }
}
