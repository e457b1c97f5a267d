package graft.internal.interpreter.formats;

import graft.internal.interpreter.formats.host.HostIds;
import graft.internal.interpreter.formats.table.TableAttributes;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.NameTable;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Ids;
import graft.internal.semantics.graph.Sort;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about one graph beyond what a {@link HostGraph} holds, such as layout positions:
 * named texts of the graph and of its items. Items are known by their numbers, which a graph never
 * gives to another item, so the extras also fit each graph that a program derives from it.
 */
public final class FileMetadata {
  /** Fits no graph. */
  public static final FileMetadata NONE = new FileMetadata();

  private final Map<String, String> ofGraph = new LinkedHashMap<>();
  private final Map<String, Column> ofNodes = new LinkedHashMap<>();
  private final Map<String, Column> ofEdges = new LinkedHashMap<>();
  private @Nullable Ids owner;
  private @Nullable HostIds nodeIds;
  private @Nullable HostIds edgeIds;

  private @Nullable PreservedAttributes kept;
  private @Nullable Table table;

  public FileMetadata() {}

  FileMetadata(PreservedAttributes kept) {
    this.kept = kept;
  }

  /** The columns that a table's labels are written to, and its further ones, by sort. */
  public record Table(
      String nodeLabel,
      String edgeLabel,
      List<TableAttributes.Attribute> ofNodes,
      List<TableAttributes.Attribute> ofEdges) {
    static final Table PLAIN = new Table("label", "label", List.of(), List.of());

    /** For a graph that is written in another format than CSV or TSV. */
    public void warnOfLoss(Consumer<Diagnostic> warnings) {
      Set<String> lost = new LinkedHashSet<>();
      for (List<TableAttributes.Attribute> attributes : List.of(ofNodes, ofEdges)) {
        for (TableAttributes.Attribute attribute : attributes) {
          if (!attribute.inGraph && !attribute.cells.isEmpty()) {
            lost.add("'" + attribute.name + "'");
          }
        }
      }
      if (!lost.isEmpty()) {
        String message = "only CSV and TSV keep the further columns: " + String.join(", ", lost);
        String fix = "; --node-label and --edge-label make labels of them";
        warnings.accept(new Diagnostic(false, "", 0, 0, message + fix, null));
      }
    }
  }

  /** One attribute's values, by item. */
  public static final class Column {
    private final NameTable values = new NameTable();

    /** The number of an item's value plus one. */
    private int[] numbers = {};

    public void set(int item, byte[] bytes, int from, int to) {
      set(item, values.intern(bytes, from, to) + 1);
    }

    private void set(int item, int number) {
      if (item >= numbers.length) {
        numbers = Arrays.copyOf(numbers, item + item / 2 + 16);
      }
      numbers[item] = number;
    }

    public void copy(int from, int to) {
      if (has(from)) {
        set(to, numbers[from]);
      }
    }

    public boolean isEmpty() {
      return values.size() == 0;
    }

    public boolean has(int item) {
      return item < numbers.length && numbers[item] > 0;
    }

    public @Nullable String get(int item) {
      return has(item) ? values.name(numbers[item] - 1) : null;
    }
  }

  /** Ties the extras to a graph that has got its ids. */
  public void attach(HostGraph graph) {
    owner = graph.ids(Sort.NODE);
  }

  /** These extras if the graph stems from theirs, and otherwise none. */
  public FileMetadata fitting(HostGraph graph) {
    return graph.ids(Sort.NODE) == owner ? this : NONE;
  }

  /** What to write with the graph: directions in any format, and attributes in their own. */
  public PreservedAttributes kept(HostGraph graph, Format format) {
    PreservedAttributes own = fitting(graph).kept;
    return own == null ? new PreservedAttributes(format, "label") : own.in(format);
  }

  /** The edges of this graph that its file gave without a direction. */
  public BitSet undirectedEdges(HostGraph graph) {
    PreservedAttributes own = fitting(graph).kept;
    return own == null ? new BitSet(0) : own.undirectedEdges(graph);
  }

  /** Notes the edges of a complete graph that have no direction. */
  public void setUndirected(HostGraph graph, BitSet edges) {
    PreservedAttributes directions = new PreservedAttributes(Format.CSV, "label");
    directions.undirected = edges.cardinality() == graph.edgeCount();
    if (!directions.undirected) {
      directions.exceptions.or(edges);
    }
    // Attaching tells it which edges came from the file.
    directions.attach(graph, new ReadState(ReadOptions.DEFAULT));
    kept = directions;
  }

  public void setTable(TableAttributes nodes, TableAttributes edges) {
    table = new Table(nodes.labelColumn, edges.labelColumn, nodes.kept, edges.kept);
  }

  public Table table() {
    return table == null ? Table.PLAIN : table;
  }

  public void set(String name, String value) {
    ofGraph.put(name, value);
  }

  public @Nullable String get(String name) {
    return ofGraph.get(name);
  }

  public Column addColumn(Sort sort, String name) {
    Column column = new Column();
    (sort == Sort.NODE ? ofNodes : ofEdges).put(name, column);
    return column;
  }

  public @Nullable Column column(Sort sort, String name) {
    return (sort == Sort.NODE ? ofNodes : ofEdges).get(name);
  }

  public void setHostIds(HostIds ofItsNodes, HostIds ofItsEdges) {
    nodeIds = ofItsNodes;
    edgeIds = ofItsEdges;
  }

  /** The graph's ids as numbers, if it came from a {@code .host} file. */
  public @Nullable HostIds hostIds(Sort sort) {
    return sort == Sort.NODE ? nodeIds : edgeIds;
  }
}
