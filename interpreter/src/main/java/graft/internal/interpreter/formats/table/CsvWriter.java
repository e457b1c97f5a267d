package graft.internal.interpreter.formats.table;

import graft.internal.interpreter.formats.ByteSink;
import graft.internal.interpreter.formats.FileMetadata;
import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.ItemFields;
import graft.internal.interpreter.formats.LabelTextCache;
import graft.internal.interpreter.formats.NodeNames;
import graft.internal.interpreter.formats.Numerals;
import graft.internal.interpreter.formats.TextColumn;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes an edge list that {@link CsvReader} reads back. A node gets a row only if the edges do not
 * tell all about it, and a {@code graft_} column appears only if some row needs it.
 */
public final class CsvWriter {
  private final HostGraph graph;
  private final TableColumns table;
  private final BitSet undirected;
  private final String separator;
  private final ByteSink out;
  private final NodeNames names;
  private final LabelTextCache labels = new LabelTextCache(CsvWriter::labelCell);
  private final List<Column> columns = new ArrayList<>();
  private final boolean[] typed = new boolean[2];
  private boolean ids;
  private boolean nodeRows;
  private boolean nodeLabels;
  private boolean marks;
  private boolean roots;
  private boolean idLost;

  private enum Content {
    NOTHING,
    LABEL,
    TYPED,
    MARK,
    ROOT,
    IS_NODE,
    ID,
    DIRECTION,
    KEPT
  }

  /** A column after the two ends. Nodes and edges share it if they have attributes of one name. */
  private static final class Column {
    final String name;
    final Content[] contents = {Content.NOTHING, Content.NOTHING};
    final @Nullable TextColumn[] cells = new TextColumn[2];

    Column(String name) {
      this.name = name;
    }
  }

  public CsvWriter(HostGraph graph, FileMetadata metadata, Format format, OutputStream stream) {
    this.graph = graph;
    table = TableColumns.of(metadata);
    undirected = metadata.undirectedEdges(graph);
    separator = format == Format.TSV ? "\t" : ",";
    out = new ByteSink(stream);
    names = new NodeNames(graph, this::name);
  }

