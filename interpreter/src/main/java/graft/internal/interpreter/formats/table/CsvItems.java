package graft.internal.interpreter.formats.table;

import graft.internal.interpreter.formats.ItemFields;
import graft.internal.interpreter.formats.table.TableAttributes.Attribute;
import graft.internal.interpreter.formats.table.TableAttributes.ValueType;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Takes the label, mark, root flag and further cells of nodes, or of edges, from a table's rows.
 */
final class CsvItems {
  private final TableAttributes attributes;
  private final Sort sort;
  private final CsvRows rows;
  private final CsvHeader header;
  private final int mark;
  private final int root;
  private final int direction;
  private final boolean mirrors;
  private final @Nullable Attribute[] columns = new Attribute[CsvRows.MOST_COLUMNS];

  /** For a column of the label, the column that says whether it is in Graft's syntax, or -1. */
  private final int[] typedFlags = new int[CsvRows.MOST_COLUMNS];

  private final BitSet strings = new BitSet();

  /** {@code taken} are the columns that the caller reads, or -1. */
  CsvItems(TableGraph table, Sort sort, CsvRows rows, CsvHeader header, int... taken) {
    this.attributes = sort == Sort.NODE ? table.nodes : table.edges;
    this.sort = sort;
    this.rows = rows;
    this.header = header;
    mark = header.column(ItemFields.MARK);
    root = header.column(ItemFields.ROOT);
    direction = sort == Sort.EDGE ? header.column("type") : -1;
    mirrors = table.state.options.bothDirections();
    Arrays.fill(typedFlags, -1);
    BitSet own = new BitSet();
    for (int column : taken) {
      own.set(column + 1);
    }
    own.set(mark + 1);
    own.set(root + 1);
    own.set(header.column("label") < 0 ? header.column("graft_typed") + 1 : 0);
    int[] positions = new int[header.names.size()];
    Arrays.fill(positions, -1);
    for (int position = 0; position < attributes.chosen.size(); position++) {
      String name = attributes.chosen.get(position);
      int column = header.attribute(name, sort);
      if (column >= 0) {
        positions[column] = position;
        typedFlags[column] = typedFlag(column);
        own.set(attributes.isWrittenBack ? typedFlags[column] + 1 : 0);
        strings.set(column, header.column(name) < 0 && header.type(column).equals("string"));
        if (sort == Sort.EDGE) {
          table.state.sawLabel(sort, name);
        }
      }
    }
    for (int column = 0; column < positions.length; column++) {
      String name = header.names.get(column);
      columns[column] = attributes.declare(name, positions[column], !own.get(column + 1));
    }
    if (direction >= 0) {
      attribute(direction).inGraph = true;
    }
  }

  /** Releases wrote plain {@code graft_typed} after the label's column, whatever its name. */
  private int typedFlag(int column) {
    String name = header.names.get(column);
    int own = header.column(ItemFields.typedFlag(name));
    int plain = header.column("graft_typed");
    boolean applies =
        plain == column + 1
            || name.equalsIgnoreCase("label")
            || (header.column("label") < 0 && attributes.chosen.size() == 1);
    return own < 0 && applies ? plain : own;
  }

  /** The packed label of the item in the current row, whose further cells are kept. */
  long packed(int item) {
    for (int column = 0; column < rows.size; column++) {
      if (rows.isDictionary(column)) {
        new PythonDictionary(rows.source, rows.offset(column), rows.end(column))
            .putInto(attributes, item);
      } else if (attribute(column).isUsed() && !rows.isEmpty(column)) {
        ValueType plain = strings.get(column) ? ValueType.STRING : ValueType.UNKNOWN;
        ValueType type = flag(typedFlags[column]) ? ValueType.GRAFT : plain;
        attributes.put(
            attribute(column), item, cell(column), type, rows.source, rows.offset(column));
      }
    }
    if (sort == Sort.EDGE && flag(root)) {
      throw rows.error(root, "only a node can be a root");
    }
    return attributes.label(rows.source, rows.start)
        | mark()
        | (flag(root) ? PackedLabel.ROOT_BIT : 0);
  }

  /** What the row's {@code type} says, as in Gephi's files; null if it says neither. */
  @Nullable Boolean isDirected() {
    String cell = rows.get(direction);
    boolean directed = cell.equalsIgnoreCase("directed");
    return directed || cell.equalsIgnoreCase("undirected") ? directed : null;
  }

  private String cell(int column) {
    Attribute attribute = attribute(column);
    if (column == direction && attribute.position < 0) {
      if (isDirected() == null) {
        attribute.inGraph = false;
      } else if (mirrors && Boolean.FALSE.equals(isDirected())) {
        return "Directed";
      }
    }
    return rows.get(column);
  }

  private Attribute attribute(int column) {
    Attribute attribute = columns[column];
    if (attribute == null) {
      attribute = attributes.named("column" + (column + 1), rows.source, rows.start);
      columns[column] = attribute;
    }
    return attribute;
  }

  private long mark() {
    if (rows.isEmpty(mark)) {
      return 0;
    }
    for (Mark each : Mark.values()) {
      if (each != Mark.UNMARKED && each.word().equalsIgnoreCase(rows.get(mark))) {
        return PackedLabel.of(Label.BLANK, each, false);
      }
    }
    throw rows.error(mark, "expected red, green, blue, grey or dashed");
  }

  boolean flag(int column) {
    if (rows.isEmpty(column)) {
      return false;
    }
    String cell = rows.get(column);
    if (!cell.equalsIgnoreCase("true") && !cell.equalsIgnoreCase("false")) {
      throw rows.error(column, "expected true, false or nothing");
    }
    return cell.equalsIgnoreCase("true");
  }
}