  public void write(Consumer<Diagnostic> warnings) throws IOException {
    survey();
    chooseColumns();
    out.text("source").text(separator).text("target");
    for (Column column : columns) {
      out.text(separator).text(CsvText.cell(column.name));
    }
    out.text("\n");
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      if (needsRow(node)) {
        names.write(node, out).text(separator);
        cells(Sort.NODE, node, graph.nodeLabel(node));
      }
    }
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      names.write(graph.source(edge), out).text(separator);
      names.write(graph.target(edge), out);
      cells(Sort.EDGE, edge, graph.edgeLabel(edge));
    }
    out.flush();
    if (idLost) {
      String message = "a table cannot hold an empty id, or one with CR or NUL; it is replaced";
      warnings.accept(Diagnostic.warning("", message));
    }
  }

  private void survey() {
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      nodeRows |= needsRow(node);
      nodeLabels |= (graph.nodeLabel(node) & PackedLabel.LABEL_BITS) != 0;
      note(Sort.NODE, graph.nodeLabel(node));
    }
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      ids = ids || graph.ids(Sort.EDGE).given(edge) != null;
      note(Sort.EDGE, graph.edgeLabel(edge));
    }
  }

  private void note(Sort sort, long packed) {
    typed[sort.ordinal()] = typed[sort.ordinal()] || plain(packed) == null;
    marks |= (packed & PackedLabel.MARK_BITS) != 0;
    roots |= PackedLabel.isRoot(packed);
  }

  private void chooseColumns() {
    boolean directions = !undirected.isEmpty() && !keptTypeSuffices();
    boolean displaced = directions && table.edgeLabel().equalsIgnoreCase("type");
    String edgeLabel = displaced ? "label" : table.edgeLabel();
    add(true, edgeLabel, Sort.EDGE, Content.LABEL);
    add(typed[Sort.EDGE.ordinal()], ItemFields.typedFlag(edgeLabel), Sort.EDGE, Content.TYPED);
    add(nodeLabels, table.nodeLabel(), Sort.NODE, Content.LABEL);
    String nodeFlag = ItemFields.typedFlag(table.nodeLabel());
    add(typed[Sort.NODE.ordinal()], nodeFlag, Sort.NODE, Content.TYPED);
    add(marks, ItemFields.MARK, Sort.NODE, Content.MARK);
    add(marks, ItemFields.MARK, Sort.EDGE, Content.MARK);
    add(roots, ItemFields.ROOT, Sort.NODE, Content.ROOT);
    add(nodeRows, "graft_node", Sort.NODE, Content.IS_NODE);
    add(ids, "id", Sort.EDGE, Content.ID);
    add(directions, "type", Sort.EDGE, Content.DIRECTION);
    keep(Sort.EDGE, table.ofEdges(), edgeLabel, directions ? List.of("id", "type") : List.of("id"));
    keep(Sort.NODE, table.ofNodes(), table.nodeLabel(), List.of());
  }

  /** Whether the file's own column still says which edges are undirected. */
  private boolean keptTypeSuffices() {
    for (TableAttributes.Attribute attribute : table.ofEdges()) {
      if (attribute.name.equalsIgnoreCase("type")) {
        return undirected.stream()
            .allMatch(edge -> "undirected".equalsIgnoreCase(attribute.cells.get(edge)));
      }
    }
    return false;
  }

  /** A further column gives way to those that a reader takes for more. */
  private void keep(
      Sort sort, List<TableAttributes.Attribute> attributes, String label, List<String> own) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.addAll(List.of("source", "target", ItemFields.MARK, ItemFields.ROOT, "graft_node"));
    taken.addAll(List.of(label, ItemFields.typedFlag(label)));
    taken.addAll(own);
    int number = 0;
    for (TableAttributes.Attribute attribute : attributes) {
      number++;
      // Where nodes and edges share a header, each leaves the other's columns empty.
      boolean foreign =
          sort == Sort.NODE || find(attribute.name) != null || taken.contains(attribute.name);
      if (!foreign || !attribute.cells.isEmpty()) {
        String name = CsvText.canHold(attribute.name) ? attribute.name : "column" + number;
        while (!taken.add(name)) {
          name = "old " + name;
        }
        add(name, sort, Content.KEPT).cells[sort.ordinal()] = attribute.cells;
      }
    }
  }

  private void add(boolean needed, String name, Sort sort, Content content) {
    if (needed) {
      add(name, sort, content);
    }
  }

  private Column add(String name, Sort sort, Content content) {
    Column column = find(name);
    if (column == null) {
      column = new Column(name);
      columns.add(column);
    }
    column.contents[sort.ordinal()] = content;
    return column;
  }

  private @Nullable Column find(String name) {
    for (Column column : columns) {
      if (column.name.equalsIgnoreCase(name)) {
        return column;
      }
    }
    return null;
  }

  private void cells(Sort sort, int item, long packed) throws IOException {
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      String cell =
          switch (column.contents[sort.ordinal()]) {
            case NOTHING -> "";
            case LABEL -> labels.of(packed);
            case TYPED -> plain(packed) == null ? "true" : "";
            case MARK ->
                PackedLabel.mark(packed) == Mark.UNMARKED ? "" : PackedLabel.mark(packed).word();
            case ROOT -> PackedLabel.isRoot(packed) ? "true" : "";
            case IS_NODE -> "true";
            case ID -> edgeId(item);
            case DIRECTION -> undirected.get(item) ? "Undirected" : "Directed";
            case KEPT -> kept(column.cells[sort.ordinal()], item);
          };
      out.text(separator).text(cell);
    }
    out.text("\n");
  }

  private String edgeId(int edge) {
    String id = graph.ids(Sort.EDGE).given(edge);
    idLost |= id != null && !CsvText.canHold(id);
    return id != null && CsvText.canHold(id) ? CsvText.cell(id) : "";
  }

  private static String kept(@Nullable TextColumn cells, int item) {
    String text = cells == null ? null : cells.get(item);
    return text == null ? "" : CsvText.cell(text);
  }

  private boolean needsRow(int node) {
    boolean needed =
        graph.nodeLabel(node) != PackedLabel.BLANK
            || graph.inDegree(node) + graph.outDegree(node) == 0;
    for (int i = 0; !needed && i < table.ofNodes().size(); i++) {
      needed = table.ofNodes().get(i).cells.has(node);
    }
    return needed;
  }

  private String name(int node) {
    String id = graph.nodeId(node);
    if (!CsvText.canHold(id)) {
      idLost = true;
      return graph.nodeId(graph.nodeLimit() + node);
    }
    // The quotes tell an edge from a repeated header, and the id 2.0 from the integer.
    boolean misleading = id.equals("source") || (id.indexOf('.') > 0 && CsvText.whole(id) != null);
    return misleading ? '"' + id + '"' : CsvText.cell(id);
  }

  private static String labelCell(long packed) {
    String plain = plain(packed);
    return CsvText.cell(plain != null ? plain : Spelling.label(PackedLabel.label(packed)));
  }

  /** The text that is read as this label without {@code graft_typed}, if there is one. */
  private static @Nullable String plain(long packed) {
    if (PackedLabel.isInline(packed)) {
      return Long.toString(PackedLabel.inlineInteger(packed));
    }
    Label label = PackedLabel.label(packed);
    if (label.isBlank() || label.isInteger()) {
      return label.isBlank() ? "" : Long.toString(label.integer());
    }
    String text = label.text();
    return text != null && CsvText.canHold(text) && Numerals.integer(text) == null ? text : null;
  }
}
